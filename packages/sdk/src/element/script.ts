// claryplot.min.js: the whole API, and the element.
import { includeExtras } from "@claryplot/figure";
import { registerElement } from "./clary-plot.ts";

export * from "../index.ts";

includeExtras();
registerElement();
