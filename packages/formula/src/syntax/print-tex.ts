import { applied } from "../functions/definition.ts";
import { definitionOf } from "../functions/table.ts";
import { CONSTANTS, isGreekName } from "./constants.ts";
import type { Call, Expression, Piecewise } from "./expression.ts";
import { ATOM, operandLevels, POWER, precedenceOf, PRODUCT, SUM } from "./precedence.ts";

/** The formula as TeX, without $ signs. */
export function printTex(expression: Expression): string {
  switch (expression.type) {
    case "number":
      return String(expression.value).replace(/e\+?(.+)/, " \\times 10^{$1}");
    case "name":
      return CONSTANTS.get(expression.name)?.tex ?? nameTex(expression.name);
    case "call":
      return callTex(expression);
    case "piecewise":
      return `\\begin{cases} ${expression.cases.map(caseTex).join(" \\\\ ")} \\end{cases}`;
    case "integral": {
      const { term, index, from, to } = expression;
      return `\\int_{${printTex(from)}}^{${printTex(to)}} ${operand(term, PRODUCT)} \\, d${nameTex(index)}`;
    }
    case "find_root": {
      const { term, index, from, to } = expression;
      return `\\operatorname{root}_{${printTex(from)} \\le ${nameTex(index)} \\le ${printTex(to)}} ${operand(term, PRODUCT)}`;
    }
    case "sum":
    case "product": {
      const { type, term, index, from, to } = expression;
      const limits = `_{${nameTex(index)} = ${printTex(from)}}^{${printTex(to)}}`;
      return `${type === "sum" ? "\\sum" : "\\prod"}${limits} ${operand(term, PRODUCT)}`;
    }
  }
}

function nameTex(name: string): string {
  const [, stem, subscript] = /^(\p{L}+)_?([\p{L}\d]*)$/u.exec(name) ?? [];
  if (stem === undefined) return `\\mathit{${name.replaceAll("_", "\\_")}}`;
  const word = stem.length === 1 ? stem : `\\mathit{${stem}}`;
  return (isGreekName(stem) ? `\\${stem}` : word) + (subscript ? `_{${subscript}}` : "");
}

function caseTex([condition, value]: Piecewise["cases"][number]): string {
  const isOtherwise = condition.type === "name" && condition.name === "True";
  return `${printTex(value)} & ${isOtherwise ? "\\text{otherwise}" : printTex(condition)}`;
}

function callTex(expression: Call): string {
  const { name, args } = expression;
  if (name === "factorial") return `${operand(args[0], ATOM)}!`;
  const { tex } = definitionOf(name);
  if (typeof tex === "string") return applied(tex, args.map(printTex).join(", "));
  const level = precedenceOf(expression);
  if (level === ATOM || name === "/") return tex(...args.map(printTex));
  if (args.length === 1) return tex(operand(args[0], name === "neg" ? PRODUCT : level, true));
  const [left, right] = operandLevels(level);
  if (name === "^") return tex(operand(args[0], left), printTex(args[1]));
  return tex(operand(args[0], left), operand(args[1], right, level >= SUM));
}

/** `followsSign` brackets a leading minus too, as in a − (−b). */
function operand(expression: Expression, least: number, followsSign = false): string {
  const tex = printTex(expression);
  const needsBrackets =
    printedPrecedence(expression) < least || (followsSign && tex.startsWith("-"));
  return needsBrackets ? `\\left(${tex}\\right)` : tex;
}

/** Some forms bind otherwise in print than in a line of text. */
function printedPrecedence(expression: Expression): number {
  if (expression.type === "name") return ATOM;
  if (expression.type === "number") return String(expression.value).includes("e") ? PRODUCT : ATOM;
  if (expression.type !== "call") return SUM;
  if (expression.name === "%") return SUM - 1;
  return ["/", "exp", "factorial"].includes(expression.name) ? POWER : precedenceOf(expression);
}
