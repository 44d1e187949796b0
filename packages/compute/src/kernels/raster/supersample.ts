// The mean over a pixel, for pixels in which a function changes too fast for one sample.
import {
  type AxisData,
  clamp,
  hash,
  heightOf,
  type Patch,
  scaleOf,
  widthOf,
} from "@claryplot/core";
import type { Raster } from "./raster.ts";

/** A pixel is cut into so many parts each way, with a sample in each. */
const PARTS = 5;

export const SUPERSAMPLES = PARTS ** 2;

/** The coordinates at a place in a raster, which is counted in pixels from its top left corner. */
export function placesOf(
  { x, y }: Patch,
  { box, width, height }: Raster,
): Record<"x" | "y", (place: number) => number> {
  const along = (axis: AxisData, from: number, step: number): ((place: number) => number) => {
    const scale = scaleOf(axis);
    const [near, far] = [Math.min(axis.start, axis.end), Math.max(axis.start, axis.end)];
    return (place) => scale.toValue(clamp(from + step * place, near, far));
  };
  return {
    x: along(x, box.left, widthOf(box) / width),
    y: along(y, box.top, heightOf(box) / height),
  };
}

/** Each sample lies at random in its part, so that what they cannot follow is faint noise and no false pattern. */
export function visitWithin(
  pixel: number,
  width: number,
  visit: (across: number, down: number) => void,
): void {
  const [column, row] = [pixel % width, Math.floor(pixel / width)];
  for (let i = 0; i < SUPERSAMPLES; i++) {
    const [right, down] = [
      (i % PARTS) + hash(2 * i, pixel),
      Math.floor(i / PARTS) + hash(2 * i + 1, pixel),
    ];
    visit(column + right / PARTS, row + down / PARTS);
  }
}

/** The indices of the marked cells of a grid and of their neighbours, since a test by chance misses some. */
export function withNeighbours(marks: Uint8Array, width: number): number[] {
  const indices: number[] = [];
  for (let i = 0; i < marks.length; i++) {
    const column = i % width;
    const isBeside = (column > 0 && marks[i - 1]) || (column < width - 1 && marks[i + 1]);
    if (marks[i] || isBeside || marks[i - width] || marks[i + width]) indices.push(i);
  }
  return indices;
}
