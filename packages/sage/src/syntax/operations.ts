// Expressions with an operator.
import { hasVariables, isScalar, negated, scalarOf } from "../math/scalars.ts";
import { compare, isTrue } from "../runtime/comparisons.ts";
import { operate } from "../runtime/operators.ts";
import type { Place, Value } from "../runtime/values.ts";
import { type Phrase, split } from "./parse.ts";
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

function isLogic({ type, children: [first, second] }: Phrase): boolean {
  if (type === "UnaryExpression") return first.type === "not";
  return type === "BinaryExpression" && (second.type === "and" || second.type === "or");
}

/** Each and, or and not, and their operands, in the order that they are written. */
function wordsOf(node: Phrase): Phrase[] {
  return isLogic(node) ? node.children.flatMap(wordsOf) : [node];
}

/** An operand, after any number of nots. */
function negation([first, ...rest]: readonly Phrase[], compile: Compile): Evaluate {
  if (rest.length === 0) return compile(first);
  const { place } = first;
  return mapResult(negation(rest, compile), (value) => {
    reach(place);
    return !isTrue(value);
  });
}

/** Gives the first value whose truth is `decisive`, or else the last. */
function shortCircuit(operands: readonly Evaluate[], decisive: boolean): Evaluate {
  return operands.reduceRight(
    (rest, first) =>
      function* (scope) {
        const value = yield* first(scope);
        return isTrue(value) === decisive ? value : yield* rest(scope);
      },
  );
}

/** The grammar reads "not a and b" as "not (a and b)", so the words are grouped again as in Python. */
function logic(node: Phrase, compile: Compile): Evaluate {
  const alternatives = split(wordsOf(node), "or").map((words) => {
    const conditions = split(words, "and").map((run) => negation(run, compile));
    return shortCircuit(conditions, false);
  });
  return shortCircuit(alternatives, true);
}

export function compileBinary(node: Phrase, compile: Compile): Evaluate {
  if (isLogic(node)) return logic(node, compile);
  if (isComparison(node)) return comparison(node, compile);
  const [first, { text, place }, second] = node.children;
  const [left, right] = [compile(first), compile(second)];
  return function* (scope) {
    const value = yield* left(scope);
    const other = yield* right(scope);
    reach(place);
    return operate(text, value, other);
  };
}

export function compileUnary(node: Phrase, compile: Compile): Evaluate {
  if (isLogic(node)) return logic(node, compile);
  const { children, place } = node;
  const { text } = children[0];
  return mapResult(compile(children[1]), (value) => {
    reach(place);
    if (text === "~") return operate("**", value, -1n);
    if (text === "+") return value;
    return isScalar(value) ? negated(scalarOf(value)) : operate("*", -1n, value);
  });
}
