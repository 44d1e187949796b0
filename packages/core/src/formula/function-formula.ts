import { PlotError, quote } from "../errors.ts";
import { CONSTANTS, GREEK_NAMES } from "./constants.ts";
import { call, type Expression, namesIn } from "./expression.ts";
import { findDefinition } from "./functions/table.ts";
import { parseFormula } from "./parse.ts";
import { looksLikeSymbol, type Scope } from "./words.ts";

/** A leading "y =" or "f(x) =". */
const HEAD = /^[\s\p{Cf}]*(\p{L}[\p{L}\d_₀-₉]*)\s*(?:\(\s*(\p{L}[\p{L}\d_]*)\s*\))?\s*(:?[=＝]=?)/u;

interface Head {
  readonly name: string;
  readonly argument: string | undefined;
  readonly length: number;
}

function headOf(source: string): Head | undefined {
  const [whole, name, argument] = HEAD.exec(source) ?? [];
  if (name === undefined || findDefinition(name)) return undefined;
  return {
    name: plainName(name),
    argument: argument && plainName(argument),
    length: whole?.length ?? 0,
  };
}

function plainName(name: string): string {
  const normal = name.normalize("NFKC");
  return GREEK_NAMES.get(normal) ?? normal;
}

/** Reads a formula that gives a value, with or without a leading "y =" or "f(x) =". */
export function parseFunction(source: string, scope: Scope): Expression {
  const head = headOf(source);
  const expression = parseFormula(source, scope, head?.length);
  const isEquation = expression.type === "call" && expression.name === "==";
  const isImplicit =
    head !== undefined &&
    head.argument === undefined &&
    (namesIn(expression).has(head.name) ||
      scope.variables.includes(head.name) ||
      (head.name === "x" && scope.variables[0] === "y"));
  if (isEquation || isImplicit) {
    const cure = 'Solve it for the value to draw, as in "y = sqrt(1 - x^2)".';
    throw new PlotError(
      "invalid-argument",
      `${quote(source)} is an equation, not a function. ${cure}`,
    );
  }
  return expression;
}

/** Reads an equation as the difference of its sides. */
export function parseEquation(source: string, scope: Scope): Expression {
  const expression = parseFormula(source, scope);
  if (expression.type === "call" && expression.name === "==") return call("-", ...expression.args);
  throw new PlotError(
    "invalid-argument",
    `${quote(source)} is not an equation. Write one, as in "x^2 == 2".`,
  );
}

/**
 * The variable of formulas whose range does not name one: the argument in a leading "f(u) =", else
 * the first of `preferred` that they use, else their first letter with no value.
 */
export function inferVariable(
  sources: readonly string[],
  params: readonly string[],
  preferred: readonly string[],
): string {
  const names = new Set<string>();
  for (const source of sources) {
    const head = headOf(source);
    if (head?.argument !== undefined) return head.argument;
    namesIn(parseFormula(source, { variables: [], params }, head?.length), names);
  }
  const free = [...names].filter((name) => !params.includes(name) && !CONSTANTS.has(name));
  // In "mx + c" the x has not been split off, since m is not known.
  if (free.some((name) => /^\p{L}x$/u.test(name)) && !params.includes("x")) free.push("x");
  const unused = preferred.find((name) => !params.includes(name)) ?? preferred[0];
  return preferred.find((name) => free.includes(name)) ?? free.find(looksLikeSymbol) ?? unused;
}
