// Exact curves, from which shapes are built. They stay exact until the pixels are known.
import { bezierPoint } from "./flatten.ts";
import type { XY } from "./rect.ts";

/** A smooth curve, traced as t runs from 0 to 1. */
export interface CurveSegment {
  at(t: number): XY;
  /** The step from `at(t)` to the nearer control point of a cubic that follows it for `span` of t. */
  handle(t: number, span: number): XY;
  /** Rising from 0 to 1. Between two neighbours, neither x nor y turns back. */
  readonly knots: readonly number[];
}

/** Radii `r1` along the direction `angle`, and `r2` across it. */
export interface Ellipse {
  readonly center: XY;
  readonly r1: number;
  readonly r2: number;
  readonly angle: number;
}

export const FULL_TURN = 2 * Math.PI;
/** Rounding error, beside the numbers that went into a value. */
const NOISE = 4 * Number.EPSILON;
/** A turn this near an end, in t, is that end. */
const END_SLACK = 1e-12;

function knotsFrom(turns: readonly number[]): number[] {
  const inner = turns.filter((t) => t > END_SLACK && t < 1 - END_SLACK);
  return [0, ...inner.sort((a, b) => a - b), 1];
}

/** Where a polynomial of degree 2 or less, given by its Bernstein coefficients, is zero. */
function bernsteinRoots(coefficients: readonly number[]): number[] {
  const size = Math.max(...coefficients.map(Math.abs));
  const [first, second, third] = coefficients.map((value) => value / size);
  if (coefficients.length === 1) return [];
  if (coefficients.length === 2) return [first / (first - second)];
  const square = first - 2 * second + third;
  const halfLinear = second - first;
  const root = Math.sqrt(halfLinear ** 2 - square * first);
  // This form of the two roots cancels no digits.
  const pivot = -(halfLinear + (halfLinear < 0 ? -root : root));
  return [pivot / square, first / pivot];
}

/** A straight line, or a Bézier curve with one or two control points between its ends. */
export function bezierSegment(points: readonly XY[]): CurveSegment {
  const steps = points.slice(1).map(({ x, y }, i) => ({ x: x - points[i].x, y: y - points[i].y }));
  const controls = points.flatMap(({ x, y }) => [x, y]);
  const stepControls = steps.flatMap(({ x, y }) => [x, y]);
  const isUpright = steps.every(({ x }) => x === 0);
  const isLevel = steps.every(({ y }) => y === 0);
  return {
    at(t) {
      const [x, y] = bezierPoint(controls, t);
      // Rounding must not tilt a level or upright line.
      return { x: isUpright ? points[0].x : x, y: isLevel ? points[0].y : y };
    },
    handle(t, span) {
      const [x, y] = bezierPoint(stepControls, t);
      const factor = (steps.length * span) / 3;
      return { x: x * factor, y: y * factor };
    },
    knots: knotsFrom([
      ...bernsteinRoots(steps.map(({ x }) => x)),
      ...bernsteinRoots(steps.map(({ y }) => y)),
    ]),
  };
}

/** A point of an arc, with the vector to it from the centre and its velocity per radian. */
interface ArcPoint {
  readonly point: XY;
  readonly radial: XY;
  readonly tangent: XY;
}

function combine(a: XY, aWeight: number, b: XY, bWeight: number): XY {
  return { x: a.x * aWeight + b.x * bWeight, y: a.y * aWeight + b.y * bWeight };
}

/** A sum that is only rounding error is 0, or a log axis would stretch to show it. */
function moved(point: XY, step: XY): XY {
  const add = (a: number, b: number): number => (Math.abs(a + b) < NOISE * Math.abs(b) ? 0 : a + b);
  return { x: add(point.x, step.x), y: add(point.y, step.y) };
}

/** Measured from the nearer end and not the centre, which for a flat arc is too far off to help. */
function arcSegment(start: ArcPoint, end: ArcPoint, sweep: number): CurveSegment {
  const turns = (["x", "y"] as const).flatMap((axis) => {
    const first = Math.atan(start.tangent[axis] / start.radial[axis]);
    return [-2, -1, 0, 1, 2].map((halfTurns) => (first + halfTurns * Math.PI) / sweep);
  });
  return {
    at(t) {
      const { point, radial, tangent } = t <= 0.5 ? start : end;
      const angle = (t <= 0.5 ? t : t - 1) * sweep;
      const sag = -2 * Math.sin(angle / 2) ** 2;
      return moved(point, combine(radial, sag, tangent, Math.sin(angle)));
    },
    handle(t, span) {
      const length = (4 / 3) * Math.tan((span * sweep) / 4);
      const [cos, sin] = [Math.cos(t * sweep), Math.sin(t * sweep)];
      return combine(start.radial, -length * sin, start.tangent, length * cos);
    },
    knots: knotsFrom(turns),
  };
}

/** The unit vector at an angle, exact at quarter turns. */
export function direction(angle: number): XY {
  const [x, y] = [Math.cos(angle), Math.sin(angle)];
  const noise = NOISE * Math.min(Math.abs(angle), 100);
  return { x: Math.abs(x) < noise ? 0 : x, y: Math.abs(y) < noise ? 0 : y };
}

/** The part of an ellipse from the eccentric angle `from`, anticlockwise through `sweep`. */
export function ellipseSegment(ellipse: Ellipse, from = 0, sweep = FULL_TURN): CurveSegment {
  const { center, r1, r2, angle } = ellipse;
  const along = direction(angle);
  const across = { x: -along.y, y: along.x };
  const pointAt = (eccentric: number): ArcPoint => {
    const { x: cos, y: sin } = direction(eccentric);
    const radial = combine(along, r1 * cos, across, r2 * sin);
    const tangent = combine(along, -r1 * sin, across, r2 * cos);
    return { point: moved(center, radial), radial, tangent };
  };
  return arcSegment(pointAt(from), pointAt(from + sweep), sweep);
}

/** The arc of a circle from a to b that turns anticlockwise through `sweep`; straight if that is 0. */
export function arcBetween(a: XY, b: XY, sweep: number): CurveSegment {
  const halfChord = { x: (b.x - a.x) / 2, y: (b.y - a.y) / 2 };
  const leftward = { x: -halfChord.y, y: halfChord.x };
  const cotangent = 1 / Math.tan(sweep / 2);
  const radius = Math.hypot(halfChord.x, halfChord.y) * cotangent;
  if (Math.abs(sweep) < NOISE || !Number.isFinite(4 * radius)) return bezierSegment([a, b]);
  const endAt = (point: XY, side: number): ArcPoint => {
    const radial = combine(halfChord, side, leftward, -cotangent);
    return { point, radial, tangent: { x: -radial.y, y: radial.x } };
  };
  return arcSegment(endAt(a, -1), endAt(b, 1), sweep);
}
