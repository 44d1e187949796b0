import type { Complex, Interval } from "@claryplot/core";

/** One function or operator of the formula language, in each of its four readings. */
export interface Definition {
  /** Its spellings. Formulas are printed with the first. */
  readonly names: readonly string[];
  /** The least and the greatest number of arguments. Defaults to exactly one. */
  readonly arity?: readonly [min: number, max: number];
  /** Its value, or NaN where that is not a real number. */
  readonly real: (...args: number[]) => number;
  /**
   * Encloses every value of `real` on the arguments, which are never empty and never all single
   * numbers, and grades the result.
   */
  readonly interval: (...args: Interval[]) => Interval;
  /** Its principal value. Without this, it has a value only where `real` has. */
  readonly complex?: (...args: Complex[]) => Complex;
  /** A command that goes before the bracketed arguments, or a function of the arguments' TeX. */
  readonly tex: string | ((...args: string[]) => string);
  /** The time that `real` takes, in multiples of a sine's. Defaults to 1. */
  readonly cost?: number;
  /** If these arguments are beyond what it can work out, the ones that it takes, in words. */
  readonly limit?: (...args: Complex[]) => string | undefined;
  /** What large arguments add to that. */
  readonly extraCost?: (...args: Complex[]) => number;
}

/** TeX for a function and its arguments, without the space that \left would put between them. */
export function applied(name: string, args: string): string {
  return `${name}\\mathopen{}\\left(${args}\\right)\\mathclose{}`;
}
