import { startForeignWorker } from "./foreign-worker.ts";

/** As `startWorker`. It has a file of its own, so that only bundles with graphs ship Graphviz. */
export function startGraphvizWorker(): Worker {
  try {
    return new Worker(new URL("./graphviz-worker.ts", import.meta.url), { type: "module" });
  } catch {
    return startForeignWorker(new URL("./graphviz-worker.ts", import.meta.url));
  }
}
