// Turns each statement into a generator that carries it out.
import { PlotError } from "@claryplot/core";
import { extend } from "../library/container-methods.ts";
import { isCaughtBy } from "../library/exceptions.ts";
import { memberOf } from "../library/members.ts";
import { moduleNamed } from "../library/names.ts";
import { nameOf, symbol, withParameters } from "../math/symbolic.ts";
import { callNow, callValue } from "../runtime/calls.ts";
import { isTrue } from "../runtime/comparisons.ts";
import { walk } from "../runtime/containers.ts";
import { deleteItem, itemOf, setItem } from "../runtime/indexing.ts";
import {
  machine,
  Raised,
  type Scope,
  sideEffect,
  spend,
  unsupported,
  wrongType,
} from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { textOf } from "../runtime/text.ts";
import { Callable, Exception, type Run, Stream, type Value } from "../runtime/values.ts";
import {
  compile,
  compileAll,
  compileFunction,
  compileTarget,
  compileText,
  compileYield,
  type Evaluate,
  reach,
  setName,
  subscriptOf,
} from "./expressions.ts";
import { parse, type Phrase, split } from "./parse.ts";

type Jump =
  { readonly type: "break" | "continue" } | { readonly type: "return"; readonly value: Value };
type Execute = (scope: Scope) => Run<Jump | undefined>;

function effect(step: (scope: Scope) => Run<unknown>): Execute {
  return function* (scope) {
    yield* step(scope);
    return undefined;
  };
}

function statementsIn(node: Phrase): Phrase[] {
  return node.children.flatMap((child) =>
    child.type === "StatementGroup"
      ? statementsIn(child)
      : /^[:;]$/.test(child.type)
        ? []
        : [child],
  );
}

function block(nodes: readonly Phrase[]): Execute {
  const statements = nodes.map((node) => ({ place: node.place, execute: compileStatement(node) }));
  return function* (scope) {
    for (const { place, execute } of statements) {
      reach(place);
      if (machine().isDue()) yield undefined;
      const jump = yield* execute(scope);
      if (jump) return jump;
    }
    return undefined;
  };
}

/** Each clause of a compound statement: its keyword, what follows that, and its body. */
function clausesOf({ children }: Phrase): { keyword: string; head: Phrase[]; body: Execute }[] {
  const bodies = children.filter(({ type }) => type === "Body");
  return split(children, "Body").map(([{ type }, ...head], i) => ({
    keyword: type,
    head,
    body: block(statementsIn(bodies[i])),
  }));
}

/** f(x, y) = x*y declares x and y, and makes f an expression that can be called. */
function definition([name, list]: readonly Phrase[], value: Evaluate): Execute {
  const names = split(list.inside, ",").flat();
  if (name.type !== "VariableName" || names.some(({ type }) => type !== "VariableName"))
    throw name.fault(
      new PlotError(
        "syntax",
        "A definition takes only names, as in f(x, y) = x*y. To compare, write ==.",
      ),
    );
  return effect(function* (scope) {
    for (const { text } of names) setName(scope, text, symbol(text));
    setName(
      scope,
      name.text,
      withParameters(
        yield* value(scope),
        names.map(({ text }) => nameOf(text)),
      ),
    );
  });
}

function assignment({ children }: Phrase): Execute {
  const parts = split(
    children.filter(({ type }) => type !== "TypeDef"),
    "AssignOp",
  );
  const value = compileAll(parts[parts.length - 1]);
  if (parts.length === 2 && parts[0].length === 1 && parts[0][0].type === "CallExpression")
    return definition(parts[0][0].children, value);
  const targets = parts.slice(0, -1).map(compileTarget);
  return effect(function* (scope) {
    const result = yield* value(scope);
    for (const assign of targets) yield* assign(scope, result);
  });
}

function update({ children: [target, sign, ...rest] }: Phrase): Execute {
  const [operand, subscript, operator] = [
    compileAll(rest),
    subscriptOf(target),
    sign.text.slice(0, -1),
  ];
  const [read, assign] = subscript ? [] : [compile(target), compileTarget([target])];
  const { place } = sign;
  return effect(function* (scope) {
    const pair = subscript && (yield* subscript(scope));
    const old = pair ? itemOf(...pair) : yield* (read as Evaluate)(scope);
    const value = yield* operand(scope);
    reach(place);
    if (Array.isArray(old) && operator === "+") return extend(old, value);
    const result = operate(operator, old, value);
    if (pair) setItem(...pair, result);
    if (assign) yield* assign(scope, result);
  });
}

function loop(node: Phrase): Execute {
  const [{ keyword, head, body }, otherwise] = clausesOf(node);
  const [names, source] = keyword === "for" ? split(head, "in") : [undefined, head];
  const [assign, evaluate, { place }] = [
    names && compileTarget(names),
    compileAll(source),
    source[0],
  ];
  function* turn(scope: Scope): Run<Jump | undefined> {
    const jump = yield* body(scope);
    return jump?.type === "continue" ? undefined : jump;
  }
  return function* (scope) {
    let jump: Jump | undefined;
    if (assign) {
      const items = yield* evaluate(scope);
      reach(place);
      jump = yield* walk(items, function* (item) {
        yield* assign(scope, item);
        return yield* turn(scope);
      });
    } else {
      while (!jump && isTrue(yield* evaluate(scope))) jump = yield* turn(scope);
    }
    if (jump) return jump.type === "break" ? undefined : jump;
    return otherwise && (yield* otherwise.body(scope));
  };
}

/** A limit, and what is unsupported, end the program whatever it tries. */
function exceptionOf(error: unknown): Exception | undefined {
  if (error instanceof Raised) return new Exception(error.type, error.text);
  return error instanceof PlotError && !["limit", "unsupported"].includes(error.code)
    ? new Exception("ValueError", error.message)
    : undefined;
}

function attempt(node: Phrase): Execute {
  const [first, ...clauses] = clausesOf(node);
  const bodyOf = (wanted: string): Execute | undefined =>
    clauses.find(({ keyword }) => keyword === wanted)?.body;
  const handlers = clauses
    .filter(({ keyword }) => keyword === "except")
    .map(({ head, body }) => ({ types: head[0] && compile(head[0]), name: head[2]?.text, body }));
  function* guarded(scope: Scope): Run<Jump | undefined> {
    try {
      const jump = yield* first.body(scope);
      if (jump) return jump;
    } catch (error) {
      spend(50);
      const exception = exceptionOf(error);
      for (const { types, name, body } of exception ? handlers : []) {
        if (types && !isCaughtBy(exception as Exception, yield* types(scope))) continue;
        if (name) setName(scope, name, exception as Exception);
        machine().handling = error;
        return yield* body(scope);
      }
      throw error;
    }
    return yield* bodyOf("else")?.(scope) ?? constantJump(undefined)(scope);
  }
  return function* (scope) {
    // A formula has no faults, only gaps, so a function that catches one is no formula.
    sideEffect();
    const last = bodyOf("finally");
    let jump: Jump | undefined;
    try {
      jump = yield* guarded(scope);
    } catch (error) {
      const { place } = machine();
      if (last && exceptionOf(error)) yield* last(scope);
      machine().place = place;
      throw error;
    }
    return (last && (yield* last(scope))) ?? jump;
  };
}

function constantJump(jump: Jump | undefined): Execute {
  return now(() => jump);
}

/** From a step that never pauses. */
function now(step: ((scope: Scope) => Jump) | ((scope: Scope) => void)): Execute {
  // eslint-disable-next-line require-yield -- Every statement is a generator, so that any can pause.
  return function* (scope) {
    return step(scope) ?? undefined;
  };
}

function functionOf({ children }: Phrase): { name: string; make: Evaluate } {
  const [{ text: name }, list] = children.slice(
    children.findIndex(({ type }) => type === "def") + 1,
  );
  const source = children[children.length - 1];
  const body = block(statementsIn(source));
  const isGenerator = source.has(/^Yield/);
  const make = compileFunction(name, list, function* (scope) {
    if (isGenerator) return new Stream(body(scope));
    const jump = yield* body(scope);
    return jump?.type === "return" ? jump.value : null;
  });
  return { name, make };
}

function decorated(node: Phrase): Execute {
  const all = node.type === "DecoratedStatement" ? node.children : [node];
  const last = all[all.length - 1];
  if (last.type !== "FunctionDefinition") return compileStatement(last);
  const { name, make } = functionOf(last);
  const decorators = all
    .slice(0, -1)
    .reverse()
    .map(({ text, place }) => ({ place, evaluate: compileText(text.slice(1), place) }));
  return effect(function* (scope) {
    let value = yield* make(scope);
    for (const { place, evaluate } of decorators) {
      const decorator = yield* evaluate(scope);
      reach(place);
      value = yield* callValue(decorator, [value]);
    }
    setName(scope, name, value);
  });
}

function importing({ children }: Phrase): Execute {
  const [source, wanted] =
    children[0].type === "from"
      ? split(children.slice(1), "import")
      : [undefined, children.slice(1)];
  const dotted = (nodes: readonly Phrase[]): string => nodes.map(({ text }) => text).join("");
  const items = split(
    wanted.filter(({ type }) => type !== "(" && type !== ")"),
    ",",
  ).map((part) => split(part, "as").map(dotted));
  return now((scope) => {
    for (const [name, alias] of items) {
      const module = moduleNamed(source ? dotted(source) : name);
      if (!source) setName(scope, alias ?? name, module);
      else if (name !== "*") setName(scope, alias ?? name, memberOf(module, name));
      else if (module.name !== "sage")
        for (const member of module.members) setName(scope, ...member);
    }
  });
}

function compileStatement(node: Phrase): Execute {
  const { children, place } = node;
  const rest = children.slice(1);
  machine().place = place;
  switch (node.type) {
    case "ExpressionStatement":
      return effect(compileAll(children));
    case "AssignStatement":
      return assignment(node);
    case "UpdateStatement":
      return update(node);
    case "PassStatement":
      return constantJump(undefined);
    case "BreakStatement":
      return constantJump({ type: "break" });
    case "ContinueStatement":
      return constantJump({ type: "continue" });
    case "YieldStatement":
      return effect(compileYield(children));
    case "ForStatement":
    case "WhileStatement":
      return loop(node);
    case "TryStatement":
      return attempt(node);
    case "FunctionDefinition":
    case "DecoratedStatement":
      return decorated(node);
    case "ImportStatement":
      return importing(node);
    case "ReturnStatement": {
      const value = compileAll(rest);
      return function* (scope) {
        return { type: "return", value: yield* value(scope) };
      };
    }
    case "IfStatement": {
      const clauses = clausesOf(node).map(({ head, body }) => ({
        test: head[0] && compileAll(head),
        body,
      }));
      return function* (scope) {
        for (const { test, body } of clauses)
          if (!test || isTrue(yield* test(scope))) return yield* body(scope);
        return undefined;
      };
    }
    case "RaiseStatement": {
      const value = rest[0] && compile(rest[0]);
      return function* (scope) {
        const given = value && (yield* value(scope));
        const exception = given instanceof Callable ? callNow(given) : given;
        reach(place);
        if (exception instanceof Exception)
          throw new Raised(exception.type, exception.message || exception.type);
        throw (!value && machine().handling) || wrongType("an exception", exception);
      };
    }
    case "AssertStatement": {
      const [test, message] = split(rest, ",").map(compileAll);
      return effect(function* (scope) {
        if (!isTrue(yield* test(scope)))
          throw new Raised(
            "AssertionError",
            message ? textOf(yield* message(scope)) : "This assertion is false.",
          );
      });
    }
    case "ScopeStatement":
      return now((scope) => {
        for (const { text } of split(rest, ",").flat()) {
          const owner =
            children[0].type === "global" ? machine().world.globals : scope.parent?.ownerOf(text);
          if (owner && owner !== scope) (scope.outer ??= new Map()).set(text, owner);
        }
      });
    case "DeleteStatement": {
      const targets = split(rest, ",")
        .flat()
        .map((target) => ({ name: target.text, subscript: subscriptOf(target) }));
      return effect(function* (scope) {
        for (const { name, subscript } of targets) {
          if (subscript) deleteItem(...(yield* subscript(scope)));
          else scope.names.delete(name);
        }
      });
    }
    case "PrintStatement":
      throw new PlotError(
        "syntax",
        "This is the print of Python 2. Put its values in brackets: print(…).",
      );
  }
  throw unsupported(
    `The statement "${children[0]?.text}"`,
    "Write it with functions, lists and dictionaries.",
  );
}

/** It gives the value of the last statement, if that is an expression. */
export function compileProgram(source: string): Evaluate {
  const statements = statementsIn(parse(source));
  const last = statements.at(-1)?.type === "ExpressionStatement" ? statements.pop() : undefined;
  const [body, value] = [block(statements), compileAll(last?.children ?? [])];
  const stray = [...statements, ...(last ? [last] : [])].find(
    (one) =>
      one.type !== "FunctionDefinition" &&
      (/^(Yield|Return)/.test(one.type) || one.has(/^(Yield|Return)/)),
  );
  if (stray)
    throw stray.fault(
      new PlotError("syntax", "return and yield belong inside a def. Check the indentation."),
    );
  return function* (scope) {
    if (yield* body(scope))
      throw new PlotError(
        "syntax",
        "break and continue belong inside a loop. Check the indentation.",
      );
    return yield* value(scope);
  };
}
