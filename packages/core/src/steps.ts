// Long computations, in a form that can be paused, cancelled or sent to a worker.
import type { LazyPart } from "./lazy-part.ts";

/** A computation that yields every few milliseconds, so that it can be paused or given up. */
export type Steps<Output> = Generator<void, Output, void>;

export interface Job<Output> {
  readonly result: Promise<Output>;
  cancel(): void;
}

/** When work is done: at once, in slices on this thread, or wherever is best. */
export type Timing = "now" | "soon" | "background";

export interface Task<Input, Output> {
  /** Work that must first load something has none, and is always started. */
  readonly run?: (input: Input) => Steps<Output>;
  /** Code that must have loaded before it is run or started. */
  readonly code?: LazyPart<unknown>;
  /** Text that is the same for inputs that are, by which a job is found among many. */
  readonly digest?: (input: Input) => string;
  /** Starts it in the background. Undefined where there is no page to keep responsive. */
  start(input: Input, timing: Exclude<Timing, "now">): Job<Output> | undefined;
}

export function runNow<Output>(steps: Steps<Output>): Output {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
