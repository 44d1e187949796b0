// The state of the program that is running, and the limits that it must keep.
import { PlotError } from "@claryplot/core";
import type { Expression } from "@claryplot/formula";
import type { AnyFigure, Interaction } from "@claryplot/sdk";
import { type Place, type Run, typeOf, type Value } from "./values.ts";

export const LIMITS = {
  steps: 10_000_000,
  depth: 200,
  items: 1_000_000,
  characters: 2_000_000,
  digits: 20_000,
};

/** Something that a program has printed or shown. */
export type SageOutput =
  | { readonly type: "text"; readonly text: string }
  /** With TeX between $ signs. */
  | { readonly type: "typeset"; readonly text: string }
  | { readonly type: "figure"; readonly figure: AnyFigure | Interaction };

export class Scope {
  readonly names = new Map<string, Value>();
  /** The scopes that hold its global and nonlocal names. */
  outer?: Map<string, Scope>;

  constructor(readonly parent?: Scope) {}

  ownerOf(name: string): Scope | undefined {
    return this.outer?.get(name) ?? (this.names.has(name) ? this : this.parent?.ownerOf(name));
  }
}

/** What lasts from one run of a session to the next. */
export interface World {
  readonly globals: Scope;
  /** The state of its random numbers. */
  seed: number;
  /** How many functions its programs have made. */
  functionCount: number;
  /** Works out an expression that a reader has typed. */
  evaluate(text: string): Value;
}

export class Machine {
  place: Place = { line: 1, column: 1 };
  depth = 0;
  printed = 0;
  readonly outputs: SageOutput[] = [];
  /** Set while a function is called on symbols to find its formula. It says whether a condition holds. */
  oracle?: (condition: Expression) => boolean;
  /** The fault that an except clause is handling. */
  handling?: unknown;
  private nextPause: number;

  constructor(
    readonly world: World,
    public steps = LIMITS.steps,
  ) {
    this.nextPause = steps;
  }

  /** True once in some thousands of steps. */
  isDue(): boolean {
    if (this.steps > this.nextPause) return false;
    this.nextPause = this.steps - 2000;
    return true;
  }
}

let current: Machine | undefined;

export function machine(): Machine {
  if (!current) throw new Error("No Sage program is running.");
  return current;
}

/** Any fault leaves as a PlotError that says where the program was. */
export function within<Result>(own: Machine, work: () => Result): Result {
  const outer = current;
  current = own;
  try {
    return work();
  } catch (error) {
    throw located(error, own.place);
  } finally {
    current = outer;
  }
}

export function located(error: unknown, { line, column }: Place): unknown {
  const isOverflow =
    error instanceof Error &&
    /call stack|recursion/i.test(error.message) &&
    !(error instanceof PlotError);
  const known = isOverflow
    ? new PlotError(
        "limit",
        "Something is nested too deeply, or holds itself. Write it in smaller steps.",
      )
    : error;
  if (!(known instanceof PlotError) || known.line !== undefined) return known;
  return new PlotError(known.code, `Line ${line}, column ${column}: ${known.message}`, {
    line,
    column,
    cause: known,
  });
}

/** An exception of Python's, which a program may catch. */
export class Raised extends PlotError {
  constructor(
    readonly type: string,
    readonly text: string,
  ) {
    super(type === "NameError" ? "unknown-name" : "invalid-argument", text);
  }
}

export function wrongType(wanted: string, value: Value | undefined): Raised {
  return new Raised(
    "TypeError",
    `${wanted[0].toUpperCase()}${wanted.slice(1)} is needed here, not ${typeOf(value)}.`,
  );
}

export function unsupported(what: string, cure = "Only what plotting needs is here."): PlotError {
  return new PlotError("unsupported", `${what} is not supported. ${cure}`);
}

export function pastLimit(what: string, cure: string): PlotError {
  return new PlotError("limit", `${what}. ${cure}`);
}

/** Whatever takes time or memory costs steps, so that one limit bounds both. */
export function spend(steps = 1): void {
  const own = machine();
  own.steps -= steps;
  if (own.steps < 0)
    throw pastLimit(
      `The program takes more than ${LIMITS.steps} steps`,
      "Check that each loop ends, or do less.",
    );
}

/** Call it before making so many items. */
export function allot(count: number): void {
  if (!(count <= LIMITS.items))
    throw pastLimit(`A list may have ${LIMITS.items} items`, "Take fewer.");
  spend(Math.max(0, count));
}

export function allotText(length: number): void {
  if (!(length <= LIMITS.characters))
    throw pastLimit(`A string may have ${LIMITS.characters} characters`, "Make it shorter.");
  spend(Math.max(0, length) / 8);
}

/** Call it before changing anything that outlasts a call, since a function that does so is no formula. */
export function sideEffect(): void {
  if (machine().oracle) throw unsupported("A side effect in a formula");
}

export function emit(output: SageOutput): void {
  sideEffect();
  const own = machine();
  if (output.type !== "figure") own.printed += output.text.length;
  if (own.printed > LIMITS.characters)
    throw pastLimit(`A program may print ${LIMITS.characters} characters`, "Print less.");
  spend(20);
  own.outputs.push(output);
}

export function figuresIn(outputs: readonly SageOutput[]): (AnyFigure | Interaction)[] {
  return outputs.flatMap((output) => (output.type === "figure" ? [output.figure] : []));
}

/** What was printed or typeset. `escape` is applied to what was printed. */
export function textIn(
  outputs: readonly SageOutput[],
  escape = (text: string): string => text,
): string {
  const texts = outputs.map((output) => {
    if (output.type === "figure") return "";
    return output.type === "text" ? escape(output.text) : `${output.text}\n`;
  });
  return texts.join("");
}

/** Runs to the end, with no pause. */
export function finish<Result>(run: Run<Result>): Result {
  for (;;) {
    const step = run.next();
    if (step.done) return step.value;
  }
}
