// Plain words for what the parser and the browser say of a fault in JavaScript.
import { didYouMean } from "@claryplot/core";

const OR_SAGE = "If this is Sage, choose Sage in the menu above the cell.";
const OF_FORMULAS = /^(a?(sin|cos|tan)h?|exp|log|ln|sqrt|abs|floor|ceil|pi|theta|[a-z])$/;

/** `position` is where the parser gave up. */
export function explainSyntax(message: string, source: string, position: number): string {
  if (/^\s*(sage:|var\(|def |@interact|#|for \w+ in )/m.test(source))
    return `This is not JavaScript. ${OR_SAGE}`;
  if (message !== "Unexpected token") return message;
  const [token] = /[\w$]+|"[^"\n]*"|\S/.exec(source.slice(position)) ?? [];
  if (token === undefined) return "The cell ends too soon. A closing bracket may be missing.";
  const cure = /^[\w$"'`[{]/.test(token)
    ? "A comma or an operator may be missing before it."
    : "Check the brackets and the commas before it.";
  return `Did not expect ${token} here. ${cure}`;
}

/** What to add to the message of a ReferenceError. */
export function adviceOnName(message: string, known: Iterable<string>): string {
  const [, first, second] = /^([\w$]+) is not defined|find variable: ([\w$]+)/.exec(message) ?? [];
  const name = first ?? second;
  if (!name) return "";
  if (OF_FORMULAS.test(name))
    return `. In JavaScript a formula goes in quotes, as in plot("sin(x)", [0, "2*pi"]). ${OR_SAGE}`;
  return `.${didYouMean(name, known) || " Run the cell that defines it first."}`;
}
