import {
  BLUE,
  boundsOfSegments,
  direction,
  type Ellipse,
  ellipseSegment,
  FULL_TURN,
  type Paint,
} from "@claryplot/core";
import {
  type Constant,
  defineKind,
  type ReadersFor,
  readNumber,
  snapshotOptions,
  type Styling,
  tidyOptions,
} from "@claryplot/figure";
import { copyPoints } from "../shared/copy-points.ts";
import type { PointLike } from "../shared/points.ts";
import { legendEntries, ownColor } from "../shared/style-options.ts";
import { brief, briefPoint } from "../shared/wording.ts";
import {
  NO_LEGEND,
  type Outline,
  OUTLINE_DEFAULTS,
  OUTLINE_READERS,
  outlineItems,
  type OutlineOptions,
  outlinePaint,
} from "./outline.ts";
import { asArgument, readAngles, readPlace, readPositiveRadius } from "./read.ts";
import { sweepBetween } from "./sweep.ts";

/** The options of `arcBezierPath`, which `arc` takes too. */
export interface ArcShapeOptions {
  /** The second radius, for an arc of an ellipse. Defaults to `r1`. */
  readonly r2?: Constant;
  /** From the horizontal to the axis of `r1`, in radians anticlockwise. Defaults to 0. */
  readonly angle?: Constant;
  /** The polar angles of its ends, in radians from the axis of `r1`, in either order. Defaults to [0, 2π]. */
  readonly sector?: readonly [Constant, Constant];
}

/** The options of `arc`. */
export interface ArcOptions extends OutlineOptions, ArcShapeOptions {
  /** Higher layers are painted later. Defaults to 5, above lines, points and text. */
  readonly zorder?: number;
}

const SHAPE_READERS = {
  r2: readPositiveRadius,
  angle: readNumber,
  sector: readAngles,
} satisfies ReadersFor<ArcShapeOptions>;

const READERS = { ...OUTLINE_READERS, ...SHAPE_READERS } satisfies ReadersFor<ArcOptions>;

/** A cubic that follows an eighth of a turn strays by less than 10⁻⁵ of the radius. */
const CUBICS = 8;

/** The eccentric angle of the point at a polar angle. The two lie in the same quadrant. */
function eccentricAngle({ r1, r2 }: Ellipse, polar: number): number {
  if (r1 === r2) return polar;
  const { x: cos, y: sin } = direction(polar);
  const principal = Math.atan2(r1 * sin, r2 * cos);
  return principal + FULL_TURN * Math.round((polar - principal) / FULL_TURN);
}

function arcOutline(ellipse: Ellipse, from: number, to: number): Outline {
  const isClosed = sweepBetween(from, to) === FULL_TURN;
  const start = eccentricAngle(ellipse, from);
  const sweep = isClosed ? FULL_TURN : eccentricAngle(ellipse, to) - start;
  return { segments: [ellipseSegment(ellipse, start, sweep)], isClosed };
}

export const arcKind = /* @__PURE__ */ defineKind({
  name: "arc",
  parameters: ["center", "r1"],
  copy: copyPoints,
  readers: READERS,
  defaults: { ...OUTLINE_DEFAULTS, angle: 0, sector: Object.freeze([0, FULL_TURN]), zorder: 5 },
  implied: { rgbcolor: "blue", r2: null, ...NO_LEGEND },
  show: { aspectRatio: 1 },
  build({ args, options }) {
    const center = readPlace(args[0], "The arc's center");
    const r1 = asArgument(readPositiveRadius)(args[1], "The arc's radius r1");
    const { r2 = r1, angle, sector, zorder } = options;
    const [from, to] = [Math.min(...sector), Math.max(...sector)];
    const outline = arcOutline({ center, r1, r2, angle }, from, to);
    const own = ownColor(options);
    const look = (styling: Styling): Paint => outlinePaint(options, own ?? styling.automatic(BLUE));
    return [
      {
        paletteColors: own ? 0 : 1,
        isMark: options.legendLabel === undefined,
        describe: () =>
          `Arc centered at ${briefPoint(center)} with radii ${brief(r1)} and ${brief(r2)}` +
          ` and angle ${brief(angle)}, from ${brief(from)} to ${brief(to)} radians`,
        bounds: ({ mappings }) => boundsOfSegments(outline.segments, mappings),
        legend: (styling) => legendEntries(options, { line: look(styling).stroke }),
        draw: (viewport) => [{ zorder, items: outlineItems(outline, look(viewport), viewport) }],
      },
    ];
  },
});

/** An arc as the cubic curves that `bezierPath` takes, so that it can be joined to others and filled. */
export function arcBezierPath(
  center: PointLike,
  r1: Constant,
  options?: ArcShapeOptions,
): [x: number, y: number][][] {
  const given = snapshotOptions(options, "The options of arcBezierPath");
  const radius = asArgument(readPositiveRadius)(r1, "The arc's radius r1");
  const shape = tidyOptions(SHAPE_READERS, given, "arcBezierPath");
  const { r2 = radius, angle = 0, sector = [0, FULL_TURN] } = shape;
  const ellipse = { center: readPlace(center, "The arc's center"), r1: radius, r2, angle };
  const [segment] = arcOutline(ellipse, Math.min(...sector), Math.max(...sector)).segments;
  const moved = (t: number, span: number): [number, number] => {
    const [point, step] = [segment.at(t), segment.handle(t, span)];
    return [point.x + step.x, point.y + step.y];
  };
  return Array.from({ length: CUBICS }, (_, i) => {
    const [from, to, span] = [i / CUBICS, (i + 1) / CUBICS, 1 / CUBICS];
    const curve = [moved(from, span), moved(to, -span), moved(to, 0)];
    return i === 0 ? [moved(from, 0), ...curve] : curve;
  });
}
