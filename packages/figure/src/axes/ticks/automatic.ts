import type { AxisScale, LabelText } from "@claryplot/core";
import {
  type Decimal,
  decimalValue,
  labelsForValues,
  numberLabels,
  withMinus,
} from "./number-labels.ts";

export interface Tick {
  readonly value: number;
  readonly label: LabelText;
}

export interface Ticks {
  readonly major: readonly Tick[];
  readonly minor: readonly number[];
}

/** Whether the labels of some ticks have room. */
export type FitTest = (ticks: readonly Tick[]) => boolean;

/** The least distance between minor ticks, in pixels. */
const MINOR_SPACING = 4;

/** How many steps an axis has at most. */
export function mostSteps({ length }: AxisScale): number {
  return Math.max(9, length / 90);
}

/** 1, 2, 5, 10, 20, … times a power of ten, from the first that is at least `least`. */
export function* roundSteps(least: number): Generator<Decimal> {
  for (let exponent = Math.max(-323, Math.floor(Math.log10(least))); exponent <= 308; exponent++) {
    for (const digits of [1n, 2n, 5n]) {
      if (decimalValue({ digits, exponent }) >= least) yield { digits, exponent };
    }
  }
}

/** The whole numbers k for which k × step lies between min and max, give or take rounding. */
export function multipliersIn(min: number, max: number, step: number): number[] {
  const slack = (1e-9 * (max - min)) / step;
  const first = Math.ceil(min / step - slack);
  const count = Math.floor(max / step + slack) - first + 1;
  return [...new Set(Array.from({ length: Math.max(0, count) }, (_, i) => first + i))];
}

/** The first of some ever sparser choices whose labels fit, as long as two ticks are left. */
export function firstThatFits(choices: Iterable<Ticks>, fits: FitTest): Ticks {
  let chosen: Ticks | undefined;
  for (const ticks of choices) {
    if (chosen && ticks.major.length < 2) break;
    chosen = ticks;
    if (fits(ticks.major)) break;
  }
  return chosen ?? { major: [], minor: [] };
}

export function minorTicks(scale: AxisScale, step: number, parts: number): number[] {
  const { min, max, length } = scale;
  if ((length * step) / parts / (max - min) < MINOR_SPACING) return [];
  return multipliersIn(min, max, step / parts)
    .filter((k) => k % parts !== 0)
    .map((k) => (k * step) / parts);
}

export function linearTicks(scale: AxisScale, fits: FitTest, isInteger: boolean): Ticks {
  const { min, max } = scale;
  function* choices(): Generator<Ticks> {
    for (const step of roundSteps(
      Math.max((max - min) / mostSteps(scale), isInteger ? 1 : Number.MIN_VALUE),
    )) {
      const size = decimalValue(step);
      const decimals = multipliersIn(min, max, size).map((k) => ({
        ...step,
        digits: BigInt(k) * step.digits,
      }));
      const major = numberLabels(decimals).map((label, i) => ({
        value: decimalValue(decimals[i]),
        label,
      }));
      const parts = step.digits === 2n ? 4 : 5;
      yield { major, minor: minorTicks(scale, size, isInteger && size < 10 ? size : parts) };
    }
  }
  return firstThatFits(choices(), fits);
}

/** Powers of the base; where the window holds fewer than two, other round numbers. */
export function logTicks(scale: AxisScale, base: number, fits: FitTest): Ticks {
  const low = Math.log(scale.min) / Math.log(base);
  const high = Math.log(scale.max) / Math.log(base);
  const power = (exponent: number): number =>
    base === 10 ? Number(`1e${exponent}`) : base ** exponent;
  const baseText = Math.abs(base - Math.E) < 1e-9 ? "e" : String(Number(base.toPrecision(6)));
  const powerLength = scale.length / (high - low);

  function multiplesOfPowers(factors: readonly number[]): number[] {
    return multipliersIn(low - 1, high, 1)
      .flatMap((exponent) => factors.map((factor) => factor * power(exponent)))
      .filter((value) => value >= scale.min && value <= scale.max);
  }
  function minorFor(stride: number): number[] {
    if (stride > 1) {
      if (powerLength < MINOR_SPACING) return [];
      return multipliersIn(low, high, 1)
        .filter((k) => k % stride !== 0)
        .map(power);
    }
    if (!Number.isInteger(base) || powerLength < 3 * base) return [];
    return multiplesOfPowers(Array.from({ length: base - 2 }, (_, i) => i + 2));
  }
  function* choices(): Generator<Ticks> {
    for (const step of roundSteps(Math.max(1, (high - low) / (mostSteps(scale) + 3)))) {
      const stride = decimalValue(step);
      const major = multipliersIn(low, high, stride).map((k) => ({
        value: power(k * stride),
        label: { base: baseText, exponent: withMinus(k * stride) },
      }));
      yield { major, minor: minorFor(stride) };
    }
  }

  const powers = firstThatFits(choices(), fits);
  if (powers.major.length >= 2) return powers;
  const values = base === 10 ? multiplesOfPowers([1, 2, 5]) : [];
  if (values.length < 3) return linearTicks(scale, fits, false);
  const major = labelsForValues(values).map((label, i) => ({ value: values[i], label }));
  return { major, minor: multiplesOfPowers([3, 4, 6, 7, 8, 9]) };
}
