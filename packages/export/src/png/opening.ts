import { bigEndian, joinBytes, PNG_SIGNATURE, pngChunk, pngHeader } from "@claryplot/core";
import type { PixelSize } from "../raster/size.ts";

const SCENE_PIXELS_PER_METRE = 96 / 0.0254;
const IN_METRES = 1;

/** What comes before the pixels, with the density at which they print at the figure's true size. */
export function openingChunks({ width, height }: PixelSize, zoom: number): Uint8Array {
  const density = bigEndian(Math.max(1, Math.round(zoom * SCENE_PIXELS_PER_METRE)));
  return joinBytes([
    Uint8Array.from(PNG_SIGNATURE),
    pngHeader(width, height, false),
    pngChunk("pHYs", [...density, ...density, IN_METRES]),
  ]);
}
