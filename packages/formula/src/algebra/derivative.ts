import { PlotError } from "@claryplot/core";
import {
  call,
  type Call,
  type Expression,
  literal,
  named,
  namesIn,
  type Series,
} from "../syntax/expression.ts";
import { ruleFor } from "./rules.ts";
import { checkSize, freshName, substitute, valueWith } from "./substitute.ts";
import { tidy } from "./tidy.ts";

/** Parses a rule. The parser supplies it, since it also calls on this file. */
export type ReadRule = (rule: string) => Expression;

const ZERO = /* @__PURE__ */ literal(0);

/** The derivative by a variable, tidied. */
export function derivative(whole: Expression, variable: string, readRule: ReadRule): Expression {
  const varies = (part: Expression): boolean => namesIn(part).has(variable);
  const total = (terms: readonly Expression[]): Expression =>
    terms.reduce((sum, term) => call("+", sum, term));

  function ofCall(expression: Call): Expression {
    const { name, args } = expression;
    if (name === "min" || name === "max") {
      const [first, ...others] = args;
      const rest = others.length > 1 ? call(name, ...others) : others[0];
      const isFirst = call(name === "min" ? "<" : ">", first, rest);
      return of({
        type: "piecewise",
        cases: [
          [isFirst, first],
          [named("True"), rest],
        ],
      });
    }
    const terms = args.map((argument, i) => {
      if (!varies(argument)) return ZERO;
      const text = ruleFor(expression, i);
      if (!text) {
        const problem = `${name} has no derivative by its ${i === 0 ? "first" : "second"} argument.`;
        throw new PlotError("unsupported", `${problem} Keep ${variable} out of it.`);
      }
      const rule = readRule(text);
      const values = new Map([
        ["a", args[0]],
        ["b", args[args.length - 1]],
        ["d", of(argument)],
      ]);
      return substitute(namesIn(rule).has("d") ? rule : call("*", rule, named("d")), values);
    });
    return total(terms);
  }

  function ofSeries(series: Series): Expression {
    const { type, term, index, from, to } = series;
    const inner = index === variable ? ZERO : tidy(of(term));
    if (type === "sum") return { ...series, term: inner };
    if (type === "find_root") {
      const slope = call("/", inner, derivative(term, index, readRule));
      return call("neg", valueWith(slope, index, series));
    }
    if (type === "product") {
      // Each factor in turn gives way to its derivative.
      const turn = freshName("j", [term, from, to, named(index)]);
      const cases = [
        [call("==", named(index), named(turn)), inner],
        [named("True"), term],
      ] as const;
      return {
        type: "sum",
        term: { ...series, term: { type: "piecewise", cases } },
        index: turn,
        from,
        to,
      };
    }
    const atEnd = (end: Expression): Expression =>
      varies(end) ? call("*", valueWith(term, index, end), of(end)) : ZERO;
    const within = index !== variable && varies(term) ? { ...series, term: inner } : ZERO;
    return call("+", call("-", atEnd(to), atEnd(from)), within);
  }

  function of(expression: Expression): Expression {
    if (!varies(expression)) return ZERO;
    switch (expression.type) {
      case "number":
      case "name":
        return literal(1);
      case "call":
        return ofCall(expression);
      case "piecewise":
        return {
          type: "piecewise",
          cases: expression.cases.map(([condition, value]) => [condition, tidy(of(value))]),
        };
      case "sum":
      case "product":
      case "integral":
      case "find_root":
        return ofSeries(expression);
    }
  }

  return tidy(checkSize(of(whole)));
}
