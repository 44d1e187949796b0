import type { RealFunction, Span } from "./curve.ts";
import * as R from "../numbers/interval.ts";

const DEPTH = 40;
const MOST_STRETCHES = 20_000;

/** Where a formula is zero, in ascending order, whether or not it changes sign there. */
export function findRoots({ over }: RealFunction, [from, to]: Span): number[] {
  let stretches: Span[] = [[from, to]];
  const encloseIn = ([lo, hi]: Span): R.Interval => over?.(lo, hi) ?? R.UNKNOWN;
  for (let depth = 0; depth < DEPTH && stretches.length < MOST_STRETCHES; depth++) {
    stretches = stretches
      .flatMap(([lo, hi]): Span[] => [
        [lo, (lo + hi) / 2],
        [(lo + hi) / 2, hi],
      ])
      .filter((stretch) => R.contains(encloseIn(stretch), 0));
  }
  const clusters: [number, number][] = [];
  for (const [lo, hi] of stretches) {
    const last = clusters.at(-1);
    if (last && lo - last[1] <= 4 * (hi - lo)) last[1] = hi;
    else clusters.push([lo, hi]);
  }
  // A pole or a jump also leaves zero in doubt, but its values do not close in on it.
  const closesIn = ({ lo, hi, grade }: R.Interval): boolean =>
    grade >= R.CONTINUOUS || hi - lo < 1e-5;
  return clusters
    .filter((cluster) => closesIn(encloseIn(cluster)))
    .map(([lo, hi]) => (lo + hi) / 2);
}

/** About the rounding of a place. */
export function slackAt(place: number): number {
  return 16 * Number.EPSILON * Math.abs(place) + 1e-200;
}

/** Whether a formula may jump, or start or stop having a value, between two places. */
export function mayBreak({ over }: RealFunction, from: number, to: number): boolean {
  const range = over?.(from, to) ?? R.EMPTY;
  return range.grade < R.CONTINUOUS && !R.isEmpty(range);
}

const MOST_LOOKS = 3000;

/** The first place in a span where it does so, to rounding. Undefined if there is none, or none is soon found. */
export function findBreak(f: RealFunction, span: Span): number | undefined {
  const stack = [span];
  for (let looks = 0, next = stack.pop(); next && looks < MOST_LOOKS; next = stack.pop(), looks++) {
    const [from, to] = next;
    if (!mayBreak(f, from, to)) continue;
    // Doubles crowd round zero, so it is tried first.
    const middle = from < 0 && to > 0 ? 0 : from / 2 + to / 2;
    if (to - from <= slackAt(middle) / 8) return middle;
    const isAtZero = to === 0 && mayBreak(f, -1e-200, 0);
    if (isAtZero && !mayBreak(f, from, 1e-7 * from)) return 0;
    stack.push([middle, to], [from, middle]);
  }
  return undefined;
}
