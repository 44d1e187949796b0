import type { LazyPart, Steps } from "@claryplot/core";

/**
 * A pure computation. Its input and output are plain data and typed arrays, so that they can cross
 * to a worker; an input that holds a function keeps the work on the calling thread. The output's
 * buffers are transferred, so it must own them.
 */
export interface Kernel<Input, Output> {
  /** Its name in the worker's table. */
  readonly name: string;
  /** Set where its code is fetched apart. `run` works once that has loaded. */
  readonly code?: LazyPart<unknown>;
  run(input: Input): Steps<Output>;
}
