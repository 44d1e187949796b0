// Integrals of one function between any ends. The line is cut into panels as they are needed, and
// each keeps its polynomial, so that many integrals cost little more than one.
import {
  encloseAt,
  findBreak,
  type Interval,
  intervals as R,
  mayBreak,
  type RealFunction,
  slackAt,
  type Span,
} from "@claryplot/core";
import { erfc } from "../special/erf.ts";
import { type Fit, fitOver } from "./chebyshev.ts";
import { limitOf } from "./limit.ts";

const TOLERANCE = 1e-12;
/** A panel that still has no fit after so many halvings holds a corner, and is too short to matter. */
const DEEPEST = 42;
/** In values of the function. */
export const MOST_WORK = 1_000_000;
/** So many halvings towards a break, or doublings towards infinity, are searched for a hidden peak. */
const LOOKAHEAD = 45;

interface Panel {
  readonly lo: number;
  readonly hi: number;
  readonly depth: number;
  /** Once it has been looked into, it has a fit or two parts. */
  fit?: Fit;
  parts?: readonly [Panel, Panel];
  /** The end at which the function breaks, if it does so nowhere else. */
  brokenEnd?: 0 | 1;
  total?: number;
}

export class Integrator {
  private work = 0;
  /** By the end that is further from zero, which is 1, 2, 4 and so on, of either sign. */
  private readonly roots = new Map<number, Panel>();
  private readonly tails = new Map<number, number>();

  constructor(private readonly f: RealFunction) {}

  get isSpent(): boolean {
    return this.work > MOST_WORK;
  }

  /** NaN if it diverges, or the function has no value on some stretch. */
  between(from: number, to: number): number {
    if (from > to) return -this.between(to, from);
    if (!(from < to)) return from === to ? 0 : NaN;
    if (from === -Infinity)
      return this.tail(Math.min(to, 0), -1) + this.between(Math.min(to, 0), to);
    if (to === Infinity)
      return this.between(from, Math.max(from, 0)) + this.tail(Math.max(from, 0), 1);
    let sum = 0;
    for (let near = 0, far = 1; near < Math.max(-from, to); near = far, far *= 2) {
      if (to > near && from < far) sum += this.within(this.root(near, far, far), from, to, sum);
      if (from < -near && to > -far)
        sum += this.within(this.root(-far, -near, -far), from, to, sum);
    }
    return sum;
  }

  private root(lo: number, hi: number, key: number): Panel {
    const panel = this.roots.get(key) ?? { lo, hi, depth: 0 };
    this.roots.set(key, panel);
    return panel;
  }

  private height(lo: number, hi: number): number {
    const range = this.f.over?.(lo, hi) ?? R.UNKNOWN;
    return range.grade === R.PARTIAL ? Infinity : Math.max(-range.lo, range.hi);
  }

  /** The part of an integral that lies in a panel. It is dropped if it could not change `rest`. */
  private within(panel: Panel, from: number, to: number, rest: number): number {
    const { lo, hi } = panel;
    // An end that is within rounding of a break stands for the break.
    const isWhole = from <= lo + slackAt(lo) && to >= hi - slackAt(hi);
    if (isWhole && panel.total !== undefined) return panel.total;
    if (to <= lo || from >= hi) return 0;
    if (Number.isNaN(rest)) return NaN;
    if (!panel.fit && !panel.parts) {
      if (this.isSpent) return NaN;
      if (rest !== 0 && this.height(lo, hi) * (hi - lo) < 1e-17 * Math.abs(rest)) return 0;
      this.lookInto(panel);
    }
    const { fit, parts, brokenEnd } = panel;
    if (!parts) return fit?.integral(Math.max(from, lo), Math.min(to, hi)) ?? NaN;
    if (isWhole && brokenEnd !== undefined)
      return (panel.total = this.towardsBreak(panel, brokenEnd));
    if (!isWhole && (to <= lo + slackAt(lo) || from >= hi - slackAt(hi)) && brokenEnd !== undefined)
      return 0;
    const first = this.within(parts[0], from, to, rest);
    const sum = first + this.within(parts[1], from, to, rest + first);
    if (isWhole && Math.abs(sum) > 1e-3 * Math.abs(rest)) panel.total = sum;
    return sum;
  }

  private lookInto(panel: Panel): void {
    const { f } = this;
    const { lo, hi, depth } = panel;
    let cut = lo / 2 + hi / 2;
    let nextDepth = depth + 1;
    const isShortest = hi - lo <= 4 * slackAt(cut);
    this.work += 20;
    if (mayBreak(f, lo, hi) && !isShortest) {
      const [isLow, isHigh] = [lo, hi].map((end) =>
        mayBreak(f, end - slackAt(end), end + slackAt(end)),
      );
      // Beside a break, rounding leaves a little more in doubt.
      const margin = 1e-7 * (hi - lo) + slackAt(cut);
      const inner = findBreak(f, [isLow ? lo + margin : lo, isHigh ? hi - margin : hi]);
      if (inner !== undefined) this.work += 100;
      else if (isLow !== isHigh) panel.brokenEnd = isLow ? 0 : 1;
      [cut, nextDepth] = [inner ?? cut, 0];
    } else {
      const fit = fitOver(f.at, [lo, hi]);
      if (depth >= DEEPEST || isShortest || this.isTrue(fit, lo, hi)) return void (panel.fit = fit);
    }
    panel.parts = [
      { lo, hi: cut, depth: nextDepth },
      { lo: cut, hi, depth: nextDepth },
    ];
  }

  /** Whether a fit has converged, and intervals show that no peak hides between its points. */
  private isTrue({ values, error }: Fit, lo: number, hi: number): boolean {
    if (values.every(Number.isNaN)) return true;
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const allowed = TOLERANCE * Math.max(-least, most) + 1e-300;
    const here = error > allowed ? encloseAt(this.f, lo / 2 + hi / 2) : undefined;
    const noise = here && here.grade >= R.CONTINUOUS ? here.hi - here.lo : 0;
    if (!(error <= allowed + noise)) return false;
    const range = this.f.over?.(lo, hi) ?? R.EMPTY;
    const room = 0.1 * (most - least) + allowed + noise;
    return range.grade === R.GENTLE || (range.lo >= least - room && range.hi <= most + room);
  }

  /** The limit of the integrals that stop ever nearer to the break. */
  private towardsBreak(whole: Panel, end: 0 | 1): number {
    const [near, far] = end === 0 ? [whole.lo, whole.hi] : [whole.hi, whole.lo];
    const placeAt = (k: number): number => near + (far - near) / 2 ** k;
    const sizes = Array.from(
      { length: LOOKAHEAD },
      (_, k) => Math.abs(this.f.at(placeAt(k + 1))) / 2 ** k || 0,
    );
    const peak = sizes.indexOf(Math.max(...sizes.filter(Number.isFinite)));
    const start = peak < LOOKAHEAD - 10 ? Math.max(peak, 0) + 1 : 1;
    return limitOf((k) => {
      const stop = placeAt(start + k);
      if (Math.abs(stop - near) < 100 * slackAt(near)) return NaN;
      return this.within(whole, Math.min(stop, far), Math.max(stop, far), 0);
    });
  }

  /** The limit of the integrals that fade out ever further away. Fading lets waves converge too. */
  private tail(from: number, side: 1 | -1): number {
    const nearest = 2 ** Math.ceil(Math.log2(Math.max(1, Math.abs(from))));
    const sum = this.tails.get(side * nearest) ?? this.farTail(nearest, side);
    this.tails.set(side * nearest, sum);
    return side * this.between(from, side * nearest) + sum;
  }

  private farTail(nearest: number, side: 1 | -1): number {
    const spanAt = (k: number): Span =>
      side > 0
        ? [nearest * 2 ** k, nearest * 2 ** (k + 1)]
        : [-nearest * 2 ** (k + 1), -nearest * 2 ** k];
    const heights = Array.from({ length: LOOKAHEAD }, (_, k) => this.height(...spanAt(k)));
    const start =
      1 + heights.findLastIndex((height, k) => height < Infinity && height > 1.01 * heights[k - 1]);
    const fades: number[] = [];
    const { at, over } = this.f;
    return limitOf(
      (k) => {
        const span = spanAt(start + k);
        const edge = side * Math.min(...span.map(Math.abs));
        const sharp = side * this.between(side * nearest, edge);
        if (this.isSpent || this.height(...span) * Math.abs(edge) <= 1e-17 * Math.abs(sharp)) {
          fades.push(0);
          return this.isSpent ? NaN : sharp;
        }
        const weight = (t: number): number => erfc(12 * (t / edge - 1.5)) / 2;
        const weights = (lo: number, hi: number): Interval =>
          R.between(weight(lo), weight(hi), R.GENTLE);
        const faded = new Integrator({
          ...this.f,
          at: (t) => at(t) * weight(t),
          over:
            over &&
            ((lo, hi) =>
              R.isEmpty(over(lo, hi)) ? R.EMPTY : R.multiply(over(lo, hi), weights(lo, hi))),
        });
        const rest = faded.between(...span);
        this.work += faded.work;
        fades.push(Math.abs(rest));
        return sharp + rest;
      },
      // What the fading adds must die away, or sin(t) would have an integral.
      () => Math.max(...fades.slice(-3)) <= 0.3 * Math.max(...fades),
    );
  }
}
