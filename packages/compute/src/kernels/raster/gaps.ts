// Where a function has no value: which pixels are blank, and what a filter should find there.
import type { Steps } from "@claryplot/core";
import { forEachIndex } from "./batches.ts";
import type { Lattice } from "./lattice.ts";

type HasValue = (x: number, y: number) => boolean;

/** No filter reaches further than this many samples, unless it is widened for a crowded grid. */
const FILTER_REACH = 5;
const UNREACHED = 255;

/**
 * Returns 1 for each blank pixel, and gives the missing samples values so that none spoils its
 * neighbours. All channels must lack the same samples. With no `hasValue`, a pixel follows the
 * samples round it.
 */
export function* closeGaps(
  channels: readonly Float64Array[],
  lattice: Lattice,
  hasValue?: HasValue,
): Steps<Uint8Array> {
  const blanks = yield* findBlanks(channels[0], lattice, hasValue);
  yield* spreadIntoGaps(channels, lattice.x.samples.length);
  return blanks;
}

function* findBlanks(
  grid: Float64Array,
  { x, y }: Lattice,
  hasValue?: HasValue,
): Steps<Uint8Array> {
  const [columns, rows] = [x.samples.length, y.samples.length];
  const width = x.places.length;
  const blanks = new Uint8Array(width * y.places.length);
  const doubtful: number[] = [];
  const lacks = (index: number): number => (Number.isNaN(grid[index]) ? 1 : 0);
  yield* forEachIndex(y.places.length, (row) => {
    const top = Math.min(Math.floor(y.places[row]), rows - 2);
    const down = y.places[row] - top;
    for (let column = 0; column < width; column++) {
      const left = Math.min(Math.floor(x.places[column]), columns - 2);
      const across = x.places[column] - left;
      const at = top * columns + left;
      const upper = lacks(at) + across * (lacks(at + 1) - lacks(at));
      const lower = lacks(at + columns) + across * (lacks(at + columns + 1) - lacks(at + columns));
      const lack = upper + down * (lower - upper);
      if (hasValue && lack > 0 && lack < 1) doubtful.push(row * width + column);
      else if (lack > 0.5) blanks[row * width + column] = 1;
    }
  });
  yield* forEachIndex(doubtful.length, (i) => {
    const pixel = doubtful[i];
    if (!hasValue?.(x.pixels[pixel % width], y.pixels[Math.floor(pixel / width)]))
      blanks[pixel] = 1;
  });
  return blanks;
}

/** Ring by ring, a missing sample takes the mean of its neighbours; those far away, of all. */
function* spreadIntoGaps(channels: readonly Float64Array[], columns: number): Steps<void> {
  const [first] = channels;
  const rows = first.length / columns;
  const rings = new Uint8Array(first.length);
  const totals = channels.map(() => 0);
  let known = 0;
  function forEachSample(work: (at: number, column: number) => void): Steps<void> {
    return forEachIndex(rows, (row) => {
      for (let column = 0; column < columns; column++) work(row * columns + column, column);
    });
  }
  function borrow(at: number, column: number, ring: number): void {
    const left = column > 0 ? at - 1 : at;
    const right = column < columns - 1 ? at + 1 : at;
    const above = at >= columns ? at - columns : at;
    const below = at + columns < rings.length ? at + columns : at;
    if (Math.min(rings[left], rings[right], rings[above], rings[below]) >= ring) return;
    const sources = [left, right, above, below].filter((source) => rings[source] < ring);
    for (const channel of channels)
      channel[at] = sources.reduce((sum, source) => sum + channel[source], 0) / sources.length;
    rings[at] = ring;
  }

  yield* forEachSample((at) => {
    if (Number.isNaN(first[at])) {
      rings[at] = UNREACHED;
      return;
    }
    known++;
    for (let i = 0; i < channels.length; i++) totals[i] += channels[i][at];
  });
  for (let ring = 1; ring <= FILTER_REACH; ring++) {
    yield* forEachSample((at, column) => {
      if (rings[at] === UNREACHED) borrow(at, column, ring);
    });
  }
  yield* forEachSample((at) => {
    if (rings[at] !== UNREACHED) return;
    for (let i = 0; i < channels.length; i++) channels[i][at] = totals[i] / known;
  });
}
