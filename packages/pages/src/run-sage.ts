import { LazyPart } from "@claryplot/core";
import type { SageOptions, SageResult } from "@claryplot/sage";
import { loadSage } from "./load-parts.ts";

const sagePart = /* @__PURE__ */ new LazyPart("the Sage runner", loadSage);

/** Runs a Sage program. The runner loads on first use. */
export async function runSage(source: string, options?: SageOptions): Promise<SageResult> {
  return (await sagePart.get()).runSage(source, options);
}
