// Refines a stretch that is known to hide nothing, by points alone.
import { grow, heightOf, overlaps, type Rect, rectAround, widthOf } from "../geometry/rect.ts";
import { exists, type Sample } from "./curve.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Pen } from "./pen.ts";

/** How far a chord may stray from the curve, in pixels. */
const FLATNESS = 0.12;
/** An arc that strays this far is flat enough in two halves, each of which strays about a quarter as far. */
const NEARLY_FLAT = 3 * FLATNESS;
/** What is no wider than this many pixels looks like a line. */
export const THIN = 0.5;

export function isThin(box: Rect): boolean {
  return Math.min(widthOf(box), heightOf(box)) <= THIN;
}

/** How far the middle sample lies from halfway between the others. */
export function bulge(a: Sample, middle: Sample, b: Sample): number {
  return Math.max(Math.abs(middle.x - (a.x + b.x) / 2), Math.abs(middle.y - (a.y + b.y) / 2));
}

/** Whether the chord from a to b can stand for the arc through `middle`. */
function isFlat(a: Sample, middle: Sample, b: Sample, tolerance = FLATNESS): boolean {
  const offX = middle.x - (a.x + b.x) / 2;
  const offY = middle.y - (a.y + b.y) / 2;
  const offSquared = offX * offX + offY * offY;
  if (offSquared <= tolerance * tolerance) return true;
  const chordX = b.x - a.x;
  const chordY = b.y - a.y;
  const chordSquared = chordX * chordX + chordY * chordY;
  // A parabola turns back before its end once its middle is a quarter of the chord off centre.
  if (25 * offSquared > chordSquared) return false;
  return (offX * chordY - offY * chordX) ** 2 <= tolerance * tolerance * chordSquared;
}

export interface SmoothingHost {
  readonly evaluator: Evaluator;
  readonly pen: Pen;
  /** Whether the work allowed is used up. */
  isSpent(): boolean;
  /** Draws samples between which rounding, or the lack of work, allows nothing better. */
  settleFor(samples: readonly Sample[]): void;
}

/** Five samples at even steps of the parameter. */
export type Quarters = readonly [Sample, Sample, Sample, Sample, Sample];

export function quarter(
  evaluator: Evaluator,
  a: Sample,
  b: Sample,
  middle = evaluator.between(a, b),
): Quarters {
  return [a, evaluator.between(a, middle), middle, evaluator.between(middle, b), b];
}

/** Draws an arc from its three samples alone, if they are enough. */
function drawIfPlain(pen: Pen, a: Sample, middle: Sample, b: Sample): boolean {
  if (isFlat(a, middle, b)) {
    pen.line(a, b);
    return true;
  }
  if (!isFlat(a, middle, b, NEARLY_FLAT)) return false;
  pen.line(a, middle);
  pen.line(middle, b);
  return true;
}

export function drawSmooth(host: SmoothingHost, samples: Quarters, lastBulge = Infinity): void {
  const { evaluator, pen } = host;
  const { 0: a, 1: p, 2: m, 3: q, 4: b } = samples;
  if (isFlat(a, p, m, NEARLY_FLAT) && isFlat(m, q, b, NEARLY_FLAT)) {
    if (isFlat(a, m, b) && isFlat(a, p, m) && isFlat(m, q, b)) return pen.line(a, b);
    drawIfPlain(pen, a, p, m);
    drawIfPlain(pen, m, q, b);
    return;
  }
  const hull = rectAround(samples);
  const worst = Math.max(bulge(a, p, m), bulge(m, q, b));
  if (!overlaps(grow(hull, worst), evaluator.screen.visible) && samples.every(exists)) {
    pen.through(samples);
    return;
  }
  // On a smooth curve each halving quarters the bulge. Rounding noise does not shrink.
  const isNoise = worst > 0.7 * lastBulge && isThin(hull);
  const canSplit = a.t < p.t && p.t < m.t && m.t < q.t && q.t < b.t;
  const isWorthMore = worst < lastBulge / 3 || !host.isSpent();
  if (isNoise || !canSplit || !isWorthMore || Number.isNaN(worst)) {
    host.settleFor(samples);
    return;
  }
  if (!drawIfPlain(pen, a, p, m)) drawSmooth(host, quarter(evaluator, a, m, p), worst);
  if (!drawIfPlain(pen, m, q, b)) drawSmooth(host, quarter(evaluator, m, b, q), worst);
}
