// Spreads a grid of samples over the pixels of a picture, a row at a time.
import { clamp } from "@claryplot/core";
import { FILTERS, type Interpolation } from "./filters.ts";

/** For each pixel along an axis, the weights of `count` neighbouring samples, from its `first`. */
export interface Taps {
  readonly count: number;
  readonly first: Int32Array;
  readonly weights: Float64Array;
}

/** Up to this many samples for each pixel, a filter needs no widening to take them all in. */
const CROWDED = 1.25;

/** `places` says where each pixel lies among the samples: from 0 at the first to `size` − 1. */
export function tapsFor(interpolation: Interpolation, places: Float64Array, size: number): Taps {
  const { radius, weight } = FILTERS[interpolation];
  const last = size - 1;
  const density = last / places.length;
  const widening = density > CROWDED && interpolation !== "nearest" ? density : 1;
  const reach = radius * widening;
  const count = Math.min(size, Math.ceil(2 * reach));
  const first = new Int32Array(places.length);
  const weights = new Float64Array(count * places.length);
  places.forEach((place, pixel) => {
    const lowest = Math.floor(place - reach) + 1;
    first[pixel] = clamp(lowest, 0, size - count);
    const offset = pixel * count - first[pixel];
    let total = 0;
    for (let sample = lowest; sample <= place + reach; sample++) {
      const share = weight(Math.abs(sample - place) / widening);
      // Beyond an edge, samples are mirrored through the last one, so that a slope runs on.
      const edge = clamp(sample, 0, last);
      weights[offset + edge] += 2 * share;
      weights[offset + clamp(2 * edge - sample, 0, last)] -= share;
      total += share;
    }
    for (let i = pixel * count; i < (pixel + 1) * count; i++) weights[i] /= total;
  });
  return { count, first, weights };
}

function blendRows(grid: Float64Array, taps: Taps, row: number, out: Float64Array): void {
  const { count, first, weights } = taps;
  const { length } = out;
  out.fill(0);
  // Two rows at a time halves the passes. An odd last row is paired with itself, at no weight.
  for (let tap = 0; tap < count; tap += 2) {
    const hasPair = tap + 1 < count;
    const weight = weights[row * count + tap];
    const nextWeight = hasPair ? weights[row * count + tap + 1] : 0;
    const start = (first[row] + tap) * length;
    const next = hasPair ? start + length : start;
    for (let i = 0; i < length; i++)
      out[i] += weight * grid[start + i] + nextWeight * grid[next + i];
  }
}

function blendColumns(line: Float64Array, taps: Taps, out: Float64Array): void {
  const { count, first, weights } = taps;
  for (let pixel = 0, at = 0; pixel < out.length; pixel++) {
    const start = first[pixel];
    let sum = 0;
    for (let tap = 0; tap < count; tap++) sum += weights[at++] * line[start + tap];
    out[pixel] = sum;
  }
}

/** The same for four taps, as the usual filter has. With no inner loop it is faster. */
function blendFourColumns(line: Float64Array, { first, weights }: Taps, out: Float64Array): void {
  for (let pixel = 0, at = 0; pixel < out.length; pixel++, at += 4) {
    const start = first[pixel];
    out[pixel] =
      weights[at] * line[start] +
      weights[at + 1] * line[start + 1] +
      weights[at + 2] * line[start + 2] +
      weights[at + 3] * line[start + 3];
  }
}

/** Gives each row of pixels, in an array that is reused for the next. */
export function resampler(
  grid: Float64Array,
  columns: number,
  [across, down]: readonly Taps[],
): (row: number) => Float64Array {
  const line = new Float64Array(columns);
  const out = new Float64Array(across.first.length);
  return (row) => {
    blendRows(grid, down, row, line);
    if (across.count === 4) blendFourColumns(line, across, out);
    else blendColumns(line, across, out);
    return out;
  };
}
