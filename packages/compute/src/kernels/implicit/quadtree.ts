// Cuts the lattice into square cells, small only where the outline is in doubt.
import { intervals, type Steps } from "@claryplot/core";
import type { Lattice } from "./lattice.ts";
import { CLEAR, DOUBTFUL, judge, REGULAR, type Verdict } from "./stencil.ts";

/** The largest cells, in pixels, whose samples are believed: if proven gentle, and with no intervals. */
const GENTLE_CELL = 12.1;
const UNGUIDED_CELL = 6.1;
/** The most cells of one size. More than this means detail finer than the pixels, all over. */
const MOST_CELLS = 240_000;
/** The share of the work that may go to cutting cells. */
const WORK_SHARE = 0.4;

export interface Cell {
  readonly i: number;
  readonly j: number;
  readonly size: number;
  verdict: Verdict;
  /** Whether it has since been cut into smaller cells. */
  isCut: boolean;
}

export class Quadtree {
  readonly cells: Cell[] = [];
  /** The doubtful cells that are one step wide. */
  readonly doubtful: Cell[] = [];
  /** Whether the function is zero all over some cell. */
  hasPlateau = false;
  private readonly lattice: Lattice;
  /** At a cell's first corner, one more than its place in `cells`. */
  private readonly places: Int32Array;
  private readonly samples = new Float64Array(9);

  constructor(lattice: Lattice) {
    this.lattice = lattice;
    this.places = new Int32Array(lattice.vertexCount);
  }

  /** Works a size at a time, so that a picture that meets the cap is evenly rough. */
  *grow(): Steps<void> {
    const { columns, rows, rootSize, effort } = this.lattice;
    // Each cell is i, j, and 1 if it is known to be gentle.
    let level: number[] = [];
    for (let j = 0; j <= rows; j += rootSize) {
      for (let i = 0; i <= columns; i += rootSize) {
        this.lattice.vertex(i, j);
        if (i < columns && j < rows) level.push(i, j, 0);
        if (effort.isPauseDue()) yield;
      }
    }
    for (let size = rootSize; level.length > 0; size >>= 1) {
      const next: number[] = [];
      for (let k = 0; k < level.length; k += 3) {
        this.visit(level[k], level[k + 1], size, level[k + 2] === 1, next);
        if (effort.isPauseDue()) yield;
      }
      level = next;
      if (level.length > 3 * MOST_CELLS) {
        effort.isCapped = true;
        for (let k = 0; k < level.length; k += 3) {
          this.add(level[k], level[k + 1], size >> 1, DOUBTFUL);
          if (effort.isPauseDue()) yield;
        }
        return;
      }
    }
  }

  /** The cell that holds the step whose first corner is (i, j). */
  cellAt(i: number, j: number): Cell {
    for (let size = 1; ; size *= 2) {
      const place = this.places[this.lattice.indexOf(i & -size, j & -size)];
      if (place > 0 && this.cells[place - 1].size === size) return this.cells[place - 1];
    }
  }

  /** Makes that step a doubtful cell of its own, because an outline was seen to enter it. */
  doubt(i: number, j: number): void {
    let cell = this.cellAt(i, j);
    while (cell.size > 1) {
      const half = cell.size >> 1;
      cell.isCut = true;
      this.sample(cell.i, cell.j, half);
      for (let k = 0; k < 4; k++)
        this.add(cell.i + (k & 1) * half, cell.j + (k >> 1) * half, half, cell.verdict);
      cell = this.cellAt(i, j);
    }
    if (cell.verdict === DOUBTFUL) return;
    cell.verdict = DOUBTFUL;
    this.doubtful.push(cell);
  }

  private visit(i: number, j: number, size: number, wasGentle: boolean, next: number[]): void {
    const { lattice } = this;
    if (!lattice.effort.allows(WORK_SHARE)) return this.add(i, j, size, DOUBTFUL);
    const range = wasGentle ? undefined : lattice.over(i, j, i + size, j + size);
    if (range && !intervals.contains(range, 0)) return this.add(i, j, size, CLEAR);
    if (size === 1) return this.add(i, j, size, DOUBTFUL);

    const half = size >> 1;
    const isGentle = wasGentle || range?.grade === intervals.GENTLE;
    const verdict = judge(this.sample(i, j, half));
    const pixels = size * lattice.step;
    let isBelieved = size === 2 && verdict === REGULAR;
    if (isGentle) isBelieved ||= pixels < GENTLE_CELL;
    else if (!range) isBelieved ||= pixels < UNGUIDED_CELL;
    if (isBelieved && verdict !== DOUBTFUL) {
      this.hasPlateau ||= this.samples[4] === 0 && this.samples.every((value) => value === 0);
      return this.add(i, j, size, verdict);
    }
    for (let k = 0; k < 4; k++) next.push(i + (k & 1) * half, j + (k >> 1) * half, +isGentle);
  }

  private sample(i: number, j: number, half: number): Float64Array {
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++)
        this.samples[3 * row + column] = this.lattice.vertex(i + column * half, j + row * half);
    }
    return this.samples;
  }

  private add(i: number, j: number, size: number, verdict: Verdict): void {
    const cell = { i, j, size, verdict, isCut: false };
    this.places[this.lattice.indexOf(i, j)] = this.cells.push(cell);
    if (size === 1 && verdict === DOUBTFUL) this.doubtful.push(cell);
  }
}
