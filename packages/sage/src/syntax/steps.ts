// What expressions and statements are turned into: generators, so that a program can pause anywhere.
import { machine, type Scope, sideEffect, spend } from "../runtime/machine.ts";
import type { Place, Run, Value } from "../runtime/values.ts";
import type { Phrase } from "./parse.ts";

export type Step<Result> = (scope: Scope) => Run<Result>;
export type Evaluate = Step<Value>;

/**
 * Takes a node, or the nodes of one expression or of a tuple with no brackets. Each form of
 * expression is handed this for its parts, since importing it would close a circle.
 */
export type Compile = (source: Phrase | readonly Phrase[]) => Evaluate;

export type Jump =
  { readonly type: "break" | "continue" } | { readonly type: "return"; readonly value: Value };
export type Execute = Step<Jump | undefined>;

/** A part of a compound statement, such as its elif or its except. */
export interface Clause {
  readonly keyword: string;
  /** What stands between the keyword and the colon. */
  readonly head: Phrase[];
  readonly body: Execute;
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

/** A step from work that never pauses. */
export function immediate<Result>(work: (scope: Scope) => Result): Step<Result> {
  // eslint-disable-next-line require-yield -- Every step is a generator, so that any can pause.
  return function* (scope) {
    return work(scope);
  };
}

export function constant<Result>(result: Result): Step<Result> {
  return immediate(() => result);
}

export function mapResult<Given, Result>(
  step: Step<Given>,
  map: (given: Given) => Result,
): Step<Result> {
  return function* (scope) {
    return map(yield* step(scope));
  };
}

/** A statement that never jumps. */
export function effect(step: Step<unknown>): Execute {
  return mapResult(step, () => undefined);
}
