import { type Bounds, boundsOf, type Extent, extentOf } from "../scales/bounds.ts";
import type { Mapping, Mappings } from "../scales/mapping.ts";
import type { XY } from "./rect.ts";
import type { CurveSegment } from "./segment.ts";

/** A curve that runs to 0 has no end on a log axis. It is shown down to this share of its top. */
const LOG_DEPTH = 0.01;
const BISECTIONS = 60;
const CUT_NOISE = 1e-14;

/** A stretch of a segment on which neither coordinate turns back. */
type Stretch = readonly [from: number, to: number];

/** The part of a stretch on which one coordinate is above 0, if there is any. */
function positivePart(
  segment: CurveSegment,
  [from, to]: Stretch,
  axis: keyof XY,
): Stretch | undefined {
  const isShown = (t: number): boolean => segment.at(t)[axis] > 0;
  if (isShown(from) === isShown(to)) return isShown(from) ? [from, to] : undefined;
  const [kept, lost] = isShown(from) ? [from, to] : [to, from];
  let [inside, outside] = [kept, lost];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (inside + outside) / 2;
    if (isShown(middle)) inside = middle;
    else outside = middle;
  }
  return [kept, outside];
}

function shownExtent(values: readonly number[], { floor }: Mapping): Extent {
  const positive = values.filter((value) => value > floor);
  const [min, max] = extentOf(positive);
  const runsToZero = positive.length > 0 && positive.length < values.length;
  return [runsToZero ? Math.min(min, LOG_DEPTH * max) : min, max];
}

/** The exact extent of as much of some segments as the axes can show. */
export function boundsOfSegments(segments: readonly CurveSegment[], mappings: Mappings): Bounds {
  const xs: number[] = [];
  const ys: number[] = [];
  for (const segment of segments) {
    for (let i = 1; i < segment.knots.length; i++) {
      let stretch: Stretch | undefined = [segment.knots[i - 1], segment.knots[i]];
      if (mappings.x.floor === 0) stretch = positivePart(segment, stretch, "x");
      if (mappings.y.floor === 0 && stretch) stretch = positivePart(segment, stretch, "y");
      if (!stretch) continue;
      const ends = stretch.map((t) => segment.at(t));
      stretch.forEach((t, end) => {
        // A cut at the origin leaves rounding error in the other coordinate too.
        const noise = segment.knots.includes(t) ? 0 : CUT_NOISE;
        const [point, other] = [ends[end], ends[1 - end]];
        xs.push(Math.abs(point.x) < noise * Math.abs(other.x) ? 0 : point.x);
        ys.push(Math.abs(point.y) < noise * Math.abs(other.y) ? 0 : point.y);
      });
    }
  }
  return boundsOf(shownExtent(xs, mappings.x), shownExtent(ys, mappings.y));
}
