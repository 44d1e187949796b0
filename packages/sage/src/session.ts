// Runs programs in slices, so that a page stays alive and a program can be stopped.
import { nextTask, PlotError, quote } from "@claryplot/core";
import type { AnyFigure, Interaction } from "@claryplot/sdk";
import { libraryNames } from "./library/names.ts";
import { fromPlain } from "./plots/convert.ts";
import { show } from "./plots/figures.ts";
import { dictOf } from "./runtime/containers.ts";
import {
  figuresIn,
  finish,
  machine,
  Machine,
  type SageOutput,
  Scope,
  textIn,
  within,
  type World,
} from "./runtime/machine.ts";
import { textOf } from "./runtime/text.ts";
import { Dict, isPicture, type Value } from "./runtime/values.ts";
import { compile } from "./syntax/expressions.ts";
import { compileProgram } from "./syntax/statements.ts";
import { compileText } from "./syntax/strings.ts";

/** The options of a run. */
export interface SageOptions {
  /** Stops the program, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Values to define first. An object becomes a dictionary, an array a list, and a date its text in ISO 8601. Defaults to none. */
  readonly names?: Readonly<Record<string, unknown>>;
}

/** What a program has made. */
export interface SageResult {
  /** What it showed, and then the value of its last statement if that is a figure. */
  readonly figures: (AnyFigure | Interaction)[];
  /** What it printed. An expression that it showed is there as TeX between $ signs. */
  readonly output: string;
  /** Both in their order, and then the text of the last statement's value if that is no figure. */
  readonly outputs: SageOutput[];
}

/** Programs that share their names, as the cells of a notebook do. */
export interface SageSession {
  /** Runs a program once those before it have ended. */
  run(source: string, options?: SageOptions): Promise<SageResult>;
}

/** In milliseconds. */
const SLICE = 12;
/** Notebooks often start with these, which have no meaning here. */
const VIEWER_COMMANDS = /^%(display|matplotlib)\b.*/gm;

function newWorld(): World {
  const library = new Scope();
  const globals = new Scope(library);
  const world = {
    globals,
    seed: 0,
    functionCount: 0,
    evaluate: (text: string) => finish(compileText(text, machine().place, compile)(globals)),
  };
  within(new Machine(world), () =>
    libraryNames().forEach((value, name) => library.names.set(name, value)),
  );
  return world;
}

function fromData(value: unknown): Value {
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  if (Array.isArray(value)) return value.map(fromData);
  if (value?.constructor !== Object) return fromPlain(value);
  return dictOf(Object.entries(value).map(([key, item]) => [key, fromData(item)]));
}

function resultOf({ outputs }: Machine, value: Value): SageResult {
  if (isPicture(value)) show([value], new Dict());
  const hasText = value !== null && !isPicture(value);
  return {
    figures: figuresIn(outputs),
    output: textIn(outputs),
    outputs: hasText ? [...outputs, { type: "text", text: `${textOf(value)}\n` }] : outputs,
  };
}

async function runIn(
  world: World,
  source: unknown,
  options: SageOptions | undefined,
): Promise<SageResult> {
  const signal = options?.signal;
  if (typeof source !== "string")
    throw new PlotError("invalid-argument", `The program is ${quote(source)}. Give its text.`);
  if (signal && !(signal instanceof AbortSignal))
    throw new PlotError("invalid-option", `signal is ${quote(signal)}. Give an AbortSignal.`);
  signal?.throwIfAborted();
  const own = new Machine(world);
  for (const [name, value] of Object.entries(options?.names ?? {}))
    world.globals.names.set(
      name,
      within(new Machine(world), () => fromData(value)),
    );
  const steps = within(own, () =>
    compileProgram(source.replace(VIEWER_COMMANDS, ""))(world.globals),
  );
  for (;;) {
    const deadline = Date.now() + SLICE;
    const result = within(own, () => {
      for (;;) {
        const step = steps.next();
        if (step.done) return resultOf(own, step.value);
        if (Date.now() >= deadline) return undefined;
      }
    });
    if (result) return result;
    await nextTask();
    signal?.throwIfAborted();
  }
}

/** A session whose `run` keeps the names that earlier programs have defined. */
export function sageSession(usual?: SageOptions): SageSession {
  const world = newWorld();
  let queue: Promise<unknown> = Promise.resolve();
  return {
    run(source, options = usual) {
      const result = queue.then(() => runIn(world, source, options));
      queue = result.catch(() => undefined);
      return result;
    },
  };
}

/** Runs a Sage program. A fault is a `PlotError` with its `line` and `column`. */
export function runSage(source: string, options?: SageOptions): Promise<SageResult> {
  return sageSession().run(source, options);
}
