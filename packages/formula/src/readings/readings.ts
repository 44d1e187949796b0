import { type Complex, complexes as C, type Interval, intervals as R } from "@claryplot/core";
import { inRange } from "../functions/arithmetic.ts";
import { isAlwaysFalse, isAlwaysTrue } from "../functions/conditions.ts";
import type { Definition } from "../functions/definition.ts";
import { canLeaveRange } from "../functions/wide-forms.ts";
import type { Reading, Thunk } from "./compile.ts";

/** An imaginary part this small beside the real part is rounding. */
const IMAGINARY_ROUNDING = 1e-13;

export function asReal({ re, im }: Complex): number {
  return Math.abs(im) <= IMAGINARY_ROUNDING * Math.abs(re) ? re : NaN;
}

function firstThatHolds<T>(
  cases: readonly (readonly [Thunk<T>, Thunk<T>])[],
  toNumber: (value: T) => number,
  none: T,
): T {
  for (const [condition, value] of cases) {
    const truth = toNumber(condition());
    if (Number.isNaN(truth)) return none;
    if (truth !== 0) return value();
  }
  return none;
}

/** The commonest functions have closures of their own, which the engine can inline. */
const SPELT_OUT: Readonly<Record<string, (a: Thunk<number>, b: Thunk<number>) => Thunk<number>>> = {
  "+": (a, b) => () => a() + b(),
  "-": (a, b) => () => a() - b(),
  neg: (a) => () => -a(),
  sin: (a) => () => Math.sin(a()),
  cos: (a) => () => Math.cos(a()),
};

export const realReading: Reading<number> = {
  constant: (value) => value,
  imaginaryUnit: NaN,
  apply(definition, args) {
    const { names, real } = definition;
    const [a, b] = args;
    if (canLeaveRange(definition)) {
      return () => {
        const first = a();
        const second = b ? b() : first;
        return inRange(real(first, second), first, second);
      };
    }
    if (Object.hasOwn(SPELT_OUT, names[0])) return SPELT_OUT[names[0]](a, b);
    if (args.length === 1) return () => real(a());
    if (args.length === 2) return () => real(a(), b());
    return () => real(...args.map((argument) => argument()));
  },
  choose: (cases) => firstThatHolds(cases, Number, NaN),
  series: (from, to, total) => (Number.isNaN(from) || Number.isNaN(to) ? NaN : total(from, to)),
};

export const complexReading: Reading<Complex> = {
  constant: (value) => C.complex(value),
  imaginaryUnit: C.I,
  apply: (definition, args) => () => {
    const values = args.map((argument) => argument());
    if (definition.complex && values.some(({ im }) => im !== 0))
      return definition.complex(...values);
    const value = definition.real(...values.map(asReal));
    if (!Number.isNaN(value)) return C.complex(value);
    return definition.complex?.(...values) ?? C.NOT_A_NUMBER;
  },
  choose: (cases) => firstThatHolds(cases, asReal, C.NOT_A_NUMBER),
  series(from, to, total) {
    const first = asReal(from);
    const last = asReal(to);
    return Number.isNaN(first) || Number.isNaN(last) ? C.NOT_A_NUMBER : total(first, last);
  },
};

/** A function that is defined and has one value is as gentle as can be. */
function regrade(x: Interval): Interval {
  return x.lo === x.hi && x.grade >= R.DEFINED ? R.exactly(x.lo) : x;
}

function applyToIntervals({ real, interval }: Definition, args: readonly Interval[]): Interval {
  if (args.some(R.isEmpty)) return R.EMPTY;
  if (args.some(({ lo, hi }) => lo < hi)) return regrade(interval(...args));
  // Exact arguments give an exact result, so that floor(x)/2 is still a step function.
  return R.exactly(real(...args.map(({ lo }) => lo)), Math.min(...args.map(({ grade }) => grade)));
}

export const intervalReading: Reading<Interval> = {
  constant: (value) => R.exactly(value),
  imaginaryUnit: R.EMPTY,
  apply(definition, args) {
    const { interval } = definition;
    const [a, b] = args;
    if (args.length > 2)
      return () =>
        applyToIntervals(
          definition,
          args.map((argument) => argument()),
        );
    // The usual cases make no arrays.
    if (args.length === 1) {
      return () => {
        const x = a();
        return x.lo < x.hi ? regrade(interval(x)) : applyToIntervals(definition, [x]);
      };
    }
    return () => {
      const x = a();
      const y = b();
      const isUsual = (x.lo < x.hi && y.lo <= y.hi) || (x.lo <= x.hi && y.lo < y.hi);
      return isUsual ? regrade(interval(x, y)) : applyToIntervals(definition, [x, y]);
    };
  },
  choose(cases) {
    let result = R.EMPTY;
    let grade = R.GENTLE;
    for (const [condition, value] of cases) {
      const truth = condition();
      if (R.isEmpty(truth)) break;
      grade = Math.min(grade, truth.grade);
      if (isAlwaysFalse(truth)) continue;
      const branch = value();
      grade = Math.min(grade, branch.grade, isAlwaysTrue(truth) ? R.GENTLE : R.DEFINED);
      result = R.hull(result, branch, grade);
      if (isAlwaysTrue(truth)) return result;
    }
    return R.atMost(result, R.PARTIAL);
  },
  series(from, to, total) {
    if (R.isEmpty(from) || R.isEmpty(to)) return R.EMPTY;
    const hasFixedTerms =
      from.lo === from.hi && Math.floor(to.lo - from.lo) === Math.floor(to.hi - from.lo);
    if (!hasFixedTerms) return R.UNKNOWN;
    const isDefined = Math.min(from.grade, to.grade) >= R.DEFINED;
    return R.atMost(total(from.lo, to.lo), isDefined ? R.GENTLE : R.PARTIAL);
  },
};
