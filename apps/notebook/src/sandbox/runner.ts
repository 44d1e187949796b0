// Runs cells, one at a time, and sends what they show, log and throw to their outputs.
import { element } from "../dom.ts";
import { CellSyntaxError, compile } from "./compile.ts";
import { describe } from "./describe.ts";
import { Guard, Stopped } from "./guard.ts";
import { library } from "./library.ts";
import type { Output } from "./output.ts";

interface Context {
  readonly $guard: Guard;
  readonly $library: object;
  readonly $share: (names: object) => void;
}

interface Run {
  readonly source: string;
  readonly output: Output;
  readonly onError: (line: number) => void;
}

interface Place {
  readonly run: Run;
  readonly line: number;
}

type CellScript = HTMLScriptElement & {
  cell?: (context: Context) => Promise<unknown>;
  shadows?: object;
};

const LEVELS = ["log", "info", "debug", "warn", "error", "table", "dir"] as const;
const LONGEST_QUOTE = 160;

export class Runner {
  readonly #guard = new Guard((error) => this.#failSomewhere(error));
  readonly #runs: Run[] = [];
  /** A cell's own `name` or `Map` must not replace the browser's, which the library uses. */
  readonly #browserNames = new Set(Object.getOwnPropertyNames(globalThis));
  readonly #shadows: object = Object.create(null);
  #current: Run | undefined;
  #interrupt: ((reason: Error) => void) | undefined;

  constructor() {
    // A cell's line may lie far below the library's own calls.
    Error.stackTraceLimit = 100;
    this.#share({
      ...library,
      display: (...values: unknown[]) => this.#display(values),
      setTimeLimit: (seconds: number) => this.#guard.setLimit(seconds),
    });
    for (const level of LEVELS) {
      console[level] = (...values: unknown[]) => this.#ownerOf()?.output.log(level, values);
    }
    const onUncaught = (event: Event, error: unknown): void => {
      event.preventDefault();
      if (!(error instanceof Stopped)) this.#failSomewhere(error);
    };
    addEventListener("error", (event) => event.error && onUncaught(event, event.error));
    addEventListener("unhandledrejection", (event) => onUncaught(event, event.reason));
  }

  /** Never rejects. `onError` is given the line of each error, or 0 if it has none. */
  async run(source: string, output: Output, onError: (line: number) => void): Promise<void> {
    const run = { source, output, onError };
    this.#runs.push(run);
    this.#current = run;
    this.#guard.forgive();
    output.clear();
    const stopped = new Promise<never>((_, reject) => (this.#interrupt = reject));
    try {
      await Promise.race([this.#evaluate(run), stopped]);
    } catch (error) {
      this.#fail(run, error, error instanceof CellSyntaxError ? error.line : 0);
    }
    this.#current = undefined;
  }

  stop(): void {
    this.#guard.stop();
    this.#interrupt?.(new Stopped("The cell was stopped."));
  }

  async #evaluate(run: Run): Promise<void> {
    const { code, lastLine } = compile(run.source, Object.keys(library));
    // `with` slows every name inside it, so only a cell that may need it gets it.
    const words = new Set(run.source.match(/[\w$]+/g));
    const isShadowed = Object.keys(this.#shadows).some((name) => words.has(name));
    const scope = isShadowed ? "with ($script.shadows)" : "";
    const body = `{ const $script = document.currentScript; ${scope} $script.cell = ${code} }`;
    const name = `claryplot-cell-${this.#runs.length - 1}.js`;
    const script: CellScript = element("script", {}, `${body}\n//# sourceURL=${name}`);
    script.shadows = this.#shadows;
    document.head.append(script);
    script.remove();
    // If this browser could not read it, that has been reported as an uncaught error.
    const value = await script.cell?.({
      $guard: this.#guard,
      $library: library,
      $share: (names) => this.#share(names),
    });
    if (this.#current !== run) return;
    await this.#show(run, value, lastLine);
  }

  #show(run: Run, value: unknown, line: number): Promise<void> {
    const mayBeStyled = this.#runs.some(({ source }) => source.includes("stylesheet"));
    const onError = (error: unknown): void => this.#fail(run, error, line);
    return run.output.show(value, { mayBeStyled, onError }).catch(onError);
  }

  #share(names: object): void {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(names))) {
      const home = this.#browserNames.has(name) ? this.#shadows : globalThis;
      Object.defineProperty(home, name, descriptor);
    }
  }

  #display(values: readonly unknown[]): void {
    const run = this.#ownerOf();
    const line = this.#placesOf(new Error()).find((place) => place.run === run)?.line ?? 0;
    if (run) for (const value of values) void this.#show(run, value, line);
  }

  /** The cells' lines in an error's stack, innermost first. */
  #placesOf(error: unknown): Place[] {
    const stack = error instanceof Error ? (error.stack ?? "") : "";
    return [...stack.matchAll(/claryplot-cell-(\d+)\.js:(\d+)/g)]
      .map(([, index, line]) => ({ run: this.#runs[Number(index)], line: Number(line) }))
      .filter(({ run }) => run !== undefined);
  }

  /** The cell whose code set this going: a timer's output goes to its own cell, whichever is running. */
  #ownerOf(error: unknown = new Error()): Run | undefined {
    const places = this.#placesOf(error);
    const isEarlier = places.length > 0 && !places.some(({ run }) => run === this.#current);
    if (isEarlier && !this.#current?.output.isDrawing) return places.at(-1)?.run;
    return this.#current ?? this.#runs.at(-1);
  }

  #failSomewhere(error: unknown): void {
    const run = this.#ownerOf(error);
    if (run) this.#fail(run, error, 0);
  }

  #fail(run: Run, error: unknown, fallbackLine: number): void {
    const places = this.#placesOf(error);
    const line = places.find((place) => place.run === run)?.line ?? fallbackLine;
    const quote = (place: Place, where: string): string => {
      const text = place.run.source.split("\n")[place.line - 1] ?? "";
      return `Line ${place.line}${where}: ${text.trim().slice(0, LONGEST_QUOTE)}`;
    };
    const quotes = line > 0 ? [quote({ run, line }, "")] : [];
    if (places[0] && places[0].run !== run) quotes.push(quote(places[0], " of another cell"));
    const message = error instanceof Error ? String(error) : `Thrown: ${describe(error)}`;
    run.output.showError(describe(message), quotes.join("\n"));
    run.onError(line);
  }
}
