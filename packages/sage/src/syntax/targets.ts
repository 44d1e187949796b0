// What can be given a value: a name, an item, or several of them to unpack into.
import { PlotError, quote } from "@claryplot/core";
import { exactly, itemsOf, walk } from "../runtime/containers.ts";
import { setItem } from "../runtime/indexing.ts";
import { type Scope, unsupported } from "../runtime/machine.ts";
import type { Place, Run, Value } from "../runtime/values.ts";
import { type Phrase, split } from "./parse.ts";
import { type Compile, reach, setName, type Step } from "./steps.ts";

type Assign = (scope: Scope, value: Value) => Run<void>;

/** Gives the container and the index. Undefined unless the node is of the form a[i]. */
export function compileSubscript(node: Phrase, compile: Compile): Step<[Value, Value]> | undefined {
  const [first, second] = node.children;
  if (node.type !== "MemberExpression" || second.type !== "Subscript") return undefined;
  const container = compile(first);
  const index = compile(second.inside);
  const { place } = second;
  return function* (scope) {
    const pair: [Value, Value] = [yield* container(scope), yield* index(scope)];
    reach(place);
    return pair;
  };
}

function unpacking(nodes: readonly Phrase[], place: Place, compile: Compile): Assign {
  const parts = split(nodes, ",");
  const targets = parts.map((part) => compileTarget(part.slice(-1), compile));
  const star = parts.findIndex((part) => part.length > 1);
  return function* (scope, value) {
    reach(place);
    const items = itemsOf(value);
    if (star >= 0 && items.length >= parts.length - 1) {
      const starred = items.splice(star, items.length - parts.length + 1);
      items.splice(star, 0, starred);
    }
    for (const [i, item] of exactly(targets.length, items).entries())
      yield* targets[i](scope, item);
  };
}

export function compileTarget(nodes: readonly Phrase[], compile: Compile): Assign {
  const [node] = nodes;
  const { place, text } = node;
  if (nodes.length > 1) return unpacking(nodes, place, compile);
  if (node.type === "TupleExpression" || node.type === "ArrayExpression")
    return unpacking(node.inside, place, compile);
  if (node.type === "ParenthesizedExpression") return compileTarget(node.inside, compile);
  if (node.type === "VariableName")
    // eslint-disable-next-line require-yield -- Other targets have parts that can pause.
    return function* (scope, value) {
      setName(scope, text, value);
    };
  const subscript = compileSubscript(node, compile);
  if (!subscript)
    throw node.fault(
      node.type === "MemberExpression"
        ? unsupported(
            "Setting an attribute",
            "Call the figure's setter, or give the option to show().",
          )
        : new PlotError("syntax", `${quote(text)} cannot be given a value. To compare, write ==.`),
    );
  return function* (scope, value) {
    const [container, index] = yield* subscript(scope);
    setItem(container, index, value);
  };
}

/** The head is as in "a, b in pairs". The turn is taken for each item, until it gives something. */
export function compileFor<Result>(
  head: readonly Phrase[],
  turn: Step<Result | undefined>,
  compile: Compile,
): Step<Result | undefined> {
  const [names, source] = split(head, "in");
  const assign = compileTarget(names, compile);
  const evaluate = compile(source);
  const { place } = source[0];
  return function* (scope) {
    const items = yield* evaluate(scope);
    reach(place);
    return yield* walk(items, function* (item) {
      yield* assign(scope, item);
      return yield* turn(scope);
    });
  };
}
