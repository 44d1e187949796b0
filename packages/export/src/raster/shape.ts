import { type Matrix, rect, type Rect } from "@claryplot/core";

/** An area of the picture, in its pixels: whatever its edges wind round. */
export interface Shape {
  /** For each edge that is not level: x and y of its start, then of its end. */
  readonly edges: readonly number[];
  readonly bounds: Rect;
}

export function shapeOf(rings: readonly (readonly number[])[], matrix: Matrix): Shape {
  const [a, b, c, d, e, f] = matrix;
  const edges: number[] = [];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    let lastX = NaN;
    let lastY = NaN;
    for (let i = 0; i <= ring.length; i += 2) {
      const at = i === ring.length ? 0 : i;
      const x = a * ring[at] + c * ring[at + 1] + e;
      const y = b * ring[at] + d * ring[at + 1] + f;
      if (!Number.isFinite(x + y)) continue;
      if (y < lastY || y > lastY) edges.push(lastX, lastY, x, y);
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
      lastX = x;
      lastY = y;
    }
  }
  return { edges, bounds: rect(left, top, right, bottom) };
}

export function boxShape({ left, top, right, bottom }: Rect, matrix: Matrix): Shape {
  return shapeOf([[left, top, right, top, right, bottom, left, bottom]], matrix);
}

/** The whole pixels of `area` that `bounds` touches, if there are any. */
export function pixelsWithin(bounds: Rect, area: Rect): Rect | undefined {
  const left = Math.max(area.left, Math.floor(bounds.left));
  const top = Math.max(area.top, Math.floor(bounds.top));
  const right = Math.min(area.right, Math.ceil(bounds.right));
  const bottom = Math.min(area.bottom, Math.ceil(bounds.bottom));
  return left < right && top < bottom ? rect(left, top, right, bottom) : undefined;
}
