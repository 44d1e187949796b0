// claryplot.min.js: the whole API, and the element.
import * as core from "@claryplot/core";
import * as formula from "@claryplot/formula";
import * as sdk from "@claryplot/sdk";
import {
  includeExtras,
  includeKinds,
  isInSpace,
  KINDS,
  registerElement,
  sage,
  SIGNATURE,
  solveOde,
} from "@claryplot/sdk/internal";
import { runSage, sageSession } from "./run-sage.ts";
import { shared } from "./shared.ts";

export * from "@claryplot/sdk";
export { runSage, sageSession };

Object.assign(shared, {
  "@claryplot/core": core,
  "@claryplot/formula": formula,
  "@claryplot/sdk": sdk,
  "@claryplot/sdk/internal": { isInSpace, KINDS, SIGNATURE, solveOde },
});
includeExtras();
includeKinds();
sage.run = runSage;
registerElement();
