import type * as sage from "@claryplot/sage";
import type * as sdk from "@claryplot/sdk";

/** From the classic script, since a sandboxed frame cannot load modules from a host without CORS. */
export const library = (
  globalThis as unknown as { claryplot: typeof sdk & Pick<typeof sage, "sageSession"> }
).claryplot;
