// The job board: heavy work that a drawing asks for, and need not wait for.
import { type Job, runNow, type Task, type Timing } from "@claryplot/core";
import type { Cache } from "./cache.ts";

interface Posting<Output> {
  outcome?: { readonly value: Output } | { readonly error: unknown };
  pending?: Promise<void>;
  job?: Job<Output>;
}

function post<Input, Output>(
  task: Task<Input, Output>,
  input: Input,
  timing: Timing,
): Posting<Output> {
  const job = timing === "now" ? undefined : task.start(input, timing);
  if (!job) return { outcome: task.run && { value: runNow(task.run(input)) } };
  const posting: Posting<Output> = { job };
  posting.pending = job.result.then(
    (value) => void (posting.outcome = { value }),
    (error: unknown) => void (posting.outcome = { error }),
  );
  return posting;
}

/**
 * The result of a task, or a promise that settles when it is worth asking again. The job is
 * cancelled when the cache drops it.
 */
export function requestJob<Input, Output>(
  cache: Cache,
  task: Task<Input, Output>,
  input: Input,
  timing: Timing,
): { value: Output } | Promise<void> {
  const { outcome, pending } = cache.get(
    task.digest?.(input) ?? task,
    [task, input],
    () => post(task, input, timing),
    {
      release: ({ job }) => job?.cancel(),
    },
  );
  if (!outcome) return pending ?? Promise.resolve();
  if ("error" in outcome) throw outcome.error;
  return outcome;
}
