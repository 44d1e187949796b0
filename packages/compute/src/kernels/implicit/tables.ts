// What is known at each vertex of a lattice.
import { borrow, giveBack } from "@claryplot/core";

export interface Tables {
  /** Only those that are marked as sampled mean anything. */
  readonly values: Float64Array;
  readonly sampled: Uint8Array;
  /** The cell whose first corner is there, if any. */
  readonly cells: Uint8Array;
  /** Two for each vertex: the states of the edges that start there. */
  readonly edges: Uint8Array;
}

export function borrowTables(count: number): Tables {
  return {
    values: borrow(Float64Array, count),
    cells: borrow(Uint8Array, count),
    edges: borrow(Uint8Array, 2 * count),
    sampled: borrow(Uint8Array, count),
  };
}

/** They must not be used afterwards. */
export function returnTables({ values, cells, edges, sampled }: Tables): void {
  giveBack(values, cells, edges, sampled);
}
