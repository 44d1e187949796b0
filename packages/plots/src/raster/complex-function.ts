// Functions of a complex variable, as users give them.
import type { ComplexSource } from "@claryplot/compute";
import { type Complex, messageOf, PlotError, quote } from "@claryplot/core";
import {
  costOf,
  inferVariable,
  isFormula,
  type ParamValues,
  printFormula,
  readFormula,
} from "@claryplot/formula";
import { phraseOf } from "../shared/functions.ts";
import { asComplex, type ComplexLike } from "./complex-colors.ts";

/** A formula in one variable, a JavaScript function, or a number for a constant. */
export type ComplexFunctionLike =
  string | number | ((z: Complex) => ComplexLike | null | undefined);

export interface ComplexFunction {
  /** The function in words. */
  readonly phrase: string;
  /** Throws if a name has no value. The cost of one value is in sines, and unknown for JavaScript. */
  bind(): { readonly source: ComplexSource; readonly cost?: number };
  /** Why a JavaScript function has had no value, if it has thrown or returned something else. */
  fault(): string | undefined;
}

/** A complex value costs about this many real ones, and its colour this many sines. */
const [COMPLEX_FACTOR, COLOR_COST] = [4, 10];

function fromJavaScript(f: (z: Complex) => unknown): ComplexFunction {
  let fault: string | undefined;
  function source(z: Complex): Complex {
    try {
      const value = f(z);
      const result = asComplex(value);
      if (result) return result;
      fault ??= `It returned ${quote(value)}, not { re, im }, [re, im] or a number.`;
    } catch (error) {
      fault ??= `It threw: ${messageOf(error)}`;
    }
    return { re: NaN, im: NaN };
  }
  return {
    phrase: phraseOf(f),
    bind: () => ({ source }),
    fault: () => fault,
  };
}

export function readComplexFunction(value: unknown, params: ParamValues): ComplexFunction {
  if (typeof value === "function") return fromJavaScript(value as (z: Complex) => unknown);
  if (!isFormula(value) && !Number.isFinite(value)) {
    const cure = 'Give a formula such as "z^2 + 1", or a JavaScript function of { re, im }.';
    throw new PlotError("invalid-argument", `f is ${quote(value)}. ${cure}`);
  }
  const input = isFormula(value) ? value : String(value);
  const formula = readFormula(input, [inferVariable([input], params, ["z", "x"])], params);
  return {
    phrase: printFormula(formula.expression),
    bind: () => ({
      source: formula.source(),
      cost: COMPLEX_FACTOR * costOf(formula.bind()) + COLOR_COST,
    }),
    fault: () => undefined,
  };
}
