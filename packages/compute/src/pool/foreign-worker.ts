/** A worker must come from the page's origin, but may then load a script from another. */
export function startForeignWorker(script: URL): Worker {
  const loader = URL.createObjectURL(
    new Blob([`importScripts(${JSON.stringify(script.href)});`], { type: "text/javascript" }),
  );
  const worker = new Worker(loader);
  URL.revokeObjectURL(loader);
  return worker;
}
