// The statements that give a name or an item its value, or take it away.
import { PlotError } from "@claryplot/core";
import { extend } from "../library/container-methods.ts";
import { nameOf, symbol, withParameters } from "../math/symbolic.ts";
import { deleteItem, itemOf, setItem } from "../runtime/indexing.ts";
import { machine, type Scope } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import type { Run, Value } from "../runtime/values.ts";
import { compile } from "./expressions.ts";
import { type Phrase, split } from "./parse.ts";
import { effect, type Evaluate, type Execute, immediate, reach, setName } from "./steps.ts";
import { compileSubscript, compileTarget } from "./targets.ts";

/** f(x, y) = x*y declares x and y, and makes f an expression that can be called. */
function definition([name, list]: readonly Phrase[], evaluate: Evaluate): Execute {
  const nodes = split(list.inside, ",").flat();
  if ([name, ...nodes].some(({ type }) => type !== "VariableName"))
    throw name.fault(
      new PlotError(
        "syntax",
        "A definition takes only names, as in f(x, y) = x*y. To compare, write ==.",
      ),
    );
  const variables = nodes.map(({ text }) => text);
  return effect(function* (scope) {
    for (const variable of variables) setName(scope, variable, symbol(variable));
    const value = yield* evaluate(scope);
    setName(scope, name.text, withParameters(value, variables.map(nameOf)));
  });
}

export function compileAssignment({ children }: Phrase): Execute {
  const nodes = children.filter(({ type }) => type !== "TypeDef");
  const parts = split(nodes, "AssignOp");
  const evaluate = compile(parts[parts.length - 1]);
  if (parts.length === 2 && parts[0].length === 1 && parts[0][0].type === "CallExpression")
    return definition(parts[0][0].children, evaluate);
  const targets = parts.slice(0, -1).map((part) => compileTarget(part, compile));
  return effect(function* (scope) {
    const value = yield* evaluate(scope);
    for (const assign of targets) yield* assign(scope, value);
  });
}

/** As in a += 1. */
export function compileUpdate({ children: [target, sign, ...rest] }: Phrase): Execute {
  const operand = compile(rest);
  const operator = sign.text.slice(0, -1);
  const { place } = sign;

  /** Undefined for a list that has grown in place. */
  function* updated(scope: Scope, old: Value): Run<Value | undefined> {
    const value = yield* operand(scope);
    reach(place);
    if (!Array.isArray(old) || operator !== "+") return operate(operator, old, value);
    extend(old, value);
    return undefined;
  }

  // The container and the index are worked out only once.
  const subscript = compileSubscript(target, compile);
  if (subscript)
    return effect(function* (scope) {
      const pair = yield* subscript(scope);
      const result = yield* updated(scope, itemOf(...pair));
      if (result !== undefined) setItem(...pair, result);
    });
  const read = compile(target);
  const assign = compileTarget([target], compile);
  return effect(function* (scope) {
    const result = yield* updated(scope, yield* read(scope));
    if (result !== undefined) yield* assign(scope, result);
  });
}

export function compileDelete({ children }: Phrase): Execute {
  const targets = split(children.slice(1), ",")
    .flat()
    .map((target) => ({ name: target.text, subscript: compileSubscript(target, compile) }));
  return effect(function* (scope) {
    for (const { name, subscript } of targets) {
      if (subscript) deleteItem(...(yield* subscript(scope)));
      else scope.names.delete(name);
    }
  });
}

/** A global or a nonlocal statement. */
export function compileOuterNames({ children: [keyword, ...rest] }: Phrase): Execute {
  const names = split(rest, ",").flat();
  return immediate((scope): undefined => {
    for (const { text } of names) {
      const owner =
        keyword.type === "global" ? machine().world.globals : scope.parent?.ownerOf(text);
      if (!owner || owner === scope) continue;
      scope.outer ??= new Map();
      scope.outer.set(text, owner);
    }
  });
}
