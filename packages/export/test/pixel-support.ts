// Small scenes and films for the tests of the writers of pixels.
import { PathBuilder, rgba } from "@claryplot/core";
import { run } from "../../../test/programs.ts";

export const QUIET = { warn: () => {}, pause: async () => {} };
export const RED = rgba(1, 0, 0);

export function sceneOf(items, width = 60, height = 40, zoom = 1) {
  return { width, height, zoom, title: "", description: "", items };
}

export function box(x, y, width, height, fill) {
  return { type: "path", path: new PathBuilder().rectangle(x, y, width, height).build(), fill };
}

export function filmOf(length, sceneAt, timing = {}) {
  async function* frames() {
    for (let i = 0; i < length; i++) yield sceneAt(i);
  }
  return { length, frames: frames(), delay: 20, iterations: 0, ...timing };
}

export async function collect(parts) {
  const all = [];
  for await (const part of parts) all.push(part);
  return Buffer.concat(all);
}

/** Each frame's r, g, b and a, as ffmpeg reads them. */
export function decodeFrames(file, width, height) {
  const output = ["-vsync", "passthrough", "-f", "rawvideo", "-pix_fmt", "rgba", "-"];
  const bytes = run("ffmpeg", ["-i", `file:${file}`, ...output]);
  const size = 4 * width * height;
  return Array.from({ length: bytes.length / size }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
}

export function probe(file) {
  const shown = ["-show_streams", "-show_packets", "-show_format", "-of", "json"];
  return JSON.parse(run("ffprobe", [...shown, `file:${file}`]).toString());
}

export function pixelAt(bytes, width, x, y) {
  return [...bytes.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
}
