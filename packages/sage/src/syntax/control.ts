// Conditions and loops.
import { isTrue } from "../runtime/comparisons.ts";
import { compile } from "./expressions.ts";
import type { Phrase } from "./parse.ts";
import { type Clause, type Execute, type Jump, mapResult } from "./steps.ts";
import { compileFor } from "./targets.ts";

export function compileIf(clauses: readonly Clause[]): Execute {
  const branches = clauses.map(({ head, body }) => ({ test: head[0] && compile(head), body }));
  return function* (scope) {
    for (const { test, body } of branches)
      if (!test || isTrue(yield* test(scope))) return yield* body(scope);
    return undefined;
  };
}

function whileLoop(head: readonly Phrase[], turn: Execute): Execute {
  const test = compile(head);
  return function* (scope) {
    let jump: Jump | undefined;
    while (!jump && isTrue(yield* test(scope))) jump = yield* turn(scope);
    return jump;
  };
}

export function compileLoop([{ keyword, head, body }, otherwise]: readonly Clause[]): Execute {
  const turn = mapResult(body, (jump) => (jump?.type === "continue" ? undefined : jump));
  const loop = keyword === "for" ? compileFor(head, turn, compile) : whileLoop(head, turn);
  return function* (scope) {
    const jump = yield* loop(scope);
    if (jump) return jump.type === "break" ? undefined : jump;
    return otherwise && (yield* otherwise.body(scope));
  };
}
