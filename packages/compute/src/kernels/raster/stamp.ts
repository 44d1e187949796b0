// Paints one marker at very many pixels, in a time that grows with its height and not its area.
import type { Steps } from "@claryplot/core";
import { forEachIndex } from "./batches.ts";
import type { Raster } from "./raster.ts";

/** A marker round the origin, in pixels of the picture. */
export interface Stamp {
  /** Each as x, y, x, y, …; one that is closed ends where it starts. */
  readonly lines: readonly (readonly number[])[];
  readonly isFilled: boolean;
  /** Half the width of its stroke. */
  readonly reach: number;
}

/** Pixels of one row of a marker. `to` is exclusive. */
interface Run {
  readonly row: number;
  readonly from: number;
  readonly to: number;
}

function covers({ lines, isFilled, reach }: Stamp, x: number, y: number): boolean {
  let winding = 0;
  for (const line of lines) {
    for (let i = 2; i < line.length; i += 2) {
      const [px, py] = [x - line[i - 2], y - line[i - 1]];
      const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
      const along = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
      if ((px - along * dx) ** 2 + (py - along * dy) ** 2 <= reach ** 2) return true;
      const isLevel = py >= 0 !== py >= dy;
      if (isLevel && px < (dx * py) / dy) winding += Math.sign(dy);
    }
  }
  return isFilled && winding !== 0;
}

/** However small the marker, it has one pixel. */
function* runsOf(stamp: Stamp): Steps<Run[]> {
  const furthest = stamp.lines.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const radius = Math.ceil(furthest + stamp.reach);
  const runs: Run[] = [];
  yield* forEachIndex(2 * radius + 1, (index) => {
    const row = index - radius;
    let from = -radius;
    for (let x = -radius; x <= radius + 1; x++) {
      if (covers(stamp, x, row)) continue;
      if (x > from) runs.push({ row, from, to: x });
      from = x + 1;
    }
  });
  return runs.length > 0 ? runs : [{ row: 0, from: 0, to: 1 }];
}

/** From 1 at the middle of each marker, to 1 wherever a marker covers. */
export function* stampAll(
  centers: Uint8Array,
  { width, height }: Raster,
  stamp: Stamp,
): Steps<Uint8Array> {
  const runs = yield* runsOf(stamp);
  const pixels = new Uint8Array(width * height);
  // Along a row: how many more markers start than end at each pixel.
  const changes = new Int32Array(width + 1);
  yield* forEachIndex(height, (y) => {
    changes.fill(0);
    for (const { row, from, to } of runs) {
      if (y - row < 0 || y - row >= height) continue;
      const start = (y - row) * width;
      for (let x = 0; x < width; x++) {
        if (centers[start + x] === 0) continue;
        changes[Math.min(width, Math.max(0, x + from))]++;
        changes[Math.min(width, Math.max(0, x + to))]--;
      }
    }
    for (let x = 0, depth = 0; x < width; x++) {
      depth += changes[x];
      if (depth > 0) pixels[y * width + x] = 1;
    }
  });
  return pixels;
}
