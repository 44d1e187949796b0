// What a reader has done to a figure, which outlasts a change of its look.
import { type Bounds, PlotError } from "@claryplot/core";
import type { View } from "@claryplot/svg";

const LOOKS = [
  /color|alpha|style|marker|font|label|legend|title|grid|tick/,
  /^(axes|axes-width|frame|transparent|typeset|figsize|width|height|margin)$/,
  /^(cmap|hue|hatch|size|pointsize|zorder|.*thickness|linewidths?)$/,
  /^(hover|toolbar|scroll-zoom|lock-axis)$/,
];

/** Whether an attribute changes only how the figure looks, and so not which window suits it. */
export function isCosmetic(attribute: string): boolean {
  return LOOKS.some((pattern) => pattern.test(attribute));
}

export class Choices {
  /** By panel. */
  readonly #windows = new Map<number, Bounds>();
  #params: Record<string, number | string> | undefined;

  /** Gives a new view the choices so far, and notes those that are made in it. */
  handTo(view: View): void {
    try {
      for (const [panel, window] of this.#windows) view.setRange(window, panel);
      if (this.#params) view.setParams(this.#params);
    } catch (error) {
      // The figure may have lost a panel or a parameter since.
      if (!(error instanceof PlotError)) throw error;
    }
    view.on("params", (_, chosen) => (this.#params = chosen));
    view.on("range", (window, panel) => this.#windows.set(panel, window));
  }
}
