// Lines in pixels, with no more points than their shape needs.
import type { Steps } from "@claryplot/core";
import type { Lattice } from "./lattice.ts";
import type { Point } from "./nodes.ts";

export interface Polylines {
  /** The points of all the lines, as x, y, x, y, … A closed line ends at its first point. */
  readonly coords: Float64Array;
  /** Where in `coords` each line ends. */
  readonly ends: Uint32Array;
}

/** The most, in pixels, that leaving out points may move a line. */
const TOLERANCE = 0.06;
/** Longer stretches are halved unless they are straight, which keeps a spiral from taking quadratic time. */
const LONG_STRETCH = 2048;

/** The point between two others that is farthest from their segment, or -1 if all are close. */
function farthest(points: readonly number[], from: number, to: number): number {
  const [x, y] = [points[2 * from], points[2 * from + 1]];
  const dx = points[2 * to] - x;
  const dy = points[2 * to + 1] - y;
  const squaredLength = dx * dx + dy * dy || 1;
  let most = TOLERANCE * TOLERANCE;
  let found = -1;
  for (let k = from + 1; k < to; k++) {
    const px = points[2 * k] - x;
    const py = points[2 * k + 1] - y;
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / squaredLength));
    const offX = px - share * dx;
    const offY = py - share * dy;
    if (offX * offX + offY * offY > most) {
      most = offX * offX + offY * offY;
      found = k;
    }
  }
  return found >= 0 && to - from > LONG_STRETCH ? (from + to) >> 1 : found;
}

export function pixelsOfPoints(lattice: Lattice, points: readonly Point[]): number[] {
  const pixels: number[] = [];
  for (const { u, v } of points) pixels.push(lattice.pixelX(u), lattice.pixelY(v));
  return pixels;
}

/** How far a line gets from its start, in pixels. */
export function sizeOf({ stepX, stepY }: Lattice, line: readonly Point[]): number {
  let size = 0;
  for (const { u, v } of line)
    size = Math.max(size, Math.abs(u - line[0].u) * stepX, Math.abs(v - line[0].v) * stepY);
  return size;
}

/** Simplifies as Douglas and Peucker (1973) do. */
export function* toPolylines(lattice: Lattice, lines: readonly Point[][]): Steps<Polylines> {
  const coords: number[] = [];
  const ends: number[] = [];
  for (const line of lines) {
    const points = pixelsOfPoints(lattice, line);
    const waiting = [line.length - 1];
    coords.push(points[0], points[1]);
    for (let from = 0; waiting.length > 0;) {
      const to = waiting[waiting.length - 1];
      const split = farthest(points, from, to);
      if (split >= 0) {
        waiting.push(split);
      } else {
        coords.push(points[2 * to], points[2 * to + 1]);
        waiting.pop();
        from = to;
      }
      if (lattice.effort.isPauseDue()) yield;
    }
    ends.push(coords.length);
  }
  return { coords: Float64Array.from(coords), ends: Uint32Array.from(ends) };
}
