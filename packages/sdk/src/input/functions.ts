// Functions of one variable, as users give them.
import {
  bind,
  type Bound,
  constantFunction,
  type Expression,
  inferVariable,
  messageOf,
  type ParamValues,
  parseFunction,
  PlotError,
  printFormula,
  printTex,
  quote,
  type RealFunction,
  toRealFunction,
} from "@claryplot/core";

/** A formula in Sage's syntax, a JavaScript function, or a number for a constant. */
export type FunctionLike = string | number | ((x: number) => number | null | undefined);

/** The variable of a plot: the one that its range names, or how to work it out. */
export interface VariableChoice {
  readonly named: string | undefined;
  /** The formulas that share the variable. */
  readonly functions: readonly FunctionLike[];
  readonly preferred: readonly string[];
}

/** A function with its parameters filled in. */
export interface BoundFunction extends RealFunction {
  readonly formula?: Bound;
  /** Why a JavaScript function has had no value, if it has thrown or returned something else. */
  readonly fault?: () => string | undefined;
}

export function readFunction(value: unknown, name: string): FunctionLike {
  if (typeof value === "string" || typeof value === "function" || Number.isFinite(value))
    return value as FunctionLike;
  const cure = 'Give a formula such as "sin(x)", a JavaScript function, or a finite number.';
  throw new PlotError("invalid-argument", `${name} is ${quote(value)}. ${cure}`);
}

/** The functions of a curve, read for one set of parameters' names. Each formula is parsed once. */
export class FunctionReader {
  readonly variable: string;
  private readonly choice: VariableChoice;
  private readonly names: readonly string[];
  private readonly parsed = new Map<string, Expression>();

  constructor(choice: VariableChoice, params: ParamValues) {
    const sources = choice.functions.filter((f) => typeof f === "string");
    this.choice = choice;
    this.names = [...params.keys()];
    this.variable = choice.named ?? inferVariable(sources, this.names, choice.preferred);
  }

  /** Which name is the variable depends on which names are parameters, and those may be given last. */
  readerFor(params: ParamValues): FunctionReader {
    const isSame =
      params.size === this.names.length && this.names.every((name) => params.has(name));
    return isSame ? this : new FunctionReader(this.choice, params);
  }

  bind(f: FunctionLike, params: ParamValues): BoundFunction {
    if (typeof f === "number") return constantFunction(f);
    if (typeof f === "function") {
      const { call, fault } = guard(f);
      return { at: call, costAt: () => 1, fault };
    }
    const formula = bind(this.parse(f), [this.variable], params);
    return { ...toRealFunction(formula), formula };
  }

  /** The function in words. This is also what checks a formula's syntax. */
  describe(f: FunctionLike): string {
    if (typeof f === "function") return f.name ? `the function ${f.name}` : "a function";
    return typeof f === "number" ? String(f) : printFormula(this.parse(f));
  }

  /** The function as TeX, without $ signs. */
  tex(f: FunctionLike): string {
    if (typeof f !== "function") return printTex(this.parse(String(f)));
    return /^[a-zA-Z]{2,}$/.test(f.name)
      ? `\\operatorname{${f.name}}`
      : (f.name.match(/^[a-zA-Z]$/)?.[0] ?? "f");
  }

  private parse(source: string): Expression {
    const expression =
      this.parsed.get(source) ??
      parseFunction(source, { variables: [this.variable], params: this.names });
    this.parsed.set(source, expression);
    return expression;
  }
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
  const choice = { named: undefined, functions: [f], preferred: ["x"] };
  return new FunctionReader(choice, new Map()).tex(f);
}
