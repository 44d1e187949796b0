// Runs cells, one at a time, and sends what they show, log and throw to their outputs.
import { element } from "../dom.ts";
import type { Cell } from "../format/notebook.ts";
import { CellSyntaxError, compile } from "./compile.ts";
import { errorText, quoteLine } from "./error-text.ts";
import { Guard, Stopped } from "./guard.ts";
import { library } from "./library.ts";
import { OtherCells } from "./other-cells.ts";
import { isFigure, isView, type Output } from "./output.ts";
import { offerSavedFiles } from "./saving.ts";

interface Context {
  readonly $guard: Guard;
  readonly $library: object;
  readonly $share: (names: object) => void;
  /** Is given the value of each call at the top level, and of a last declaration. */
  readonly $offer: (value: unknown) => void;
}

interface Run extends Cell {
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
/** In milliseconds. */
const LONG_RUN = 5000;

export class Runner {
  readonly #guard = new Guard((error) => this.#failSomewhere(error));
  readonly #runs: Run[] = [];
  readonly #scripts = new Map<string, Run>();
  /** A cell's own `name` or `Map` must not replace the browser's, which the library uses. */
  readonly #browserNames = new Set(Object.getOwnPropertyNames(globalThis));
  readonly #shadows: object = Object.create(null);
  #current: Run | undefined;
  readonly #others = new OtherCells();
  #stopper = new AbortController();
  /** The names that cells have, for advice on a misspelling. */
  readonly #known = new Set<string>();

  constructor() {
    // A cell's line may lie far below the library's own calls.
    Error.stackTraceLimit = 100;
    this.#share({
      ...library,
      display: (...values: unknown[]) => this.#display(values),
      setTimeLimit: (seconds: number) => this.#guard.setLimit(seconds),
    });
    offerSavedFiles(() => ({ output: this.#ownerOf()?.output, mayBeStyled: this.#mayBeStyled }));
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
  async run(cell: Cell, output: Output, onError: (line: number) => void): Promise<void> {
    const run = { ...cell, output, onError };
    this.#runs.push(run);
    this.#current = run;
    this.#guard.forgive();
    output.clear();
    this.#stopper = new AbortController();
    const { signal } = this.#stopper;
    const stopped = new Promise<never>((_, reject) => {
      signal.onabort = () => reject(signal.reason);
    });
    let notice: Element | undefined;
    const timer = setTimeout(() => {
      notice = output.offerStop(() => this.stop());
    }, LONG_RUN);
    try {
      await Promise.race([this.#evaluate(run, signal), stopped]);
    } catch (error) {
      const isPlaced =
        error instanceof CellSyntaxError ||
        (error instanceof library.PlotError && run.type === "sage");
      this.#fail(run, error, (isPlaced && error.line) || 0, isPlaced ? error.column : undefined);
    }
    clearTimeout(timer);
    notice?.remove();
    this.#current = undefined;
  }

  stop(): void {
    this.#guard.stop();
    this.#stopper.abort(new Stopped("The cell was stopped."));
  }

  get #mayBeStyled(): boolean {
    return this.#runs.some(({ source }) => source.includes("stylesheet"));
  }

  async #evaluate(run: Run, signal: AbortSignal): Promise<void> {
    if (run.type === "table") return this.#share(this.#others.readTable(run.source, run.output));
    if (run.type === "sage")
      return this.#others.runSage(run.source, run.output, signal, (value) =>
        this.#show(run, value, 0),
      );
    // Code that was written for a page finds the element that it shows its figure in.
    for (const [, id] of run.source.matchAll(/\.show\(\s*["']#([\w-]+)["']/g))
      if (!document.getElementById(id))
        run.output.element.append(element("div", { id, className: "figure" }));
    const offered = new Set<unknown>();
    const $offer = (value: unknown): void => {
      if (!(isFigure(value) || isView(value)) || offered.has(value)) return;
      offered.add(value);
      void this.#show(run, value, 0);
    };
    const { code, lastLine } = compile(run.source, Object.keys(library));
    // `with` slows every name inside it, so only a cell that may need it gets it.
    const words = new Set(run.source.match(/[\w$]+/g));
    const isShadowed = Object.keys(this.#shadows).some((name) => words.has(name));
    const scope = isShadowed ? "with ($script.shadows)" : "";
    const body = `{ const $script = document.currentScript; ${scope} $script.cell = ${code} }`;
    // Its address names the cell in a stack. WebKit gives an inline script none.
    const src = URL.createObjectURL(new Blob([body], { type: "text/javascript;charset=utf-8" }));
    this.#scripts.set(src, run);
    const script: CellScript = element("script", { src });
    script.shadows = this.#shadows;
    await new Promise((resolve) =>
      document.head.append(Object.assign(script, { onload: resolve, onerror: resolve })),
    );
    script.remove();
    URL.revokeObjectURL(src);
    signal.throwIfAborted();
    // If this browser could not read it, that has been reported as an uncaught error.
    const value = await script.cell?.({
      $guard: this.#guard,
      $library: library,
      $offer,
      $share: (names) => this.#share(names),
    });
    if (this.#current !== run || offered.has(value)) return;
    await this.#show(run, value, lastLine);
  }

  #show(run: Run, value: unknown, line: number): Promise<void> {
    const mayBeStyled = this.#mayBeStyled;
    const onError = (error: unknown): void => this.#fail(run, error, line);
    return run.output.show(value, { mayBeStyled, onError }).catch(onError);
  }

  #share(names: object): void {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(names))) {
      const home = this.#browserNames.has(name) ? this.#shadows : globalThis;
      Object.defineProperty(home, name, descriptor);
      this.#known.add(name);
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
    return [...stack.matchAll(/(blob:[\w/-]+):(\d+)/g)].flatMap(([, address, line]) => {
      const run = this.#scripts.get(address);
      return run ? [{ run, line: Number(line) }] : [];
    });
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

  #fail(run: Run, error: unknown, fallbackLine: number, column?: number): void {
    const places = this.#placesOf(error);
    const line = places.find((place) => place.run === run)?.line ?? fallbackLine;
    const quotes = line > 0 ? [`Line ${line}: ${quoteLine(run.source, line, column)}`] : [];
    const [inner] = places;
    if (inner && inner.run !== run)
      quotes.push(`Line ${inner.line} of another cell: ${quoteLine(inner.run.source, inner.line)}`);
    run.output.showError(errorText(error, run.type, this.#known), quotes.join("\n"));
    run.onError(line);
  }
}
