import type { Steps } from "@claryplot/core";

/** A convex polygon of a mesh. All cells run round the same way. */
export interface Cell {
  readonly corners: readonly number[];
  /** Edge i runs from corner i to the next. Two cells that share an edge give it the same number. */
  readonly edges: readonly number[];
  /** Bit i is set if edge i has no cell on its other side. */
  readonly outer: number;
}

/** Points in pixels, with a value at each, joined into cells. */
export interface Mesh {
  /** NaN where there is none. */
  readonly values: Float64Array;
  readonly edgeCount: number;
  x(vertex: number): number;
  y(vertex: number): number;
  /** The value a share of the way along an edge, or NaN. */
  along(from: number, to: number, share: number): number;
  /** A function can also be asked for its value at any pixel. */
  readonly exact?: {
    at(x: number, y: number): number;
    /** Whether it is as good as linear along an edge. */
    isStraight(from: number, to: number): boolean;
  };
  /**
   * Visits the cells, but may skip inner ones whose corners all lie in one of the `bands`. It may use
   * the same arrays for each.
   */
  cells(bands: Uint16Array, visit: (cell: Cell) => void): Steps<void>;
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}
