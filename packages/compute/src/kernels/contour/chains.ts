// Joins the segments of a level into lines.
import { borrow, giveBack, type Steps } from "@claryplot/core";
import { simplify } from "../polylines.ts";
import { type March, SEGMENT_SIZE } from "./march.ts";
import type { Crossing } from "./vertices.ts";

/** In pixels. */
const TOLERANCE = 0.08;
const SEGMENTS_PER_STEP = 4000;

/** A line of one level, which is closed or has both its ends on the rim. */
export interface Chain {
  /** As x, y, x, y, … A closed line ends with its first point. */
  readonly points: readonly number[];
  /** The same, less the stretches that follow a pole. */
  readonly strokes: readonly (readonly number[])[];
  readonly firstEdge: number;
  readonly lastEdge: number;
}

/** Where a level crosses the edges at the ends of its segments. */
class Crossings {
  count = 0;
  readonly coords: Float64Array;
  private readonly poles = new Set<number>();

  constructor(most: number) {
    this.coords = borrow(Float64Array, 2 * most);
  }

  add({ x, y, isPole }: Crossing): void {
    if (isPole) this.poles.add(this.count);
    this.coords[2 * this.count] = x;
    this.coords[2 * this.count + 1] = y;
    this.count++;
  }

  /** The line through some of them. */
  chain(indices: readonly number[], firstEdge: number, lastEdge: number): Chain {
    const points = this.through(indices);
    const isFalse = (i: number): boolean =>
      this.poles.has(indices[i - 1]) && this.poles.has(indices[i]);
    const runs: number[][] = [[]];
    for (let i = 0; this.poles.size > 0 && i < indices.length; i++) {
      if (isFalse(i)) runs.push([]);
      runs[runs.length - 1].push(indices[i]);
    }
    const strokes =
      runs.length === 1
        ? [points]
        : runs.filter((run) => run.length > 1).map((run) => this.through(run));
    return { points, strokes, firstEdge, lastEdge };
  }

  private through(indices: readonly number[]): number[] {
    const points = new Array<number>(2 * indices.length);
    for (let i = 0; i < indices.length; i++) {
      points[2 * i] = this.coords[2 * indices[i]];
      points[2 * i + 1] = this.coords[2 * indices[i] + 1];
    }
    return simplify(points, TOLERANCE);
  }
}

export class Chainer {
  /** For each edge, 1 more than the segment that starts on it, or 0. It is left clear for the next level. */
  private readonly starting: Int32Array;

  constructor(
    private readonly march: March,
    private readonly isRough: boolean,
  ) {
    this.starting = borrow(Int32Array, march.edgeCount);
  }

  *chainsOf(segments: Int32Array, level: number): Steps<Chain[]> {
    const count = segments.length / SEGMENT_SIZE;
    const crossings = new Crossings(2 * count);
    // Crossing i is the start of segment i. The ends of open lines come after those.
    for (let i = 0; i < count;) {
      i = this.crossSome(segments, i, level, crossings);
      yield;
    }
    const chains: Chain[] = [];
    const starts = this.link(segments);
    for (
      let at = this.nextStart(segments, starts, 0);
      at < count;
      at = this.nextStart(segments, starts, at)
    ) {
      const first = starts[at];
      const indices = this.follow(segments, first);
      const end = indices[indices.length - 1] * SEGMENT_SIZE + 3;
      const firstEdge = segments[first * SEGMENT_SIZE];
      const isClosed = segments[end] === firstEdge;
      indices.push(isClosed ? first : crossings.count);
      if (!isClosed) this.cross(segments, end, level, crossings);
      chains.push(crossings.chain(indices, firstEdge, segments[end]));
      yield;
    }
    giveBack(crossings.coords);
    return chains;
  }

  release(): void {
    giveBack(this.starting);
  }

  /** Finds the starts of segments until it is time for a pause, and returns the next segment. */
  private crossSome(
    segments: Int32Array,
    first: number,
    level: number,
    crossings: Crossings,
  ): number {
    const end = Math.min(segments.length / SEGMENT_SIZE, first + SEGMENTS_PER_STEP);
    for (let i = first; i < end; i++) {
      if (this.cross(segments, i * SEGMENT_SIZE, level, crossings)) return i + 1;
    }
    return end;
  }

  /** Returns whether it called the function. */
  private cross(
    segments: Int32Array,
    offset: number,
    level: number,
    crossings: Crossings,
  ): boolean {
    const { vertices } = this.march;
    const low = segments[offset + 1];
    const high = segments[offset + 2];
    const shouldSearch = !this.isRough && vertices.isDoubtful(low, high);
    crossings.add(vertices.cross(low, high, level, shouldSearch));
    return shouldSearch;
  }

  /** Fills in `starting`, and returns the segments, with those that start an open line first. */
  private link(segments: Int32Array): Int32Array {
    const count = segments.length / SEGMENT_SIZE;
    for (let i = 0; i < count; i++) this.starting[segments[i * SEGMENT_SIZE]] = i + 1;
    const isFollower = new Uint8Array(count + 1);
    for (let i = 0; i < count; i++) isFollower[this.starting[segments[i * SEGMENT_SIZE + 3]]] = 1;
    const order = new Int32Array(count);
    let length = 0;
    for (let i = 0; i < count; i++) if (!isFollower[i + 1]) order[length++] = i;
    for (let i = 0; i < count; i++) if (isFollower[i + 1]) order[length++] = i;
    return order;
  }

  /** The first place in `order`, from one on, whose segment is in no line yet. */
  private nextStart(segments: Int32Array, order: Int32Array, from: number): number {
    let at = from;
    while (at < order.length && this.starting[segments[order[at] * SEGMENT_SIZE]] === 0) at++;
    return at;
  }

  /** The segments from one to the end of its line. They are taken out of `starting`. */
  private follow(segments: Int32Array, first: number): number[] {
    const indices: number[] = [];
    let edge = segments[first * SEGMENT_SIZE];
    while (this.starting[edge] > 0) {
      const index = this.starting[edge] - 1;
      this.starting[edge] = 0;
      indices.push(index);
      edge = segments[index * SEGMENT_SIZE + 3];
    }
    return indices;
  }
}
