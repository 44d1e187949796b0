import { NOWHERE, type Rect, rect, type XY } from "./rect.ts";

/**
 * An outline. `verbs` has one letter for each step, as in SVG: M and L take one point from
 * `coords`, Q takes two, C three and Z none. A point is an x followed by a y.
 */
export interface Path {
  readonly verbs: string;
  readonly coords: readonly number[];
}

/** An affine map, in SVG's order: (x, y) goes to (ax + cy + e, bx + dy + f). */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** How many numbers each verb takes from `coords`. */
export const VERB_SIZES: Readonly<Record<string, number>> = { M: 2, L: 2, Q: 4, C: 6, Z: 0 };

export class PathBuilder {
  private verbs = "";
  private readonly coords: number[] = [];

  moveTo(x: number, y: number): this {
    this.verbs += "M";
    this.coords.push(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.verbs += "L";
    this.coords.push(x, y);
    return this;
  }

  quadraticTo(cx: number, cy: number, x: number, y: number): this {
    this.verbs += "Q";
    this.coords.push(cx, cy, x, y);
    return this;
  }

  cubicTo(c1x: number, c1y: number, c2x: number, c2y: number, x: number, y: number): this {
    this.verbs += "C";
    this.coords.push(c1x, c1y, c2x, c2y, x, y);
    return this;
  }

  close(): this {
    this.verbs += "Z";
    return this;
  }

  /** Adds a subpath through points given as x, y, x, y, … */
  polyline(points: readonly number[]): this {
    if (points.length === 0) return this;
    this.verbs += "M" + "L".repeat(points.length / 2 - 1);
    for (let i = 0; i < points.length; i += 2) this.coords.push(points[i], points[i + 1]);
    return this;
  }

  rectangle(x: number, y: number, width: number, height: number): this {
    return this.polyline([x, y, x + width, y, x + width, y + height, x, y + height]).close();
  }

  append(path: Path, matrix: Matrix = [1, 0, 0, 1, 0, 0]): this {
    const [a, b, c, d, e, f] = matrix;
    this.verbs += path.verbs;
    for (let i = 0; i < path.coords.length; i += 2) {
      const x = path.coords[i];
      const y = path.coords[i + 1];
      this.coords.push(a * x + c * y + e, b * x + d * y + f);
    }
    return this;
  }

  build(): Path {
    return { verbs: this.verbs, coords: this.coords };
  }
}

export function transformPath(path: Path, matrix: Matrix): Path {
  return new PathBuilder().append(path, matrix).build();
}

/** The box round a path's points, control points included. */
export function hullOf({ coords }: Path): Rect {
  let { left, top, right, bottom } = NOWHERE;
  for (let i = 0; i < coords.length; i += 2) {
    if (coords[i] < left) left = coords[i];
    if (coords[i] > right) right = coords[i];
    if (coords[i + 1] < top) top = coords[i + 1];
    if (coords[i + 1] > bottom) bottom = coords[i + 1];
  }
  return rect(left, top, right, bottom);
}

export function transformPoint({ x, y }: XY, [a, b, c, d, e, f]: Matrix): XY {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** Its entries are not finite if there is none. */
export function inverseOf([a, b, c, d, e, f]: Matrix): Matrix {
  const determinant = a * d - b * c;
  const entries = [d, -b, -c, a, c * f - d * e, b * e - a * f];
  return entries.map((entry) => entry / determinant) as unknown as Matrix;
}
