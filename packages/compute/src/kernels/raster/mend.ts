// Works a picture out again, pixel by pixel, wherever the samples of its grid have misled it.
import { type ColorTriple, hash, type Patch, type Steps } from "@claryplot/core";
import { forEachIndex } from "./batches.ts";
import type { Raster } from "./raster.ts";
import { placesOf, SUPERSAMPLES, visitWithin, withNeighbours } from "./supersample.ts";

/** Pixels are checked in squares of this side. */
const BLOCK = 4;
/** In levels of 255: a pixel that strays this far is wrong, and one this far from its neighbour needs more samples. */
const [STRAY, CONTRAST] = [4, 48];

export interface Mending {
  readonly patch: Patch;
  readonly raster: Raster;
  /** How many colours may be worked out. */
  readonly budget: number;
  colorAt(x: number, y: number): ColorTriple | undefined;
}

/** `pixels` holds r, g, b and a. Those that are blank stay so. */
export function* mendPicture(
  pixels: Uint8ClampedArray,
  { patch, raster, budget, colorAt }: Mending,
): Steps<void> {
  const { width, height } = raster;
  const { x, y } = placesOf(patch, raster);
  const colorOf = (pixel: number): ColorTriple | undefined =>
    colorAt(x((pixel % width) + 0.5), y(Math.floor(pixel / width) + 0.5));
  const differs = (pixel: number, color: ColorTriple | undefined, tolerance: number): boolean =>
    color?.some(
      (share, channel) => Math.abs(255 * share - pixels[4 * pixel + channel]) > tolerance,
    ) ?? false;
  const paint = (pixel: number, color: readonly number[] | undefined): void =>
    color?.forEach((share, channel) => (pixels[4 * pixel + channel] = 255 * share));

  const [columns, rows] = [width, height].map((length) => Math.ceil(length / BLOCK));
  function pixelIn(block: number, index: number): number {
    const column = Math.min(width - 1, (block % columns) * BLOCK + (index % BLOCK));
    return (
      Math.min(height - 1, Math.floor(block / columns) * BLOCK + Math.floor(index / BLOCK)) *
        width +
      column
    );
  }
  const wrong = new Uint8Array(columns * rows);
  yield* forEachIndex(wrong.length, (block) => {
    const pixel = pixelIn(block, Math.floor(BLOCK ** 2 * hash(4, block)));
    wrong[block] = Number(differs(pixel, colorOf(pixel), STRAY));
  });
  const blocks = withNeighbours(wrong, columns);
  const count = blocks.length * BLOCK ** 2;
  if (count > budget) return;

  // One sample at a random place in each pixel shows which of them need more.
  const uneven = new Uint8Array(width * height);
  yield* forEachIndex(count, (i) => {
    const pixel = pixelIn(blocks[Math.floor(i / BLOCK ** 2)], i % BLOCK ** 2);
    paint(pixel, colorOf(pixel));
    const other = colorAt(
      x((pixel % width) + hash(5, pixel)),
      y(Math.floor(pixel / width) + hash(6, pixel)),
    );
    uneven[pixel] = Number(differs(pixel, other, CONTRAST));
  });
  const doubtful = withNeighbours(uneven, width);
  if (doubtful.length * SUPERSAMPLES > budget) return;
  yield* forEachIndex(doubtful.length, (i) => {
    const mean = [0, 0, 0];
    visitWithin(doubtful[i], width, (across, down) => {
      const color = colorAt(x(across), y(down)) ?? [NaN, NaN, NaN];
      for (let channel = 0; channel < 3; channel++) mean[channel] += color[channel] / SUPERSAMPLES;
    });
    if (!Number.isNaN(mean[0])) paint(doubtful[i], mean);
  });
}
