import { PlotError, quote } from "@claryplot/core";
import { call, type Expression, parseFormula, printFormula } from "@claryplot/formula";
import { type Clause, toClause, withSigns } from "./conditions.ts";

function signedFormula(clause: Clause): Expression {
  if ("parts" in clause)
    return call(clause.type === "and" ? "max" : "min", ...clause.parts.map(signedFormula));
  if (clause.type === "==") return call("abs", clause.difference);
  return clause.type === "!=" ? call("neg", call("abs", clause.difference)) : clause.difference;
}

/**
 * A condition as a function that is negative where it holds and positive where it fails:
 * `"x^2 < 2"` gives `"x^2 - 2"`. An equation gives the difference of its sides, and a JavaScript
 * function one that returns -1 or 1.
 */
export function equify(condition: string): string;
export function equify<Args extends number[]>(
  condition: (...args: Args) => boolean | number,
): (...args: Args) => number;
export function equify(condition: unknown): unknown {
  if (typeof condition === "function") return withSigns(condition as () => unknown);
  if (typeof condition !== "string") {
    const cure = 'Give a formula such as "x^2 < y", or a JavaScript function.';
    throw new PlotError("invalid-argument", `The condition is ${quote(condition)}. ${cure}`);
  }
  const clause = toClause(parseFormula(condition));
  return printFormula(clause.type === "==" ? clause.difference : signedFormula(clause));
}
