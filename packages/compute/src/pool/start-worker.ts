/** Throws, or later fires "error", where the page does not allow it. */
export function startWorker(): Worker {
  try {
    // Bundlers look for exactly this form, and then ship the worker's file.
    return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  } catch {
    // A worker must come from the page's origin, but may then load a script from another.
    const address = new URL("./worker.ts", import.meta.url).href;
    const loader = URL.createObjectURL(
      new Blob([`importScripts(${JSON.stringify(address)});`], { type: "text/javascript" }),
    );
    const worker = new Worker(loader);
    URL.revokeObjectURL(loader);
    return worker;
  }
}
