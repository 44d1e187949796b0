// Integrals and sums.
import { type Expression, namesIn, printFormula } from "@claryplot/formula";
import { differentiated, expanded } from "../math/algebra.ts";
import {
  arithmetic,
  expression,
  hasVariables,
  parametersOf,
  product,
  realOf,
  type Scalar,
  total,
  treeOf,
} from "../math/scalars.ts";
import {
  evaluated,
  mapEntries,
  nameOf,
  rewritten,
  substituted,
  symbol,
  withParameters,
} from "../math/symbolic.ts";
import { flatten } from "../runtime/containers.ts";
import { Raised, unsupported } from "../runtime/machine.ts";
import { accumulate, operate } from "../runtime/operators.ts";
import type { Value } from "../runtime/values.ts";
import { asExpression, soleVariableOf } from "./derivatives.ts";
import { stepsFrom } from "./ranges.ts";

function isPolynomial(tree: Expression, name: string): boolean {
  if (tree.type === "name" || !namesIn(tree).has(name)) return true;
  if (tree.type !== "call") return false;
  const [first, second] = tree.args;
  if (tree.name === "^")
    return second.type === "number" && Number.isInteger(second.value) && isPolynomial(first, name);
  if (tree.name === "/") return !namesIn(second).has(name) && isPolynomial(first, name);
  return /^([-+*]|neg)$/.test(tree.name) && tree.args.every((part) => isPolynomial(part, name));
}

/** Undefined unless it is a polynomial in the variable. */
function antiderivative(tree: Expression, name: string): Scalar | undefined {
  const terms: Scalar[] = [];
  const [x, atZero] = [symbol(name), new Map([[name, 0n]])];
  let [rest, divisor]: [Expression, Scalar] = [expanded(tree), 1n];
  if (!isPolynomial(rest, name)) return undefined;
  for (let k = 1n; printFormula(rest) !== "0"; k++) {
    divisor = product([divisor, k]);
    terms.push(product([arithmetic("/", evaluated(rest, atZero), divisor), arithmetic("^", x, k)]));
    rest = differentiated(rest, name);
  }
  return total(terms);
}

export function integral(given: Value, args: Value[]): Value {
  const f = asExpression(given);
  const parts = flatten(args);
  const name = parts.length % 2 === 1 ? nameOf(parts.shift()) : soleVariableOf(f);
  if (parts.length > 2)
    throw new Raised(
      "TypeError",
      "integral is given too many values. Call it as integral(f, x, a, b).",
    );
  return mapEntries(f, (entry) => {
    const tree = treeOf(entry);
    const exact = antiderivative(tree, name);
    if (exact !== undefined) {
      const [from, to] = parts.map((end) => substituted(exact, new Map([[name, end]])));
      return parts.length > 0
        ? rewritten(operate("-", to, from), expanded)
        : withParameters(exact, parametersOf([entry]));
    }
    if (parts.length === 0)
      throw unsupported(
        "An antiderivative of anything but a polynomial",
        `Give ends, as in integral(f, ${name}, 0, ${name}), which can be plotted.`,
      );
    const value = evaluated({
      type: "integral",
      term: tree,
      index: name,
      from: treeOf(parts[0]),
      to: treeOf(parts[1]),
    });
    if (Number.isNaN(value))
      throw new Raised(
        "ValueError",
        "The integral diverges, or its function has no value somewhere. Check its ends.",
      );
    return value;
  });
}

/** Python's sum of a list, or Sage's of a term over an index. */
export function sum(first: Value, rest: Value[]): Value {
  if (rest.length !== 3) return accumulate("+", first, rest[0] ?? 0n);
  const [index, from, to] = [nameOf(rest[0]), rest[1], rest[2]];
  if (hasVariables(from) || hasVariables(to))
    return expression({
      type: "sum",
      term: treeOf(first),
      index,
      from: treeOf(from),
      to: treeOf(to),
    });
  if (!Number.isFinite(realOf(to) - realOf(from)))
    throw unsupported("An infinite sum", "Give a last term.");
  const terms = stepsFrom(from, to, 1n, true).map((k) => substituted(first, new Map([[index, k]])));
  return accumulate("+", terms, 0n);
}
