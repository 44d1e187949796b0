// Heavy work that a drawing asks for, and need not wait for.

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

interface Entry {
  readonly task: unknown;
  readonly input: unknown;
  isWanted: boolean;
  outcome?: { readonly value: unknown } | { readonly error: unknown };
  pending?: Promise<void>;
  cancel?: () => void;
}

/** Arrays, plain objects and Maps are compared by content; typed arrays and functions by identity. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || ArrayBuffer.isView(a))
    return false;
  if (a instanceof Map && b instanceof Map) return isSame([...a], [...b]);
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isSame(value, Reflect.get(b, key)))
  );
}

/** The jobs of one figure. A result is found by its input, so a stale one can never be drawn. */
export class JobBoard {
  /** By digest, so that thousands of jobs are not each compared with all the others. */
  private readonly entries = new Map<string | undefined, Entry[]>();

  /** The result, or a promise that settles when it is worth asking again. */
  request<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    timing: Timing,
  ): { value: Output } | Promise<void> {
    const digest = task.digest?.(input);
    const alike = this.entries.get(digest) ?? [];
    const known = alike.find((entry) => entry.task === task && isSame(entry.input, input));
    const entry = known ?? this.begin(task, input, timing);
    if (!known) this.entries.set(digest, [...alike, entry]);
    entry.isWanted = true;
    if (!entry.outcome) return entry.pending ?? Promise.resolve();
    if ("error" in entry.outcome) throw entry.outcome.error;
    return entry.outcome as { value: Output };
  }

  /** Cancels and forgets what has not been asked for since the last sweep. */
  sweep(): void {
    for (const [digest, alike] of this.entries) {
      const wanted = alike.filter(({ isWanted }) => isWanted);
      for (const entry of alike) {
        if (!entry.isWanted) entry.cancel?.();
        entry.isWanted = false;
      }
      if (wanted.length > 0) this.entries.set(digest, wanted);
      else this.entries.delete(digest);
    }
  }

  /** Cancels everything. */
  clear(): void {
    for (const entry of [...this.entries.values()].flat()) entry.cancel?.();
    this.entries.clear();
  }

  private begin<Input, Output>(task: Task<Input, Output>, input: Input, timing: Timing): Entry {
    const entry: Entry = { task, input, isWanted: true };
    const job = timing === "now" ? undefined : task.start(input, timing);
    if (job) {
      entry.cancel = () => job.cancel();
      entry.pending = job.result.then(
        (value) => void (entry.outcome = { value }),
        (error: unknown) => void (entry.outcome = { error }),
      );
    } else if (task.run) {
      entry.outcome = { value: runNow(task.run(input)) };
    }
    return entry;
  }
}
