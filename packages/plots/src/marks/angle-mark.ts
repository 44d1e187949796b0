import {
  BLUE,
  boundsOfPoints,
  direction,
  distance,
  faded,
  FULL_TURN,
  type Paint,
  paintRings,
  POINT,
  strokeLines,
  transformPoint,
  type XY,
} from "@claryplot/core";
import {
  defineKind,
  type KindCall,
  type Layer,
  type PrimitiveBody,
  readBoolean,
  type ReadersFor,
  readPointSize,
  readTruth,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import {
  NO_LEGEND,
  OUTLINE_DEFAULTS,
  OUTLINE_READERS,
  type OutlineOptions,
  outlinePaint,
} from "../shapes/outline.ts";
import { copyPoints } from "../shared/copy-points.ts";
import { readDistinctPoints } from "../shared/points.ts";
import { toPixel } from "../shared/project.ts";
import {
  LABEL_READERS,
  type LabelOptions,
  labelsOf,
  legendEntries,
  ownColor,
} from "../shared/style-options.ts";
import { brief, briefPoint } from "../shared/wording.ts";

/** The options of `angleMark`. */
export interface AngleMarkOptions extends OutlineOptions, LabelOptions {
  /** The arc's radius, in points. Defaults to 16, or less between short sides. */
  readonly size?: number;
  /** Whether the angle above 180° is marked, and not the one below; or a condition for that. Defaults to false. */
  readonly reflex?: boolean | string;
  /** Whether the inside is tinted. Defaults to false. */
  readonly fill?: boolean;
}

const READERS = {
  ...OUTLINE_READERS,
  ...LABEL_READERS,
  size: readPointSize,
  reflex: readTruth,
  fill: readBoolean,
} satisfies ReadersFor<AngleMarkOptions>;
const DEFAULTS = { ...OUTLINE_DEFAULTS, reflex: false, fill: false, zorder: 2 };

const SIZE = 16;
/** The most of the shorter side that the arc may take, and a square's side beside the arc's radius. */
const SHARES = { side: 0.4, square: 0.62 };
/** In radians. */
const RIGHT_SLACK = 1e-6;
const TINT = 0.2;
const ARC_STEP = Math.PI / 36;

/** The signed angle from one side to the other, from −π to π. */
function angleAt([p, vertex, q]: readonly XY[]): number {
  const [u, v] = [p, q].map(({ x, y }) => ({ x: x - vertex.x, y: y - vertex.y }));
  return Math.atan2(u.x * v.y - u.y * v.x, u.x * v.x + u.y * v.y);
}

function anglePrimitive(
  points: readonly XY[],
  options: KindCall<typeof READERS, keyof typeof DEFAULTS>["options"],
): PrimitiveBody {
  const { reflex, label, zorder } = options;
  const inner = Math.abs(angleAt(points));
  const isRight = !reflex && Math.abs(inner - Math.PI / 2) < RIGHT_SLACK;
  const look = (styling: Styling): Paint => {
    const color = ownColor(options) ?? styling.ink(BLUE);
    return outlinePaint(options, color, faded(color, TINT));
  };

  function draw(viewport: Viewport): Layer[] {
    const pixels = points.map((point) => toPixel(point, viewport));
    const [p, vertex, q] = pixels;
    const radius =
      options.size === undefined
        ? Math.min(SIZE * POINT, SHARES.side * Math.min(distance(p, vertex), distance(q, vertex)))
        : options.size * POINT;
    const turn = angleAt(pixels);
    if (!(radius > 0) || Number.isNaN(turn)) return [];
    const [start, sweep] = [
      Math.atan2(p.y - vertex.y, p.x - vertex.x),
      reflex ? turn - (Math.sign(turn) || 1) * FULL_TURN : turn,
    ];
    const out = (share: number, reach: number, from = vertex): XY => {
      const { x, y } = direction(start + share * sweep);
      return { x: from.x + reach * x, y: from.y + reach * y };
    };
    const side = SHARES.square * radius;
    const steps = Math.ceil(Math.abs(sweep) / ARC_STEP) + 1;
    const rim = isRight
      ? [out(0, side), out(1, side, out(0, side)), out(1, side)]
      : Array.from({ length: steps + 1 }, (_, i) => out(i / steps, radius));
    const line = rim.flatMap(({ x, y }) => [x, y]);
    const { fill, stroke } = look(viewport);
    return [
      {
        zorder,
        items: [
          ...paintRings([[vertex.x, vertex.y, ...line]], { fill }, viewport.area),
          ...strokeLines([line], stroke, viewport.area),
        ],
        labels: labelsOf(label, {
          at: isRight ? rim[1] : out(0.5, radius),
          toward: direction(start + sweep / 2),
          color: stroke?.color,
        }),
      },
    ];
  }

  return {
    hasLabels: Boolean(label),
    describe: () =>
      `Angle of ${brief(((reflex ? FULL_TURN - inner : inner) * 180) / Math.PI)}° at ${briefPoint(points[1])}`,
    bounds: ({ mappings }) =>
      boundsOfPoints(
        points.map(({ x }) => x),
        points.map(({ y }) => y),
        mappings,
      ),
    legend: (styling) => legendEntries(options, { line: look(styling).stroke }),
    under: (map) =>
      anglePrimitive(
        points.map((point) => transformPoint(point, map)),
        options,
      ),
    draw,
  };
}

export const angleMarkKind = /* @__PURE__ */ defineKind({
  name: "angleMark",
  parameters: ["p", "vertex", "q"],
  copy: copyPoints,
  readers: READERS,
  defaults: DEFAULTS,
  implied: { rgbcolor: [0, 0, 1], size: SIZE, ...NO_LEGEND },
  show: { aspectRatio: 1 },
  build: ({ args, options }) => [
    anglePrimitive(
      readDistinctPoints(args, [
        "The angle's first point",
        "The angle's vertex",
        "The angle's last point",
      ]),
      options,
    ),
  ],
});
