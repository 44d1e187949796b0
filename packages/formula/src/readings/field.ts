// Real functions of two variables.
import type { Complex, Interval } from "@claryplot/core";
import { bindFormula } from "../calculus/solve.ts";
import type { Expression } from "../syntax/expression.ts";
import { costOf } from "./evaluate.ts";
import { compileComplex, compileEnclosure, completion } from "./range.ts";
import { compileRows, type Row } from "./rows.ts";
import { compileReal } from "./tape.ts";

/** A formula with all that it needs to be evaluated. It is plain data, so it can cross to a worker. */
export interface FormulaSource {
  readonly expression: Expression;
  readonly variables: readonly string[];
  readonly params: ReadonlyMap<string, number>;
}

/** A JavaScript function here must already return NaN, and not throw, where it has no value. */
export type FieldSource = FormulaSource | ((x: number, y: number) => number);

export interface Field {
  /** NaN where it has no real value. */
  readonly at: (x: number, y: number) => number;
  /** As `RealFunction.over`: only a formula has it, and it speaks of real arithmetic alone. */
  readonly over?: (x: Interval, y: Interval) => Interval;
  /** The fast way to fill a grid whose columns lie at `xs`. It gives what `at` gives, or if
   * it need not be exact, that but for rounding. */
  readonly rows: (xs: Float64Array, isExact?: boolean) => Row;
  /** The time of one value, in multiples of a sine's. */
  readonly cost: number;
}

/** With `keepsSign`, a value too small for doubles is not rounded to zero. */
export function toField(source: FieldSource, keepsSign = false): Field {
  if (typeof source === "function")
    return { at: source, rows: (xs) => rowsOf(source, xs), cost: 1 };
  const root = bindFormula(source.expression, source.variables, source.params);

  const intervals: Interval[] = [];
  const real = compileReal(root);
  const complete = completion(root, keepsSign);
  const enclose = compileEnclosure(root, intervals, 2);

  return {
    at: (x, y) => complete(real(x, y), x, y),
    over(x, y) {
      intervals[0] = x;
      intervals[1] = y;
      return enclose();
    },
    rows(xs, isExact = true) {
      const realRow = compileRows(root, xs, isExact);
      return (y) => {
        const values = realRow(y);
        for (let i = firstNaN(values, 0); i >= 0; i = firstNaN(values, i + 1))
          values[i] = complete(NaN, xs[i], y);
        return values;
      };
    },
    cost: Math.max(1, costOf(root)),
  };
}

function firstNaN(values: Float64Array, from: number): number {
  for (let i = from; i < values.length; i++) if (Number.isNaN(values[i])) return i;
  return -1;
}

function rowsOf(f: (x: number, y: number) => number, xs: Float64Array): Row {
  const out = new Float64Array(xs.length);
  return (y) => {
    for (let i = 0; i < xs.length; i++) out[i] = f(xs[i], y);
    return out;
  };
}

/** A formula in one variable as a function of a complex number. */
export function toComplexFunction({
  expression,
  variables,
  params,
}: FormulaSource): (z: Complex) => Complex {
  return compileComplex(bindFormula(expression, variables, params));
}
