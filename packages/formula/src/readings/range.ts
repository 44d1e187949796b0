// Values and enclosures that stay right where a step of a formula leaves the range of doubles.
import {
  clamp,
  type Complex,
  complexes as C,
  type Interval,
  intervals as R,
} from "@claryplot/core";
import { canLeaveRange } from "../functions/wide-forms.ts";
import type { Bound } from "./bind.ts";
import { compile, type Reading, type Thunk } from "./compile.ts";
import { asReal, complexReading, intervalReading } from "./readings.ts";
import {
  GREATEST_SIZE,
  LEAST_SIZE,
  shifted,
  type Wide,
  type Widenable,
  WideReading,
} from "./wide.ts";

const COMPLEX: Widenable<Complex> = {
  reading: complexReading,
  unknown: C.NOT_A_NUMBER,
  sizeOf: ({ re, im }) => Math.max(Math.abs(re), Math.abs(im)),
  times: C.scale,
  topOf: ({ re }) => re,
  numberOf: ({ re, im }) => (im === 0 ? re : NaN),
  isOutOfRange: (z) => isExtreme(COMPLEX.sizeOf(z)),
  isDefined: ({ re, im }) => !Number.isNaN(re) && !Number.isNaN(im),
  isReal: ({ im }) => im === 0,
};

const INTERVAL: Widenable<Interval> = {
  reading: intervalReading,
  unknown: R.UNKNOWN,
  sizeOf: ({ lo, hi }) => Math.max(finiteSize(lo), finiteSize(hi)),
  times: ({ lo, hi, grade }, factor) => R.interval(lo * factor, hi * factor, grade),
  topOf: ({ hi }) => hi,
  numberOf: ({ lo, hi }) => (lo === hi ? lo : NaN),
  // An infinite end of a partial one is a pole.
  isOutOfRange: ({ lo, hi, grade }) => isExtreme(Math.max(-lo, hi)) && grade >= R.DEFINED,
  isDefined: ({ grade }) => grade >= R.DEFINED,
  isReal: () => true,
};

function finiteSize(end: number): number {
  return Number.isFinite(end) ? Math.abs(end) : 0;
}

function isExtreme(size: number): boolean {
  return !(size > LEAST_SIZE && size < GREATEST_SIZE);
}

/** A value of a formula, at some values of its variables. It is compiled on first use, since most formulas never need it. */
function compileWide<T>(
  root: Bound,
  kind: Widenable<T>,
): (values: readonly T[]) => Wide<T> & { hasFailed: boolean } {
  const reading = new WideReading(kind);
  const slots: Wide<T>[] = [];
  let evaluate: Thunk<Wide<T>> | undefined;
  return (values) => {
    evaluate ??= compile(root, reading, slots);
    values.forEach((value, i) => (slots[i] = reading.normal(value)));
    reading.hasFailed = false;
    const { value, exponent } = evaluate();
    return { value, exponent, hasFailed: reading.hasFailed };
  };
}

/** The nearest double that has the same sign, where that is not too large. */
function keepingSign(value: number, exponent: number): number {
  return shifted(COMPLEX, C.complex(value), exponent).re || Math.sign(value) * Number.MIN_VALUE;
}

/**
 * Completes a real reading, which has no value where a step leaves the real numbers, as in sqrt(x)^2,
 * or leaves the range. The function takes that reading's value, then those of the variables.
 * With `keepsSign`, a value too small for doubles is not rounded to zero.
 */
export function completion(
  root: Bound,
  keepsSign = false,
): (real: number, ...values: number[]) => number {
  const wide = compileWide(root, COMPLEX);
  return (real, ...values) => {
    if (!Number.isNaN(real)) return real;
    const { value, exponent } = wide(values.map((one) => C.complex(one)));
    const result = keepingSign(asReal(value), exponent);
    return keepsSign || Math.abs(result) !== Number.MIN_VALUE ? result : 0;
  };
}

/** Whether a formula in one variable is too large for doubles at t, or has a step that is beyond all reach. */
export function overflowsAt(root: Bound, t: number): boolean {
  const { value, exponent, hasFailed } = compileWide(root, COMPLEX)([C.complex(t)]);
  return hasFailed || (exponent > 0 && Math.abs(keepingSign(asReal(value), exponent)) === Infinity);
}

/** A value beyond the range keeps its argument, and takes the nearest size that is in range. */
export function compileComplex(root: Bound): (z: Complex) => Complex {
  const slots: Complex[] = [];
  const quick = compile(root, complexReading, slots);
  const wide = compileWide(root, COMPLEX);
  return (z) => {
    slots[0] = z;
    const result = quick();
    if (!COMPLEX.isOutOfRange(result)) return result;
    const { value, exponent } = wide([z]);
    return shifted(COMPLEX, value, clamp(exponent, -1020, 1020));
  };
}

/** Encloses a formula's values while its variables range over `slots`. */
export function compileEnclosure(root: Bound, slots: Interval[], count: number): Thunk<Interval> {
  let hasLeftRange = false;
  const watching: Reading<Interval> = {
    ...intervalReading,
    apply(definition, args) {
      const step = intervalReading.apply(definition, args);
      if (!canLeaveRange(definition)) return step;
      return () => {
        const result = step();
        if (INTERVAL.isOutOfRange(result)) hasLeftRange = true;
        return result;
      };
    },
  };
  const quick = compile(root, watching, slots);
  const wide = compileWide(root, INTERVAL);
  return () => {
    hasLeftRange = false;
    const result = quick();
    if (!hasLeftRange) return result;
    const { value, exponent } = wide(slots.slice(0, count));
    return R.interval(
      keepingSign(value.lo, exponent),
      keepingSign(value.hi, exponent),
      value.grade,
    );
  };
}
