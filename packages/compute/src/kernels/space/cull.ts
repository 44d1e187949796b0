// Leaves out the faces that cannot show, so that a picture is no larger than what can be seen of it.
import { heightOf, type Rect, type Steps, widthOf } from "@claryplot/core";
import type { Face } from "./faces.ts";

const MOST_PIXELS = 1_500_000;

/** `layers` are from the front. A face is hidden if opaque ones cover every pixel round it. */
export function* visibleFaces(layers: readonly (readonly Face[])[], page: Rect): Steps<Face[][]> {
  const side = Math.max(1, Math.sqrt((widthOf(page) * heightOf(page)) / MOST_PIXELS));
  const [columns, rows] = [
    Math.ceil(widthOf(page) / side) + 1,
    Math.ceil(heightOf(page) / side) + 1,
  ];
  const covered = new Uint8Array(columns * rows);

  /** Calls back for each row's stretch of the pixels that lie within `reach` of a face, until that returns false. */
  function everyRow(
    { top, bottom, left, right, sides }: Face,
    reach: number,
    visit: (from: number, to: number) => boolean,
  ): boolean {
    const last = Math.min(rows - 1, Math.floor((bottom + reach - page.top) / side));
    for (let row = Math.max(0, Math.ceil((top - reach - page.top) / side)); row <= last; row++) {
      const y = page.top + row * side;
      let [from, to] = [left - reach, right + reach];
      for (const ramp of sides) {
        const x = -(ramp[1] * y + ramp[2] + reach) / ramp[0];
        if (ramp[0] > 1e-9) from = Math.max(from, x);
        if (ramp[0] < -1e-9) to = Math.min(to, x);
      }
      const start = Math.max(0, Math.ceil((from - page.left) / side));
      const end = Math.min(columns, Math.floor((to - page.left) / side) + 1);
      if (start < end && !visit(row * columns + start, row * columns + end)) return false;
    }
    return true;
  }

  function isCovered(from: number, to: number): boolean {
    while (from < to && covered[from] === 1) from++;
    return from === to;
  }

  const shown: Face[][] = [];
  for (const [depth, layer] of layers.entries()) {
    const faces =
      depth === 0 ? [...layer] : layer.filter((face) => !everyRow(face, 1.5 * side, isCovered));
    for (const face of depth + 1 < layers.length ? faces : [])
      if (face.skin.isOpaque && !face.skin.sign)
        everyRow(face, 1e-6, (from, to) => Boolean(covered.fill(1, from, to)));
    shown.push(faces);
    yield;
  }
  return shown;
}
