import { startForeignWorker } from "./foreign-worker.ts";

/** Throws, or later fires "error", where the page does not allow it. */
export function startWorker(): Worker {
  try {
    // Bundlers look for exactly this form, and then ship the worker's file.
    return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  } catch {
    return startForeignWorker(new URL("./worker.ts", import.meta.url));
  }
}
