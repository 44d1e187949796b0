// Browsers differ in how they turn RGB into video, and in what they say they did, so it is done here.
import type { Picture } from "../raster/picture.ts";

export const COLOR_SPACE: VideoColorSpaceInit = {
  matrix: "bt709",
  primaries: "bt709",
  transfer: "iec61966-2-1",
  fullRange: false,
};

/** BT.709's weights. */
const [RED, GREEN, BLUE] = [0.2126, 0.7152, 0.0722];
const LUMA_SCALE = 219 / 255;
const CHROMA_SCALE = 112 / 255;

/** The planes Y, U and V of a picture with even sides. U and V have a sample for each 2 × 2 pixels. */
export function toI420({ width, height, pixels }: Picture): Uint8ClampedArray {
  const planes = new Uint8ClampedArray(1.5 * pixels.length);
  const block = [0, 1, width, width + 1];
  let chromaAt = pixels.length;
  for (let y = 0; y < height; y += 2) {
    for (let x = 0; x < width; x += 2) {
      let blueness = 0;
      let redness = 0;
      for (const offset of block) {
        const at = y * width + x + offset;
        const r = pixels[at] & 255;
        const b = (pixels[at] >> 16) & 255;
        const luma = RED * r + GREEN * ((pixels[at] >> 8) & 255) + BLUE * b;
        planes[at] = 16 + LUMA_SCALE * luma;
        blueness += (b - luma) / 4;
        redness += (r - luma) / 4;
      }
      planes[chromaAt] = 128 + (CHROMA_SCALE * blueness) / (1 - BLUE);
      planes[chromaAt + pixels.length / 4] = 128 + (CHROMA_SCALE * redness) / (1 - RED);
      chromaAt++;
    }
  }
  return planes;
}
