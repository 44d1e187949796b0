// claryplot.min.js: the whole API, and the element.
import { includeExtras, includeKinds, registerElement, sage } from "@claryplot/sdk/internal";
import { runSage, sageSession } from "./run-sage.ts";

export * from "@claryplot/sdk";
export { runSage, sageSession };

includeExtras();
includeKinds();
sage.run = runSage;
registerElement();
