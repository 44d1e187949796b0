// One pass over a mesh, which finds the segments of every level and the rim of the part that has values.
import type { Steps } from "@claryplot/core";
import type { Cell, Mesh } from "./mesh.ts";
import { MISSING, Vertices } from "./vertices.ts";

const VERTICES_PER_STEP = 50_000;

/**
 * A segment is six numbers: the edge on which it starts, that edge's lower and higher vertex, and
 * the same for its end. It runs round the higher values the way that cells run round their insides.
 */
export const SEGMENT_SIZE = 6;

export interface RimEdge {
  readonly edge: number;
  readonly from: number;
  readonly to: number;
}

export class March {
  readonly vertices: Vertices;
  /** For each level. */
  readonly segments: number[][];
  readonly rim: RimEdge[] = [];
  /** The mesh's edges, and those added along the rim. */
  edgeCount: number;
  private readonly mesh: Mesh;
  private readonly levels: readonly number[];
  private readonly cornerBands = new Uint16Array(8);
  private segmentCount = 0;

  constructor(mesh: Mesh, levels: readonly number[]) {
    this.mesh = mesh;
    this.levels = levels;
    this.vertices = new Vertices(mesh, levels);
    this.segments = levels.map(() => []);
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
      for (const corner of corners) if (bands[corner] === MISSING) missing++;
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
  private addSegments({ corners, edges }: Cell, level: number): void {
    const bands = this.cornerBands;
    const size = corners.length;
    // At a saddle, the mean says whether the high corners are joined or apart.
    let mean = 0;
    for (const corner of corners) mean += this.vertices.value(corner) / size;
    const turn = mean >= this.levels[level] ? 1 : size - 1;
    for (let fall = 0; fall < size; fall++) {
      const low = (fall + 1) % size;
      if (bands[fall] <= level || bands[low] > level) continue;
      let rise = (fall + turn) % size;
      while (bands[rise] > level || bands[(rise + 1) % size] <= level) rise = (rise + turn) % size;
      const segments = this.segments[level];
      segments.push(edges[fall], corners[low], corners[fall]);
      segments.push(edges[rise], corners[rise], corners[(rise + 1) % size]);
      this.segmentCount++;
    }
  }
}
