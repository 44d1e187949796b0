import { LazyPart } from "@claryplot/core";
import { loadSaving } from "./load-parts.ts";

export type { Drawn, ExportOptions, Source, VideoOptions } from "./source.ts";

/** All the rest loads on first use. */
export const saving = /* @__PURE__ */ new LazyPart("the code that saves", loadSaving);
