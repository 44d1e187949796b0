// Sequences and families of polynomials in which each term follows from the two before it.
import { expanded } from "../math/algebra.ts";
import { countOf, hasVariables, integerOf, parametersOf, product } from "../math/scalars.ts";
import { rewritten, substituted, symbol, withParameters } from "../math/symbolic.ts";
import type { Body } from "../runtime/calls.ts";
import { Raised, spend } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import type { Value } from "../runtime/values.ts";

/** Term n of a sequence in which each follows from the two before it. */
export function recurrence(
  n: Value,
  first: Value,
  second: Value,
  next: (k: bigint, last: Value, before: Value) => Value,
): Value {
  if (countOf(n) < 0) throw new Raised("ValueError", "The index is negative. Give one from 0 up.");
  let [before, last] = [first, second];
  for (let k = 1n; k <= integerOf(n); k++) {
    [before, last] = [last, next(k, last, before)];
    spend(4);
  }
  return before;
}

/** A family of polynomials in which p(k + 1) is a(k) × x × p(k) − b(k) × p(k − 1). */
export function polynomials(slope: bigint, factors: (k: bigint) => [Value, Value]): Body {
  return (n: Value, at: Value) => {
    const x = hasVariables(at) ? symbol("x") : at;
    const result = recurrence(n, 1n, product([slope, x]), (k, last, before) => {
      const [a, b] = factors(k);
      return rewritten(operate("-", product([a, x, last]), product([b, before])), expanded);
    });
    return x === at
      ? result
      : withParameters(substituted(result, new Map([["x", at]])), parametersOf([at]));
  };
}
