// A picture in the colours of a map.
import { type Bitmap, borrow, encodePng, giveBack, type Steps } from "@claryplot/core";
import { inBatches } from "./batches.ts";
import type { Raster } from "./raster.ts";

const LARGEST_PNG_PALETTE = 256;

/** An inner colour that looks the same as the one before it. */
function spareShade(palette: Uint8Array): number | undefined {
  for (let at = 4; at < palette.length - 8; at += 4) {
    const color = palette.subarray(at, at + 4);
    if (color.every((byte, i) => Math.abs(byte - palette[at + i - 4]) <= 1)) return at / 4;
  }
  return undefined;
}

/** The shades as bytes, once any `spare` one has been merged with the one before it. */
function toBytes(shades: Uint16Array, spare: number | undefined): Uint8Array {
  const pixels = borrow(Uint8Array, shades.length);
  if (spare === undefined) pixels.set(shades);
  else for (let i = 0; i < shades.length; i++) pixels[i] = shades[i] - Number(shades[i] >= spare);
  return pixels;
}

/** A picture whose pixels are colours of one palette, or blank. */
export class ShadedPicture {
  /** An index into the palette for each pixel; the one past its end is blank. */
  private readonly shades: Uint16Array;
  private hasBlanks = false;

  /** The palette has four bytes for each colour: r, g, b, a. */
  constructor(
    private readonly raster: Raster,
    private readonly palette: Uint8Array,
  ) {
    this.shades = borrow(Uint16Array, raster.width * raster.height);
  }

  /** Shares beyond 0..1 have the end colours, and NaN is blank. */
  setRow(row: number, shares: Float64Array): void {
    const { shades } = this;
    const count = this.palette.length / 4;
    const start = row * shares.length;
    for (let i = 0; i < shares.length; i++) {
      const shade = shares[i] * count;
      if (shade >= count) shades[start + i] = count - 1;
      else if (shade >= 0) shades[start + i] = shade | 0;
      else if (Number.isNaN(shade)) {
        shades[start + i] = count;
        this.hasBlanks = true;
      }
    }
  }

  repeatRowAbove(row: number): void {
    const { width } = this.raster;
    this.shades.copyWithin(row * width, (row - 1) * width, row * width);
  }

  /** The picture must not be used afterwards. */
  *toPng(): Steps<string> {
    const bitmap = yield* this.toBitmap();
    const png = yield* encodePng(bitmap);
    giveBack(this.shades, bitmap.pixels);
    return png;
  }

  private *toBitmap(): Steps<Bitmap> {
    const { shades } = this;
    const { width, height } = this.raster;
    const palette = new Uint8Array(this.palette.length + (this.hasBlanks ? 4 : 0));
    palette.set(this.palette);
    const excess = palette.length / 4 - LARGEST_PNG_PALETTE;
    // Most maps fill a PNG's palette. Blank takes the room of a colour that nobody will miss.
    const spare = excess === 1 ? spareShade(palette) : undefined;
    if (excess <= 0 || spare !== undefined) {
      const kept = palette.filter((_, i) => i >> 2 !== spare);
      return { width, height, palette: kept, pixels: toBytes(shades, spare) };
    }
    const colors = new Uint32Array(palette.buffer);
    const pixels = new Uint32Array(shades.length);
    yield* inBatches(height, (from, to) => {
      for (let i = from * width; i < to * width; i++) pixels[i] = colors[shades[i]];
    });
    return { width, height, pixels: new Uint8Array(pixels.buffer) };
  }
}
