// Polylines are flat lists: x, y, x, y, … Clipping keeps huge coordinates out of every output.
import { holdsPoint, type Rect } from "./rect.ts";

/** One side of a rectangle: the coordinate that it limits, where, and which way is outside. */
type Edge = readonly [axis: 0 | 1, limit: number, outward: 1 | -1];

function edgesOf({ left, top, right, bottom }: Rect): Edge[] {
  return [
    [0, left, -1],
    [0, right, 1],
    [1, top, -1],
    [1, bottom, 1],
  ];
}

function isWithin(points: readonly number[], area: Rect): boolean {
  for (let i = 0; i < points.length; i += 2) {
    if (!holdsPoint(area, points[i], points[i + 1])) return false;
  }
  return true;
}

/** Those of the points that lie in the area. */
export function pointsWithin(points: readonly number[], area: Rect): readonly number[] {
  if (isWithin(points, area)) return points;
  // A copy that is cut short is quicker than a list that grows.
  const shown = points.slice();
  let length = 0;
  for (let i = 0; i < points.length; i += 2) {
    if (!holdsPoint(area, points[i], points[i + 1])) continue;
    shown[length++] = points[i];
    shown[length++] = points[i + 1];
  }
  shown.length = length;
  return shown;
}

/** How many of the points lie in the area, judging by one in every `stride`. */
export function countWithin(points: readonly number[], area: Rect, stride = 1): number {
  let count = 0;
  for (let i = 0; i < points.length; i += 2 * stride)
    if (holdsPoint(area, points[i], points[i + 1])) count += stride;
  return count;
}

function isInside(points: readonly number[], i: number, [axis, limit, outward]: Edge): boolean {
  return (points[i + axis] - limit) * outward <= 0;
}

/** Measured from the nearer end, since the other may be so far off that it has no digits to spare. */
function crossing(points: readonly number[], i: number, j: number, [axis, limit]: Edge): number[] {
  const isFirstNearer = Math.abs(points[i + axis] - limit) < Math.abs(points[j + axis] - limit);
  const [near, far] = isFirstNearer ? [i, j] : [j, i];
  const share = (limit - points[near + axis]) / (points[far + axis] - points[near + axis]);
  const other =
    points[near + 1 - axis] + share * (points[far + 1 - axis] - points[near + 1 - axis]);
  return axis === 0 ? [limit, other] : [other, limit];
}

/** The parts of a polyline that lie in the area. */
export function clipPolyline(points: readonly number[], area: Rect): (readonly number[])[] {
  if (isWithin(points, area)) return [points];
  let parts = [points];
  for (const edge of edgesOf(area)) parts = parts.flatMap((part) => cutPolyline(part, edge));
  return parts;
}

function cutPolyline(points: readonly number[], edge: Edge): number[][] {
  const parts: number[][] = [[]];
  for (let i = 0; i < points.length; i += 2) {
    const isIn = isInside(points, i, edge);
    if (i > 0 && isIn !== isInside(points, i - 2, edge)) {
      if (isIn) parts.push([]);
      parts[parts.length - 1].push(...crossing(points, i - 2, i, edge));
    }
    if (isIn) parts[parts.length - 1].push(points[i], points[i + 1]);
  }
  return parts.filter((part) => part.length > 0);
}

/** The part of a polygon that lies in the area (Sutherland and Hodgman, 1974). */
export function clipPolygon(points: readonly number[], area: Rect): readonly number[] {
  if (isWithin(points, area)) return points;
  let ring = points;
  for (const edge of edgesOf(area)) {
    if (ring.length > 0) ring = cutPolyline([...ring, ring[0], ring[1]], edge).flat();
  }
  return ring;
}

/** The length of some polylines that lies in a box. */
export function lengthWithin(lines: readonly (readonly number[])[], box: Rect): number {
  let length = 0;
  for (const line of lines) {
    for (let i = 2; i < line.length; i += 2) {
      const isBeside =
        Math.max(line[i - 2], line[i]) < box.left ||
        Math.min(line[i - 2], line[i]) > box.right ||
        Math.max(line[i - 1], line[i + 1]) < box.top ||
        Math.min(line[i - 1], line[i + 1]) > box.bottom;
      if (isBeside) continue;
      for (const [x0, y0, x1, y1] of clipPolyline(line.slice(i - 2, i + 2), box))
        length += Math.hypot(x1 - x0, y1 - y0) || 0;
    }
  }
  return length;
}

/** How much of a box some polygons cover. Where they overlap, it counts twice. */
export function coveredArea(rings: readonly (readonly number[])[], box: Rect): number {
  let total = 0;
  for (const whole of rings) {
    const ring = clipPolygon(whole, box);
    let twice = 0;
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      twice += ring[j] * ring[i + 1] - ring[i] * ring[j + 1];
    }
    total += Math.abs(twice) / 2;
  }
  return total;
}
