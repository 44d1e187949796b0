// A long line in blocks, each with its box, so that a window need look only at the points that can show.
import { type Bounds, boundsOfPoints, FAR, grow, LINEAR_AXES, type Rect } from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import type { Columns } from "../shared/points.ts";

const BLOCK = 128;
/** A shorter line is quicker to draw than to sum up. */
export const LONG_LINE = 20_000;
/** As in `thinOut`. */
const COLUMNS_PER_PIXEL = 2;

/** For each block, the indices of its least and its greatest value. A block with a gap has −1 for both. */
function extremesOf(column: Float64Array): Int32Array {
  const extremes = new Int32Array(2 * Math.ceil(column.length / BLOCK));
  for (let start = 0; start < column.length; start += BLOCK) {
    const end = Math.min(start + BLOCK, column.length);
    const at = (2 * start) / BLOCK;
    if (isRising(column, start, end)) {
      extremes[at] = start;
      extremes[at + 1] = end - 1;
    } else {
      findExtremes(column, start, end, extremes, at);
    }
  }
  return extremes;
}

function isRising(column: Float64Array, start: number, end: number): boolean {
  let last = column[start];
  for (let i = start; i < end; i++) {
    const value = column[i];
    if (!(value >= last)) return false;
    last = value;
  }
  return true;
}

function findExtremes(
  column: Float64Array,
  start: number,
  end: number,
  out: Int32Array,
  at: number,
): void {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = start; i < end; i++) {
    const value = column[i];
    if (value >= least && value <= greatest) continue;
    if (Number.isNaN(value)) return void out.fill(-1, at, at + 2);
    if (value < least) {
      least = value;
      out[at] = i;
    }
    if (value > greatest) {
      greatest = value;
      out[at + 1] = i;
    }
  }
}

export class LineBlocks {
  private readonly across: Int32Array;
  private readonly up: Int32Array;

  constructor(private readonly columns: Columns) {
    this.across = extremesOf(columns.xdata);
    this.up = extremesOf(columns.ydata);
  }

  /** On linear axes. */
  bounds(): Bounds {
    const { xdata, ydata } = this.columns;
    const { across, up } = this;
    if (across.includes(-1) || up.includes(-1)) return boundsOfPoints(xdata, ydata, LINEAR_AXES);
    return boundsOfPoints(valuesAt(xdata, across), valuesAt(ydata, up), LINEAR_AXES);
  }

  /** Fewer points that draw the same line. `reach` is how far beyond the area its stroke may show, in pixels. */
  thinned(viewport: Viewport, reach: number): Columns {
    const { xdata, ydata } = this.columns;
    const near = grow(viewport.area, reach);
    const kept: number[] = [];
    let lastColumn = NaN;
    for (let at = 0; at < this.up.length; at += 2)
      lastColumn = this.keep(at, viewport, near, lastColumn, kept);
    return { xdata: valuesAt(xdata, kept), ydata: valuesAt(ydata, kept) };
  }

  /** Adds the indices that stand for a block. Returns its column of pixels, if it is thinner than one. */
  private keep(
    at: number,
    { x, y }: Viewport,
    near: Rect,
    lastColumn: number,
    kept: number[],
  ): number {
    const { xdata, ydata } = this.columns;
    const first = (at / 2) * BLOCK;
    const last = Math.min(first + BLOCK, xdata.length) - 1;
    let lowest = this.up[at];
    let highest = this.up[at + 1];
    const hasGap = lowest < 0 || this.across[at] < 0;
    const a = hasGap ? NaN : x.toPixel(xdata[this.across[at]]);
    const b = hasGap ? NaN : x.toPixel(xdata[this.across[at + 1]]);
    const c = hasGap ? NaN : y.toPixel(ydata[lowest]);
    const d = hasGap ? NaN : y.toPixel(ydata[highest]);
    // Where a log axis or a gap breaks the line, a pixel is NaN or far off, and every point is kept.
    const isWhole = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) < FAR;
    const isOutside =
      Math.max(a, b) < near.left ||
      Math.min(a, b) > near.right ||
      Math.max(c, d) < near.top ||
      Math.min(c, d) > near.bottom;
    if (isWhole && isOutside) {
      kept.push(first, last);
      return NaN;
    }
    if (!(isWhole && Math.abs(b - a) * COLUMNS_PER_PIXEL < 1)) {
      for (let i = first; i <= last; i++) kept.push(i);
      return NaN;
    }
    const column = Math.floor(((a + b) / 2) * COLUMNS_PER_PIXEL);
    if (column === lastColumn) {
      // The block before shares the column, so one lowest and one highest point serve both.
      for (let k = kept.length - 3; k < kept.length - 1; k++) {
        if (ydata[kept[k]] < ydata[lowest]) lowest = kept[k];
        if (ydata[kept[k]] > ydata[highest]) highest = kept[k];
      }
      kept.pop();
      kept.pop();
      kept.pop();
    } else {
      kept.push(first);
    }
    kept.push(Math.min(lowest, highest), Math.max(lowest, highest), last);
    return column;
  }
}

function valuesAt(column: Float64Array, indices: ArrayLike<number>): Float64Array {
  const values = new Float64Array(indices.length);
  for (let i = 0; i < values.length; i++) values[i] = column[indices[i]];
  return values;
}
