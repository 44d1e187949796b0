// Lines that cross the whole window, and do not widen it.
import {
  bezierSegment,
  BLUE,
  clamp,
  NO_BOUNDS,
  type Paint,
  PlotError,
  quote,
  roughPolylines,
  transformPoint,
  type XY,
} from "@claryplot/core";
import {
  type AxisName,
  defineKind,
  type KindCall,
  type PrimitiveBody,
  type ReadersFor,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import {
  NO_LEGEND,
  OUTLINE_DEFAULTS,
  OUTLINE_READERS,
  outlineItems,
  type OutlineOptions,
  outlinePaint,
} from "../shapes/outline.ts";
import { copyPoints } from "../shared/copy-points.ts";
import { headItems } from "../shared/line-heads.ts";
import { ARROWS_READERS, type ArrowsOptions } from "../shared/line-options.ts";
import { readDistinctPoints, readValue } from "../shared/points.ts";
import { linesProbe } from "../shared/probes.ts";
import {
  LABEL_READERS,
  type LabelOptions,
  labelsOf,
  legendEntries,
  ownColor,
} from "../shared/style-options.ts";
import { brief, briefPoint } from "../shared/wording.ts";

/** The options of `hline`, `vline`, `infiniteLine` and `tangentLine`. */
export interface InfiniteLineOptions extends OutlineOptions, LabelOptions, ArrowsOptions {}

export const INFINITE_LINE_READERS = {
  ...OUTLINE_READERS,
  ...LABEL_READERS,
  ...ARROWS_READERS,
} satisfies ReadersFor<InfiniteLineOptions>;
export const INFINITE_LINE_DEFAULTS = { ...OUTLINE_DEFAULTS, zorder: 2 };

type Settings = KindCall<
  typeof INFINITE_LINE_READERS,
  keyof typeof INFINITE_LINE_DEFAULTS
>["options"];

/** The ends of what lies in the window, of the line through a point in a direction. */
function visiblePart(through: XY, step: XY, viewport: Viewport): XY[] | undefined {
  let [first, last] = [-Infinity, Infinity];
  for (const axis of ["x", "y"] as const) {
    const { min, max } = viewport[axis];
    if (step[axis] === 0) {
      if (through[axis] < min || through[axis] > max) return undefined;
      continue;
    }
    const ends = [min, max].map((end) => (end - through[axis]) / step[axis]);
    [first, last] = [Math.max(first, Math.min(...ends)), Math.min(last, Math.max(...ends))];
  }
  // Rounding must not take an end below what a log axis can show.
  const at = (axis: "x" | "y", t: number): number =>
    clamp(through[axis] + t * step[axis], viewport[axis].min, viewport[axis].max);
  return first < last ? [first, last].map((t) => ({ x: at("x", t), y: at("y", t) })) : undefined;
}

/** With `isSeries` it takes a turn in the palette. Otherwise it has the colour of the axes. */
export function infiniteLinePrimitive(
  through: XY,
  step: XY,
  description: string,
  options: Settings,
  isSeries = false,
): PrimitiveBody {
  const own = ownColor(options);
  const look = (styling: Styling): Paint =>
    outlinePaint(options, own ?? (isSeries ? styling.automatic(BLUE) : styling.ink(BLUE)));
  return {
    paletteColors: isSeries && !own ? 1 : 0,
    hasLabels: Boolean(options.label),
    describe: () => description,
    bounds: () => NO_BOUNDS,
    legend: (styling) => legendEntries(options, { line: look(styling).stroke }),
    under(map) {
      const image = transformPoint(step, [map[0], map[1], map[2], map[3], 0, 0]);
      return infiniteLinePrimitive(
        transformPoint(through, map),
        image,
        `${description}, under a linear map`,
        options,
        isSeries,
      );
    },
    draw(viewport) {
      const ends = step.x !== 0 || step.y !== 0 ? visiblePart(through, step, viewport) : undefined;
      if (!ends) return [];
      const { stroke } = look(viewport);
      const items = outlineItems(
        { segments: [bezierSegment(ends)], isClosed: false },
        { stroke },
        viewport,
      );
      const lines = items.flatMap((item) =>
        item.type === "path" ? roughPolylines(item.path) : [],
      );
      const color = stroke?.color;
      return [
        {
          zorder: options.zorder,
          items: [...items, ...headItems(lines, options.arrows, stroke, viewport.area)],
          labels: labelsOf(options.label, { at: "end", color }),
          probe: linesProbe(
            items,
            { label: options.legendLabel ?? options.label, color },
            viewport,
          ),
        },
      ];
    },
  };
}

function readPlaceOn(axis: AxisName, value: unknown): number {
  const name = `The line's ${axis}`;
  const place = readValue(value, () => name, axis);
  if (Number.isNaN(place))
    throw new PlotError(
      "invalid-argument",
      `${name} is ${quote(value)}. Give a finite number, a formula or a date.`,
    );
  return place;
}

const SHARED = {
  readers: INFINITE_LINE_READERS,
  defaults: INFINITE_LINE_DEFAULTS,
  implied: { rgbcolor: [0, 0, 1], ...NO_LEGEND },
};

export const hlineKind = /* @__PURE__ */ defineKind({
  ...SHARED,
  name: "hline",
  parameters: ["y"],
  build({ args, options }) {
    const y = readPlaceOn("y", args[0]);
    return [
      infiniteLinePrimitive(
        { x: 0, y },
        { x: 1, y: 0 },
        `Horizontal line at y = ${brief(y)}`,
        options,
      ),
    ];
  },
});

export const vlineKind = /* @__PURE__ */ defineKind({
  ...SHARED,
  name: "vline",
  parameters: ["x"],
  build({ args, options }) {
    const x = readPlaceOn("x", args[0]);
    return [
      infiniteLinePrimitive(
        { x, y: 0 },
        { x: 0, y: 1 },
        `Vertical line at x = ${brief(x)}`,
        options,
      ),
    ];
  },
});

export const infiniteLineKind = /* @__PURE__ */ defineKind({
  ...SHARED,
  name: "infiniteLine",
  parameters: ["p", "q"],
  copy: copyPoints,
  build({ args, options }) {
    const [p, q] = readDistinctPoints(args, ["The line's first point", "The line's second point"]);
    return [
      infiniteLinePrimitive(
        p,
        { x: q.x - p.x, y: q.y - p.y },
        `Line through ${briefPoint(p)} and ${briefPoint(q)}`,
        options,
      ),
    ];
  },
});
