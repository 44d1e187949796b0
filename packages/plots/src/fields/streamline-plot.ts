import {
  faded,
  hexColor,
  paintRings,
  partOf,
  type Patch,
  PlotError,
  POINT,
  type Rgba,
  type SceneItem,
  type Stroke,
  strokeLines,
  type XY,
} from "@claryplot/core";
import {
  type DashName,
  defineKind,
  type KindCall,
  numberFrom,
  numberWhere,
  type PrimitiveBody,
  readDash,
  type ReadersFor,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { streamlinesKernel, taskOf } from "@claryplot/compute";
import { copyPoints } from "../shared/copy-points.ts";
import { headsOn } from "../shared/line-heads.ts";
import { gridSizeUpTo, Plane } from "../shared/plane.ts";
import { type PointsLike, readColumns } from "../shared/points.ts";
import { legendEntries, ownColor } from "../shared/style-options.ts";
import { briefPoint } from "../shared/wording.ts";
import {
  FIELD_READERS,
  type FieldOptions,
  readSlopeField,
  readVectorField,
  type VectorField,
} from "./field.ts";

/** The options of `streamlinePlot`. */
export interface StreamlineOptions extends FieldOptions {
  /** How close the lines lie; 2 halves their spacing. At most 10. Defaults to 1. */
  readonly density?: number;
  /** Draws only the lines through these points. By default lines fill the plane. */
  readonly startPoints?: PointsLike;
  /** Evaluates the field only on a grid of this size, and interpolates. By default it is evaluated wherever a line goes. */
  readonly plotPoints?: number | readonly [number, number];
  /** The lines' dashes. Defaults to "solid". */
  readonly linestyle?: DashName;
  /** The length of the arrow heads, in points; 0 for none. Defaults to 7.5. */
  readonly arrowsize?: number;
}

const MOST_START_POINTS = 10_000;
const LINE_COLOR = 0x1f77b4;
const COARSE_DENSITY = 0.3;

function readStartPoints(value: unknown, name: string): XY[] {
  const { xdata, ydata } = readColumns(value, name);
  if (xdata.length > MOST_START_POINTS) {
    throw new PlotError(
      "limit",
      `${name} has ${xdata.length} points. Give at most ${MOST_START_POINTS}.`,
    );
  }
  return Array.from(xdata, (x, i) => ({ x, y: ydata[i] })).filter(
    ({ x, y }) => !Number.isNaN(x + y),
  );
}

const READERS = {
  ...FIELD_READERS,
  density: numberWhere(
    (density) => density > 0 && density <= 10,
    "a number above 0 and at most 10",
  ),
  startPoints: readStartPoints,
  plotPoints: gridSizeUpTo(1_000_000),
  linestyle: readDash,
  arrowsize: numberFrom(0, 100),
} satisfies ReadersFor<StreamlineOptions>;

const DEFAULTS = { alpha: 1, zorder: 2, thickness: 1.5, arrowsize: 7.5 };

type Settings = KindCall<typeof READERS, keyof typeof DEFAULTS>["options"];

const task = /* @__PURE__ */ taskOf(streamlinesKernel);

function checkStartPoints({ startPoints, density, extend }: Settings, { x, y }: Plane): void {
  if (!startPoints) return;
  if (density !== undefined) {
    throw new PlotError(
      "invalid-option",
      "startPoints chooses the lines, so density has nothing to set. Give one or the other.",
    );
  }
  const outside = startPoints.find(
    (point) => point.x < x[0] || point.x > x[1] || point.y < y[0] || point.y > y[1],
  );
  if (outside && !extend) {
    throw new PlotError(
      "invalid-option",
      `startPoints has ${briefPoint(outside)}, outside the ranges. Move it, or widen them.`,
    );
  }
}

/** The ranges in the window's pixels, however far beyond it they reach. With `extend`, the window too. */
function wholePatch(plane: Plane, viewport: Viewport, extend = false): Patch {
  const bounds = plane.bounds(viewport);
  const [x, y] = (["x", "y"] as const).map((name) => {
    const scale = viewport[name];
    const min = Math.min(bounds[`${name}min`], extend ? scale.min : Infinity);
    const max = Math.max(bounds[`${name}max`], extend ? scale.max : -Infinity);
    return partOf(scale, min, max);
  });
  return { x, y };
}

function streamlines(field: VectorField, plane: Plane, options: Settings): PrimitiveBody {
  const { density = 1, startPoints, plotPoints: grid, extend, zorder } = options;
  const own = ownColor(options);
  const colorOf = (styling: Styling): Rgba =>
    faded(own ?? styling.automatic(hexColor(LINE_COLOR)), options.alpha);
  const strokeFor = (styling: Styling): Stroke | undefined =>
    strokeOf(colorOf(styling), options.thickness, options.linestyle);

  function lineItems(viewport: Viewport): SceneItem[] {
    const patch = plane.visiblePatch(viewport, extend);
    if (!patch) return [];
    const input = {
      field: field.sources(),
      patch,
      whole: wholePatch(plane, viewport, extend),
      density,
      startPoints,
      grid,
    };
    const coarse = {
      ...input,
      density: Math.min(density, COARSE_DENSITY),
      startPoints: startPoints?.slice(0, 4),
      isRough: true,
    };
    const result = viewport.compute(task, input, coarse);
    if (!result) return [];
    if (result.wasCutShort)
      viewport.warn(
        `The streamlines of ${field.phrase} are too long to follow in full. Lower density, or narrow the ranges.`,
      );
    if (result.isBlank) field.warnOfBlank(viewport);
    const lines = result.lines.map((line) => Array.from(line));
    const heads = headsOn(lines, options.arrowsize * POINT);
    return [
      ...strokeLines(lines, strokeFor(viewport), viewport.area),
      ...paintRings(heads, { fill: colorOf(viewport) }, viewport.area),
    ];
  }
  return {
    paletteColors: own ? 0 : 1,
    describe: () => `Streamlines of the field ${field.phrase} ${plane.phrase}`,
    bounds: (context) => plane.bounds(context),
    legend: (styling) => legendEntries(options, { line: strokeFor(styling) }),
    draw: (viewport) => [{ zorder, items: lineItems(viewport) }],
  };
}

export const streamlinePlotKind = /* @__PURE__ */ defineKind({
  name: "streamlinePlot",
  parameters: ["[u, v] | f", "xrange", "yrange"],
  copy: copyPoints,
  readers: READERS,
  defaults: DEFAULTS,
  implied: { density: 1 },
  show: { frame: true },
  build({ args, options, params }) {
    const plane = new Plane(args, params);
    checkStartPoints(options, plane);
    const readField = Array.isArray(args[0]) ? readVectorField : readSlopeField;
    return [streamlines(readField(args[0], plane), plane, options)];
  },
});
