// Functions of a complex variable, as users give them.
import type { ComplexSource } from "@claryplot/compute";
import {
  bind,
  type Complex,
  costOf,
  type FormulaSource,
  inferVariable,
  messageOf,
  type ParamValues,
  parseFunction,
  PlotError,
  printFormula,
  quote,
} from "@claryplot/core";
import { asComplex, type ComplexLike } from "./complex-colors.ts";

/** A formula in one variable, a JavaScript function, or a number for a constant. */
export type ComplexFunctionLike =
  string | number | ((z: Complex) => ComplexLike | null | undefined);

export interface ComplexFunction {
  /** The function in words. */
  readonly phrase: string;
  /** Throws if a name has no value. The cost of one value is in sines, and unknown for JavaScript. */
  bind(params: ParamValues): { readonly source: ComplexSource; readonly cost?: number };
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
    phrase: f.name ? `the function ${f.name}` : "a function",
    bind: () => ({ source }),
    fault: () => fault,
  };
}

function parse(formula: string, params: ParamValues): FormulaSource {
  const names = [...params.keys()];
  const variables = [inferVariable([formula], names, ["z", "x"])];
  return { expression: parseFunction(formula, { variables, params: names }), variables, params };
}

/** `known` holds the parameters that were given with it; more may come later. */
export function readComplexFunction(value: unknown, known: ParamValues): ComplexFunction {
  if (typeof value === "function") return fromJavaScript(value as (z: Complex) => unknown);
  if (typeof value !== "string" && !Number.isFinite(value)) {
    const cure = 'Give a formula such as "z^2 + 1", or a JavaScript function of { re, im }.';
    throw new PlotError("invalid-argument", `f is ${quote(value)}. ${cure}`);
  }
  const formula = String(value);
  return {
    phrase: printFormula(parse(formula, known).expression),
    bind(params) {
      const source = parse(formula, params);
      const realCost = costOf(bind(source.expression, source.variables, params));
      return { source, cost: COMPLEX_FACTOR * realCost + COLOR_COST };
    },
    fault: () => undefined,
  };
}
