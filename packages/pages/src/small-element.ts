// claryplot-element.js: it registers <clary-plot>, and fetches only the kinds of plot that the page uses.
import { registerElement, sage } from "@claryplot/sdk/internal";
import { runSage } from "./run-sage.ts";

sage.run = runSage;
registerElement();
