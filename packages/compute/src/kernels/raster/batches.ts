import type { Steps } from "@claryplot/core";

/** A batch aims to take between these many milliseconds. */
const [SHORT, LONG] = [1, 3];

/** Works through `count` items, yielding often enough however slow each is. `to` is exclusive. */
export function* inBatches(count: number, work: (from: number, to: number) => void): Steps<void> {
  // A run of quick items must not make a batch so long that slow ones after it hold the thread.
  const largest = Math.ceil(Math.sqrt(count));
  let size = 1;
  for (let from = 0; from < count;) {
    const to = Math.min(count, from + size);
    const started = performance.now();
    work(from, to);
    const time = performance.now() - started;
    if (time < SHORT) size = Math.min(2 * size, largest);
    else if (time > LONG) size = Math.ceil((size * SHORT) / time);
    from = to;
    yield;
  }
}

/** The same, one item at a time. */
export function forEachIndex(count: number, work: (index: number) => void): Steps<void> {
  return inBatches(count, (from, to) => {
    for (let index = from; index < to; index++) work(index);
  });
}
