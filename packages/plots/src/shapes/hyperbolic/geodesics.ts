// Three models of the hyperbolic plane, each in its own coordinates.
import {
  arcBetween,
  bezierSegment,
  complexes as C,
  type CurveSegment,
  direction,
  FULL_TURN,
  type XY,
} from "@claryplot/core";

/** The upper half plane, the Poincaré disc and the Klein disc. */
export type HyperbolicModel = "UHP" | "PD" | "KM";

/** The one ideal point of the half plane that is not on the real axis. */
export const POINT_AT_INFINITY: XY = { x: 0, y: Infinity };

/**
 * The angle through which a geodesic turns. Its circle also passes through the mirror image of `a`
 * in the boundary, and the angle is twice the one that `a` and `b` make there.
 */
function sweepOf(a: XY, b: XY, model: HyperbolicModel): number {
  if (model === "KM") return 0;
  if (model === "UHP") return 2 * Math.atan2(a.x - b.x, a.y + b.y);
  return 2 * Math.atan2(a.y * b.x - a.x * b.y, Math.max(0, 1 - a.x * b.x - a.y * b.y));
}

/**
 * The geodesics from each point to the next. Those that run to infinity stop at the height
 * `ceiling`, where a level line joins them.
 */
export function geodesics(
  points: readonly XY[],
  model: HyperbolicModel,
  ceiling: number,
): CurveSegment[] {
  const segments: CurveSegment[] = [];
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    if (a.y < Infinity && b.y < Infinity) {
      segments.push(arcBetween(a, b, sweepOf(a, b, model)));
    } else if (a.y < Infinity) {
      segments.push(bezierSegment([a, { x: a.x, y: ceiling }]));
    } else if (b.y < Infinity) {
      const top = { x: b.x, y: ceiling };
      const previous = segments.at(-1);
      if (previous) segments.push(bezierSegment([previous.at(1), top]));
      segments.push(bezierSegment([top, b]));
    }
  }
  return segments;
}

/** Takes the Poincaré disc to the half plane: 0 to `center`, and the direction of 1 to straight up. */
function toHalfPlane(radius: number, { x: cos, y: sin }: XY, center: XY): XY {
  const divisor = (1 - radius * cos) ** 2 + (radius * sin) ** 2;
  if (divisor === 0) return POINT_AT_INFINITY;
  return {
    x: center.x - (center.y * 2 * radius * sin) / divisor,
    y: (center.y * (1 - radius ** 2)) / divisor,
  };
}

/** The translation of the Poincaré disc that takes 0 to `center`. */
function translated(point: XY, center: XY): XY {
  const z = C.complex(point.x, point.y);
  const divisor = C.add(C.ONE, C.multiply(C.complex(center.x, -center.y), z));
  const { re, im } = C.divide(C.add(z, C.complex(center.x, center.y)), divisor);
  return { x: re, y: im };
}

function kleinToPoincare({ x, y }: XY): XY {
  const divisor = 1 + Math.sqrt(1 - x * x - y * y);
  return { x: x / divisor, y: y / divisor };
}

function poincareToKlein({ x, y }: XY): XY {
  const divisor = (1 + x * x + y * y) / 2;
  return { x: x / divisor, y: y / divisor };
}

/** The vertices of the regular polygon with this interior angle, anticlockwise from the top. */
export function regularVertices(
  sides: number,
  angle: number,
  center: XY,
  model: HyperbolicModel,
): XY[] {
  // The circumradius R has cosh R = cot(π/sides) cot(angle/2), and this is tanh(R/2).
  const halfStep = Math.PI / sides;
  const radius = Math.sqrt(Math.cos(halfStep + angle / 2) / Math.cos(halfStep - angle / 2));
  return Array.from({ length: sides }, (_, i) => {
    const turn = direction((FULL_TURN * i) / sides);
    if (model === "UHP") return toHalfPlane(radius, turn, center);
    const upright = { x: -radius * turn.y, y: radius * turn.x };
    if (model === "PD") return translated(upright, center);
    return poincareToKlein(translated(upright, kleinToPoincare(center)));
  });
}
