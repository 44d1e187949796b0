import type { Expression } from "./expression.ts";
import { ATOM, operandLevels, precedenceOf, PRODUCT } from "./precedence.ts";

/** The formula in its clean form, which parses to the same tree. */
export function printFormula(expression: Expression): string {
  switch (expression.type) {
    case "number":
      return String(expression.value);
    case "name":
      return expression.name;
    case "piecewise":
      return `piecewise(${expression.cases.flat().map(printFormula).join(", ")})`;
    case "call":
      break;
    case "sum":
    case "product":
    case "integral":
    case "find_root": {
      const { type, term, index, from, to } = expression;
      return `${type}(${printFormula(term)}, ${index}, ${printFormula(from)}, ${printFormula(to)})`;
    }
  }
  const { name, args } = expression;
  const level = precedenceOf(expression);
  if (level === ATOM) return `${name}(${args.map(printFormula).join(", ")})`;
  if (args.length === 1) return (name === "neg" ? "-" : "not ") + operand(args[0], level);
  const [left, right] = operandLevels(level);
  const sign = level < PRODUCT ? ` ${name} ` : name;
  return operand(args[0], left) + sign + operand(args[1], right);
}

function operand(expression: Expression, least: number): string {
  const text = printFormula(expression);
  return precedenceOf(expression) < least ? `(${text})` : text;
}
