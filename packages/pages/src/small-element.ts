// claryplot-element.js: it registers <clary-plot>, draws a plain curve, and fetches all else that the page uses.
import { FAMILIES, plot, registerElement, sage } from "@claryplot/sdk/internal";
import { runSage } from "./run-sage.ts";

Object.assign(FAMILIES.get("plot") ?? {}, { module: { plot } });
sage.run = runSage;
registerElement();
