// Turns each expression into a generator that works it out. No JavaScript is made from text.
import { PlotError, quote } from "@claryplot/core";
import { lookUp } from "../library/look-up.ts";
import { memberOf } from "../library/members.ts";
import { hasVariables, isScalar, negated, scalarOf } from "../math/scalars.ts";
import { bindArguments, callValue, type Parameter } from "../runtime/calls.ts";
import { compare, isTrue } from "../runtime/comparisons.ts";
import { dictOf, drain, exactly, itemsOf, pairsOf, setOf, walk } from "../runtime/containers.ts";
import { formatField } from "../runtime/format.ts";
import { itemOf, setItem } from "../runtime/indexing.ts";
import {
  allot,
  LIMITS,
  machine,
  pastLimit,
  Scope,
  sideEffect,
  spend,
  unsupported,
} from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { joined, reprOf, stringOf, textOf } from "../runtime/text.ts";
import {
  Callable,
  type Place,
  type Run,
  Slice,
  Stream,
  Tuple,
  type Value,
} from "../runtime/values.ts";
import { numberOf, partsOfString, piecesOfFormat, unescaped } from "./literals.ts";
import { parse, type Phrase, split } from "./parse.ts";

export type Evaluate = (scope: Scope) => Run<Value>;
type Assign = (scope: Scope, value: Value) => Run<void>;

const COMPARES = /^(CompareOp|in|not|is)$/;

function constant(value: Value): Evaluate {
  return plain(() => value);
}

/** Notes where the program is, for the fault that the next step may meet. */
export function reach(place: Place): void {
  machine().place = place;
  spend();
}

export function setName(scope: Scope, name: string, value: Value): void {
  const outer = scope.outer?.get(name);
  if (outer) sideEffect();
  (outer ?? scope).names.set(name, value);
}

/** Items with commas between them, of which some may be spread by a star. */
function itemsFrom(nodes: readonly Phrase[]): (scope: Scope) => Run<Value[]> {
  const parts = split(nodes, ",").map((part) => ({
    isSpread: part.length > 1,
    evaluate: compile(part[part.length - 1]),
  }));
  return function* (scope) {
    let items: Value[] = [];
    spend(parts.length + 2);
    for (const { isSpread, evaluate } of parts) {
      const value = yield* evaluate(scope);
      if (isSpread) allot((items = items.concat(itemsOf(value))).length);
      else items.push(value);
    }
    return items;
  };
}

/** One expression, or a tuple with no brackets. */
export function compileAll(nodes: readonly Phrase[]): Evaluate {
  if (nodes.length <= 1) return nodes.length === 0 ? constant(null) : compile(nodes[0]);
  const items = itemsFrom(nodes);
  return function* (scope) {
    return new Tuple(yield* items(scope));
  };
}

function unpacking(nodes: readonly Phrase[], place: Place): Assign {
  const parts = split(nodes, ",");
  const targets = parts.map((part) => compileTarget(part.slice(-1)));
  const star = parts.findIndex((part) => part.length > 1);
  return function* (scope, value) {
    reach(place);
    const items = itemsOf(value);
    if (star >= 0 && items.length >= parts.length - 1)
      items.splice(star, 0, items.splice(star, items.length - parts.length + 1));
    for (const [i, item] of exactly(targets.length, items).entries())
      yield* targets[i](scope, item);
  };
}

export function compileTarget(nodes: readonly Phrase[]): Assign {
  const [node] = nodes;
  const { place, text } = node;
  if (nodes.length > 1) return unpacking(nodes, place);
  if (node.type === "TupleExpression" || node.type === "ArrayExpression")
    return unpacking(node.inside, place);
  if (node.type === "ParenthesizedExpression") return compileTarget(node.inside);
  if (node.type === "VariableName")
    // eslint-disable-next-line require-yield -- Other targets have parts that can pause.
    return function* (scope, value) {
      setName(scope, text, value);
    };
  const subscript = subscriptOf(node);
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
    const [target, index] = yield* subscript(scope);
    setItem(target, index, value);
  };
}

/** Undefined unless it is of the form a[i]. */
export function subscriptOf(node: Phrase): ((scope: Scope) => Run<[Value, Value]>) | undefined {
  const [first, second] = node.children;
  if (node.type !== "MemberExpression" || second.type !== "Subscript") return undefined;
  const [target, index, { place }] = [compile(first), compileAll(second.inside), second];
  return function* (scope) {
    const pair: [Value, Value] = [yield* target(scope), yield* index(scope)];
    reach(place);
    return pair;
  };
}

/** `make` gives each item from the scope of its turn. */
function comprehension(
  nodes: readonly Phrase[],
  make: (head: readonly Phrase[]) => Evaluate,
): (scope: Scope) => Stream {
  const [head, ...loops] = split(nodes, "for");
  const item = make(head);
  let body = function* (scope: Scope): Run<undefined> {
    yield { item: yield* item(scope) };
  };
  for (const loop of loops.reverse()) {
    const [header, ...conditions] = split(loop, "if");
    const [names, source] = split(header, "in");
    const [assign, items, tests, inner] = [
      compileTarget(names),
      compileAll(source),
      conditions.map(compileAll),
      body,
    ];
    const { place } = source[0];
    body = function* (scope) {
      const all = yield* items(scope);
      reach(place);
      return yield* walk(all, function* (value) {
        yield* assign(scope, value);
        for (const test of tests) if (!isTrue(yield* test(scope))) return undefined;
        return yield* inner(scope);
      });
    };
  }
  return (scope) => (spend(20), new Stream(body(new Scope(scope))));
}

function gathered(
  node: Phrase,
  make: (head: readonly Phrase[]) => Evaluate,
  build: (items: Value[]) => Value,
): Evaluate {
  const stream = comprehension(node.inside, make);
  return function* (scope) {
    return build(yield* drain(stream(scope)));
  };
}

function pairFrom([key, , value]: readonly Phrase[]): Evaluate {
  const [first, second] = [compile(key), compile(value)];
  return function* (scope) {
    return [yield* first(scope), yield* second(scope)];
  };
}

function compileCall(callee: Evaluate, { inside }: Phrase, place: Place): Evaluate {
  const stream = inside.some(({ type }) => type === "for")
    ? comprehension(inside, compileAll)
    : undefined;
  const parts = stream ? [] : split(inside, ",");
  const isNamed = (part: readonly Phrase[]): boolean =>
    part[0].type === "**" || part[1]?.type === "AssignOp";
  const args = parts.filter((part) => !isNamed(part)).map(itemsFrom);
  const options = parts
    .filter(isNamed)
    .map((part) => ({ name: part[0].text, evaluate: compile(part[part.length - 1]) }));
  return function* (scope) {
    const target = yield* callee(scope);
    let values: Value[] = stream ? [stream(scope)] : [];
    for (const arg of args) values = values.concat(yield* arg(scope));
    const byName = new Map<string, Value>();
    for (const { name, evaluate } of options) {
      const value = yield* evaluate(scope);
      for (const [key, own] of name === "**" ? pairsOf(value) : [[name, value]])
        byName.set(stringOf(key), own);
    }
    reach(place);
    if (machine().isDue()) yield undefined;
    const result = yield* callValue(target, values, byName);
    machine().place = place;
    return result;
  };
}

function comparison(node: Phrase): Evaluate {
  const links: { operator: string; right: Evaluate; place: Place }[] = [];
  let left = node;
  for (
    let parts = left.children;
    left.type === "BinaryExpression" && COMPARES.test(parts[1].type);
    parts = left.children
  ) {
    links.unshift({
      operator: parts
        .slice(1, -1)
        .map(({ text }) => text)
        .join(" ")
        .replace("<>", "!="),
      right: compile(parts[parts.length - 1]),
      place: parts[1].place,
    });
    [left] = parts;
  }
  const first = compile(left);
  return function* (scope) {
    let [value, result]: Value[] = [yield* first(scope), true];
    for (const { operator, right, place } of links) {
      if (!hasVariables(result) && !isTrue(result)) break;
      const next = yield* right(scope);
      reach(place);
      const link = compare(operator, value, next);
      // A chain of relations, as in 0 < x < 1, stays whole.
      [value, result] = [
        next,
        hasVariables(result) && link !== false
          ? link === true
            ? result
            : operate("&", result, link)
          : link,
      ];
    }
    return result;
  };
}

function binary(node: Phrase): Evaluate {
  const [first, sign, second] = node.children;
  if (COMPARES.test(sign.type)) return comparison(node);
  const [left, right, { text, place }] = [compile(first), compile(second), sign];
  return function* (scope) {
    const value = yield* left(scope);
    if (text === "and" || text === "or")
      return isTrue(value) === (text === "or") ? value : yield* right(scope);
    const other = yield* right(scope);
    reach(place);
    return operate(text, value, other);
  };
}

function formatString(body: string, isRaw: boolean, place: Place): Evaluate {
  const pieces = piecesOfFormat(body).map((piece): Evaluate => {
    if (typeof piece === "string") return constant(isRaw ? piece : unescaped(piece));
    const [value, specification] = [
      compileText(piece.code, place),
      formatString(piece.specification, true, place),
    ];
    return function* (scope) {
      const own = yield* value(scope);
      const form = stringOf(yield* specification(scope));
      reach(place);
      return formatField(
        piece.conversion ? (piece.conversion === "r" ? reprOf : textOf)(own) : own,
        form,
      );
    };
  });
  return concatenation(pieces);
}

function concatenation(pieces: readonly Evaluate[]): Evaluate {
  return function* (scope) {
    const texts: string[] = [];
    for (const piece of pieces) texts.push(stringOf(yield* piece(scope)));
    return joined(texts);
  };
}

/** An expression inside a string, all of which counts as standing at one place. */
export function compileText(code: string, place: Place): Evaluate {
  spend(50 + code.length);
  const [statement, ...more] = parse(`(${code.trim()}\n)`, place).children;
  if (more.length > 0 || statement.type !== "ExpressionStatement")
    throw new PlotError("syntax", `${quote(code)} is not one expression.`);
  return compileAll(statement.children);
}

/** Makes a function in a scope. `body` is run in a scope that holds its arguments. */
export function compileFunction(name: string, list: Phrase | undefined, body: Evaluate): Evaluate {
  const own = list?.children.filter(({ type }) => !/^(\(|\)|TypeDef)$/.test(type)) ?? [];
  const parts = split(own, ",").filter(([{ text }]) => text !== "/");
  const defaults = parts.map((part) =>
    part[1]?.type === "AssignOp" ? compile(part[2]) : undefined,
  );
  const parameters = parts.map((part, i): Parameter => {
    const star = /^\*+$/.test(part[0].text) ? (part[0].text as "*" | "**") : "";
    return {
      name: (star ? part[1] : part[0])?.text ?? "",
      star,
      isOptional: defaults[i] !== undefined,
    };
  });
  return function* (scope) {
    const usual: (Value | undefined)[] = [];
    for (const evaluate of defaults) usual.push(evaluate && (yield* evaluate(scope)));
    spend(20);
    const callable = new Callable(name, function* (args, byName) {
      const inner = new Scope(scope);
      spend(8);
      bindArguments(name, parameters, args, byName).forEach((value, i) => {
        const found = value === undefined ? (usual[i] ?? null) : value;
        inner.names.set(
          parameters[i].name,
          parameters[i].star === "*" && found ? new Tuple(itemsOf(found)) : found,
        );
      });
      const running = machine();
      try {
        if (++running.depth > LIMITS.depth)
          throw pastLimit(
            `Calls may lie ${LIMITS.depth} deep`,
            `Check that ${name} stops calling itself.`,
          );
        return yield* body(inner);
      } finally {
        running.depth--;
      }
    });
    callable.parameters = new Map(
      parameters.flatMap(({ name: key, star }, i) => (star ? [] : [[key, usual[i]]])),
    );
    return callable;
  };
}

export function compileYield(nodes: readonly Phrase[]): Evaluate {
  const isFrom = nodes[1]?.type === "from";
  const evaluate = compileAll(nodes.slice(isFrom ? 2 : 1));
  return function* (scope) {
    const value = yield* evaluate(scope);
    yield* walk(isFrom ? value : [value], function* (item) {
      yield { item };
    });
    return null;
  };
}

function made(items: (scope: Scope) => Run<Value[]>, build: (items: Value[]) => Value): Evaluate {
  return function* (scope) {
    return build(yield* items(scope));
  };
}

/** From a step that never pauses. */
function plain(step: (scope: Scope) => Value): Evaluate {
  // eslint-disable-next-line require-yield -- Every expression is a generator, so that any can pause.
  return function* (scope) {
    return step(scope);
  };
}

export function compile(node: Phrase): Evaluate {
  const { type, place, children } = node;
  machine().place = place;
  switch (type) {
    case "Number":
      return constant(numberOf(node.text));
    case "Boolean":
      return constant(node.text === "True");
    case "None":
      return constant(null);
    case "String":
    case "FormatString": {
      const { body, isRaw, isFormat } = partsOfString(node.text);
      return isFormat ? formatString(body, isRaw, place) : constant(isRaw ? body : unescaped(body));
    }
    case "ContinuedString":
      return concatenation(children.map(compile));
    case "VariableName": {
      const name = node.text;
      return plain((scope) => (reach(place), lookUp(scope, name)));
    }
    case "ParenthesizedExpression":
      return compileAll(node.inside);
    case "TupleExpression":
      return made(itemsFrom(node.inside), (items) => new Tuple(items));
    case "ArrayExpression":
      return made(itemsFrom(node.inside), (items) => items);
    case "SetExpression":
      return made(itemsFrom(node.inside), setOf);
    case "DictionaryExpression": {
      const parts = split(node.inside, ",").map((part) => ({
        isSpread: part.length === 2,
        evaluate: part.length === 2 ? compile(part[1]) : pairFrom(part),
      }));
      return function* (scope) {
        const pairs = [];
        for (const { isSpread, evaluate } of parts)
          pairs.push(pairsOf(isSpread ? yield* evaluate(scope) : [yield* evaluate(scope)]));
        return dictOf(pairs.flat());
      };
    }
    case "ComprehensionExpression":
      return plain(comprehension(node.inside, compileAll));
    case "ArrayComprehensionExpression":
      return gathered(node, compileAll, (items) => items);
    case "SetComprehensionExpression":
      return gathered(node, compileAll, setOf);
    case "DictionaryComprehensionExpression":
      return gathered(node, pairFrom, (pairs) => dictOf(pairsOf(pairs)));
    case "BinaryExpression":
      return binary(node);
    case "UnaryExpression": {
      const [{ text }, operand] = [children[0], compile(children[1])];
      return function* (scope) {
        const value = yield* operand(scope);
        reach(place);
        if (text === "not") return !isTrue(value);
        if (text === "~") return operate("**", value, -1n);
        return text === "+"
          ? value
          : isScalar(value)
            ? negated(scalarOf(value))
            : operate("*", -1n, value);
      };
    }
    case "ConditionalExpression": {
      const [yes, test, no] = [0, 2, 4].map((i) => compile(children[i]));
      return function* (scope) {
        return yield* (isTrue(yield* test(scope)) ? yes : no)(scope);
      };
    }
    case "LambdaExpression":
      return compileFunction(
        "lambda",
        children.find((child) => child.type === "ParamList"),
        compile(children[children.length - 1]),
      );
    case "CallExpression":
      return compileCall(compile(children[0]), children[1], startOfCall(children[0]));
    case "MemberExpression": {
      const subscript = subscriptOf(node);
      if (subscript)
        return function* (scope) {
          return itemOf(...(yield* subscript(scope)));
        };
      const [owner, { text, place: at }] = [compile(children[0]), children[2]];
      return function* (scope) {
        const value = yield* owner(scope);
        reach(at);
        return memberOf(value, text);
      };
    }
    case "Slice": {
      const runs = split(children, ":");
      const parts = [0, 1, 2].map((i) => compileAll(runs[i] ?? []));
      return function* (scope) {
        return new Slice([yield* parts[0](scope), yield* parts[1](scope), yield* parts[2](scope)]);
      };
    }
    case "NamedExpression": {
      const [{ text }, evaluate] = [children[0], compile(children[2])];
      return function* (scope) {
        setName(scope, text, yield* evaluate(scope));
        return lookUp(scope, text);
      };
    }
  }
  throw unsupported(quote(node.text));
}

/** That of the function's own name, which in a.b() is b. */
function startOfCall(callee: Phrase): Place {
  return (callee.type === "MemberExpression" ? callee.children[callee.children.length - 1] : callee)
    .place;
}
