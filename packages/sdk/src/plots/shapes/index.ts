export { arc, arcBezierPath, type ArcOptions, type ArcShapeOptions } from "./arc.ts";
export { arrow, arrow as arrow2d, type ArrowOptions } from "./arrow.ts";
export type { BezierPathLike } from "./bezier-curves.ts";
export { bezierPath, type BezierPathOptions } from "./bezier-path.ts";
export { circle, type CircleOptions } from "./circle.ts";
export { disk, type DiskOptions } from "./disk.ts";
export { ellipse, type EllipseOptions } from "./ellipse.ts";
export { hyperbolicArc } from "./hyperbolic/arc.ts";
export type { HyperbolicPointLike } from "./hyperbolic/points.ts";
export { hyperbolicPolygon, hyperbolicTriangle } from "./hyperbolic/polygon.ts";
export {
  hyperbolicRegularPolygon,
  type HyperbolicRegularPolygonOptions,
} from "./hyperbolic/regular-polygon.ts";
export type { HyperbolicOptions } from "./hyperbolic/shape.ts";
