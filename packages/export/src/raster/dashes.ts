import type { Chain } from "./flatten.ts";

/** A dash of no length is given this much, so that its caps know which way to face. */
const SHORTEST_DASH = 1e-6;
/** A chain with more dashes than this is drawn solid, since they could not be told apart. */
const MOST_DASHES = 1e6;

function lengthOf(points: readonly number[]): number {
  let length = 0;
  for (let i = 2; i < points.length; i += 2)
    length += Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
  return length;
}

/** The dashes of a chain. The pattern gives the lengths of dashes and gaps in turn. */
export function cutDashes(chain: Chain, pattern: readonly number[]): Chain[] {
  const points = chain.isClosed ? [...chain.points, ...chain.points.slice(0, 2)] : chain.points;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (!(lengthOf(points) < MOST_DASHES * period)) return [chain];

  const dashes = [points.slice(0, 2)];
  let step = 0;
  let untilChange = Math.max(SHORTEST_DASH, pattern[0]);
  for (let i = 2; i < points.length; i += 2) {
    const [x, y] = [points[i - 2], points[i - 1]];
    const [dx, dy] = [points[i] - x, points[i + 1] - y];
    const length = Math.hypot(dx, dy);
    while (untilChange < length) {
      const share = untilChange / length;
      if (step % 2 === 1) dashes.push([]);
      dashes[dashes.length - 1].push(x + share * dx, y + share * dy);
      step++;
      untilChange += Math.max(SHORTEST_DASH, pattern[step % pattern.length]);
    }
    untilChange -= length;
    if (step % 2 === 0) dashes[dashes.length - 1].push(points[i], points[i + 1]);
  }
  if (step === 0) return [chain];
  // The last dash of a ring runs on into the first.
  if (chain.isClosed && step % 2 === 0) dashes[0] = [...(dashes.pop() ?? []), ...dashes[0]];
  return dashes.map((dash) => ({ points: dash, isClosed: false }));
}
