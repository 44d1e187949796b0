// Cuts the lattice into square cells, small only where the outline is in doubt.
import { intervals, type Steps } from "@claryplot/core";
import { Cells } from "./cells.ts";
import type { Lattice } from "./lattice.ts";
import { CLEAR, DOUBTFUL, isUniform, judge, REGULAR, sagOf, type Verdict } from "./stencil.ts";

/** The largest cells, in pixels, whose samples are believed: if proven gentle, and with no intervals. */
const GENTLE_CELL = 16.1;
const UNGUIDED_CELL = 6.1;
/** The most cells of one size that are cut. More means detail finer than the pixels, all over. */
const MOST_CUTS = 75_000;
/** The share of the work that may go to cutting cells. */
const WORK_SHARE = 0.4;

/** A crease can hide among samples that look smooth, so a cell near zero gets a closer look. */
function unguidedCell(samples: Float64Array): number {
  let least = Infinity;
  let most = -Infinity;
  for (const value of samples) {
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return Math.max(least, -most) < (most - least) / 2 ? UNGUIDED_CELL / 2 : UNGUIDED_CELL;
}

/** A cell one step wide, in which anything may happen. */
export interface DoubtfulStep {
  readonly i: number;
  readonly j: number;
  /** Where the function is gentle: how far it may sink between the corners. */
  readonly sag: number | undefined;
}

export class Quadtree {
  readonly cells: Cells;
  readonly doubtful: DoubtfulStep[] = [];
  /** Whether the function is zero all over some cell. */
  hasPlateau = false;
  private readonly samples = new Float64Array(9);
  /** The cells that are to be cut next: i, j, and 1 for one that is known to be gentle. */
  private cuts: number[] = [];

  constructor(private readonly lattice: Lattice) {
    this.cells = new Cells(lattice);
  }

  /** Works a size at a time, so that a picture that meets the cap is evenly rough. */
  *grow(): Steps<void> {
    const { columns, rows, rootSize, effort } = this.lattice;
    for (let j = 0; j <= rows; j += rootSize) {
      for (let i = 0; i <= columns; i += rootSize) {
        this.lattice.vertex(i, j);
        if (i < columns && j < rows) this.visit(i, j, rootSize, false);
        if (effort.isPauseDue()) yield;
      }
    }
    for (let half = rootSize >> 1; this.cuts.length > 0; half >>= 1) {
      const { cuts } = this;
      this.cuts = [];
      const areTooMany = cuts.length > 3 * MOST_CUTS;
      effort.isCapped ||= areTooMany;
      for (let at = 0; at < cuts.length; at += 3) {
        if (areTooMany) this.add(cuts[at], cuts[at + 1], 2 * half, DOUBTFUL);
        else this.visitQuarters(cuts[at], cuts[at + 1], half, cuts[at + 2] === 1);
        if (effort.isPauseDue()) yield;
      }
    }
  }

  /** Makes a step a doubtful cell of its own, because an outline was seen to enter it. */
  doubt(i: number, j: number): void {
    let cell = this.cells.holding(i, j);
    if (cell.size === 1 && cell.verdict === DOUBTFUL) return;
    while (cell.size > 1) {
      const half = cell.size >> 1;
      this.sample(cell.i, cell.j, half);
      for (let k = 0; k < 4; k++)
        this.cells.set(cell.i + (k & 1) * half, cell.j + (k >> 1) * half, half, cell.verdict);
      cell = this.cells.holding(i, j);
    }
    this.add(i, j, 1, DOUBTFUL);
  }

  private visitQuarters(i: number, j: number, half: number, isGentle: boolean): void {
    for (let k = 0; k < 4; k++) this.visit(i + (k & 1) * half, j + (k >> 1) * half, half, isGentle);
  }

  private visit(i: number, j: number, size: number, wasGentle: boolean): void {
    const { lattice } = this;
    if (!lattice.effort.allows(WORK_SHARE)) return this.add(i, j, size, DOUBTFUL);
    const range = wasGentle ? undefined : lattice.over(i, j, i + size, j + size);
    if (range && !intervals.contains(range, 0)) return this.add(i, j, size, CLEAR);
    if (size === 1) return this.add(i, j, size, DOUBTFUL);

    const isGentle = wasGentle || range?.grade === intervals.GENTLE;
    const verdict = judge(this.sample(i, j, size >> 1), isGentle);
    const pixels = size * lattice.step;
    const isContinuous = range !== undefined && range.grade >= intervals.CONTINUOUS;
    let isBelieved = isContinuous && size === 2 && verdict === REGULAR;
    if (isGentle) isBelieved = size === 2 || pixels < GENTLE_CELL;
    else if (!range) isBelieved = size === 2 || pixels < unguidedCell(this.samples);

    if (isBelieved && verdict !== DOUBTFUL) {
      this.hasPlateau ||= this.samples[4] === 0 && isUniform(this.samples);
      this.add(i, j, size, verdict);
    } else if (isGentle && size === 2) {
      this.addGentleSteps(i, j);
    } else {
      this.cuts.push(i, j, isGentle ? 1 : 0);
    }
  }

  /** The four steps of the cell that was last sampled. They need no intervals of their own. */
  private addGentleSteps(i: number, j: number): void {
    const { samples } = this;
    const sag = sagOf(samples, true);
    for (let k = 0; k < 4; k++) {
      const at = (k & 1) + 3 * (k >> 1);
      const least = Math.min(samples[at], samples[at + 1], samples[at + 3], samples[at + 4]);
      const most = Math.max(samples[at], samples[at + 1], samples[at + 3], samples[at + 4]);
      this.add(i + (k & 1), j + (k >> 1), 1, least > sag || most < -sag ? CLEAR : DOUBTFUL, sag);
    }
  }

  private sample(i: number, j: number, half: number): Float64Array {
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++)
        this.samples[3 * row + column] = this.lattice.vertex(i + column * half, j + row * half);
    }
    return this.samples;
  }

  private add(i: number, j: number, size: number, verdict: Verdict, sag?: number): void {
    this.cells.set(i, j, size, verdict);
    if (size === 1 && verdict === DOUBTFUL) this.doubtful.push({ i, j, sag });
  }
}
