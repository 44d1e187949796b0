import { LazyPart } from "@claryplot/core";
import { loadSaving } from "./load-parts.ts";

/** The writers, which load on first use. */
export const saving = /* @__PURE__ */ new LazyPart("the code that saves", loadSaving);

/** Whether a file's name, or a format's, asks for the figure's stored form. */
export function needsStored(name: unknown): boolean {
  return typeof name === "string" && /(^|\.)(json|html)$/i.test(name);
}
