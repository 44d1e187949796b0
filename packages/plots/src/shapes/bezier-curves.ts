// What Bézier paths and curved arrows share.
import {
  bezierSegment,
  boundsOfPoints,
  boundsOfSegments,
  type CurveSegment,
  keepsLines,
  unionOfBounds,
  type XY,
} from "@claryplot/core";
import type { PrimitiveBody } from "@claryplot/figure";
import type { PointLike } from "../shared/points.ts";

/**
 * Curves that join end to end. The first lists its start, up to two control points and its end; the
 * others leave out their start.
 */
export type BezierPathLike = readonly (readonly PointLike[])[];

interface BezierGeometry {
  readonly segments: readonly CurveSegment[];
  readonly start: XY;
  readonly end: XY;
  readonly data: Pick<PrimitiveBody, "xdata" | "ydata" | "bounds">;
}

export function bezierGeometry(curves: readonly (readonly XY[])[]): BezierGeometry {
  const points = curves.flatMap((curve, i) => (i === 0 ? curve : curve.slice(1)));
  const segments = curves.map(bezierSegment);
  const xdata = points.map(({ x }) => x);
  const ydata = points.map(({ y }) => y);
  const bounds: PrimitiveBody["bounds"] = ({ mappings }) => {
    const ofControls = boundsOfPoints(xdata, ydata, mappings);
    if (keepsLines(mappings)) return ofControls;
    // Without the control points that a log axis cannot show, the rest need not enclose the curve.
    return unionOfBounds([ofControls, boundsOfSegments(segments, mappings)]);
  };
  return {
    segments,
    start: points[0],
    end: points[points.length - 1],
    data: { xdata, ydata, bounds },
  };
}
