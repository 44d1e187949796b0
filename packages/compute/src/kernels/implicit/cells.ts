// Square cells that tile a lattice. Each is one byte at its first corner, since there are many.
import type { Lattice } from "./lattice.ts";
import type { Verdict } from "./stencil.ts";

export interface Cell {
  readonly i: number;
  readonly j: number;
  readonly size: number;
  readonly verdict: Verdict;
}

/** The byte holds the verdict, whether the outline was found in the cell, and the logarithm of its size. */
const VERDICT_BITS = 3;
const CROSSED_BIT = 4;
const SIZE_SHIFT = 3;

export class Cells {
  private readonly bytes: Uint8Array;

  constructor(private readonly lattice: Lattice) {
    this.bytes = lattice.tables.cells;
  }

  /** It takes the place of any cell with the same first corner. */
  set(i: number, j: number, size: number, verdict: Verdict): void {
    this.bytes[this.lattice.indexOf(i, j)] = ((31 - Math.clz32(size)) << SIZE_SHIFT) | verdict;
  }

  /** The cell that holds the step whose first corner is (i, j). */
  holding(i: number, j: number): Cell {
    for (let size = 1; ; size *= 2) {
      const byte = this.bytes[this.lattice.indexOf(i & -size, j & -size)];
      if (byte !== 0 && 1 << (byte >> SIZE_SHIFT) === size)
        return this.startingAt(i & -size, j & -size);
    }
  }

  startingAt(i: number, j: number): Cell {
    const byte = this.bytes[this.lattice.indexOf(i, j)];
    return { i, j, size: 1 << (byte >> SIZE_SHIFT), verdict: (byte & VERDICT_BITS) as Verdict };
  }

  /** The next cell in Z order, which from the one at (0, 0) visits them all. */
  after({ i, j, size }: Cell): Cell | undefined {
    const { columns, rows, rootSize } = this.lattice;
    let span = size;
    while (span < rootSize && (i & j & span) !== 0) span *= 2;
    const left = i & -span;
    const bottom = j & -span;
    if (span < rootSize && (left & span) !== 0) return this.startingAt(left - span, bottom + span);
    if (left + span < columns) return this.startingAt(left + span, bottom);
    return bottom + span < rows ? this.startingAt(0, bottom + span) : undefined;
  }

  markCrossed({ i, j }: Cell): void {
    this.bytes[this.lattice.indexOf(i, j)] |= CROSSED_BIT;
  }

  isCrossed({ i, j }: Pick<Cell, "i" | "j">): boolean {
    return (this.bytes[this.lattice.indexOf(i, j)] & CROSSED_BIT) !== 0;
  }
}
