import type { Lattice } from "./lattice.ts";
import { Node } from "./nodes.ts";
import type { SignedCondition } from "./signed.ts";

const NEWTON_STEPS = 3;
/** In steps of the lattice: the distance over which slopes are read, and how far off a corner may be. */
const NUDGE = 1 / 64;
const REACH = 1.5;

/** Where the edges of two comparisons meet, if the outline passes from one to the other between two nodes. */
export function findCorner(
  lattice: Lattice,
  condition: SignedCondition,
  from: Node,
  to: Node,
): Node | undefined {
  const pair = [from, to].map(({ u, v }) => condition.decidingAt(...lattice.toData(u, v)));
  if (pair[0] === pair[1]) return undefined;
  const valuesAt = (u: number, v: number): number[] =>
    pair.map(({ difference }) => difference.at(...lattice.toData(u, v)));
  const [startU, startV] = [(from.u + to.u) / 2, (from.v + to.v) / 2];
  let [u, v] = [startU, startV];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const values = valuesAt(u, v);
    const [a, c] = valuesAt(u + NUDGE, v).map((value, k) => (value - values[k]) / NUDGE);
    const [b, d] = valuesAt(u, v + NUDGE).map((value, k) => (value - values[k]) / NUDGE);
    u -= (d * values[0] - b * values[1]) / (a * d - b * c);
    v -= (a * values[1] - c * values[0]) / (a * d - b * c);
    if (!(Math.hypot(u - startU, v - startV) < REACH)) return undefined;
  }
  return new Node(u, v);
}
