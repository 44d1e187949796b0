// Vectors, affine maps and boxes in three dimensions.
import type { Bounds } from "../scales/bounds.ts";

export type Vector = readonly [x: number, y: number, z: number];

/** The images of the three unit vectors, and that of the origin. */
export type Affine = readonly [x: Vector, y: Vector, z: Vector, origin: Vector];

/** A box in data coordinates. */
export interface Bounds3d extends Bounds {
  /** The least z. */
  readonly zmin: number;
  /** The greatest z. */
  readonly zmax: number;
}

/** Where a figure in space is seen from. */
export interface Camera {
  /** Degrees round the z axis, from the x axis towards the y axis. */
  readonly azimuth: number;
  /** Degrees above the plane of x and y. */
  readonly elevation: number;
  /** How many times larger than fits the page. */
  readonly zoom: number;
}

export const ORIGIN: Vector = [0, 0, 0];
export const AXES = [0, 1, 2] as const;

export function vectorOf(at: (axis: 0 | 1 | 2) => number): Vector {
  return [at(0), at(1), at(2)];
}

/** From coordinates as x, y, z, x, y, z, … */
export function vectorAt(coords: ArrayLike<number>, index: number): Vector {
  return [coords[3 * index], coords[3 * index + 1], coords[3 * index + 2]];
}

/** a + factor × b. */
export function plus(a: Vector, b: Vector, factor = 1): Vector {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function minus(a: Vector, b: Vector): Vector {
  return plus(a, b, -1);
}

export function partWay(a: Vector, b: Vector, share: number): Vector {
  return plus(a, minus(b, a), share);
}

export function dotProduct(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function norm(a: Vector): number {
  const squared = dotProduct(a, a);
  return squared > 1e-300 && squared < Infinity ? Math.sqrt(squared) : Math.hypot(...a);
}

/** Of length 1, or NaN for the zero vector. */
export function unit(a: Vector): Vector {
  return plus(ORIGIN, a, 1 / norm(a));
}

export function isFiniteVector(a: Vector): boolean {
  return Number.isFinite(a[0] + a[1] + a[2]);
}

export function scaling([x, y, z]: Vector, origin = ORIGIN): Affine {
  return [[x, 0, 0], [0, y, 0], [0, 0, z], origin];
}

export const UNMOVED: Affine = /* @__PURE__ */ scaling([1, 1, 1]);

export function mapped(point: Vector, map: Affine, origin = map[3]): Vector {
  return plus(plus(plus(origin, map[0], point[0]), map[1], point[1]), map[2], point[2]);
}

export function followedBy([x, y, z, origin]: Affine, second: Affine): Affine {
  const turned = (vector: Vector): Vector => mapped(vector, second, ORIGIN);
  return [turned(x), turned(y), turned(z), mapped(origin, second)];
}

/** The least and the greatest corner. */
export type Box = readonly [min: Vector, max: Vector];

export function boxOfBounds({ xmin, xmax, ymin, ymax, zmin, zmax }: Bounds3d): Box {
  return [
    [xmin, ymin, zmin],
    [xmax, ymax, zmax],
  ];
}

export function boundsOfBox([[xmin, ymin, zmin], [xmax, ymax, zmax]]: Box): Bounds3d {
  return { xmin, xmax, ymin, ymax, zmin, zmax };
}

/** Bit k of a corner's index says whether it is at the far end of axis k. */
export function cornersOf(box: Box): Vector[] {
  return Array.from({ length: 8 }, (_, i) => vectorOf((axis) => box[(i >> axis) & 1][axis]));
}

/** Round the finite points of some coordinates. Inside out if there are none. */
export function boxAround(coords: ArrayLike<number>, map = UNMOVED): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; 3 * i < coords.length; i++) {
    const point = mapped(vectorAt(coords, i), map);
    if (!isFiniteVector(point)) continue;
    for (const axis of AXES) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }
  return [min, max];
}

export function isInBox(point: Vector, box: Box): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (!(point[axis] >= box[0][axis] && point[axis] <= box[1][axis])) return false;
  return true;
}
