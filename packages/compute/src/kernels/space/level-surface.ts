// Meshes where a function of space has some values, by marching through a grid of cubes.
import {
  AXES,
  type Box,
  cornersOf,
  interpolate,
  minus,
  ORIGIN,
  partWay,
  PlotError,
  plus,
  scaling,
  type Steps,
  type Vector,
  vectorOf,
} from "@claryplot/core";
import { bindFormula, type FormulaSource, toManyFunction } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { MeshBuilder, type Meshed } from "./mesh.ts";

/** A JavaScript function here must already return NaN, and not throw, where it has no value. */
export type SpaceSource = FormulaSource | ((x: number, y: number, z: number) => number);

export interface LevelInput {
  readonly f: SpaceSource;
  readonly levels: readonly number[];
  readonly box: Box;
  readonly counts: readonly number[];
  /** Only where this is above 0 is anything drawn. */
  readonly region?: SpaceSource;
  readonly colorBy?: SpaceSource;
}

type Scalar = (point: Vector) => number;

/** A point of the surface. It is added to the mesh when a face first needs it. */
interface Crossing {
  readonly point: Vector;
  /** False at a pole, a jump or the end of the domain, where the sign changes with no zero. */
  readonly isZero: boolean;
  index?: number;
}

/** The corners of each side of a cube, anticlockwise from outside. Side k is square to axis k >> 1. */
const SIDES = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
];
const MOST_TRIANGLES = 500_000;
const BISECTIONS = 24;

export function scalarOf(source: SpaceSource): Scalar {
  const f =
    typeof source === "function"
      ? source
      : toManyFunction(bindFormula(source.expression, source.variables, source.params), 3);
  return (point) => f(point[0], point[1], point[2]);
}

/** The last point on the way from `inside` to `outside` that passes the test. */
function lastInside(inside: Vector, outside: Vector, test: (point: Vector) => boolean): Vector {
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = partWay(inside, outside, 0.5);
    if (test(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** By false position, with bisection in turn so that it always closes in. f is below 0 at `a`, and not at `b`. */
function zeroBetween(f: Scalar, a: Vector, b: Vector): Crossing {
  let [low, high] = [f(a), f(b)];
  const first = Math.min(-low, high);
  for (let i = 0; i < 2 * BISECTIONS; i++) {
    const share = i % 3 === 2 || !Number.isFinite(high - low) ? 0.5 : low / (low - high);
    const point = partWay(a, b, share);
    const value = f(point);
    if (Math.abs(value) <= 1e-3 * first && Number.isFinite(first)) return { point, isZero: true };
    if (value < 0) [a, low] = [point, value];
    else [b, high] = [point, value];
  }
  return { point: a, isZero: high - low < 0.1 * first || high === 0 };
}

/** The closed chains of a cube's edges that the surface passes, each edge as its corner below the level and its other. */
function loopsIn(values: readonly number[]): { edge: number; side: number }[][] {
  const next = new Map<number, { edge: number; side: number }>();
  SIDES.forEach((corners, side) => {
    const isLow = (i: number): boolean => values[corners[i & 3]] < 0;
    const edgeAt = (i: number): number => {
      const [from, to] = [corners[i & 3], corners[(i + 1) & 3]];
      return isLow(i) ? 8 * from + to : 8 * to + from;
    };
    // Where the signs alternate, the middle of the side says which corners are joined.
    const way = corners.reduce((sum, corner) => sum + (values[corner] || 0), 0) < 0 ? 1 : 3;
    for (let i = 0; i < 4; i++) {
      if (!isLow(i) || isLow(i + 1)) continue;
      let j = i + way;
      while (isLow(j) || !isLow(j + 1)) j += way;
      next.set(edgeAt(i), { edge: edgeAt(j), side });
    }
  });
  const loops = [];
  for (const start of next.keys()) {
    const loop = [];
    for (let edge = start, step = next.get(edge); step; edge = step.edge, step = next.get(edge)) {
      next.delete(edge);
      loop.push(step);
    }
    loops.push(loop);
  }
  return loops;
}

/** The part of a polygon in a region. */
function clipped(corners: readonly Crossing[], isIn: (point: Vector) => boolean): Crossing[] {
  const inside = corners.map(({ point }) => isIn(point));
  return corners.flatMap((corner, i) => {
    const next = corners[(i + 1) % corners.length];
    const own = inside[i] ? [corner] : [];
    if (inside[i] === inside[(i + 1) % corners.length]) return own;
    const point = inside[i]
      ? lastInside(corner.point, next.point, isIn)
      : lastInside(next.point, corner.point, isIn);
    return [...own, { point, isZero: true }];
  });
}

function* meshLevels({ levels, box, counts, ...sources }: LevelInput): Steps<Meshed> {
  const [f, region, colorBy] = [sources.f, sources.region, sources.colorBy].map(
    (source) => source && scalarOf(source),
  ) as [Scalar, Scalar?, Scalar?];
  const strides = [1, counts[0], counts[0] * counts[1]];
  const placeOf = (node: number): Vector =>
    vectorOf((axis) => Math.floor(node / strides[axis]) % counts[axis]);
  const pointOf = (node: number): Vector => {
    const place = placeOf(node);
    return vectorOf((axis) =>
      interpolate(box[0][axis], box[1][axis], place[axis] / (counts[axis] - 1)),
    );
  };
  const values = new Float64Array(strides[2] * counts[2]);
  for (let node = 0; node < values.length; node++) {
    values[node] = f(pointOf(node));
    if (node % 1024 === 0) yield;
  }

  const builder = new MeshBuilder();
  const steps = scaling(plus(ORIGIN, minus(box[1], box[0]), 1e-6));
  const gradientAt = (point: Vector): Vector =>
    vectorOf(
      (axis) => (f(plus(point, steps[axis])) - f(minus(point, steps[axis]))) / steps[axis][axis],
    );
  const indexOf = (crossing: Crossing): number =>
    (crossing.index ??= builder.point(
      crossing.point,
      gradientAt(crossing.point),
      colorBy?.(crossing.point),
    ));
  const offsets = cornersOf([ORIGIN, [1, strides[1], strides[2]]]).map(([x, y, z]) => x + y + z);
  const isIn = (point: Vector): boolean => !region || region(point) > 0;

  for (const level of levels) {
    const crossings = new Map<number, Crossing>();
    const crossingOn = (low: number, high: number): Crossing => {
      const key = low * values.length + high;
      const crossing =
        crossings.get(key) ?? zeroBetween((point) => f(point) - level, pointOf(low), pointOf(high));
      crossings.set(key, crossing);
      return crossing;
    };
    for (let node = 0; node + offsets[7] < values.length; node++) {
      if (node % 512 === 0) yield;
      let lows = 0;
      for (const offset of offsets) lows += Number(values[node + offset] < level);
      if (lows % 8 === 0) continue;
      const place = placeOf(node);
      if (AXES.some((axis) => place[axis] === counts[axis] - 1)) continue;
      for (const loop of loopsIn(offsets.map((offset) => values[node + offset] - level))) {
        const corners = loop.map(({ edge }) =>
          crossingOn(node + offsets[edge >> 3], node + offsets[edge & 7]),
        );
        builder.polygon(
          clipped(
            corners.filter(({ isZero }) => isZero),
            isIn,
          ).map(indexOf),
        );
        loop.forEach(({ side }, i) => {
          const ends = [corners.at(i - 1) as Crossing, corners[i]];
          const isLine = side % 2 === 0 && place[side >> 1] % 2 === 0;
          if (isLine && ends.every(({ isZero, point }) => isZero && isIn(point)))
            builder.line(ends.map(({ point }) => point));
        });
      }
      if (builder.size > MOST_TRIANGLES)
        throw new PlotError(
          "limit",
          `The surface has more than ${MOST_TRIANGLES} faces. Give fewer plotPoints, or narrower ranges.`,
        );
    }
  }
  return builder.build();
}

export const levelSurfaceKernel: Kernel<LevelInput, Meshed> = {
  name: "level-surface",
  run: meshLevels,
};
