// In claryplot.min.js, this stands between the script and its part that only draws.
import type { Kernel } from "../../packages/compute/src/kernel.ts";
import { LazyPart } from "../../packages/core/src/lazy-part.ts";
import type { Job } from "../../packages/core/src/steps.ts";
import type { Viewport } from "../../packages/figure/src/index.ts";

/** Its modules, by the names that the build gives them. */
type Drawing = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

type Drawer = (...args: unknown[]) => unknown;

const drawing = new LazyPart<Drawing>(
  "the code that draws",
  // @ts-expect-error The build makes this module.
  () => import("claryplot/drawing"),
);

export async function importFromDrawing(id: string): Promise<unknown> {
  // The caller says what it could not load.
  const modules = await drawing.get().catch(({ cause }: Error) => Promise.reject(cause));
  return modules[id];
}

/** A function that takes a viewport last. Until its code has loaded, it gives `blank`. */
export function drawerInDrawing(id: string, name: string, blank: unknown): Drawer {
  return (...args) => {
    const modules = (args.at(-1) as Viewport).load(drawing);
    return modules ? (modules[id][name] as Drawer)(...args) : blank;
  };
}

/** The pool's `startJob`. */
export function startInDrawing(kernel: Kernel<unknown, unknown>, input: unknown): Job<unknown> {
  const start = ({ pool }: Drawing): Job<unknown> =>
    (pool.startJob as typeof startInDrawing)(kernel, input);
  // The worker then runs beside the rest of this drawing, and not after it.
  if (drawing.module) return start(drawing.module);
  let job: Job<unknown> | undefined;
  let isCancelled = false;
  const result = drawing.get().then((modules) => {
    if (isCancelled) return new Promise(() => undefined);
    job = start(modules);
    return job.result;
  });
  return {
    result,
    cancel() {
      isCancelled = true;
      job?.cancel();
    },
  };
}

export function kernelInDrawing(key: string, name: string): Kernel<unknown, unknown> {
  return {
    name,
    code: drawing,
    run: (input) => (drawing.module?.kernels[key] as Kernel<unknown, unknown>).run(input),
  };
}
