import type { Constant } from "@claryplot/figure";
import {
  handleKind,
  type HandleOptions,
  lineKind,
  type LineOptions,
  pointKind,
  type PointLike,
  type PointOptions,
  type PointsLike,
  polygonKind,
  type PolygonOptions,
  textKind,
  type TextOptions,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export type {
  BoundingBox,
  HandleOptions,
  LineOptions,
  PointOptions,
  PolygonOptions,
  TextOptions,
} from "@claryplot/plots";

/** The line through some points. A missing point breaks it. */
export const line: Constructor<[points: PointsLike | PointLike], LineOptions> =
  /* @__PURE__ */ constructorOf(lineKind);

/** One point, or many. */
export const point: Constructor<[points: PointLike | PointsLike], PointOptions> =
  /* @__PURE__ */ constructorOf(pointKind);

/** The polygon with these corners. */
export const polygon: Constructor<[points: PointsLike], PolygonOptions> =
  /* @__PURE__ */ constructorOf(polygonKind);

/** Words at a point, with TeX between $ signs. A line break starts a new line. */
export const text: Constructor<[text: string | number, at: PointLike], TextOptions> =
  /* @__PURE__ */ constructorOf(textKind);

/**
 * A point that the reader drags to set two parameters. One coordinate may instead be a number or a
 * formula of the parameters, which keeps the point on a line or a curve.
 */
export const handle: Constructor<[x: Constant, y: Constant], HandleOptions> =
  /* @__PURE__ */ constructorOf(handleKind);

export { line as line2d, point as point2d, point as points, polygon as polygon2d };
