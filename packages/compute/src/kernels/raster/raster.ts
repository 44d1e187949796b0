// The pixels of a picture, and where they lie on the page.
import { heightOf, type Patch, pixelsOf, type Rect, rect, widthOf } from "@claryplot/core";

export interface Raster {
  readonly box: Rect;
  readonly width: number;
  readonly height: number;
}

/** A larger picture is drawn with this many pixels, and stretched. */
const MOST_PIXELS = 4_000_000;

/** Its box lies on whole pixels of the page, so that a viewer need not resample it. */
export function rasterOver(patch: Patch, mostPixels = MOST_PIXELS): Raster {
  const exact = pixelsOf(patch);
  const [left, top] = [Math.round(exact.left), Math.round(exact.top)];
  const right = Math.max(left + 1, Math.round(exact.right));
  const bottom = Math.max(top + 1, Math.round(exact.bottom));
  const box = rect(left, top, right, bottom);
  const detail = Math.min(
    1,
    Math.sqrt(Math.min(mostPixels, MOST_PIXELS) / (widthOf(box) * heightOf(box))),
  );
  return {
    box,
    width: Math.ceil(detail * widthOf(box)),
    height: Math.ceil(detail * heightOf(box)),
  };
}

/** Where on the page the middle of each column lies, from the left, and of each row, from the top. */
export function centersOf({ box, width, height }: Raster): [x: Float64Array, y: Float64Array] {
  const spread = (from: number, to: number, length: number): Float64Array =>
    Float64Array.from({ length }, (_, i) => from + ((to - from) * (i + 0.5)) / length);
  return [spread(box.left, box.right, width), spread(box.top, box.bottom, height)];
}

/** More markers than this are drawn as a picture. */
export const MOST_SPARSE_MARKERS = 5000;
