// Kernels as tasks: where and when each is started.
import type { Job, Task } from "@claryplot/core";
import type { Kernel } from "../kernel.ts";
import { digestOf } from "./digest.ts";
import { startJob } from "./pool.ts";
import { runInSlices } from "./slices.ts";

/** In milliseconds, as is the next. */
const COARSE_DELAY = 200;
const REST = 100;

/** A coarse picture waits a moment, since the fine one is often ready first and would only be slowed by it. */
function startLate<Output>(start: () => Job<Output>, delay: number): Job<Output> {
  let cancel = (): void => undefined;
  const result = new Promise<Output>((resolve) => {
    const timer = setTimeout(() => {
      const job = start();
      cancel = job.cancel;
      resolve(job.result);
    }, delay);
    cancel = () => clearTimeout(timer);
  });
  return { result, cancel: () => cancel() };
}

/** A kernel as a task for `viewport.compute`. Make it once, outside any function. */
export function taskOf<Input, Output>(kernel: Kernel<Input, Output>): Task<Input, Output> {
  return {
    code: kernel.code,
    digest: digestOf,
    run: kernel.run,
    start(input, timing) {
      if (typeof document === "undefined") return undefined;
      return timing === "soon"
        ? startLate(() => runInSlices(kernel.run(input)), COARSE_DELAY)
        : startJob(kernel, input);
    },
  };
}

/** A task for work that each frame of a gesture asks for anew. It starts only once the asking has paused. */
export function restingTaskOf<Input, Output>(kernel: Kernel<Input, Output>): Task<Input, Output> {
  const task = taskOf(kernel);
  let lastAsked = -Infinity;
  return {
    ...task,
    start(input, timing) {
      const isBusy = typeof document !== "undefined" && Date.now() - lastAsked < 2 * REST;
      lastAsked = Date.now();
      return isBusy ? startLate(() => startJob(kernel, input), REST) : task.start(input, timing);
    },
  };
}
