// Joins the parser to the evaluator, which each need the other.
import { bindFormula, valueOfBound } from "./calculus/solve.ts";
import type { Expression } from "./syntax/expression.ts";
import { parseSyntax } from "./syntax/parse.ts";
import type { Scope } from "./syntax/words.ts";

/** Reads a formula. `start` skips a part of its plain text that is already read, such as "f(x) =". */
export function parseFormula(
  given: string,
  scope: Scope = { variables: [], params: [] },
  start = 0,
): Expression {
  return parseSyntax(given, scope, start, (part, values) =>
    valueOfBound(bindFormula(part, [], values)),
  );
}
