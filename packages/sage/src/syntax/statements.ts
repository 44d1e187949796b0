// Turns each statement into a generator that carries it out.
import { PlotError } from "@claryplot/core";
import { callValue } from "../runtime/calls.ts";
import { walk } from "../runtime/containers.ts";
import { machine, unsupported } from "../runtime/machine.ts";
import { Stream } from "../runtime/values.ts";
import {
  compileAssignment,
  compileDelete,
  compileOuterNames,
  compileUpdate,
} from "./assignments.ts";
import { compileIf, compileLoop } from "./control.ts";
import { compile } from "./expressions.ts";
import { compileFunction } from "./functions.ts";
import { compileImport } from "./imports.ts";
import { parse, type Phrase, split } from "./parse.ts";
import { compileAssert, compileRaise, compileTry } from "./raising.ts";
import {
  type Clause,
  constant,
  effect,
  type Evaluate,
  type Execute,
  immediate,
  mapResult,
  reach,
  setName,
} from "./steps.ts";
import { compileText } from "./strings.ts";

function statementsIn(node: Phrase): Phrase[] {
  return node.children
    .filter(({ type }) => type !== ":" && type !== ";")
    .flatMap((child) => (child.type === "StatementGroup" ? statementsIn(child) : [child]));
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

function clausesOf({ children }: Phrase): Clause[] {
  const bodies = children.filter(({ type }) => type === "Body");
  return split(children, "Body").map(([{ type }, ...head], i) => ({
    keyword: type,
    head,
    body: block(statementsIn(bodies[i])),
  }));
}

function yielding({ children }: Phrase): Execute {
  const isFrom = children[1]?.type === "from";
  const evaluate = compile(children.slice(isFrom ? 2 : 1));
  return effect(function* (scope) {
    const value = yield* evaluate(scope);
    yield* walk(isFrom ? value : [value], function* (item) {
      yield { item };
    });
  });
}

function functionOf({ children }: Phrase): { name: string; make: Evaluate } {
  const start = children.findIndex(({ type }) => type === "def");
  const [{ text: name }, list] = children.slice(start + 1);
  const source = children[children.length - 1];
  const execute = block(statementsIn(source));
  const body: Evaluate = source.has(/^Yield/)
    ? immediate((scope) => new Stream(execute(scope)))
    : mapResult(execute, (jump) => (jump?.type === "return" ? jump.value : null));
  return { name, make: compileFunction(name, list, body, compile) };
}

function decorated(node: Phrase): Execute {
  const all = node.type === "DecoratedStatement" ? node.children : [node];
  const last = all[all.length - 1];
  if (last.type !== "FunctionDefinition") return compileStatement(last);
  const { name, make } = functionOf(last);
  const decorators = all
    .slice(0, -1)
    .reverse()
    .map(({ text, place }) => ({ place, evaluate: compileText(text.slice(1), place, compile) }));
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

function compileStatement(node: Phrase): Execute {
  const { children, place } = node;
  machine().place = place;
  switch (node.type) {
    case "ExpressionStatement":
      return effect(compile(children));
    case "AssignStatement":
      return compileAssignment(node);
    case "UpdateStatement":
      return compileUpdate(node);
    case "DeleteStatement":
      return compileDelete(node);
    case "ScopeStatement":
      return compileOuterNames(node);
    case "ImportStatement":
      return compileImport(node);
    case "PassStatement":
      return constant(undefined);
    case "BreakStatement":
      return constant({ type: "break" });
    case "ContinueStatement":
      return constant({ type: "continue" });
    case "ReturnStatement":
      return mapResult(compile(children.slice(1)), (value) => ({ type: "return", value }));
    case "YieldStatement":
      return yielding(node);
    case "IfStatement":
      return compileIf(clausesOf(node));
    case "ForStatement":
    case "WhileStatement":
      return compileLoop(clausesOf(node));
    case "TryStatement":
      return compileTry(clausesOf(node));
    case "RaiseStatement":
      return compileRaise(node);
    case "AssertStatement":
      return compileAssert(node);
    case "FunctionDefinition":
    case "DecoratedStatement":
      return decorated(node);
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
  const last = statements.at(-1);
  const hasValue = last?.type === "ExpressionStatement";
  const body = block(hasValue ? statements.slice(0, -1) : statements);
  const value = compile(hasValue ? last.children : []);
  const leaves = /^(Yield|Return)/;
  const stray = statements.find(
    (one) => one.type !== "FunctionDefinition" && (leaves.test(one.type) || one.has(leaves)),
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
