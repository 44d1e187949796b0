// Where a function has no value: which pixels are blank, and what a filter should find there.
import type { Steps } from "@claryplot/core";
import { forEachIndex } from "./batches.ts";
import type { Lattice } from "./lattice.ts";
import { resampler, tapsFor } from "./resample.ts";

/** Whether the function has a value at a pixel, given with its index. */
type HasValue = (x: number, y: number, pixel: number) => boolean;

/** Each has a number for each pixel. */
export interface Gaps {
  /** 1 where it is blank. */
  readonly blanks: Uint8Array;
  /** For one that was probed, how far its own value is to be trusted over the samples, up to 1. */
  readonly trust: Float32Array;
}

/** No filter reaches further than this many samples, unless it is widened for a crowded grid. */
const FILTER_REACH = 5;
const UNREACHED = 255;
const ROUNDING = 1e-9;
/** Trust rises from nothing to all within this share of a step of the grid, which leaves no seam. */
const TRUST_RAMP = 0.2;

/**
 * Finds the blank pixels, and gives the missing samples values so that none spoils its neighbours.
 * All channels must lack the same samples. With no probe, a pixel follows the samples round it.
 */
export function* closeGaps(
  channels: readonly Float64Array[],
  lattice: Lattice,
  probe?: HasValue,
): Steps<Gaps> {
  const gaps = yield* findGaps(channels[0], lattice, probe);
  yield* spreadIntoGaps(channels, lattice.x.samples.length);
  return gaps;
}

/** Marks a row of pixels from the lack at each, and lists those that are for the probe to decide. */
function markRow(lacks: Float64Array, start: number, gaps: Gaps, doubtful?: number[]): void {
  for (let i = 0; i < lacks.length; i++) {
    const lack = lacks[i];
    if (doubtful && lack > ROUNDING && lack < 1 - ROUNDING) {
      doubtful.push(start + i);
      gaps.trust[start + i] = Math.min(1, lack / TRUST_RAMP);
    } else if (lack > 0.5) {
      gaps.blanks[start + i] = 1;
    }
  }
}

function* findGaps(grid: Float64Array, { x, y }: Lattice, probe?: HasValue): Steps<Gaps> {
  const [columns, rows] = [x.samples.length, y.samples.length];
  const width = x.places.length;
  const blanks = new Uint8Array(width * y.places.length);
  const trust = new Float32Array(blanks.length);
  const doubtful: number[] = [];
  const missing = new Float64Array(grid.length);
  yield* forEachIndex(rows, (row) => {
    for (let at = row * columns; at < (row + 1) * columns; at++)
      missing[at] = Number.isNaN(grid[at]) ? 1 : 0;
  });
  const taps = [x, y].map(({ places, samples }) => tapsFor("bilinear", places, samples.length));
  const lacksOf = resampler(missing, columns, taps);
  yield* forEachIndex(y.places.length, (row) =>
    markRow(lacksOf(row), row * width, { blanks, trust }, probe && doubtful),
  );
  yield* forEachIndex(doubtful.length, (i) => {
    const pixel = doubtful[i];
    const hasValue = probe?.(x.pixels[pixel % width], y.pixels[Math.floor(pixel / width)], pixel);
    if (!hasValue) blanks[pixel] = 1;
  });
  return { blanks, trust };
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
