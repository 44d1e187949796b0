// Looks between the ends of an edge for what they do not show: a sliver, or a zero with no change of sign.
import { type Interval, intervals } from "@claryplot/core";
import type { Edge, Sample } from "./edge.ts";
import { VANISHING } from "./lattice.ts";

/** A point on the other side of zero from the ends, or one at which the function `touches` zero. */
export interface Dip extends Sample {
  readonly touches: boolean;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const GOLDEN_STEPS = 42;
const HALVINGS = 32;
/** Nearer to a pole than this many halvings, a formula such as (1 - cos(x))/x^2 is only rounding. */
const POLE_HALVINGS = 12;
const DOMAIN_HALVINGS = 44;
/** How far from an end, or from a lowest point, the function's slope is read. */
const NUDGE = 1e-6;
/** A lowest point under this share of its surroundings is a zero. */
export const TOUCHING_SHARE = 1e-7;

/** The lowest point seen on an edge, with the function turned so that the ends are above zero. */
class Descent {
  t = 0;
  height = Infinity;
  readonly sign: number;

  constructor(
    readonly edge: Edge,
    end: number,
  ) {
    this.sign = end < 0 ? -1 : 1;
  }

  get isOver(): boolean {
    return this.height <= 0;
  }

  heightAt(t: number): number {
    const height = this.sign * this.edge.at(t);
    if (height < this.height) {
      this.t = t;
      this.height = height;
    }
    return height;
  }

  dip(touches: boolean): Dip {
    return { t: this.t, value: this.sign * this.height, touches };
  }
}

/** The least that the function, times `sign`, may be. */
export function floorOf(range: Interval | undefined, sign: number): number {
  if (!range) return Infinity;
  return sign > 0 ? range.lo : -range.hi;
}

/** Keeps the half whose enclosure reaches lower, which leads to a spike or a pole however thin. */
function followIntervals(descent: Descent): void {
  const { edge, sign } = descent;
  let [from, to] = [0, 1];
  for (let step = 0; step < HALVINGS && !descent.isOver; step++) {
    const middle = (from + to) / 2;
    descent.heightAt(middle);
    const first = floorOf(edge.over(from, middle), sign);
    const second = floorOf(edge.over(middle, to), sign);
    const lowest = Math.min(first, second);
    if (lowest > 0 || (lowest === -Infinity && step >= POLE_HALVINGS)) return;
    if (first <= second) to = middle;
    else from = middle;
  }
}

/** Keeps the half in which the function changes more, which leads to a pole or a jump. */
function followChange(descent: Descent, firstHeight: number, lastHeight: number): void {
  let [from, to, fromHeight, toHeight] = [0, 1, firstHeight, lastHeight];
  for (let step = 0; step < HALVINGS && !descent.isOver; step++) {
    const middle = (from + to) / 2;
    const height = descent.heightAt(middle);
    const change = Math.abs(toHeight - fromHeight);
    if (Math.abs(height - fromHeight) > Math.abs(height - toHeight))
      [to, toHeight] = [middle, height];
    else [from, fromHeight] = [middle, height];
    const growth = Math.abs(toHeight - fromHeight) / change;
    if (!(growth > 0.75) || (growth > 1.1 && step >= POLE_HALVINGS)) return;
  }
}

function goldenSection(descent: Descent): void {
  let [from, to, left, right] = [0, 1, 1 - GOLDEN, GOLDEN];
  let leftHeight = descent.heightAt(left);
  let rightHeight = descent.heightAt(right);
  for (let step = 0; step < GOLDEN_STEPS && !descent.isOver; step++) {
    if (leftHeight < rightHeight) {
      to = right;
      right = left;
      rightHeight = leftHeight;
      left = to - GOLDEN * (to - from);
      leftHeight = descent.heightAt(left);
    } else {
      from = left;
      left = right;
      leftHeight = rightHeight;
      right = from + GOLDEN * (to - from);
      rightHeight = descent.heightAt(right);
    }
  }
}

function mayBeValley(descent: Descent, first: number, last: number): boolean {
  // The parabola through three points is not misled by rounding, as slopes are far into a zoom.
  const bend = first + last - 2 * descent.heightAt(0.5);
  if (Math.abs(last - first) < 2.2 * bend) return true;
  return first !== last && descent.heightAt(NUDGE) <= first && descent.heightAt(1 - NUDGE) <= last;
}

/** For an edge whose ends have values on the same side of zero. `sag` is known where the function is gentle. */
export function findDip(edge: Edge, sag?: number): Dip | undefined {
  const first = Math.abs(edge.first);
  const last = Math.abs(edge.last);
  if (Math.min(first, last) > (sag ?? Infinity) || Math.max(first, last) < VANISHING)
    return undefined;
  const range = sag === undefined ? edge.over(0, 1) : undefined;
  if (range && !intervals.contains(range, 0)) return undefined;
  const descent = new Descent(edge, edge.first);

  if (mayBeValley(descent, first, last)) goldenSection(descent);
  if (range && range.grade < intervals.GENTLE) followIntervals(descent);
  else if (!range && sag === undefined) followChange(descent, first, last);

  const { t, height } = descent;
  if (height < 0) return descent.dip(false);
  if (!(height < Math.min(first, last) / 2)) return undefined;
  // A valley may come very low and still be proven clear of zero.
  const bottom = edge.over(t - 100 * NUDGE, t + 100 * NUDGE);
  if (bottom && !intervals.contains(bottom, 0)) return undefined;
  const scale = Math.max(first, last) === Infinity ? Math.min(first, last) : Math.max(first, last);
  if (scale < Infinity && height <= TOUCHING_SHARE * scale) return descent.dip(true);
  // A zero like that of sqrt(abs(x)) is too sharp to be reached, but its sides are far higher.
  const sides = Math.min(Math.abs(edge.at(t - 10 * NUDGE)), Math.abs(edge.at(t + 10 * NUDGE)));
  return sides > 3 * height && sides < Infinity ? descent.dip(true) : undefined;
}

/** For an edge with a value at one end only: walks to the end of the domain, where a curve may lie. */
export function findDipAtDomainEnd(
  edge: Edge,
  hasValue: (value: number) => boolean,
): Dip | undefined {
  let [inner, outer] = hasValue(edge.first) ? [0, 1] : [1, 0];
  const end = inner === 0 ? edge.first : edge.last;
  const descent = new Descent(edge, end);
  // The heights a third and two thirds of the way through the walk.
  const earlier: number[] = [];
  for (let step = 0; step < DOMAIN_HALVINGS && !descent.isOver; step++) {
    const middle = (inner + outer) / 2;
    if (hasValue(descent.heightAt(middle))) inner = middle;
    else outer = middle;
    if (step === 14 || step === 29) earlier.push(descent.height);
  }
  const { height } = descent;
  if (height === -Infinity) return descent.dip(true);
  if (height < 0) return descent.dip(false);
  if (Math.abs(end) < VANISHING || !Number.isFinite(height)) return undefined;
  if (height <= 1e-4 * Math.abs(end) || height < earlier[1] / 4) return descent.dip(true);
  // A logarithm falls for ever, and passes zero closer to the end than numbers can come.
  const keepsFalling = earlier[1] - height > (earlier[0] - earlier[1]) / 2;
  const isBottomless = keepsFalling && floorOf(edge.over(0, 1), descent.sign) === -Infinity;
  return isBottomless && earlier[0] > earlier[1] ? descent.dip(true) : undefined;
}
