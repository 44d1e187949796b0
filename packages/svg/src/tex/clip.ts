// Sutherland and Hodgman's clipping, except that curves which the edge does not cut stay curves.
import {
  between,
  type Contour,
  type Curve,
  endOf,
  joinCurves,
  type Point,
  type Rectangle,
} from "./contour.ts";

/** How far inside an edge a point is. Negative outside. */
type Clearance = (point: Point) => number;

const LINES_PER_CUT_CURVE = 12;

/** The part of a contour that is within a rectangle. It is empty if there is none. */
export function clipContour(contour: Contour, { x, y, width, height }: Rectangle): Contour {
  const edges: Clearance[] = [
    (point) => point[0] - x,
    (point) => x + width - point[0],
    (point) => point[1] - y,
    (point) => y + height - point[1],
  ];
  let clipped = contour;
  for (const clearance of edges) {
    clipped = joinCurves(clipped.flatMap((curve) => clipCurve(curve, clearance)));
  }
  return clipped;
}

function clipCurve(curve: Curve, clearance: Clearance): Curve[] {
  const clearances = curve.map(clearance);
  if (clearances.every((value) => value >= 0)) return [curve];
  if (clearances.every((value) => value <= 0)) return [];
  if (curve.length > 2) return flatten(curve).flatMap((line) => clipCurve(line, clearance));
  const [atStart, atEnd] = clearances;
  const crossing = between(curve[0], curve[1], atStart / (atStart - atEnd));
  return [atStart > 0 ? [curve[0], crossing] : [crossing, curve[1]]];
}

function flatten(curve: Curve): Curve[] {
  const points = [curve[0]];
  for (let step = 1; step < LINES_PER_CUT_CURVE; step++) {
    points.push(pointOn(curve, step / LINES_PER_CUT_CURVE));
  }
  points.push(endOf(curve));
  return points.slice(1).map((point, index) => [points[index], point]);
}

/** De Casteljau's construction. */
function pointOn(curve: Curve, fraction: number): Point {
  if (curve.length === 1) return curve[0];
  const reduced = curve.slice(1).map((point, index) => between(curve[index], point, fraction));
  return pointOn(reduced, fraction);
}
