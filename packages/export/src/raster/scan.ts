// How much of each pixel a shape covers. Level lines are laid through each row of pixels, and the
// stretches of them that lie inside, by the nonzero rule, are added up.
import { heightOf, type Rect, type Steps, widthOf } from "@claryplot/core";
import { pixelsWithin, type Shape } from "./shape.ts";

/** Four numbers for each run of pixels: its y, its first x, the x after its last, and its cover up to 255. */
export type Runs = number[];

const LINES_PER_ROW = 16;
/** Places along a line are counted in 64ths of a pixel. */
const PLACE_BITS = 6;
const PLACES = 1 << PLACE_BITS;
/** Above this many numbers, the built-in sort beats insertion. */
const SHORT_LIST = 24;
const CROSSINGS_PER_STEP = 200_000;

/** An edge, measured in lines downwards and in places from the left of the box. */
interface Edge {
  readonly firstLine: number;
  readonly endLine: number;
  /** Where it crosses its first line. */
  readonly place: number;
  readonly slope: number;
  /** 1 or 0. */
  readonly descends: number;
}

/** The edges that start in each row of the box. */
function edgesByRow({ edges }: Shape, box: Rect): (Edge[] | undefined)[] {
  const rows = new Array<Edge[] | undefined>(heightOf(box));
  for (let i = 0; i < edges.length; i += 4) {
    const from = (edges[i + 1] - box.top) * LINES_PER_ROW - 0.5;
    const to = (edges[i + 3] - box.top) * LINES_PER_ROW - 0.5;
    const firstLine = Math.max(0, Math.ceil(Math.min(from, to)));
    const endLine = Math.min(rows.length * LINES_PER_ROW, Math.ceil(Math.max(from, to)));
    if (firstLine >= endLine) continue;
    const slope = ((edges[i + 2] - edges[i]) * PLACES) / (to - from);
    const place = (edges[i] - box.left) * PLACES + (firstLine - from) * slope;
    const row = (rows[Math.floor(firstLine / LINES_PER_ROW)] ??= []);
    row.push({
      firstLine: firstLine | 0,
      endLine: endLine | 0,
      place,
      slope,
      descends: to > from ? 1 : 0,
    });
  }
  return rows;
}

function sortFirst(values: Int32Array, count: number): void {
  if (count > SHORT_LIST) {
    values.subarray(0, count).sort();
    return;
  }
  for (let i = 1; i < count; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

/** Holds the working space, which one picture's shapes use in turn. */
export class Scanner {
  /** Each is a place, doubled, plus 1 if its edge descends. */
  private crossings = new Int32Array(0);
  /** By how much the winding number changes at each place of a crowded line. */
  private windings = new Int32Array(0);
  /** By how much each pixel's cover exceeds that of the one before. */
  private changes = new Int32Array(0);
  private isListed = new Uint8Array(0);
  /** The pixels of this row at which the cover may change. */
  private listed = new Int32Array(0);
  private listedCount = 0;

  *scan(shape: Shape, area: Rect): Steps<Runs> {
    const runs: Runs = [];
    const box = pixelsWithin(shape.bounds, area);
    if (!box) return runs;
    const width = widthOf(box);
    this.makeRoom(width + 2, shape.edges.length / 4);
    const starting = edgesByRow(shape, box);
    let active: Edge[] = [];
    let work = 0;
    for (let row = 0; row < starting.length; row++) {
      active = active.filter((edge) => edge.endLine > row * LINES_PER_ROW);
      for (const edge of starting[row] ?? []) active.push(edge);
      for (let line = 0; line < LINES_PER_ROW; line++)
        this.addLine(active, row * LINES_PER_ROW + line, width * PLACES);
      this.takeRuns(runs, box.left, box.top + row);
      work += active.length * LINES_PER_ROW;
      if (work > CROSSINGS_PER_STEP) {
        work = 0;
        yield;
      }
    }
    return runs;
  }

  private makeRoom(pixels: number, edges: number): void {
    if (edges > this.crossings.length) this.crossings = new Int32Array(2 * edges);
    if (pixels <= this.changes.length) return;
    this.windings = new Int32Array(pixels * PLACES);
    this.changes = new Int32Array(pixels);
    this.isListed = new Uint8Array(pixels);
    this.listed = new Int32Array(pixels);
  }

  private addLine(active: readonly Edge[], line: number, lastPlace: number): void {
    const { crossings } = this;
    let count = 0;
    for (const edge of active) {
      if (line < edge.firstLine || line >= edge.endLine) continue;
      const place = edge.place + (line - edge.firstLine) * edge.slope + 0.5;
      const bounded = place > 0 ? Math.min(place, lastPlace) : 0;
      crossings[count++] = (bounded << 1) | edge.descends;
    }
    if (count > SHORT_LIST && count * 32 > lastPlace) {
      this.addCrowdedLine(count, lastPlace);
      return;
    }
    sortFirst(crossings, count);
    let winding = 0;
    for (let i = 0; i < count; i++) {
      if (winding === 0) this.addChange(crossings[i] >> 1, 1);
      winding += 2 * (crossings[i] & 1) - 1;
      if (winding === 0) this.addChange(crossings[i] >> 1, -1);
    }
  }

  /** With so many crossings, a visit to every place is quicker than a sort. */
  private addCrowdedLine(count: number, lastPlace: number): void {
    const { crossings, windings } = this;
    for (let i = 0; i < count; i++) windings[crossings[i] >> 1] += 2 * (crossings[i] & 1) - 1;
    let winding = 0;
    for (let place = 0; place <= lastPlace; place++) {
      if (windings[place] === 0) continue;
      if (winding === 0) this.addChange(place, 1);
      winding += windings[place];
      windings[place] = 0;
      if (winding === 0) this.addChange(place, -1);
    }
  }

  /** The line enters the shape (1) or leaves it (-1). */
  private addChange(place: number, sign: number): void {
    const pixel = place >> PLACE_BITS;
    const before = place & (PLACES - 1);
    this.addToPixel(pixel, sign * (PLACES - before));
    if (before > 0) this.addToPixel(pixel + 1, sign * before);
  }

  private addToPixel(pixel: number, change: number): void {
    this.changes[pixel] += change;
    if (this.isListed[pixel]) return;
    this.isListed[pixel] = 1;
    this.listed[this.listedCount++] = pixel;
  }

  private takeRuns(runs: Runs, left: number, y: number): void {
    const { changes, listed, listedCount } = this;
    sortFirst(listed, listedCount);
    let sum = 0;
    for (let i = 0; i < listedCount; i++) {
      const pixel = listed[i];
      sum += changes[pixel];
      changes[pixel] = 0;
      this.isListed[pixel] = 0;
      const cover = Math.round((255 * sum) / (PLACES * LINES_PER_ROW));
      if (cover > 0) runs.push(y, left + pixel, left + listed[i + 1], cover);
    }
    this.listedCount = 0;
  }
}
