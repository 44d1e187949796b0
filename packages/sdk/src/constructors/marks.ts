import type { Constant, Coordinate } from "@claryplot/figure";
import {
  angleMarkKind,
  type AngleMarkOptions,
  braceKind,
  type BraceOptions,
  handleKind,
  type HandleOptions,
  hlineKind,
  infiniteLineKind,
  type InfiniteLineOptions,
  line3dKind,
  lineKind,
  type LineOptions,
  orInSpace,
  point3dKind,
  pointKind,
  type PointLike,
  type PointOptions,
  type PointsLike,
  polygon3dKind,
  polygonKind,
  type PolygonOptions,
  rectangleKind,
  type RectangleOptions,
  text3dKind,
  textKind,
  type TextOptions,
  vlineKind,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export type {
  AngleMarkOptions,
  BraceOptions,
  InfiniteLineOptions,
  RectangleOptions,
  BoundingBox,
  HandleOptions,
  LineOptions,
  PointOptions,
  PolygonOptions,
  TextOptions,
} from "@claryplot/plots";

/** The line through some points. A missing point breaks it. */
export const line: Constructor<[points: PointsLike | PointLike], LineOptions> =
  /* @__PURE__ */ constructorOf(/* @__PURE__ */ orInSpace(lineKind, line3dKind));

/** One point, or many. */
export const point: Constructor<[points: PointLike | PointsLike], PointOptions> =
  /* @__PURE__ */ constructorOf(/* @__PURE__ */ orInSpace(pointKind, point3dKind));

/** The polygon with these corners. */
export const polygon: Constructor<[points: PointsLike], PolygonOptions> =
  /* @__PURE__ */ constructorOf(/* @__PURE__ */ orInSpace(polygonKind, polygon3dKind));

/** Words at a point, with TeX between $ signs. A line break starts a new line. */
export const text: Constructor<[text: string | number, at: PointLike], TextOptions> =
  /* @__PURE__ */ constructorOf(/* @__PURE__ */ orInSpace(textKind, text3dKind, 1));

/**
 * A point that the reader drags to set two parameters. One coordinate may instead be a number or a
 * formula of the parameters, which keeps the point on a line or a curve.
 */
export const handle: Constructor<[x: Constant, y: Constant], HandleOptions> =
  /* @__PURE__ */ constructorOf(handleKind);

/** The rectangle with these opposite corners. */
export const rectangle: Constructor<[p: PointLike, q: PointLike], RectangleOptions> =
  /* @__PURE__ */ constructorOf(rectangleKind);

/** A horizontal line across the whole window. */
export const hline: Constructor<[y: Coordinate], InfiniteLineOptions> =
  /* @__PURE__ */ constructorOf(hlineKind);

/** A vertical line across the whole window. */
export const vline: Constructor<[x: Coordinate], InfiniteLineOptions> =
  /* @__PURE__ */ constructorOf(vlineKind);

/** The line through two points, across the whole window. */
export const infiniteLine: Constructor<[p: PointLike, q: PointLike], InfiniteLineOptions> =
  /* @__PURE__ */ constructorOf(infiniteLineKind);

/** An arc in the angle at a vertex, or a square if it is a right angle. */
export const angleMark: Constructor<
  [p: PointLike, vertex: PointLike, q: PointLike],
  AngleMarkOptions
> = /* @__PURE__ */ constructorOf(angleMarkKind);

/** A brace that spans the side from p to q, on its right: beneath it, if that runs from left to right. */
export const brace: Constructor<[p: PointLike, q: PointLike], BraceOptions> =
  /* @__PURE__ */ constructorOf(braceKind);

export { line as line2d, point as point2d, point as points, polygon as polygon2d };
