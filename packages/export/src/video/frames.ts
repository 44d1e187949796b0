import { rasterize } from "../raster/index.ts";
import type { Picture } from "../raster/picture.ts";
import { onWhite } from "../raster/layer.ts";
import type { Film, WriteContext } from "../writer.ts";

/** On white, with the last column and row repeated until the sides are multiples of `unit`. */
function padded(picture: Picture, unit: number): Picture {
  const width = unit * Math.ceil(picture.width / unit);
  const height = unit * Math.ceil(picture.height / unit);
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = Math.min(y, picture.height - 1) * picture.width;
    for (let x = 0; x < width; x++)
      pixels[y * width + x] = onWhite(picture.pixels[row + Math.min(x, picture.width - 1)]);
  }
  return { width, height, pixels };
}

/** Video has no transparency, and most of it keeps one colour for each 2 × 2 pixels. */
export async function* videoFrames(
  film: Film,
  context: WriteContext,
  unit = 2,
): AsyncGenerator<Picture> {
  for await (const scene of film.frames) yield padded(await rasterize(scene, context), unit);
}
