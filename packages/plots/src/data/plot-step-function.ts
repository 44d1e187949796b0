import { unionOfBounds } from "@claryplot/core";
import {
  type DashName,
  defineKind,
  type LineStyle,
  type PrimitiveBody,
  readBoolean,
  readDash,
  type ReadersFor,
} from "@claryplot/figure";
import { LINE_READERS, type LineOptions, linePrimitives } from "../marks/line.ts";
import { copyPoints } from "../shared/copy-points.ts";
import { type Columns, readColumns } from "../shared/points.ts";
import { counted } from "../shared/wording.ts";
import { sortedByX } from "./columns.ts";
import { checkMarkerOptions } from "./conflicts.ts";

/** The options of `plotStepFunction`. */
export interface StepFunctionOptions extends LineOptions {
  /** Whether a riser joins each step to the next. Defaults to true. */
  readonly verticalLines?: boolean;
  /** The line's dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
}

const READERS = {
  ...LINE_READERS,
  linestyle: (value, name): LineStyle => ({ dash: readDash(value, name) }),
  verticalLines: readBoolean,
} satisfies ReadersFor<StepFunctionOptions>;

/** Each value holds until the next x. With no risers, a gap follows each step. */
function staircase({ xdata, ydata }: Columns, hasRisers: boolean): Columns {
  const stride = hasRisers ? 2 : 3;
  const length = stride * (xdata.length - 1) + 1;
  const xs = new Float64Array(length).fill(NaN);
  const ys = new Float64Array(length).fill(NaN);
  for (let i = 0; i < xdata.length; i++) {
    xs[stride * i] = xdata[i];
    ys[stride * i] = ydata[i];
    if (i === 0) continue;
    xs[stride * (i - 1) + 1] = xdata[i];
    ys[stride * (i - 1) + 1] = ydata[i - 1];
  }
  return { xdata: xs, ydata: ys };
}

export const plotStepFunctionKind = /* @__PURE__ */ defineKind({
  name: "plotStepFunction",
  parameters: ["points | { x: xs, y: ys }"],
  copy: copyPoints,
  readers: READERS,
  defaults: { verticalLines: true, alpha: 1 },
  implied: { rgbcolor: [0, 0, 1], thickness: 1, legendLabel: null },
  build({ args, options }) {
    checkMarkerOptions(options);
    const points = sortedByX(readColumns(args[0], "points"));
    if (points.xdata.length === 0) return [];
    const steps = staircase(points, options.verticalLines);
    // Markers belong at the given points, and not at every corner.
    const parts = [
      ...linePrimitives(steps, { ...options, marker: null }),
      ...(options.marker ? linePrimitives(points, { ...options, linestyle: { dash: null } }) : []),
    ];
    const [line] = linePrimitives(points, options);
    const primitive: PrimitiveBody = {
      ...line,
      describe: () => `Step function defined by ${counted(points.xdata.length, "point")}`,
      bounds: (context) => unionOfBounds(parts.map((part) => part.bounds(context))),
      draw: (viewport) => parts.flatMap((part) => part.draw(viewport)),
    };
    return [primitive];
  },
});
