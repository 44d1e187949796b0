// In claryplot.min.js, this stands between the script and its part that only draws.
import type { Kernel } from "../../packages/compute/src/kernel.ts";
import { LazyPart } from "../../packages/core/src/lazy-part.ts";

/** Its modules, by their files. */
type Drawing = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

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

export function kernelInDrawing(key: string, name: string): Kernel<unknown, unknown> {
  return {
    name,
    code: drawing,
    run: (input) => (drawing.module?.kernels[key] as Kernel<unknown, unknown>).run(input),
  };
}
