// Runs an example, in a page or in a test.
import type { View } from "@claryplot/sdk";
import { KEEP, TICK, toProgram } from "./program.ts";

/** What figures, arrays, interactions and animations have in common. */
export interface Figure {
  readonly options?: { readonly stylesheet?: unknown };
  show(target: HTMLElement, options?: object): View;
}

const LOOP_SECONDS = 5;
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

function isFigure(value: unknown): value is Figure {
  return typeof (value as Partial<Figure> | null | undefined)?.show === "function";
}

/** Code runs as it is typed, so a half-written loop must not freeze the page. */
function loopGuard(): () => void {
  let deadline: number | undefined;
  let turns = 0;
  return () => {
    if (++turns % 64 !== 0) return;
    if (deadline === undefined) {
      deadline = Date.now() + LOOP_SECONDS * 1000;
      setTimeout(() => (deadline = undefined));
    }
    if (Date.now() > deadline) {
      throw new RangeError(`A loop was stopped after ${LOOP_SECONDS} seconds. Does it ever end?`);
    }
  };
}

/** The figures that stand as statements or, with none, the last one that was given a name. */
export async function runExample(code: string, library: object): Promise<Figure[]> {
  const stated = new Set<Figure>();
  let named: Figure[] = [];
  const keep = (value: unknown, isNamed = false): void => {
    if (!isFigure(value)) return;
    if (isNamed) named = [value];
    else stated.add(value);
  };
  const scope = { ...library, [KEEP]: keep, [TICK]: loopGuard() };
  // In a block of its own, the code may reuse a name of the library's.
  const body = `"use strict"; {${toProgram(code)}\n}`;
  await new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
  return stated.size > 0 ? [...stated] : named;
}
