import {
  type LazyPart,
  nextTask,
  type Task,
  type TypesetNow,
  type Typesetter,
} from "@claryplot/core";
import { Cache } from "./cache.ts";
import { requestJob } from "./jobs.ts";

/** What a drawing needs from the place where it runs. */
export interface Host {
  /** Absent where nothing is drawn, only measured. */
  readonly typesetter?: Typesetter;
  readonly cache: Cache;
  /** Whether all work is done at once, for a caller that cannot wait. */
  readonly isBlocking?: boolean;
  /** When to compute a coarse picture to show until the fine one is ready. By default, never. */
  readonly coarseTiming?: "now" | "soon";
  /** Whether plots may be left for a later task, once some have taken a while. */
  readonly isSliced?: boolean;
  readonly isPageDark?: boolean;
  /** Whether it must be legible on white, whatever lies behind it. */
  readonly isOnPaper?: boolean;
}

/**
 * Runs a task. In a page it runs in the background, and the figure is drawn again when it is done.
 * Until then the result is that for the `coarse` input, which must take only a few milliseconds, or
 * undefined. "now" in its place says that the task itself is that quick.
 */
export type Compute = <Input, Output>(
  task: Task<Input, Output>,
  input: Input,
  coarse?: Input | "now",
) => Output | undefined;

/** Makes a value, unless the last drawing made one for the same owner and an equal key. */
export type Remember = <Value>(owner: unknown, key: unknown, make: () => Value) => Value;

/** Beyond so many owners, what is remembered would take more memory than the figure does. */
const MOST_REMEMBERED = 20_000;
/** Milliseconds of coarse pictures that one drawing may spend. */
const COARSE_BUDGET = 16;
/** Milliseconds of new plots that one drawing may spend, if it is sliced. */
const SLICE = 16;

/**
 * One attempt at a drawing. It never waits: what is still loading is left out and noted in `pending`,
 * and the caller draws again when that settles.
 */
export class Pass {
  /** A warning or a promise may be listed many times. */
  readonly warnings: string[] = [];
  readonly pending: Promise<unknown>[] = [];
  /** Coarse pictures that are on their way. */
  readonly previews: Promise<void>[] = [];
  readonly host: Host;
  /** Set once plots have been left for a later task, which it stands for. */
  nextSlice: Promise<void> | undefined;
  private coarseTime = 0;
  private sliceTime = 0;

  constructor(host: Host = { cache: new Cache(), isBlocking: true }) {
    this.host = host;
  }

  readonly warn = (message: string): void => {
    this.warnings.push(message);
  };

  /** What had to leave something out is not kept. What is kept gives its warnings again. */
  readonly remember: Remember = (owner, key, make) => {
    const [warned, waiting] = [this.warnings.length, this.pending.length];
    const { value, warnings } = this.host.cache.get(
      owner,
      key,
      () => ({ value: make(), warnings: new Set(this.warnings.splice(warned)) }),
      { isFinal: () => this.pending.length === waiting && this.host.cache.size < MOST_REMEMBERED },
    );
    warnings.forEach(this.warn);
    return value;
  };

  /** Does some work, unless this drawing has had its share of the thread. Call it inside `remember`. */
  ifTime<Value>(work: () => Value): Value | undefined {
    const { isSliced, cache } = this.host;
    // What cannot be remembered would be done again by every slice.
    if (isSliced && this.sliceTime > SLICE && cache.size < MOST_REMEMBERED) {
      this.pending.push((this.nextSlice ??= nextTask()));
      return undefined;
    }
    const started = Date.now();
    const value = work();
    this.sliceTime += Date.now() - started;
    return value;
  }

  readonly compute: Compute = (task, input, coarse) => {
    if (task.code && !this.load(task.code)) return undefined;
    const { cache, coarseTiming, isBlocking, isOnPaper } = this.host;
    // A task with no `run` cannot be done at once, and a page that is printing draws again when it is done.
    const isNow = coarse === "now" || (isBlocking && (task.run || !isOnPaper));
    const fine = requestJob(cache, task, input, isNow ? "now" : "background");
    if (!(fine instanceof Promise)) return fine.value;
    this.pending.push(fine);
    const hasCoarse = coarse !== undefined && coarse !== "now";
    if (!coarseTiming || !hasCoarse || this.coarseTime > COARSE_BUDGET) return undefined;
    const started = Date.now();
    const rough = requestJob(cache, task, coarse, coarseTiming);
    this.coarseTime += Date.now() - started;
    if (!(rough instanceof Promise)) return rough.value;
    this.previews.push(rough);
    return undefined;
  };

  /** The code of a part, or undefined while it is loading. */
  readonly load = <Module>(part: LazyPart<Module>): Module | undefined => {
    if (!part.module) this.waitFor(part.get());
    return part.module;
  };

  readonly typeset: TypesetNow = (tex) => {
    const result = this.host.typesetter?.(tex);
    if (!(result instanceof Promise)) return result;
    this.waitFor(result);
    return undefined;
  };

  private waitFor(loading: Promise<unknown>): void {
    // If this pass then fails, nobody waits for the load, and its failure must not go unhandled.
    loading.catch(() => undefined);
    this.pending.push(loading);
  }
}

/** Runs a step again until nothing that it asked for is still loading or being computed. */
export async function untilComplete<Result>(
  host: Host,
  step: (pass: Pass) => Result,
): Promise<Result> {
  for (;;) {
    const pass = new Pass(host);
    const result = step(pass);
    host.cache.sweep();
    if (pass.pending.length === 0) return result;
    await Promise.all(pass.pending);
  }
}
