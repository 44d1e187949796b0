// Finds isolated zeros, and loops so small that they meet no side of a cell.
import { intervals } from "@claryplot/core";
import { floorOf, TOUCHING_SHARE } from "./dip.ts";
import { type Lattice, VANISHING } from "./lattice.ts";
import type { Point, Rules } from "./nodes.ts";

interface Trial extends Point {
  /** The function, turned so that it is positive round the speck. */
  readonly height: number;
}

const SIMPLEX_STEPS = 160;
const HALVINGS = 24;
const POLE_HALVINGS = 8;
/** How many steps a search may stray. */
const REACH = 3;

function probe(lattice: Lattice, sign: number, u: number, v: number): Trial {
  const height = sign * lattice.at(u, v);
  return { u, v, height: Number.isNaN(height) ? Infinity : height };
}

/** The simplex search of Nelder and Mead (1965), which needs no slopes and so copes with a cone. */
function descend(lattice: Lattice, sign: number, i: number, j: number): Trial {
  const at = (u: number, v: number): Trial => probe(lattice, sign, u, v);
  let simplex = [at(i, j), at(i + 0.5, j + 0.1), at(i + 0.1, j + 0.5)];
  for (let step = 0; ; step++) {
    const [best, fair, worst] = simplex.sort((a, b) => a.height - b.height);
    const hasStrayed = Math.abs(best.u - i) > REACH || Math.abs(best.v - j) > REACH;
    if (hasStrayed) return { ...best, height: Infinity };
    const hasSettled = worst.height - best.height < 1e-6 * best.height;
    if (best.height <= 0 || hasSettled || step === SIMPLEX_STEPS) return best;
    const [u, v] = [(best.u + fair.u) / 2, (best.v + fair.v) / 2];
    const beyond = (share: number): Trial =>
      at(u + share * (u - worst.u), v + share * (v - worst.v));
    let next = beyond(1);
    if (next.height < best.height) {
      const farther = beyond(2);
      if (farther.height < next.height) next = farther;
    } else if (next.height >= fair.height) {
      next = beyond(next.height < worst.height ? 0.5 : -0.5);
    }
    if (next.height < worst.height) simplex = [best, fair, next];
    else simplex = [best, at(u, v), at((best.u + worst.u) / 2, (best.v + worst.v) / 2)];
  }
}

/** Keeps the quarter whose enclosure reaches lowest, which leads to a spike however thin. */
function followIntervals(lattice: Lattice, sign: number, i: number, j: number): Trial | undefined {
  let [u, v] = [i, j];
  for (let step = 0, half = 0.5; step < HALVINGS; step++, half /= 2) {
    const middle = probe(lattice, sign, u + half, v + half);
    if (middle.height < 0) return middle;
    const floors = [0, 1, 2, 3].map((k) => {
      const [left, bottom] = [u + (k & 1) * half, v + (k >> 1) * half];
      return floorOf(lattice.over(left, bottom, left + half, bottom + half), sign);
    });
    const lowest = Math.min(...floors);
    if (!(lowest < 0) || (lowest === -Infinity && step >= POLE_HALVINGS)) return undefined;
    u += (floors.indexOf(lowest) & 1) * half;
    v += (floors.indexOf(lowest) >> 1) * half;
  }
  return undefined;
}

/** If no neighbour of a vertex is nearer to zero, or beyond it: the height of the highest. */
function rimAround(lattice: Lattice, sign: number, i: number, j: number): number | undefined {
  const own = sign * lattice.vertex(i, j);
  let rim = own;
  for (let row = Math.max(0, j - 1); row <= Math.min(lattice.rows, j + 1); row++) {
    for (let column = Math.max(0, i - 1); column <= Math.min(lattice.columns, i + 1); column++) {
      const height = sign * lattice.vertex(column, row);
      if (height < own) return undefined;
      if (height > rim && height < Infinity) rim = height;
    }
  }
  return rim > own && own > VANISHING ? rim : undefined;
}

function mayBeZeroNear(lattice: Lattice, { u, v }: Point): boolean {
  const range = lattice.over(u - 0.5, v - 0.5, u + 0.5, v + 0.5);
  return !range || intervals.contains(range, 0);
}

/** A speck in or near the step at (i, j), whose sides the outline does not meet. */
export function findSpeck(lattice: Lattice, rules: Rules, i: number, j: number): Point | undefined {
  const sign = lattice.vertex(i, j) < 0 ? -1 : 1;
  // A hole too small to see leaves a region as it is.
  if (sign < 0 && !rules.needsZeros) return undefined;
  const range = lattice.over(i, j, i + 1, j + 1);
  if (range && !intervals.contains(range, 0)) return undefined;

  const heights = [0, 1, 2, 3].map((k) => sign * lattice.vertex(i + (k & 1), j + (k >> 1)));
  const corner = heights.indexOf(Math.min(...heights.filter(rules.hasValue)));
  const [lowI, lowJ] = [i + (corner & 1), j + (corner >> 1)];
  const rim = corner < 0 ? undefined : rimAround(lattice, sign, lowI, lowJ);
  if (rim !== undefined) {
    const lowest = descend(lattice, sign, lowI, lowJ);
    if (lowest.height < 0) return lowest;
    const touches = lowest.height <= TOUCHING_SHARE * rim && lowest.height < heights[corner] / 2;
    const { u, v } = lowest;
    if (touches && mayBeZeroNear(lattice, lowest) && rules.countsTouch(u, v, sign < 0))
      return lowest;
  }
  const mayHideSpike =
    range !== undefined &&
    range.grade !== intervals.GENTLE &&
    (range.grade !== intervals.DEFINED || !rules.needsZeros);
  return mayHideSpike ? followIntervals(lattice, sign, i, j) : undefined;
}
