import type { Constant } from "@claryplot/figure";
import {
  arrow3dKind,
  type ArrowOptions,
  bezier3dKind,
  cylindricalPlot3dKind,
  type FieldLike,
  implicitPlot3dKind,
  type ImplicitPlot3dOptions,
  line3dKind,
  type LineOptions,
  type OpacityOptions,
  parametricPlot3dKind,
  type ParametricPlot3dOptions,
  plot3dKind,
  plotVectorField3dKind,
  point3dKind,
  type Point3dLike,
  type PointOptions,
  type Points3dLike,
  polygon3dKind,
  type PolygonOptions,
  type RangeLike,
  type SpaceFunctionLike,
  sphereKind,
  sphericalPlot3dKind,
  type SurfaceOptions,
  type SurfaceStyleOptions,
  text3dKind,
  type TextOptions,
  type VectorField3dOptions,
} from "@claryplot/plots";
import {
  type Constructor,
  constructorOf,
  type ConstructorWithOptional,
  type WithShow,
} from "../figure/constructor.ts";
import type { Graphics3d } from "../figure/graphics.ts";

export type {
  ImplicitPlot3dOptions,
  OpacityOptions,
  ParametricPlot3dOptions,
  Point3dLike,
  Points3dLike,
  SpaceFunctionLike,
  SurfaceOptions,
  SurfaceStyleOptions,
  VectorField3dOptions,
} from "@claryplot/plots";

type Ranges3d = [xrange: RangeLike, yrange: RangeLike, zrange: RangeLike];

/** The surface z = f(x, y). */
export const plot3d: Constructor<
  [f: FieldLike, xrange: RangeLike, yrange: RangeLike],
  SurfaceOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(plot3dKind);

/** With one range a curve in space, and with two a surface. */
export const parametricPlot3d: ConstructorWithOptional<
  [functions: readonly FieldLike[], urange: RangeLike],
  RangeLike,
  ParametricPlot3dOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(parametricPlot3dKind);

/** The surface on which a function is zero, or an equation holds. */
export const implicitPlot3d: Constructor<
  [f: SpaceFunctionLike, ...Ranges3d],
  ImplicitPlot3dOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(implicitPlot3dKind);

/** The surface at the distance r from the origin, by the azimuth and the inclination from the z axis. */
export const sphericalPlot3d: Constructor<
  [r: FieldLike, azimuthRange: RangeLike, inclinationRange: RangeLike],
  SurfaceOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(sphericalPlot3dKind);

/** The surface at the distance r from the z axis, by the angle and the height. */
export const cylindricalPlot3d: Constructor<
  [r: FieldLike, angleRange: RangeLike, zrange: RangeLike],
  SurfaceOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(cylindricalPlot3dKind);

/** An arrow at each point of a grid in space. */
export const plotVectorField3d: Constructor<
  [components: readonly SpaceFunctionLike[], ...Ranges3d],
  VectorField3dOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(plotVectorField3dKind);

/** The sphere with this centre and radius, by default the unit sphere. */
export const sphere: ConstructorWithOptional<
  [center: Point3dLike | null],
  Constant,
  SurfaceStyleOptions,
  Graphics3d
> &
  ((options?: WithShow<SurfaceStyleOptions>) => Graphics3d) =
  /* @__PURE__ */ constructorOf(sphereKind);

/** One point in space, or many. */
export const point3d: Constructor<
  [points: Point3dLike | Points3dLike],
  PointOptions & OpacityOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(point3dKind);

/** The line through some points in space. A missing point breaks it. */
export const line3d: Constructor<[points: Points3dLike], LineOptions & OpacityOptions, Graphics3d> =
  /* @__PURE__ */ constructorOf(line3dKind);

/** An arrow in space, with a cone for its head. */
export const arrow3d: Constructor<
  [tail: Point3dLike, head: Point3dLike],
  Omit<ArrowOptions, "path" | "arrowshorten"> & OpacityOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(arrow3dKind);

/** The polygon with these corners. If they lie in no plane, it is a fan of triangles from the first. */
export const polygon3d: Constructor<
  [points: Points3dLike],
  PolygonOptions & OpacityOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(polygon3dKind);

/** A path of Bézier curves in space, listed as for `bezierPath`. */
export const bezier3d: Constructor<
  [path: readonly (readonly Point3dLike[])[]],
  LineOptions & OpacityOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(bezier3dKind);

/** Words at a point in space, which face the reader. */
export const text3d: Constructor<
  [text: string | number, at: Point3dLike],
  TextOptions & OpacityOptions,
  Graphics3d
> = /* @__PURE__ */ constructorOf(text3dKind);
