// From exact segments to a short path in pixels, true wherever it can be seen.
import {
  type AxisScale,
  clamp,
  type CurveSegment,
  distance,
  grow,
  heightOf,
  holdsPoint,
  type Path,
  PathBuilder,
  type Rect,
  rectAround,
  widthOf,
  type XY,
} from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import { pixelOrBeyond } from "../shared/project.ts";

/** How far a cubic may stray from the curve, in pixels. */
const TOLERANCE = 0.1;
/** Control points this near their chord make a straight line. */
const STRAIGHT = 0.005;
/** A piece this small that no cubic fits is a cusp, or rounding error. */
const SMALLEST_PIECE = 1;
const CHECKS = [0.2, 0.5, 0.8];

type Cubic = readonly [XY, XY, XY, XY];

/** A place on a segment. */
interface Station {
  readonly t: number;
  readonly point: XY;
  readonly pixel: XY;
}

export interface Traced {
  readonly path: Path;
  /** Whether the line itself may pass through the view. */
  readonly isSeen: boolean;
}

/** How far a small step from a value moves its pixel. */
function pixelStep(scale: AxisScale, value: number, step: number): number {
  const { min, max, start, end, mapping } = scale;
  const share = step / mapping.rateAt(value) / mapping.distance(min, max);
  return share * (end - start);
}

/** A bit for each side of the box that the point lies beyond. */
function sidesBeyond(box: Rect, { x, y }: XY): number {
  const sideways = Number(x < box.left) + 2 * Number(x > box.right);
  return sideways + 4 * Number(y < box.top) + 8 * Number(y > box.bottom);
}

function distanceFromLine(point: XY, a: XY, b: XY): number {
  const cross = (point.x - a.x) * (b.y - a.y) - (point.y - a.y) * (b.x - a.x);
  return Math.abs(cross) / distance(a, b);
}

/** Measured across the cubic, since the two need not keep the same pace. */
function distanceFromCubic(point: XY, [a, b, c, d]: Cubic, t: number): number {
  const blend = (p: XY, q: XY, r: XY): XY => ({
    x: (1 - t) ** 2 * p.x + 2 * t * (1 - t) * q.x + t * t * r.x,
    y: (1 - t) ** 2 * p.y + 2 * t * (1 - t) * q.y + t * t * r.y,
  });
  return distanceFromLine(point, blend(a, b, c), blend(b, c, d));
}

/**
 * Between two knots a segment stays in the box round its ends, on any axes. So a piece whose ends
 * lie beyond one side of the view is out of sight, and a line on that side can stand for it without
 * changing what a fill covers. Every other piece is halved until a cubic fits it.
 */
class Tracer {
  private readonly builder = new PathBuilder();
  /** No coordinate goes beyond this. */
  private readonly limit: Rect;
  /** The end of a run of hidden pieces, and the sides of the view that all of them lie beyond. */
  private hidden: { readonly end: XY; readonly sides: number } | undefined;
  private isSeen = false;

  constructor(
    private readonly viewport: Viewport,
    private readonly view: Rect,
    start: CurveSegment,
  ) {
    this.limit = grow(view, Math.max(widthOf(view), heightOf(view)));
    const { x, y } = this.limited(this.station(start, 0).pixel);
    this.builder.moveTo(x, y);
  }

  follow(segment: CurveSegment): void {
    const stations = segment.knots.map((t) => this.station(segment, t));
    for (let i = 1; i < stations.length; i++) this.trace(segment, stations[i - 1], stations[i]);
  }

  finish(isClosed: boolean): Traced {
    this.endHiddenRun();
    if (isClosed) this.builder.close();
    return { path: this.builder.build(), isSeen: this.isSeen };
  }

  private station(segment: CurveSegment, t: number): Station {
    const point = segment.at(t);
    const { x, y } = this.viewport;
    return { t, point, pixel: { x: pixelOrBeyond(x, point.x), y: pixelOrBeyond(y, point.y) } };
  }

  private trace(segment: CurveSegment, from: Station, to: Station): void {
    const sides = sidesBeyond(this.view, from.pixel) & sidesBeyond(this.view, to.pixel);
    const cubic = this.fit(segment, from, to);
    if (!cubic && sides !== 0) {
      this.hide(to.pixel, sides);
      return;
    }
    const t = (from.t + to.t) / 2;
    const isAlongAxis = from.pixel.x === to.pixel.x || from.pixel.y === to.pixel.y;
    const isLeast = t === from.t || t === to.t || distance(from.pixel, to.pixel) < SMALLEST_PIECE;
    if (cubic || isAlongAxis || isLeast) {
      this.endHiddenRun();
      this.isSeen ||= sides === 0;
      if (cubic) this.curveAlong(cubic);
      else this.lineTo(to.pixel);
      return;
    }
    const middle = this.station(segment, t);
    this.trace(segment, from, middle);
    this.trace(segment, middle, to);
  }

  private fit(segment: CurveSegment, from: Station, to: Station): Cubic | undefined {
    if (sidesBeyond(this.limit, from.pixel) || sidesBeyond(this.limit, to.pixel)) return undefined;
    const span = to.t - from.t;
    const controls = [this.control(segment, from, span), this.control(segment, to, -span)];
    const box = grow(rectAround([from.pixel, to.pixel]), TOLERANCE);
    if (!controls.every(({ x, y }) => holdsPoint(box, x, y))) return undefined;
    const cubic: Cubic = [from.pixel, controls[0], controls[1], to.pixel];
    const isClose = CHECKS.every((share) => {
      const { pixel } = this.station(segment, from.t + share * span);
      return distanceFromCubic(pixel, cubic, share) <= TOLERANCE;
    });
    return isClose ? cubic : undefined;
  }

  private control(segment: CurveSegment, { t, point, pixel }: Station, span: number): XY {
    const step = segment.handle(t, span);
    return {
      x: pixel.x + pixelStep(this.viewport.x, point.x, step.x),
      y: pixel.y + pixelStep(this.viewport.y, point.y, step.y),
    };
  }

  private curveAlong([a, b, c, d]: Cubic): void {
    const bulge = Math.max(distanceFromLine(b, a, d), distanceFromLine(c, a, d));
    if (bulge < STRAIGHT) this.lineTo(d);
    else this.builder.cubicTo(b.x, b.y, c.x, c.y, d.x, d.y);
  }

  private hide(end: XY, sides: number): void {
    const shared = sides & (this.hidden?.sides ?? 0);
    if (shared === 0) this.endHiddenRun();
    this.hidden = { end, sides: shared || sides };
  }

  private endHiddenRun(): void {
    if (this.hidden) this.lineTo(this.hidden.end);
    this.hidden = undefined;
  }

  private lineTo(pixel: XY): void {
    const { x, y } = this.limited(pixel);
    this.builder.lineTo(x, y);
  }

  private limited({ x, y }: XY): XY {
    const { left, top, right, bottom } = this.limit;
    return { x: clamp(x, left, right), y: clamp(y, top, bottom) };
  }
}

/** One subpath through segments that join end to end. It is true within `view`, and stays near it. */
export function traceSegments(
  segments: readonly CurveSegment[],
  isClosed: boolean,
  viewport: Viewport,
  view: Rect,
): Traced {
  const tracer = new Tracer(viewport, view, segments[0]);
  for (const segment of segments) tracer.follow(segment);
  return tracer.finish(isClosed);
}
