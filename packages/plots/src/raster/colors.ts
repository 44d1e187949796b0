// The colours of pictures: their options, their palettes, and their samples in a legend.
import type { ScaleEnds } from "@claryplot/compute";
import {
  bytesOf,
  type Colormap,
  faded,
  PlotError,
  rect,
  rectItems,
  type Rgba,
  widthOf,
} from "@claryplot/core";
import {
  type ColormapLike,
  type LegendEntry,
  readColormap,
  type ReadersFor,
  readNumber,
} from "@claryplot/figure";
import { COLORBAR_READERS, type ColorbarOptions } from "../shared/colorbar-options.ts";

export interface ColorScaleOptions extends ColorbarOptions {
  /** The colours, from the least value to the greatest. Defaults to "gray", and for a matrix to "Greys". */
  readonly cmap?: ColormapLike;
  /** The value that takes the first colour, as do all below it. Defaults to the least. */
  readonly vmin?: number;
  /** The value that takes the last colour, as do all above it. Defaults to the greatest. */
  readonly vmax?: number;
}

export const COLOR_SCALE_READERS = {
  ...COLORBAR_READERS,
  cmap: readColormap,
  vmin: readNumber,
  vmax: readNumber,
} satisfies ReadersFor<ColorScaleOptions>;

/** Pictures lie under grid lines and all other plots. */
export const IMAGE_ZORDER = 0;

const SWATCH_STEPS = 12;

export function checkScaleEnds({ vmin, vmax }: ScaleEnds): void {
  if (vmin === undefined || vmax === undefined || vmin < vmax) return;
  const cure = 'Make vmin the smaller; a cmap whose name ends in "_r" reverses the colours.';
  throw new PlotError("invalid-option", `vmin is ${vmin} and vmax is ${vmax}. ${cure}`);
}

/** Four bytes for each of the map's own colours, so that a short list keeps its exact boundaries. */
export function paletteOf(cmap: Colormap, alpha: number): Uint8Array {
  const palette = new Uint8Array(4 * cmap.size);
  for (let i = 0; i < cmap.size; i++)
    palette.set(bytesOf(faded(cmap.rgbaAt((i + 0.5) / cmap.size), alpha)), 4 * i);
  return palette;
}

/** A strip of the colours for the shares from 0 to 1. */
export function swatch(colorAt: (share: number) => Rgba): Pick<LegendEntry, "sample"> {
  return {
    sample: (box) =>
      Array.from({ length: SWATCH_STEPS }, (_, i) => {
        // Whole pixels leave no seams, where overlaps would show through faded colours.
        const [left, right] = [i, i + 1].map((step) =>
          Math.round(box.left + (widthOf(box) * step) / SWATCH_STEPS),
        );
        const fill = colorAt(i / (SWATCH_STEPS - 1));
        return rectItems(rect(left, box.top, right, box.bottom), { fill });
      }).flat(),
  };
}
