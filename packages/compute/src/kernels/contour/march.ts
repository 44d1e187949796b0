// One pass over a mesh, which finds the segments of every level and the rim of the part that has values.
import { borrow, giveBack, type Steps } from "@claryplot/core";
import type { Cell, Mesh } from "./mesh.ts";
import { MISSING, Vertices } from "./vertices.ts";

const VERTICES_PER_STEP = 50_000;

/**
 * A segment is six numbers: the edge on which it starts, that edge's lower and higher vertex, and
 * the same for its end. It runs round the higher values the way that cells run round their insides.
 */
export const SEGMENT_SIZE = 6;

/** The segments of one level. */
export class SegmentList {
  private data: Int32Array = new Int32Array(256 * SEGMENT_SIZE);
  private length = 0;

  get numbers(): Int32Array {
    return this.data.subarray(0, this.length);
  }

  /** Adds a segment's start, or its end. */
  addEnd(edge: number, low: number, high: number): void {
    if (this.length === this.data.length) {
      const larger = borrow(Int32Array, 4 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = edge;
    this.data[this.length++] = low;
    this.data[this.length++] = high;
  }
}

export interface RimEdge {
  readonly edge: number;
  readonly from: number;
  readonly to: number;
}

export class March {
  readonly vertices: Vertices;
  /** For each level. */
  readonly segments: readonly SegmentList[];
  readonly rim: RimEdge[] = [];
  /** The mesh's edges, and those added along the rim. */
  edgeCount: number;
  private readonly cornerBands = new Uint16Array(8);
  private segmentCount = 0;

  constructor(
    private readonly mesh: Mesh,
    private readonly levels: readonly number[],
  ) {
    this.vertices = new Vertices(mesh, levels);
    this.segments = levels.map(() => new SegmentList());
    this.edgeCount = mesh.edgeCount;
  }

  /** False if it gave up, on finding more than `most` segments and edges of the rim. */
  *run(most: number): Steps<boolean> {
    const { mesh, vertices } = this;
    const { bands } = vertices;
    for (let start = 0; start < bands.length; start += VERTICES_PER_STEP) {
      vertices.classify(start, Math.min(bands.length, start + VERTICES_PER_STEP));
      yield;
    }
    // These call the function, so each must be followed by a pause.
    const partial: Cell[] = [];
    const scan = mesh.cells(bands, (cell) => {
      const { corners, edges, outer } = cell;
      let missing = 0;
      for (let i = 0; i < corners.length; i++) if (bands[corners[i]] === MISSING) missing++;
      if (missing === 0) this.add(cell);
      else if (missing < corners.length)
        partial.push({ corners: [...corners], edges: [...edges], outer });
    });
    while (!scan.next().done) {
      for (const cell of partial.splice(0)) {
        this.addPartsWithValues(cell);
        yield;
      }
      if (this.segmentCount + this.rim.length > most) return false;
      yield;
    }
    return true;
  }

  /** Returns its memory. It must not be used afterwards. */
  release(): void {
    giveBack(...this.segments.map(({ numbers }) => numbers), this.vertices.bands);
  }

  /** Each run of corners with values makes a smaller cell, closed by a new edge of the rim. */
  private addPartsWithValues({ corners, edges, outer }: Cell): void {
    const { vertices } = this;
    const next = (i: number): number => (i + 1) % corners.length;
    const hasValue = (i: number): boolean => vertices.band(corners[i]) !== MISSING;
    for (let start = 0; start < corners.length; start++) {
      if (hasValue(start) || !hasValue(next(start))) continue;
      const sides = [start];
      for (let i = next(start); hasValue(i); i = next(i)) sides.push(i);
      const end = sides[sides.length - 1];
      const outerSides = sides.reduce((bits, side, i) => bits | (((outer >> side) & 1) << i), 0);
      this.add({
        corners: [
          vertices.lastWithValue(edges[start], corners[next(start)], corners[start]),
          ...sides.slice(1).map((side) => corners[side]),
          vertices.lastWithValue(edges[end], corners[end], corners[next(end)]),
        ],
        edges: [...sides.map((side) => edges[side]), this.edgeCount++],
        outer: outerSides | (1 << sides.length),
      });
    }
  }

  private add(cell: Cell): void {
    const { corners, edges, outer } = cell;
    const size = corners.length;
    let lowest = MISSING;
    let highest = 0;
    for (let i = 0; i < size; i++) {
      const band = this.vertices.band(corners[i]);
      this.cornerBands[i] = band;
      lowest = Math.min(lowest, band);
      highest = Math.max(highest, band);
      if ((outer >> i) & 1)
        this.rim.push({ edge: edges[i], from: corners[i], to: corners[(i + 1) % size] });
    }
    for (let level = lowest; level < highest; level++) this.addSegments(cell, level);
  }

  /** Joins each edge that falls through a level to one that rises through it. */
  private addSegments(cell: Cell, level: number): void {
    const bands = this.cornerBands;
    const size = cell.corners.length;
    let fall = -1;
    let rise = -1;
    for (let side = size - 1, next = 0; next < size; side = next++) {
      const isHigh = bands[side] > level;
      if (isHigh === bands[next] > level) continue;
      if (isHigh && fall >= 0) {
        this.addSaddle(cell, level);
        return;
      }
      if (isHigh) fall = side;
      else rise = side;
    }
    this.addSegment(cell, level, fall, rise);
  }

  /** Where a level crosses a cell twice, the mean says whether the high corners are joined or apart. */
  private addSaddle(cell: Cell, level: number): void {
    const size = cell.corners.length;
    const isHigh = (corner: number): boolean => this.cornerBands[corner % size] > level;
    const mean = cell.corners.reduce((sum, corner) => sum + this.vertices.value(corner) / size, 0);
    const turn = mean >= this.levels[level] ? 1 : size - 1;
    for (let fall = 0; fall < size; fall++) {
      if (!isHigh(fall) || isHigh(fall + 1)) continue;
      let rise = fall;
      while (isHigh(rise) || !isHigh(rise + 1)) rise = (rise + turn) % size;
      this.addSegment(cell, level, fall, rise);
    }
  }

  private addSegment({ corners, edges }: Cell, level: number, fall: number, rise: number): void {
    const last = corners.length - 1;
    const segments = this.segments[level];
    segments.addEnd(edges[fall], corners[fall === last ? 0 : fall + 1], corners[fall]);
    segments.addEnd(edges[rise], corners[rise], corners[rise === last ? 0 : rise + 1]);
    this.segmentCount++;
  }
}
