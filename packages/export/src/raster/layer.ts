// Pixels being painted. Each is one integer: r in its lowest byte, then g, b and a, with the
// colour already multiplied by the opacity.
import { heightOf, type Rect, type Rgba, widthOf } from "@claryplot/core";
import type { Runs } from "./scan.ts";

export const OPAQUE = 255 << 24;
const EVEN_BYTES = 0x00ff00ff;
/** From this length on, the built-in fill and copy beat a loop. */
const LONG_RUN = 16;

function mixEvenBytes(from: number, to: number, share: number): number {
  const sum =
    (Math.imul(from & EVEN_BYTES, 255 - share) + Math.imul(to & EVEN_BYTES, share) + 0x00800080) |
    0;
  // Divides both halves by 255.
  return ((sum + ((sum >>> 8) & EVEN_BYTES)) >>> 8) & EVEN_BYTES;
}

/** `share` 255ths of the way from one pixel to another. */
export function mix(from: number, to: number, share: number): number {
  return mixEvenBytes(from, to, share) | (mixEvenBytes(from >> 8, to >> 8, share) << 8);
}

export function over(top: number, bottom: number): number {
  const alpha = top >>> 24;
  return alpha === 255 ? top : (top + mix(bottom, 0, alpha)) | 0;
}

/** Turns pixels, in place, into the plain r, g, b and a that files hold. */
export function unmultiply(pixels: Int32Array): void {
  for (let i = 0; i < pixels.length; i++) {
    const pixel = pixels[i];
    const alpha = pixel >>> 24;
    if (alpha === 0 || alpha === 255) continue;
    const r = Math.round((255 * (pixel & 255)) / alpha);
    const g = Math.round((255 * ((pixel >> 8) & 255)) / alpha);
    const b = Math.round((255 * ((pixel >> 16) & 255)) / alpha);
    pixels[i] = r | (g << 8) | (b << 16) | (alpha << 24);
  }
}

/** A plain, unmultiplied pixel as it looks on white. */
export function onWhite(pixel: number): number {
  const alpha = pixel >>> 24;
  return alpha === 255 ? pixel : mix(-1, pixel | OPAQUE, alpha);
}

function opaquePixel({ r, g, b }: Rgba): number {
  return Math.round(255 * r) | (Math.round(255 * g) << 8) | (Math.round(255 * b) << 16) | OPAQUE;
}

export class PixelLayer {
  readonly pixels: Int32Array;
  private readonly width: number;

  constructor(
    /** The part of the picture that it holds, in whole pixels. */
    readonly box: Rect,
  ) {
    this.width = widthOf(box);
    this.pixels = new Int32Array(this.width * heightOf(box));
  }

  indexOf(x: number, y: number): number {
    return ((y - this.box.top) * this.width + x - this.box.left) | 0;
  }

  /** Paints runs, moved by whole pixels. They may reach outside the layer. */
  fill(runs: Runs, color: Rgba, dx = 0, dy = 0): void {
    const { pixels } = this;
    const { left, top, right, bottom } = this.box;
    const pixel = opaquePixel(color);
    for (let i = 0; i < runs.length; i += 4) {
      const y = runs[i] + dy;
      if (y < top || y >= bottom) continue;
      const start = this.indexOf(Math.max(left, runs[i + 1] + dx), y);
      const end = this.indexOf(Math.min(right, runs[i + 2] + dx), y);
      const share = (runs[i + 3] * color.a + 0.5) | 0;
      if (share === 255 && end - start >= LONG_RUN) pixels.fill(pixel, start, end);
      else for (let at = start; at < end; at++) pixels[at] = mix(pixels[at], pixel, share);
    }
  }

  copyOf(box: Rect): PixelLayer {
    const copy = new PixelLayer(box);
    for (let y = box.top; y < box.bottom; y++) {
      const start = this.indexOf(box.left, y);
      copy.pixels.set(this.pixels.subarray(start, start + copy.width), copy.indexOf(box.left, y));
    }
    return copy;
  }

  /** Takes back a copy that has been painted on, as far as the runs and the opacity let it through. */
  merge(copy: PixelLayer, runs: Runs, opacity: number): void {
    const { pixels } = this;
    for (let i = 0; i < runs.length; i += 4) {
      const from = copy.indexOf(runs[i + 1], runs[i]);
      const to = this.indexOf(runs[i + 1], runs[i]);
      const length = runs[i + 2] - runs[i + 1];
      const share = Math.round(runs[i + 3] * opacity);
      if (share === 255 && length >= LONG_RUN) {
        pixels.set(copy.pixels.subarray(from, from + length), to);
        continue;
      }
      for (let k = 0; k < length; k++)
        pixels[to + k] = mix(pixels[to + k], copy.pixels[from + k], share);
    }
  }
}
