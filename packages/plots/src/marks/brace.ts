import {
  BLUE,
  boundsOfPoints,
  distance,
  faded,
  grow,
  holdsPoint,
  type Matrix,
  NOWHERE,
  type Path,
  PathBuilder,
  pathItems,
  POINT,
  rectAround,
  type Stroke,
  transformPath,
  transformPoint,
  type XY,
} from "@claryplot/core";
import {
  defineKind,
  type KindCall,
  type PrimitiveBody,
  type ReadersFor,
  readPointSize,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import {
  NO_LEGEND,
  OUTLINE_DEFAULTS,
  OUTLINE_READERS,
  type OutlineOptions,
} from "../shapes/outline.ts";
import { copyPoints } from "../shared/copy-points.ts";
import { columnsOf, readDistinctPoints } from "../shared/points.ts";
import { toPixel } from "../shared/project.ts";
import {
  LABEL_READERS,
  type LabelOptions,
  labelsOf,
  legendEntries,
  ownColor,
} from "../shared/style-options.ts";
import { briefPoint } from "../shared/wording.ts";

/** The options of `brace`. */
export interface BraceOptions extends OutlineOptions, LabelOptions {
  /** How far its point stands from the side, in points. Defaults to 10. */
  readonly size?: number;
}

const READERS = {
  ...OUTLINE_READERS,
  ...LABEL_READERS,
  size: readPointSize,
} satisfies ReadersFor<BraceOptions>;
const DEFAULTS = { ...OUTLINE_DEFAULTS, size: 10, zorder: 4 };

type Settings = KindCall<typeof READERS, keyof typeof DEFAULTS>["options"];

/** The share of its size that it keeps clear of the side. */
const CLEAR = 0.28;
/** How far outside the data area its ends may lie before it is cut off there, in pixels. */
const SLACK = 2;
const LONGEST = 1e6;
/** The room that the margins leave for its label, in pixels. */
const LABEL_DEPTH = 24;

/** It lies on the right of one who goes from p to q. Undefined if it cannot be drawn. */
function shapeOf(
  ends: readonly XY[],
  { size }: Settings,
  viewport: Viewport,
): { path: Path; tip: XY; toward: XY; isWithin: boolean } | undefined {
  const [p, q] = ends.map((end) => toPixel(end, viewport));
  const length = distance(p, q);
  if (!(length > 0 && length < LONGEST)) return undefined;
  const along = { x: (q.x - p.x) / length, y: (q.y - p.y) / length };
  const toward = { x: -along.y, y: along.x };
  const [near, far] = [CLEAR * size * POINT, size * POINT];
  const [middle, half] = [(near + far) / 2, length / 2];
  const curl = Math.min(far - middle, length / 4) * 1.4;
  const outline = new PathBuilder()
    .moveTo(0, near)
    .quadraticTo(0, middle, curl, middle)
    .lineTo(half - curl, middle)
    .quadraticTo(half, middle, half, far)
    .quadraticTo(half, middle, half + curl, middle)
    .lineTo(length - curl, middle)
    .quadraticTo(length, middle, length, near);
  const toPage: Matrix = [along.x, along.y, toward.x, toward.y, p.x, p.y];
  const isWithin = [p, q].every(({ x, y }) => holdsPoint(grow(viewport.area, SLACK), x, y));
  return {
    path: transformPath(outline.build(), toPage),
    tip: transformPoint({ x: half, y: far }, toPage),
    toward,
    isWithin,
  };
}

function bracePrimitive(ends: readonly XY[], options: Settings): PrimitiveBody {
  const { label, zorder, linestyle, thickness, alpha } = options;
  const columns = columnsOf(ends);
  const strokeFor = (styling: Styling): Stroke | undefined =>
    strokeOf(faded(ownColor(options) ?? styling.ink(BLUE), alpha), thickness, linestyle);
  return {
    ...columns,
    hasLabels: Boolean(label),
    describe: () => `Brace from ${briefPoint(ends[0])} to ${briefPoint(ends[1])}`,
    bounds: ({ mappings }) => boundsOfPoints(columns.xdata, columns.ydata, mappings),
    legend: (styling) => legendEntries(options, { line: strokeFor(styling) }),
    under: (map) =>
      bracePrimitive(
        ends.map((end) => transformPoint(end, map)),
        options,
      ),
    overflow(viewport) {
      const shape = shapeOf(ends, options, viewport);
      if (!shape?.isWithin) return NOWHERE;
      const { tip, toward } = shape;
      const reach = label ? LABEL_DEPTH : 1;
      return rectAround([tip, { x: tip.x + reach * toward.x, y: tip.y + reach * toward.y }]);
    },
    draw(viewport) {
      const shape = shapeOf(ends, options, viewport);
      if (!shape) return [];
      const { path, tip, toward, isWithin } = shape;
      const stroke = strokeFor(viewport);
      return [
        {
          zorder,
          items: pathItems(path, { stroke }),
          isUnclipped: isWithin,
          labels: labelsOf(label, { at: tip, toward, color: stroke?.color }),
        },
      ];
    },
  };
}

export const braceKind = /* @__PURE__ */ defineKind({
  name: "brace",
  parameters: ["p", "q"],
  copy: copyPoints,
  readers: READERS,
  defaults: DEFAULTS,
  implied: { rgbcolor: [0, 0, 1], ...NO_LEGEND },
  build: ({ args, options }) => [
    bracePrimitive(
      readDistinctPoints(args, ["The brace's first end", "The brace's second end"]),
      options,
    ),
  ],
});
