// A long line in blocks, each with its box, so that a window need look only at the points that can show.
import {
  type Bounds,
  boundsOfPoints,
  type Canvas,
  FAR,
  grow,
  LINEAR_AXES,
  NO_BOUNDS,
} from "@claryplot/core";
import type { Columns } from "../input/points.ts";

const BLOCK = 128;
/** A shorter line is quicker to draw than to sum up. */
export const LONG_LINE = 20_000;
/** For each block: its least and greatest x, then the indices of its lowest and highest point. */
const FIELDS = 4;
/** As in `thinOut`. */
const COLUMNS_PER_PIXEL = 2;

/** A block with a gap has NaN as its least x. */
function summarize({ xdata, ydata }: Columns, block: number, out: Float64Array): void {
  const start = block * BLOCK;
  const end = Math.min(start + BLOCK, xdata.length);
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  let lowest = start;
  let highest = start;
  let sum = 0;
  for (let i = start; i < end; i++) {
    const x = xdata[i];
    const y = ydata[i];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) {
      bottom = y;
      lowest = i;
    }
    if (y > top) {
      top = y;
      highest = i;
    }
    sum += x + y;
  }
  out[FIELDS * block] = Number.isNaN(sum) ? NaN : left;
  out[FIELDS * block + 1] = right;
  out[FIELDS * block + 2] = lowest;
  out[FIELDS * block + 3] = highest;
}

export class LineBlocks {
  private readonly columns: Columns;
  private readonly blocks: Float64Array;

  constructor(columns: Columns) {
    const count = Math.ceil(columns.xdata.length / BLOCK);
    this.columns = columns;
    this.blocks = new Float64Array(FIELDS * count);
    for (let block = 0; block < count; block++) summarize(columns, block, this.blocks);
  }

  /** On linear axes. */
  bounds(): Bounds {
    const { xdata, ydata } = this.columns;
    const { blocks } = this;
    let { xmin, xmax, ymin, ymax } = NO_BOUNDS;
    for (let at = 0; at < blocks.length; at += FIELDS) {
      if (Number.isNaN(blocks[at])) return boundsOfPoints(xdata, ydata, LINEAR_AXES);
      xmin = Math.min(xmin, blocks[at]);
      xmax = Math.max(xmax, blocks[at + 1]);
      ymin = Math.min(ymin, ydata[blocks[at + 2]]);
      ymax = Math.max(ymax, ydata[blocks[at + 3]]);
    }
    return { xmin, xmax, ymin, ymax };
  }

  /** Fewer points that draw the same line. `reach` is how far beyond the area its stroke may show, in pixels. */
  thinned({ x, y, area }: Canvas, reach: number): Columns {
    const { xdata, ydata } = this.columns;
    const { blocks } = this;
    const near = grow(area, reach);
    const kept: number[] = [];
    for (let at = 0, start = 0; at < blocks.length; at += FIELDS, start += BLOCK) {
      const last = Math.min(start + BLOCK, xdata.length) - 1;
      const [lowest, highest] = [blocks[at + 2], blocks[at + 3]];
      const [a, b] = [x.toPixel(blocks[at]), x.toPixel(blocks[at + 1])];
      const [c, d] = [y.toPixel(ydata[lowest]), y.toPixel(ydata[highest])];
      // Where a log axis or a gap breaks the line, a pixel is NaN or far off, and every point is kept.
      const isWhole = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) < FAR;
      const isOutside =
        Math.max(a, b) < near.left ||
        Math.min(a, b) > near.right ||
        Math.max(c, d) < near.top ||
        Math.min(c, d) > near.bottom;
      if (isWhole && isOutside) kept.push(start, last);
      else if (isWhole && Math.abs(b - a) * COLUMNS_PER_PIXEL < 1)
        kept.push(start, Math.min(lowest, highest), Math.max(lowest, highest), last);
      else for (let i = start; i <= last; i++) kept.push(i);
    }
    const columns = { xdata: new Float64Array(kept.length), ydata: new Float64Array(kept.length) };
    for (let i = 0; i < kept.length; i++) {
      columns.xdata[i] = xdata[kept[i]];
      columns.ydata[i] = ydata[kept[i]];
    }
    return columns;
  }
}
