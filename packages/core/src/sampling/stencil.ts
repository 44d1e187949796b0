// Numeric tests that stand in for intervals when a function is not a formula.
import type { Sample } from "./curve.ts";
import type { Evaluator } from "./evaluator.ts";
import { bulge, quarter, type Quarters } from "./smooth.ts";

/** What six samples say of the stretch between two. */
export interface Stencil {
  readonly quarters: Quarters;
  readonly odd: Sample;
  /** How far the samples are from lying on a smooth arc, in pixels; NaN unless all exist. */
  readonly roughness: number;
  readonly bulge: number;
}

export const STENCIL_SIZE = 6;
/** Off the lattice of the other five, so that a fast wave cannot pass for a slow one. */
const ODD_SHARE = 0.381966;
/** Roughness below this many pixels is rounding. */
const IMPERCEPTIBLE = 1e-6;
/** Roughness below this many pixels matters only if it grows on a closer look. */
const SLIGHT = 0.01;
/** Roughness above this many pixels always matters, however bent the arc. */
const ROUGH = 0.1;

export function takeStencil(evaluator: Evaluator, a: Sample, b: Sample): Stencil {
  const quarters = quarter(evaluator, a, b);
  const odd = evaluator.between(a, b, ODD_SHARE);
  const [, p, m, q] = quarters;
  const across = roughnessOf(a.x, p.x, m.x, q.x, b.x, odd.x);
  const up = roughnessOf(a.y, p.y, m.y, q.y, b.y, odd.y);
  return { quarters, odd, roughness: Math.max(across, up), bulge: bulge(a, m, b) };
}

function roughnessOf(a: number, p: number, m: number, q: number, b: number, odd: number): number {
  const fourthDifference = a - 4 * p + 6 * m - 4 * q + b;
  // The cubic through the first four samples, at the odd one.
  const s = 4 * ODD_SHARE;
  const cubic = ((s - 2) / 3) * (q - 3 * m + 3 * p - a);
  const expected = a + s * (p - a + ((s - 1) / 2) * (m - 2 * p + a + cubic));
  const rounding = 64 * Number.EPSILON * Math.abs(m);
  return Math.max(Math.abs(fourthDifference), Math.abs(odd - expected)) - rounding;
}

/** The foot of a narrow spike is slight, but it grows as the samples close in. */
export function looksSmooth({ roughness, bulge }: Stencil, wider: Stencil | undefined): boolean {
  if (roughness <= IMPERCEPTIBLE + Math.min(0.05 * bulge, ROUGH)) return true;
  return wider !== undefined && roughness < SLIGHT && roughness < 1.1 * wider.roughness;
}
