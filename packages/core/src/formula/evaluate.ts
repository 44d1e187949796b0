import * as C from "../numbers/complex.ts";
import type { Complex } from "../numbers/complex.ts";
import { interval, type Interval } from "../numbers/interval.ts";
import { bind, type Bound, childrenOf, type ParamValues } from "./bind.ts";
import { compile } from "./compile.ts";
import type { Expression } from "./expression.ts";
import { parseFormula } from "./parse.ts";
import { asReal, complexReading, intervalReading } from "./readings.ts";
import { compileReal } from "./tape.ts";

/** A real function of one variable, ready to be sampled. */
export interface RealFunction {
  /** NaN where it has no real value. */
  readonly at: (t: number) => number;
  /**
   * Encloses its values between two points. Only a formula has this, and it speaks of real
   * arithmetic alone: where it is empty, a way through the complex numbers may still give a value.
   */
  readonly over?: (lo: number, hi: number) => Interval;
  /** The time of the value at t, in multiples of a sine's. */
  readonly costAt: (t: number) => number;
}

/** What a series whose length varies is taken to have. */
const ASSUMED_TERMS = 100;

export function toRealFunction(root: Bound): RealFunction {
  const complexes: Complex[] = [];
  const intervals: Interval[] = [];
  const real = compileReal(root);
  const complex = compile(root, complexReading, complexes);
  const enclose = compile(root, intervalReading, intervals);
  return {
    at(t) {
      const value = real(t, 0);
      if (!Number.isNaN(value)) return value;
      complexes[0] = C.complex(t);
      return asReal(complex());
    },
    over(lo, hi) {
      intervals[0] = interval(lo, hi);
      return enclose();
    },
    costAt: (t) => Math.max(1, costOf(root, [C.complex(t)])),
  };
}

/** The time of one value at a place, in multiples of a sine's. With no place, of a usual value. */
export function costOf(node: Bound, place?: readonly Complex[]): number {
  const valueOf = (part: Bound): Complex => compile(part, complexReading, [...(place ?? [])])();
  const isKnown = (part: Bound): boolean => place !== undefined || part.type === "constant";
  if (node.type === "sum" || node.type === "product") {
    const { term, from, to } = node;
    if (!isKnown(from) || !isKnown(to)) return (costOf(term) + 0.5) * ASSUMED_TERMS;
    const last = valueOf(to);
    return (
      (costOf(term, place && [...place, last]) + 0.5) * Math.max(1, last.re - valueOf(from).re || 1)
    );
  }
  const below = childrenOf(node).reduce((sum, child) => sum + costOf(child, place), 0);
  if (node.type !== "call") return below;
  const { cost = 1, extraCost } = node.definition;
  return below + cost + ((place && extraCost?.(...node.args.map(valueOf))) || 0);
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
