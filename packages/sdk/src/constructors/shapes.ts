import type { Constant } from "@claryplot/figure";
import {
  arcKind,
  type ArcOptions,
  arrow3dKind,
  arrowKind,
  type ArrowOptions,
  bezierPathKind,
  type BezierPathLike,
  type BezierPathOptions,
  circleKind,
  type CircleOptions,
  diskKind,
  type DiskOptions,
  ellipseKind,
  type EllipseOptions,
  hyperbolicArcKind,
  type HyperbolicOptions,
  type HyperbolicPointLike,
  hyperbolicPolygonKind,
  hyperbolicRegularPolygonKind,
  type HyperbolicRegularPolygonOptions,
  hyperbolicTriangleKind,
  orInSpace,
  type PointLike,
  type PointsLike,
  withHeight,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export { arcBezierPath } from "@claryplot/plots";
export type {
  ArcOptions,
  ArcShapeOptions,
  ArrowOptions,
  BezierPathLike,
  BezierPathOptions,
  CircleOptions,
  DiskOptions,
  EllipseOptions,
  HyperbolicOptions,
  HyperbolicPointLike,
  HyperbolicRegularPolygonOptions,
} from "@claryplot/plots";

/** A part of a circle, or with `r2` of an ellipse. */
export const arc: Constructor<[center: PointLike, r1: Constant], ArcOptions> =
  /* @__PURE__ */ constructorOf(/* @__PURE__ */ withHeight(arcKind));

/** An arrow from one point to another or, with null for both, along the option `path`. */
export const arrow: Constructor<[tail: PointLike | null, head: PointLike | null], ArrowOptions> =
  /* @__PURE__ */ constructorOf(/* @__PURE__ */ orInSpace(arrowKind, arrow3dKind));

/** A path of straight lines and quadratic or cubic Bézier curves. */
export const bezierPath: Constructor<[path: BezierPathLike], BezierPathOptions> =
  /* @__PURE__ */ constructorOf(bezierPathKind);

/** The circle with this centre and radius. */
export const circle: Constructor<[center: PointLike, radius: Constant], CircleOptions> =
  /* @__PURE__ */ constructorOf(/* @__PURE__ */ withHeight(circleKind));

/** A sector of a circle, anticlockwise from one angle to another, in radians. */
export const disk: Constructor<
  [center: PointLike, radius: Constant, angles: readonly [from: Constant, to: Constant]],
  DiskOptions
> = /* @__PURE__ */ constructorOf(/* @__PURE__ */ withHeight(diskKind));

/** The ellipse with this centre and these radii. */
export const ellipse: Constructor<[center: PointLike, r1: Constant, r2: Constant], EllipseOptions> =
  /* @__PURE__ */ constructorOf(/* @__PURE__ */ withHeight(ellipseKind));

/** The geodesic between two points of the hyperbolic plane. */
export const hyperbolicArc: Constructor<
  [a: HyperbolicPointLike, b: HyperbolicPointLike],
  HyperbolicOptions
> = /* @__PURE__ */ constructorOf(hyperbolicArcKind);

/** The polygon whose sides are the geodesics between these vertices. */
export const hyperbolicPolygon: Constructor<
  [points: Iterable<HyperbolicPointLike> | PointsLike],
  HyperbolicOptions
> = /* @__PURE__ */ constructorOf(hyperbolicPolygonKind);

/** The triangle whose sides are the geodesics between three vertices. */
export const hyperbolicTriangle: Constructor<
  [a: HyperbolicPointLike, b: HyperbolicPointLike, c: HyperbolicPointLike],
  HyperbolicOptions
> = /* @__PURE__ */ constructorOf(hyperbolicTriangleKind);

/** The regular polygon with this interior angle, in radians. An angle of 0 gives an ideal polygon. */
export const hyperbolicRegularPolygon: Constructor<
  [sides: number, angle: Constant],
  HyperbolicRegularPolygonOptions
> = /* @__PURE__ */ constructorOf(hyperbolicRegularPolygonKind);

export { arrow as arrow2d };
