// Raising and catching exceptions.
import { PlotError } from "@claryplot/core";
import { isCaughtBy } from "../library/exceptions.ts";
import { callNow } from "../runtime/calls.ts";
import { isTrue } from "../runtime/comparisons.ts";
import { machine, Raised, type Scope, sideEffect, spend, wrongType } from "../runtime/machine.ts";
import { textOf } from "../runtime/text.ts";
import { Callable, Exception, type Run } from "../runtime/values.ts";
import { compile } from "./expressions.ts";
import { type Phrase, split } from "./parse.ts";
import { type Clause, effect, type Execute, type Jump, reach, setName } from "./steps.ts";

/** A limit, and what is unsupported, end the program whatever it tries. */
function exceptionOf(error: unknown): Exception | undefined {
  if (error instanceof Raised) return new Exception(error.type, error.text);
  return error instanceof PlotError && !["limit", "unsupported"].includes(error.code)
    ? new Exception("ValueError", error.message)
    : undefined;
}

export function compileTry([first, ...clauses]: readonly Clause[]): Execute {
  const otherwise = clauses.find(({ keyword }) => keyword === "else")?.body;
  const last = clauses.find(({ keyword }) => keyword === "finally")?.body;
  const handlers = clauses
    .filter(({ keyword }) => keyword === "except")
    .map(({ head, body }) => ({ types: head[0] && compile(head[0]), name: head[2]?.text, body }));

  function* handle(scope: Scope, error: unknown): Run<Jump | undefined> {
    spend(50);
    const exception = exceptionOf(error);
    if (!exception) throw error;
    for (const { types, name, body } of handlers) {
      if (types && !isCaughtBy(exception, yield* types(scope))) continue;
      if (name) setName(scope, name, exception);
      const running = machine();
      const outer = running.handling;
      running.handling = error;
      try {
        return yield* body(scope);
      } finally {
        running.handling = outer;
      }
    }
    throw error;
  }

  function* guarded(scope: Scope): Run<Jump | undefined> {
    try {
      const jump = yield* first.body(scope);
      if (jump) return jump;
    } catch (error) {
      return yield* handle(scope, error);
    }
    return otherwise && (yield* otherwise(scope));
  }

  return function* (scope) {
    // A formula has no faults, only gaps, so a function that catches one is no formula.
    sideEffect();
    let jump: Jump | undefined;
    try {
      jump = yield* guarded(scope);
    } catch (error) {
      const { place } = machine();
      // A jump out of a finally clause drops the exception.
      if (last && exceptionOf(error)) jump = yield* last(scope);
      if (jump) return jump;
      machine().place = place;
      throw error;
    }
    return (last && (yield* last(scope))) ?? jump;
  };
}

export function compileRaise({ children: [, source], place }: Phrase): Execute {
  const evaluate = source && compile(source);
  return function* (scope) {
    const given = evaluate && (yield* evaluate(scope));
    const exception = given instanceof Callable ? callNow(given) : given;
    reach(place);
    if (exception instanceof Exception)
      throw new Raised(exception.type, exception.message || exception.type);
    const { handling } = machine();
    throw !evaluate && handling ? handling : wrongType("an exception", exception);
  };
}

export function compileAssert({ children }: Phrase): Execute {
  const [test, message] = split(children.slice(1), ",").map(compile);
  return effect(function* (scope) {
    if (isTrue(yield* test(scope))) return;
    const text = message ? textOf(yield* message(scope)) : "This assertion is false.";
    throw new Raised("AssertionError", text);
  });
}
