// "claryplot/element": importing it registers <clary-plot>, with every kind of plot at hand.
import {
  type ClaryPlotElement,
  includeKinds,
  registerElement,
  sage,
} from "@claryplot/sdk/internal";
import { runSage } from "./run-sage.ts";

export type { ClaryPlotElement };

/** Any attribute is allowed, since each kind of plot has its own. */
type PlotAttributes = Record<string, unknown>;

declare global {
  interface HTMLElementTagNameMap {
    "clary-plot": ClaryPlotElement;
  }
}

declare module "react" {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags there.
  namespace JSX {
    interface IntrinsicElements {
      "clary-plot": PlotAttributes;
      "clary-param": PlotAttributes;
    }
  }
}

includeKinds();
sage.run = runSage;
registerElement();
