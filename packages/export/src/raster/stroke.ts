// A stroke as rings to fill. They all wind one way, so the nonzero rule paints overlaps once.
import type { Stroke } from "@claryplot/core";
import type { Chain } from "./flatten.ts";

/** SVG's default: a miter longer than this many widths is cut off. */
const MITER_LIMIT = 4;
const SAME_POINT = 1e-9;

interface Pen {
  readonly radius: number;
  readonly cap: Stroke["cap"];
  readonly join: Stroke["join"];
  /** The angle that one chord of a round cap or join may span. */
  readonly arcStep: number;
}

/** Dashes must have been cut already. */
export function strokeRings(
  chains: readonly Chain[],
  stroke: Stroke,
  tolerance: number,
): number[][] {
  const { width, cap, join } = stroke;
  const radius = width / 2;
  const arcStep = Math.max(0.01, Math.min(0.8, Math.sqrt((8 * tolerance) / radius)));
  const pen = { radius, cap, join, arcStep };
  return chains.flatMap((chain) => outline(chain, pen));
}

function outline(chain: Chain, pen: Pen): number[][] {
  if (chain.points.length < 4 && !chain.isClosed) return [];
  const points = withoutRepeats(chain);
  if (points.length === 2) return [dot(points[0], points[1], pen)];
  const sides = [points, reversed(points)].map((side) => walkSide(side, chain.isClosed, pen));
  return chain.isClosed ? sides : [sides[0].concat(sides[1])];
}

function withoutRepeats({ points, isClosed }: Chain): number[] {
  const kept = points.slice(0, 2);
  const isAtEnd = (x: number, y: number): boolean =>
    Math.abs(x - kept[kept.length - 2]) + Math.abs(y - kept[kept.length - 1]) < SAME_POINT;
  for (let i = 2; i < points.length; i += 2) {
    if (!isAtEnd(points[i], points[i + 1])) kept.push(points[i], points[i + 1]);
  }
  if (isClosed && kept.length > 2 && isAtEnd(kept[0], kept[1])) kept.length -= 2;
  return kept;
}

function reversed(points: readonly number[]): number[] {
  const result: number[] = [];
  for (let i = points.length - 2; i >= 0; i -= 2) result.push(points[i], points[i + 1]);
  return result;
}

/** A line of no length shows only its caps. */
function dot(x: number, y: number, pen: Pen): number[] {
  const ring: number[] = [];
  addCap(ring, x, y, 0, pen.radius, pen);
  addCap(ring, x, y, 0, -pen.radius, pen);
  return ring;
}

/** One edge of the stroke, with the cap at its far end. (nx, ny) leads from the line to that edge. */
function walkSide(points: readonly number[], isClosed: boolean, pen: Pen): number[] {
  const ring: number[] = [];
  const { length } = points;
  // A ring goes on to its first segment again, for the join before it.
  const end = isClosed ? length + 2 : length - 2;
  let [nx, ny] = [0, 0];
  for (let i = 0; i < end; i += 2) {
    const x = points[i % length];
    const y = points[(i + 1) % length];
    const dx = points[(i + 2) % length] - x;
    const dy = points[(i + 3) % length] - y;
    const scale = pen.radius / Math.sqrt(dx * dx + dy * dy);
    if (i > 0) addJoin(ring, x, y, nx, ny, dy * scale, -dx * scale, pen);
    nx = dy * scale;
    ny = -dx * scale;
    if (i > 0 || !isClosed) ring.push(x + nx, y + ny);
  }
  if (!isClosed) addCap(ring, points[length - 2], points[length - 1], nx, ny, pen);
  return ring;
}

/** From the offset (ax, ay) up to the offset (bx, by), which is left to the caller. */
function addJoin(
  ring: number[],
  x: number,
  y: number,
  ax: number,
  ay: number,
  bx: number,
  by: number,
  pen: Pen,
): void {
  ring.push(x + ax, y + ay);
  const cross = ax * by - ay * bx;
  const along = ax * bx + ay * by;
  if (cross < 0) {
    // Inside the bend, a way through the corner itself keeps short segments from winding backwards.
    ring.push(x, y);
  } else if (pen.join === "miter") {
    const onePlusCosine = 1 + along / pen.radius ** 2;
    if (onePlusCosine * MITER_LIMIT ** 2 >= 2)
      ring.push(x + (ax + bx) / onePlusCosine, y + (ay + by) / onePlusCosine);
  } else {
    addArc(ring, x, y, ax, ay, Math.abs(Math.atan2(cross, along)), pen);
  }
}

function addCap(ring: number[], x: number, y: number, nx: number, ny: number, pen: Pen): void {
  ring.push(x + nx, y + ny);
  if (pen.cap === "round") addArc(ring, x, y, nx, ny, Math.PI, pen);
  if (pen.cap === "square") ring.push(x + nx - ny, y + ny + nx, x - nx - ny, y - ny + nx);
}

/** The points between an arc's ends. */
function addArc(
  ring: number[],
  x: number,
  y: number,
  nx: number,
  ny: number,
  angle: number,
  pen: Pen,
): void {
  const chords = Math.ceil(angle / pen.arcStep);
  for (let i = 1; i < chords; i++) {
    const cos = Math.cos((angle * i) / chords);
    const sin = Math.sin((angle * i) / chords);
    ring.push(x + nx * cos - ny * sin, y + nx * sin + ny * cos);
  }
}
