// What a GIF's viewer has on show. A pixel that stays the same keeps the colour that it was given,
// so nothing flickers although each frame has its own palette.
import { onWhite } from "../raster/layer.ts";
import { BLANK, type Indexed, toIndexed } from "./palette.ts";

/** A GIF's pixels are clear or opaque. Those fainter than this, out of 255, are clear. */
const FAINTEST = 24;

export interface Update extends Indexed {
  /** Whether the screen must be wiped first, which is the only way to make a pixel clear again. */
  readonly needsWipe: boolean;
}

export class Screen {
  /** The latest frame, before its colours were reduced. */
  private wanted: Int32Array;
  private readonly shown: Int32Array;

  constructor(pixelCount: number) {
    this.wanted = new Int32Array(pixelCount);
    this.shown = new Int32Array(pixelCount);
  }

  update(pixels: Int32Array): Update {
    const { wanted: before, shown } = this;
    const wanted = new Int32Array(pixels.length);
    let needsWipe = false;
    for (let i = 0; i < pixels.length; i++) {
      if (pixels[i] >>> 24 >= FAINTEST) wanted[i] = onWhite(pixels[i]);
      else if (before[i] !== BLANK) needsWipe = true;
    }
    const toPaint = new Int32Array(pixels.length);
    const settled = new Set<number>();
    for (let i = 0; i < pixels.length; i++) {
      if (wanted[i] !== before[i]) {
        toPaint[i] = wanted[i];
      } else if (needsWipe && wanted[i] !== BLANK) {
        toPaint[i] = shown[i];
        settled.add(shown[i]);
      }
    }
    const { palette, indices } = toIndexed(toPaint, settled);
    for (let i = 0; i < pixels.length; i++)
      if (indices[i] !== BLANK) shown[i] = palette[indices[i]];
    this.wanted = wanted;
    return { palette, indices, needsWipe };
  }
}
