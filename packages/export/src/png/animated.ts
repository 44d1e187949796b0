// APNG. After the first frame, only the box that has changed is stored.
import {
  bigEndian,
  heightOf,
  joinBytes,
  pngChunk,
  rect,
  type Rect,
  widthOf,
} from "@claryplot/core";
import { rasterize } from "../raster/index.ts";
import type { Picture } from "../raster/picture.ts";
import type { FilmWriter } from "../writer.ts";
import { compressRows } from "./compress.ts";
import { openingChunks } from "./opening.ts";

const LARGEST_TERM = 0xffff;
const [KEEP_AFTERWARDS, REPLACE_PIXELS] = [0, 0];

/** The nearest fraction of a second whose terms fit in two bytes each, as those four bytes. */
function delayBytes(delay: number): number[] {
  const seconds = delay / 100;
  let best = { top: 0, bottom: 1, error: Infinity };
  for (let bottom = 1; bottom <= LARGEST_TERM && best.error > 1e-12; bottom++) {
    const top = Math.max(1, Math.round(seconds * bottom));
    const error = Math.abs(top / bottom - seconds);
    if (top <= LARGEST_TERM && error < best.error) best = { top, bottom, error };
  }
  return bigEndian((best.top << 16) | best.bottom);
}

/** A frame needs at least one pixel, even if none has changed. */
function changedBox({ width, height, pixels }: Picture, before: Int32Array): Rect {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (pixels[at] === before[at]) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  return left < right ? rect(left, top, right, bottom) : rect(0, 0, 1, 1);
}

function crop({ width, pixels }: Picture, box: Rect): Int32Array {
  const part = new Int32Array(widthOf(box) * heightOf(box));
  for (let y = box.top; y < box.bottom; y++)
    part.set(
      pixels.subarray(y * width + box.left, y * width + box.right),
      (y - box.top) * widthOf(box),
    );
  return part;
}

export const writeApng: FilmWriter = async function* (film, context) {
  const timing = delayBytes(film.delay);
  let sequence = 0;
  let before: Int32Array | undefined;
  for await (const scene of film.frames) {
    const picture = await rasterize(scene, context);
    if (!before) {
      yield openingChunks(picture, scene.zoom);
      yield pngChunk("acTL", [film.length, film.iterations].flatMap(bigEndian));
    }
    const box = before ? changedBox(picture, before) : rect(0, 0, picture.width, picture.height);
    const place = [sequence++, widthOf(box), heightOf(box), box.left, box.top].flatMap(bigEndian);
    yield pngChunk("fcTL", [...place, ...timing, KEEP_AFTERWARDS, REPLACE_PIXELS]);
    const data = await compressRows([crop(picture, box)], widthOf(box), context);
    if (before) yield pngChunk("fdAT", joinBytes([Uint8Array.from(bigEndian(sequence++)), data]));
    else yield pngChunk("IDAT", data);
    before = picture.pixels;
  }
  yield pngChunk("IEND", []);
};
