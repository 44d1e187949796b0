import * as R from "../numbers/interval.ts";
import type { RealFunction, Span } from "./curve.ts";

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
