import type { Lattice } from "./lattice.ts";
import { Node } from "./nodes.ts";

/** The most, in pixels, that a chord may stray from the curve. */
const TOLERANCE = 0.06;
/** A chord of fewer pixels than this is left straight. */
const SHORT = 2;
/** The curve is sought this share of a chord's length to its side. */
const REACH = 0.25;

/** Adds to `path` the points after `from`, up to `to`, that make their chord follow a smooth curve. */
export function bend(lattice: Lattice, from: Node, to: Node, path: Node[]): void {
  const { stepX, stepY } = lattice;
  const across = (to.u - from.u) * stepX;
  const up = (to.v - from.v) * stepY;
  const length = Math.sqrt(across * across + up * up);
  if (length > SHORT) {
    const u = (from.u + to.u) / 2;
    const v = (from.v + to.v) / 2;
    const value = lattice.at(u, v);
    // The inside lies to a chord's left.
    const reach = value < 0 ? -REACH : REACH;
    const du = (-up * reach) / stepX;
    const dv = (across * reach) / stepY;
    let share = value / (value - lattice.at(u + du, v + dv));
    if (share <= 1 && share * REACH * length > TOLERANCE) {
      const closer = value / (value - lattice.at(u + share * du, v + share * dv));
      if (closer > 0 && closer * share <= 1) share *= closer;
      const middle = new Node(u + share * du, v + share * dv);
      bend(lattice, from, middle, path);
      bend(lattice, middle, to, path);
      return;
    }
  }
  path.push(to);
}
