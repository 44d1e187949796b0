// A frame's pixels as 255 colours at most, and a blank.
import { quantize } from "gifenc/dist/gifenc.esm.js";
import { bytesOf } from "../raster/picture.ts";
import { OPAQUE } from "../raster/layer.ts";

/** Both the pixel that paints nothing and its index. */
export const BLANK = 0;

const MOST_COLORS = 255;
/** The rest of the palette is left for blends. */
const MOST_EXACT = 192;
/** A colour that this share of the painted pixels has is a flat one, and is kept exactly. */
const FLAT_SHARE = 1 / 500;
/** With more colours than this they are binned coarsely, since the time grows as the bins squared. */
const MANY_COLORS = 10_000;
const WHITE_PIXEL = -1;

export interface Indexed {
  /** Pixels, of which the first is BLANK. */
  readonly palette: readonly number[];
  readonly indices: Uint8Array;
}

export function channelsOf(pixel: number): number[] {
  return [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
}

function countColors(pixels: Int32Array): Map<number, number> {
  const counts = new Map<number, number>();
  for (let start = 0, end = 0; start < pixels.length; start = end) {
    const pixel = pixels[start];
    while (end < pixels.length && pixels[end] === pixel) end++;
    if (pixel !== BLANK) counts.set(pixel, (counts.get(pixel) ?? 0) + end - start);
  }
  return counts;
}

function chooseColors(pixels: Int32Array, settled: ReadonlySet<number>): number[] {
  const counts = countColors(pixels);
  if (counts.size <= MOST_COLORS) return [...counts.keys()];
  const painted = [...counts.values()].reduce((sum, count) => sum + count);
  const wanted = [...counts]
    .filter(([pixel, count]) => count >= FLAT_SHARE * painted || settled.has(pixel))
    .sort((a, b) => b[1] - a[1])
    .map(([pixel]) => pixel);
  const exact = new Set([WHITE_PIXEL, ...wanted.slice(0, MOST_EXACT)]);
  const rest = new Int32Array(painted);
  let length = 0;
  for (const [pixel, count] of counts) {
    if (exact.has(pixel)) continue;
    rest.fill(pixel, length, length + count);
    length += count;
  }
  const format = counts.size > MANY_COLORS ? "rgb444" : "rgb565";
  const blends = quantize(bytesOf(rest.slice(0, length)), MOST_COLORS - exact.size, { format });
  return [...exact, ...blends.map(([r, g, b]) => r | (g << 8) | (b << 16) | OPAQUE)];
}

/** gifenc's own matching goes by bins, and so may turn white into a grey that shares its bin. */
function nearestIndex(palette: readonly number[], pixel: number): number {
  let nearest = BLANK;
  let least = Infinity;
  for (let index = 1; index < palette.length; index++) {
    const color = palette[index];
    const r = (color & 255) - (pixel & 255);
    const g = ((color >> 8) & 255) - ((pixel >> 8) & 255);
    const b = ((color >> 16) & 255) - ((pixel >> 16) & 255);
    const distance = r * r + g * g + b * b;
    if (distance >= least) continue;
    least = distance;
    nearest = index;
  }
  return nearest;
}

/** Each pixel is opaque or BLANK. The `settled` colours are already on show, and should not shift. */
export function toIndexed(pixels: Int32Array, settled: ReadonlySet<number>): Indexed {
  const palette = [BLANK, ...chooseColors(pixels, settled)];
  const known = new Map([[BLANK, BLANK]]);
  const indices = new Uint8Array(pixels.length);
  let index = BLANK;
  for (let i = 0; i < pixels.length; i++) {
    const pixel = pixels[i];
    if (i === 0 || pixel !== pixels[i - 1]) {
      index = known.get(pixel) ?? nearestIndex(palette, pixel);
      known.set(pixel, index);
    }
    indices[i] = index;
  }
  return { palette, indices };
}
