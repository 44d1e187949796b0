import * as C from "../numbers/complex.ts";
import type { Complex } from "../numbers/complex.ts";
import { interval, type Interval } from "../numbers/interval.ts";
import { bind, type Bound, childrenOf, type ParamValues } from "./bind.ts";
import { compile } from "./compile.ts";
import type { Expression } from "./expression.ts";
import { parseFormula } from "./parse.ts";
import { asReal, complexReading, intervalReading, realReading } from "./readings.ts";

/** A real function of one variable, ready to be sampled. */
export interface RealFunction {
  /** NaN where it has no real value. */
  readonly at: (t: number) => number;
  /**
   * Encloses its values between two points. Only a formula has this, and it speaks of real
   * arithmetic alone: where it is empty, a way through the complex numbers may still give a value.
   */
  readonly over?: (lo: number, hi: number) => Interval;
  /** The time of one value, in multiples of a sine's. */
  readonly cost: number;
}

/** What a series whose length varies is taken to have. */
const ASSUMED_TERMS = 100;

export function toRealFunction(root: Bound): RealFunction {
  const reals = [NaN];
  const complexes: Complex[] = [];
  const intervals: Interval[] = [];
  const real = compile(root, realReading, reals);
  const complex = compile(root, complexReading, complexes);
  const enclose = compile(root, intervalReading, intervals);
  return {
    at(t) {
      reals[0] = t;
      const value = real();
      if (!Number.isNaN(value)) return value;
      complexes[0] = C.complex(t);
      return asReal(complex());
    },
    over(lo, hi) {
      intervals[0] = interval(lo, hi);
      return enclose();
    },
    cost: Math.max(1, costOf(root)),
  };
}

export function costOf(node: Bound): number {
  const below = childrenOf(node).reduce((sum, child) => sum + costOf(child), 0);
  if (node.type === "call") return below + (node.definition.cost ?? 1);
  if (node.type !== "sum" && node.type !== "product") return below;
  const { from, to } = node;
  const isFixed = from.type === "constant" && to.type === "constant";
  return (below + 0.5) * (isFixed ? Math.max(1, to.value - from.value) : ASSUMED_TERMS);
}

/** The value of a formula with no variable, such as "2*pi"; NaN if that is not real. */
export function evaluateConstant(
  formula: string | Expression,
  params: ParamValues = new Map(),
): number {
  const expression = typeof formula === "string" ? parseFormula(formula) : formula;
  return toRealFunction(bind(expression, [], params)).at(0);
}

/** Whether, at t, the formula raises a negative number to a power such as 1/3, which has a real root too. */
export function takesOddRootOfNegative(node: Bound, t: number): boolean {
  if (node.type === "call" && node.definition.names[0] === "^") {
    const [base, exponent] = node.args;
    const isOddRoot = exponent.type === "constant" && hasOddDenominator(exponent.value);
    if (isOddRoot && toRealFunction(base).at(t) < 0) return true;
  }
  const isSeries = node.type === "sum" || node.type === "product";
  return !isSeries && childrenOf(node).some((child) => takesOddRootOfNegative(child, t));
}

function hasOddDenominator(value: number): boolean {
  if (Number.isInteger(value)) return false;
  for (let denominator = 3; denominator < 100; denominator += 2) {
    if (Math.abs(value * denominator - Math.round(value * denominator)) < 1e-12) return true;
  }
  return false;
}
