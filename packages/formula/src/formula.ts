// The one way in for a formula, whatever is to be drawn of it: head, parse, bind and report.
import { PlotError, quote } from "@claryplot/core";
import { derivative } from "./algebra/derivative.ts";
import { bindFormula, valueOfBound } from "./calculus/solve.ts";
import { parseFormula } from "./parse-formula.ts";
import type { Bound, ParamValues } from "./readings/bind.ts";
import type { FormulaSource } from "./readings/field.ts";
import { CONSTANTS } from "./syntax/constants.ts";
import { type Expression, literal, namesIn } from "./syntax/expression.ts";
import { type Head, headOf } from "./syntax/head.ts";
import { parseOnce } from "./syntax/parse-cache.ts";
import { printFormula } from "./syntax/print.ts";
import { looksLikeSymbol, type Scope } from "./syntax/words.ts";

/** A formula that needs no parsing. It is stored as its text. */
export class FormulaTree {
  constructor(readonly expression: Expression) {}

  toString(): string {
    return printFormula(this.expression);
  }
}

export type FormulaInput = string | FormulaTree;

/** A "value" may have a head and may not be an equation. A "relation" is read just as it stands. */
export type Role = "value" | "relation";

/** A formula, read for some variables and parameters. */
export interface Formula {
  readonly expression: Expression;
  /** Throws if a name has no value. That waits until now because a figure may be given values later. */
  bind(): Bound;
  /** The formula as plain data, with only the parameters that it uses. Throws as `bind` does. */
  source(): FormulaSource;
}

export function isFormula(value: unknown): value is FormulaInput {
  return typeof value === "string" || value instanceof FormulaTree;
}

function parse(input: FormulaInput | number, scope: Scope, head: Head | undefined): Expression {
  if (typeof input === "number") return literal(input);
  return typeof input === "string" ? parseOnce(input, scope, head?.length) : input.expression;
}

function isEquation(
  expression: Expression,
  head: Head | undefined,
  { variables, params }: Scope,
): boolean {
  if (expression.type === "call" && expression.name === "==") return true;
  if (!head || head.args.length > 0) return false;
  const isSideways = head.name === "x" && variables[0] === "y";
  // In "xy = 1" the left side is a product.
  const letters = [...head.name];
  const isKnown = (letter: string): boolean => ["x", "y", ...variables, ...params].includes(letter);
  const isProduct = letters.length > 1 && letters.every(isKnown) && !params.includes(head.name);
  return (
    isSideways || isProduct || variables.includes(head.name) || namesIn(expression).has(head.name)
  );
}

export function readFormula(
  input: FormulaInput | number,
  variables: readonly string[],
  params: ParamValues,
  role: Role = "value",
): Formula {
  const names = [...params.keys()];
  const head = role === "value" ? headOf(input) : undefined;
  const scope = { variables, params: names, values: params, isNumber: variables.length === 0 };
  const expression = parse(input, scope, head);
  if (role === "value" && isEquation(expression, head, scope)) {
    const cure =
      'Solve it for the value to draw, as in "y = sqrt(1 - x^2)", or draw it with implicitPlot.';
    throw new PlotError(
      "invalid-argument",
      `${quote(String(input))} is an equation, not a function. ${cure}`,
    );
  }
  const used = new Map<string, number>();
  for (const name of namesIn(expression)) {
    const value = variables.includes(name) ? undefined : params.get(name);
    if (value !== undefined) used.set(name, value);
  }
  // The other parameters' names are there for the advice on a misspelling.
  const known = { keys: () => names, get: (name: string) => used.get(name) };
  let root: Bound | undefined;
  const bound = (): Bound => (root ??= bindFormula(expression, variables, known));
  return {
    expression,
    bind: bound,
    source() {
      bound();
      return { expression, variables, params: used };
    },
  };
}

/** The names in a formula that have no value, other than the arguments in its head. */
export function freeNames(
  input: FormulaInput,
  params: ParamValues,
  role: Role = "value",
): string[] {
  const head = role === "value" ? headOf(input) : undefined;
  const scope = { variables: head?.args ?? [], params: [...params.keys()], values: params };
  return [...namesIn(parse(input, scope, head))].filter(
    (name) =>
      !scope.variables.includes(name) && !scope.params.includes(name) && !CONSTANTS.has(name),
  );
}

/**
 * The variable of formulas whose range does not name one: the argument in a leading "f(u) =", else
 * the first of `preferred` that they use, else their first letter with no value.
 */
export function inferVariable(
  inputs: readonly FormulaInput[],
  params: ParamValues,
  preferred: readonly string[],
): string {
  const declared = inputs.flatMap((input) => headOf(input)?.args ?? []);
  if (declared.length > 0) return declared[0];
  const free = inputs.flatMap((input) => freeNames(input, params));
  const names = inputs.length > 0 ? [...params.keys()] : [];
  // In "mx + c" the x has not been split off, since m is not known.
  if (free.some((name) => /^\p{L}x$/u.test(name)) && !names.includes("x")) free.push("x");
  // With no other name left to vary, x is the variable of "x^2" even if it is a parameter too.
  const isNamed = inputs.some((input) =>
    new RegExp(`(?<![a-z_])${preferred[0]}(?![a-z_])`, "i").test(String(input)),
  );
  const unused =
    (isNamed ? undefined : preferred.find((name) => !names.includes(name))) ?? preferred[0];
  return preferred.find((name) => free.includes(name)) ?? free.find(looksLikeSymbol) ?? unused;
}

/** The value of a formula with no variable, such as "2*pi"; NaN if that is not real. */
export function evaluateConstant(formula: FormulaInput, params: ParamValues = new Map()): number {
  return valueOfBound(readFormula(formula, [], params, "relation").bind());
}

export function derivativeOf(expression: Expression, variable: string): FormulaTree {
  return new FormulaTree(
    derivative(expression, variable, (rule) =>
      parseFormula(rule, { variables: ["a", "b", "d"], params: [] }),
    ),
  );
}
