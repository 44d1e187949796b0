import { LazyPart } from "@claryplot/core";
import type { SageOptions, SageResult, SageSession } from "@claryplot/sage";
import { loadSage } from "./load-parts.ts";

const sagePart = /* @__PURE__ */ new LazyPart("the Sage runner", loadSage);

/** Runs a Sage program. The runner loads on first use. */
export async function runSage(source: string, options?: SageOptions): Promise<SageResult> {
  return (await sagePart.get()).runSage(source, options);
}

/** Programs that share their names. The runner loads for the first of them. */
export function sageSession(usual?: SageOptions): SageSession {
  let session: SageSession | undefined;
  return {
    async run(source, options) {
      const runner = await sagePart.get();
      return (session ??= runner.sageSession(usual)).run(source, options);
    },
  };
}
