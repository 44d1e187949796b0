// claryplot.min.js: the whole API, and the element.
import { registerElement } from "./clary-plot.ts";

export * from "../index.ts";

registerElement();
