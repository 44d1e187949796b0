// The finest grid that a picture may use. Its coordinates are (u, v), and (i, j) at its vertices.
import {
  type AxisData,
  type AxisScale,
  clamp,
  type Interval,
  intervals,
  type Patch,
  scaleOf,
} from "@claryplot/core";
import type { Effort } from "./effort.ts";
import type { Signed } from "./signed.ts";
import { borrowTables, type Tables } from "./tables.ts";

export interface ImplicitSampling {
  readonly patch: Patch;
  /** Points of the starting grid, across and up. */
  readonly grid?: readonly [number, number];
  /** The most times that a cell of the starting grid is halved. Without it, down to the pixel. */
  readonly halvings?: number;
  /** Whether it only stands in for a finer picture, and misses too much for a warning to rest on it. */
  readonly isRough?: boolean;
}

/** In pixels: the largest step of the lattice, and the largest starting cells. */
const FINEST = 1;
const FORMULA_CELL = 32;
const FUNCTION_CELL = 6;
/** Beyond this many pixels the steps grow with the figure, which bounds memory. */
const MOST_PIXELS = 4_000_000;
/**
 * Pixels between the patch and the lattice: left, right, below and above. They are unequal, so that
 * no vertex lies on an axis or a diagonal, where a function may be zero or only rounding.
 */
const MARGINS = [0.2917, 0.0131, 0.2113, 0.0907];
/** The share of them that is used where they would change the picture. */
const SLIGHT = 1 / 32;
const INTERVAL_COST = 4;
/** A value this small is about to be rounded to zero. */
export const VANISHING = 1e-200;

function lengthOf({ start, end }: AxisData): number {
  return Math.abs(end - start);
}

interface Plan {
  /** The starting cells in each direction. */
  readonly cells: readonly number[];
  /** How many times they can be halved. */
  readonly depth: number;
  readonly isFine: boolean;
}

function plan(sampling: ImplicitSampling, isFormula: boolean): Plan {
  const { patch, grid, halvings } = sampling;
  const lengths = [lengthOf(patch.x), lengthOf(patch.y)];
  const growth = Math.max(1, Math.sqrt((lengths[0] * lengths[1]) / MOST_PIXELS));
  const finest = growth * FINEST;
  let size = growth * (isFormula ? FORMULA_CELL : FUNCTION_CELL);
  let cells = lengths.map((length, axis) => (grid ? grid[axis] - 1 : Math.ceil(length / size)));
  const sizes = (): number[] => lengths.map((length, axis) => length / cells[axis]);
  const depthNeeded = (): number => Math.ceil(Math.log2(Math.max(...sizes()) / finest));
  if (halvings !== undefined && halvings < Math.max(1, depthNeeded()))
    return { cells, depth: halvings, isFine: false };
  if (grid) {
    // The grid's cells are cut evenly into near squares, no larger than they are by default.
    size = clamp(Math.min(...sizes()), 2 * finest, size);
    cells = sizes().map((own, axis) => cells[axis] * Math.ceil(own / size));
  }
  return { cells, depth: Math.max(1, depthNeeded()), isFine: true };
}

export class Lattice {
  readonly columns: number;
  readonly rows: number;
  /** The side of a starting cell, in steps. */
  readonly rootSize: number;
  /** The pixels in a step across, in a step up, and in the longer of the two. */
  readonly stepX: number;
  readonly stepY: number;
  readonly step: number;
  /** Whether it reaches the pixels. If not, only what its vertices show is drawn. */
  readonly isFine: boolean;
  readonly tables: Tables;
  hasVanishingValue = false;
  private readonly patch: Patch;
  private readonly x: AxisScale;
  private readonly y: AxisScale;
  private readonly values: Float64Array;
  private readonly sampled: Uint8Array;

  /** A lattice that `overhangs` the patch sees a curve that runs along its very edge. */
  constructor(
    private readonly signed: Signed,
    sampling: ImplicitSampling,
    readonly effort: Effort,
    overhangs: boolean,
  ) {
    const { patch } = sampling;
    const { cells, depth, isFine } = plan(sampling, signed.isFormula);
    this.patch = patch;
    this.rootSize = 1 << depth;
    this.columns = cells[0] << depth;
    this.rows = cells[1] << depth;
    this.stepX = lengthOf(patch.x) / this.columns;
    this.stepY = lengthOf(patch.y) / this.rows;
    this.step = Math.max(this.stepX, this.stepY);
    this.isFine = isFine;
    const outward = overhangs && isFine ? 1 : SLIGHT * (overhangs ? 1 : -1);
    const [left, right, bottom, top] = MARGINS.map(
      (pixels) => (outward * pixels) / Math.max(this.step, FINEST),
    );
    this.x = scaleOf({ ...patch.x, start: left, end: this.columns - right });
    this.y = scaleOf({ ...patch.y, start: bottom, end: this.rows - top });
    this.tables = borrowTables((this.columns + 1) * (this.rows + 1));
    this.values = this.tables.values;
    this.sampled = this.tables.sampled;
  }

  indexOf(i: number, j: number): number {
    return j * (this.columns + 1) + i;
  }

  holds(u: number, v: number): boolean {
    return u >= 0 && v >= 0 && u < this.columns && v < this.rows;
  }

  isSampled(i: number, j: number): boolean {
    return this.sampled[this.indexOf(i, j)] === 1;
  }

  /** The value at a vertex, which is worked out once. */
  vertex(i: number, j: number): number {
    const index = this.indexOf(i, j);
    if (this.sampled[index] === 1) return this.values[index];
    const value = this.at(i, j);
    if (value !== 0 && Math.abs(value) < VANISHING) this.hasVanishingValue = true;
    this.sampled[index] = 1;
    this.values[index] = value;
    return value;
  }

  at(u: number, v: number): number {
    this.effort.work += this.signed.cost;
    return this.signed.at(this.x.toValue(u), this.y.toValue(v));
  }

  over(u0: number, v0: number, u1: number, v1: number): Interval | undefined {
    if (this.signed.isFormula) this.effort.work += INTERVAL_COST * this.signed.cost;
    return this.signed.over(
      intervals.interval(this.x.toValue(u0), this.x.toValue(u1)),
      intervals.interval(this.y.toValue(v0), this.y.toValue(v1)),
    );
  }

  toData(u: number, v: number): [x: number, y: number] {
    return [this.x.toValue(u), this.y.toValue(v)];
  }

  pixelX(u: number): number {
    return toPixel(u, this.columns, this.x, this.patch.x);
  }

  pixelY(v: number): number {
    return toPixel(v, this.rows, this.y, this.patch.y);
  }
}

/** The lattice's own edge is put on the patch's. */
function toPixel(at: number, count: number, steps: AxisScale, { start, end }: AxisData): number {
  if (at <= 0) return start;
  if (at >= count) return end;
  return start + (end - start) * clamp((at - steps.start) / (steps.end - steps.start), 0, 1);
}
