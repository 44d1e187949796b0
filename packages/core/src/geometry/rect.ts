/** In pixels, with y pointing down. */
export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface XY {
  readonly x: number;
  readonly y: number;
}

export function rect(left: number, top: number, right: number, bottom: number): Rect {
  return { left, top, right, bottom };
}

/** The union of no rectangles. */
export const NOWHERE: Rect = rect(Infinity, Infinity, -Infinity, -Infinity);

export function widthOf({ left, right }: Rect): number {
  return right - left;
}

export function heightOf({ top, bottom }: Rect): number {
  return bottom - top;
}

export function grow(r: Rect, dx: number, dy = dx): Rect {
  return rect(r.left - dx, r.top - dy, r.right + dx, r.bottom + dy);
}

export function shift(r: Rect, dx: number, dy: number): Rect {
  return rect(r.left + dx, r.top + dy, r.right + dx, r.bottom + dy);
}

export function union(a: Rect, b: Rect): Rect {
  const left = Math.min(a.left, b.left);
  const top = Math.min(a.top, b.top);
  return rect(left, top, Math.max(a.right, b.right), Math.max(a.bottom, b.bottom));
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function holdsPoint(r: Rect, x: number, y: number): boolean {
  return x >= r.left && x <= r.right && y >= r.top && y <= r.bottom;
}

/** How far `inner` sticks out of `outer`, on the side where it does so most. */
export function overhang(inner: Rect, outer: Rect): number {
  const sideways = Math.max(outer.left - inner.left, inner.right - outer.right);
  return Math.max(sideways, outer.top - inner.top, inner.bottom - outer.bottom);
}

export function rectAround(points: readonly XY[]): Rect {
  let { left, top, right, bottom } = NOWHERE;
  for (const { x, y } of points) {
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  return rect(left, top, right, bottom);
}

export function distance(a: XY, b: XY): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}
