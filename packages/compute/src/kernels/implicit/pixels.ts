// Lines on the lattice, as lines in pixels.
import type { Steps } from "@claryplot/core";
import { pack, type Polylines, simplify } from "../polylines.ts";
import type { Lattice } from "./lattice.ts";
import type { Point } from "./nodes.ts";

/** The most, in pixels, that leaving out points may move a line. */
const TOLERANCE = 0.06;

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

export function* toPolylines(lattice: Lattice, lines: readonly Point[][]): Steps<Polylines> {
  const simplified: number[][] = [];
  for (const line of lines) {
    simplified.push(simplify(pixelsOfPoints(lattice, line), TOLERANCE));
    if (lattice.effort.isPauseDue(line.length)) yield;
  }
  return pack(simplified);
}
