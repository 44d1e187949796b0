// The items of lists, tuples, sets and dictionaries, written out or as comprehensions.
import { isTrue } from "../runtime/comparisons.ts";
import { dictOf, drain, itemsOf, pairsOf } from "../runtime/containers.ts";
import { allot, Scope, spend } from "../runtime/machine.ts";
import { type Run, Stream, type Value } from "../runtime/values.ts";
import { type Phrase, split } from "./parse.ts";
import { type Compile, type Evaluate, mapResult, type Step } from "./steps.ts";
import { compileFor } from "./targets.ts";

/** Items with commas between them, of which some may be spread by a star. */
export function compileItems(nodes: readonly Phrase[], compile: Compile): Step<Value[]> {
  const parts = split(nodes, ",").map((part) => ({
    isSpread: part.length > 1,
    evaluate: compile(part[part.length - 1]),
  }));
  return function* (scope) {
    let items: Value[] = [];
    spend(parts.length + 2);
    for (const { isSpread, evaluate } of parts) {
      const value = yield* evaluate(scope);
      if (isSpread) {
        items = items.concat(itemsOf(value));
        allot(items.length);
      } else {
        items.push(value);
      }
    }
    return items;
  };
}

/** A key, a colon and a value. */
export function compilePair([key, , value]: readonly Phrase[], compile: Compile): Evaluate {
  const [first, second] = [compile(key), compile(value)];
  return function* (scope) {
    return [yield* first(scope), yield* second(scope)];
  };
}

export function compileDictionary(nodes: readonly Phrase[], compile: Compile): Evaluate {
  const parts = split(nodes, ",").map((part) =>
    part[0].type === "**"
      ? mapResult(compile(part[1]), pairsOf)
      : mapResult(compilePair(part, compile), (pair) => pairsOf([pair])),
  );
  return function* (scope) {
    const pairs = [];
    for (const part of parts) pairs.push(yield* part(scope));
    return dictOf(pairs.flat());
  };
}

/** One for of a comprehension, with its conditions. */
function loopAround(
  body: Step<undefined>,
  nodes: readonly Phrase[],
  compile: Compile,
): Step<undefined> {
  const [head, ...conditions] = split(nodes, "if");
  const tests = conditions.map(compile);
  function* turn(scope: Scope): Run<undefined> {
    for (const test of tests) if (!isTrue(yield* test(scope))) return;
    yield* body(scope);
  }
  return compileFor(head, turn, compile);
}

/** `compileHead` is for what stands before the first for. */
export function compileGenerator(
  nodes: readonly Phrase[],
  compile: Compile,
  compileHead: (head: readonly Phrase[], compile: Compile) => Evaluate = compile,
): (scope: Scope) => Stream {
  const [head, ...loops] = split(nodes, "for");
  const item = compileHead(head, compile);
  let body = function* (scope: Scope): Run<undefined> {
    yield { item: yield* item(scope) };
  };
  for (const loop of loops.reverse()) body = loopAround(body, loop, compile);
  return (scope) => {
    spend(20);
    return new Stream(body(new Scope(scope)));
  };
}

/** All the items of a generator. */
export function gathered(generator: (scope: Scope) => Stream): Step<Value[]> {
  return (scope) => drain(generator(scope));
}
