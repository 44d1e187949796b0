// "claryplot/element": importing it registers <clary-plot>.
import { ClaryPlotElement, registerElement } from "./clary-plot.ts";

export type { ClaryPlotElement };

declare global {
  interface HTMLElementTagNameMap {
    "clary-plot": ClaryPlotElement;
  }
}

registerElement();
