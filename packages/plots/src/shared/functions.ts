// Functions of one variable, as users give them.
import { constantFunction, messageOf, PlotError, quote, type RealFunction } from "@claryplot/core";
import {
  type Bound,
  type FormulaTree,
  inferVariable,
  isFormula,
  type ParamValues,
  printFormula,
  printTex,
  readFormula,
  toRealFunction,
} from "@claryplot/formula";

/** A formula in Sage's syntax, a JavaScript function, or a number for a constant. */
export type FunctionLike = string | number | ((x: number) => number | null | undefined);

/** A function with its parameters filled in. */
export interface BoundFunction extends RealFunction {
  readonly formula?: Bound;
  /** Why a JavaScript function has had no value, if it has thrown or returned something else. */
  readonly fault?: () => string | undefined;
}

/** A function as a constructor takes it, which may also be a ready tree. */
export type FunctionInput = FunctionLike | FormulaTree;

export function readFunction(value: unknown, name: string): FunctionInput {
  if (isFormula(value) || typeof value === "function" || Number.isFinite(value))
    return value as FunctionInput;
  const cure = 'Give a formula such as "sin(x)", a JavaScript function, or a finite number.';
  throw new PlotError("invalid-argument", `${name} is ${quote(value)}. ${cure}`);
}

/** A function of one variable, read for a figure's parameters. */
export interface CurveFunction {
  /** The function in words. */
  readonly phrase: string;
  /** The function as TeX, without $ signs. */
  tex(): string;
  /** Throws if a name has no value. */
  bind(): BoundFunction;
}

export function phraseOf({ name }: { readonly name: string }): string {
  return name ? `the function ${name}` : "a function";
}

export function functionOf(f: FunctionInput, variable: string, params: ParamValues): CurveFunction {
  if (typeof f === "function") {
    const { call, fault } = guard(f);
    const letter = /^[a-zA-Z]$/.test(f.name) ? f.name : "f";
    return {
      phrase: phraseOf(f),
      tex: () => (/^[a-zA-Z]{2,}$/.test(f.name) ? `\\operatorname{${f.name}}` : letter),
      bind: () => ({ at: call, costAt: () => 1, fault }),
    };
  }
  if (typeof f === "number")
    return {
      phrase: String(f),
      tex: () => formulaToTex(String(f)),
      bind: () => constantFunction(f),
    };
  const formula = readFormula(f, [variable], params);
  return {
    phrase: printFormula(formula.expression),
    tex: () => printTex(formula.expression),
    bind() {
      const root = formula.bind();
      return { ...toRealFunction(root), formula: root };
    },
  };
}

/** A function that throws, or returns no number, leaves a gap. `fault` says why the first time did. */
export function guard<Args extends number[]>(
  f: (...args: Args) => unknown,
): { call: (...args: Args) => number; fault: () => string | undefined } {
  let fault: string | undefined;
  function call(...args: Args): number {
    try {
      const value = f(...args);
      if (typeof value === "number") return value;
      if (typeof value === "boolean" || typeof value === "bigint") return Number(value);
      fault ??= `It returned ${quote(value)}, not a number.`;
    } catch (error) {
      fault ??= `It threw: ${messageOf(error)}`;
    }
    return NaN;
  }
  return { call, fault: () => fault };
}

/** A formula as TeX, without $ signs, for use in a label. */
export function formulaToTex(formula: string): string {
  const f = readFunction(formula, "The formula");
  const params = new Map<string, number>();
  return functionOf(f, inferVariable([f].filter(isFormula), params, ["x"]), params).tex();
}
