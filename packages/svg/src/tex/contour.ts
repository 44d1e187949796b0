export type Point = readonly [x: number, y: number];

/** The control points of a Bézier curve, with both ends: two for a line, four for a cubic. */
export type Curve = readonly Point[];

/** A closed loop, in which each curve begins where the one before it ends. */
export type Contour = readonly Curve[];

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function endOf(curve: Curve): Point {
  return curve[curve.length - 1];
}

export function between(from: Point, to: Point, fraction: number): Point {
  return [from[0] + (to[0] - from[0]) * fraction, from[1] + (to[1] - from[1]) * fraction];
}

/** Makes a loop of curves by drawing a line across each gap between them. */
export function joinCurves(curves: readonly Curve[]): Contour {
  return curves.flatMap((curve, index) => {
    const end = endOf(curve);
    const [next] = curves[(index + 1) % curves.length];
    const hasGap = end[0] !== next[0] || end[1] !== next[1];
    return hasGap ? [curve, [end, next]] : [curve];
  });
}

export function polygon(corners: readonly Point[]): Contour {
  return corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]]);
}

export function rectangleContour({ x, y, width, height }: Rectangle): Contour {
  return polygon([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]);
}

export function mapContour(contour: Contour, move: (point: Point) => Point): Contour {
  return contour.map((curve) => curve.map(move));
}

export function reverseContour(contour: Contour): Contour {
  return contour.map((curve) => [...curve].reverse()).reverse();
}

/** Judged by the area of the control polygon, with y pointing down. */
export function isClockwise(contour: Contour): boolean {
  let doubleArea = 0;
  for (const curve of contour) {
    for (let i = 1; i < curve.length; i++) {
      doubleArea += curve[i - 1][0] * curve[i][1] - curve[i][0] * curve[i - 1][1];
    }
  }
  return doubleArea > 0;
}
