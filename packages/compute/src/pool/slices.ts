import type { Job, Steps } from "@claryplot/core";

/** Milliseconds of work between chances for the thread to do something else. */
const SLICE = 8;

const queue: (() => boolean)[] = [];
let channel: MessageChannel | undefined;

/** All jobs take turns in one slice, so that many together hold the thread no longer than one. */
function work(): void {
  const deadline = performance.now() + SLICE;
  while (queue.length > 0 && performance.now() < deadline) {
    const isFinished = queue[0]();
    if (isFinished) queue.shift();
  }
  if (queue.length === 0) {
    channel?.port1.close();
    channel = undefined;
    return;
  }
  queue.push(...queue.splice(0, 1));
  channel?.port2.postMessage(null);
}

/** Runs a computation on this thread, a little at a time. A cancelled one never settles. */
export function runInSlices<Output>(steps: Steps<Output>): Job<Output> {
  let isCancelled = false;
  const result = new Promise<Output>((resolve, reject) => {
    queue.push(() => {
      if (isCancelled) return true;
      try {
        const step = steps.next();
        if (step.done) resolve(step.value);
        return step.done === true;
      } catch (error) {
        reject(error);
        return true;
      }
    });
  });
  if (!channel) {
    // A message is not held back as a nested timer is, nor in a hidden tab.
    channel = new MessageChannel();
    channel.port1.onmessage = work;
    channel.port2.postMessage(null);
  }
  return { result, cancel: () => void (isCancelled = true) };
}
