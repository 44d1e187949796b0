import { PlotError, type Scene } from "@claryplot/core";

export interface PixelSize {
  readonly width: number;
  readonly height: number;
}

const LONGEST_SIDE = 32_768;
/** A still is painted and compressed a band at a time, so only time limits it. */
export const MOST_STILL_PIXELS = 250e6;
/** A frame is held whole, and so is the one before it. */
export const MOST_FRAME_PIXELS = 36e6;

export function pixelSizeOf(scene: Scene, mostPixels: number): PixelSize {
  const width = Math.max(1, Math.round(scene.width * scene.zoom));
  const height = Math.max(1, Math.round(scene.height * scene.zoom));
  if (width * height <= mostPixels && Math.max(width, height) <= LONGEST_SIDE)
    return { width, height };
  throw new PlotError(
    "limit",
    `The picture would be ${width} × ${height} pixels, and the limit is ${mostPixels / 1e6} million in all and ${LONGEST_SIDE} on a side. Lower dpi or the figure's size, or save it as SVG.`,
  );
}
