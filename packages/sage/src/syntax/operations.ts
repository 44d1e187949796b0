// Expressions with an operator.
import { hasVariables, isScalar, negated, scalarOf } from "../math/scalars.ts";
import { compare, isTrue } from "../runtime/comparisons.ts";
import { operate } from "../runtime/operators.ts";
import type { Place, Value } from "../runtime/values.ts";
import type { Phrase } from "./parse.ts";
import { type Compile, type Evaluate, mapResult, reach } from "./steps.ts";

function isComparison({ type, children }: Phrase): boolean {
  return type === "BinaryExpression" && /^(CompareOp|in|not|is)$/.test(children[1].type);
}

/** A chain of relations, as in 0 < x < 1, stays whole. */
function chained(before: Value, link: Value): Value {
  if (!hasVariables(before) || link === false) return link;
  return link === true ? before : operate("&", before, link);
}

/** The grammar nests a < b < c to the left, and Python reads it as a < b and b < c. */
function comparison(node: Phrase, compile: Compile): Evaluate {
  const links: { operator: string; right: Evaluate; place: Place }[] = [];
  let left = node;
  while (isComparison(left)) {
    const parts = left.children;
    const words = parts.slice(1, -1).map(({ text }) => text);
    links.unshift({
      operator: words.join(" ").replace("<>", "!="),
      right: compile(parts[parts.length - 1]),
      place: parts[1].place,
    });
    left = parts[0];
  }
  const first = compile(left);
  return function* (scope) {
    let value = yield* first(scope);
    let result: Value = true;
    for (const { operator, right, place } of links) {
      if (!hasVariables(result) && !isTrue(result)) break;
      const next = yield* right(scope);
      reach(place);
      result = chained(result, compare(operator, value, next));
      value = next;
    }
    return result;
  };
}

export function compileBinary(node: Phrase, compile: Compile): Evaluate {
  if (isComparison(node)) return comparison(node, compile);
  const [first, { text, place }, second] = node.children;
  const [left, right] = [compile(first), compile(second)];
  return function* (scope) {
    const value = yield* left(scope);
    if (text === "and") return isTrue(value) ? yield* right(scope) : value;
    if (text === "or") return isTrue(value) ? value : yield* right(scope);
    const other = yield* right(scope);
    reach(place);
    return operate(text, value, other);
  };
}

export function compileUnary({ children, place }: Phrase, compile: Compile): Evaluate {
  const { text } = children[0];
  return mapResult(compile(children[1]), (value) => {
    reach(place);
    if (text === "not") return !isTrue(value);
    if (text === "~") return operate("**", value, -1n);
    if (text === "+") return value;
    return isScalar(value) ? negated(scalarOf(value)) : operate("*", -1n, value);
  });
}
