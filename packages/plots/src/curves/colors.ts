import { BLUE, faded, fromHsv, mixed, rgba, type Rgba } from "@claryplot/core";
import { groundOf, type Styling } from "@claryplot/figure";
import type { CurveSettings } from "./options.ts";

/** Steps of the golden ratio keep any number of hues apart. */
const HUE_STEP = 0.618034;
const BLUE_HUE = 2 / 3;
const GREY = rgba(0.5, 0.5, 0.5);

export interface CurveColors {
  readonly isAutomatic: boolean;
  line(styling: Styling): Rgba;
  fill(styling: Styling): Rgba;
  label(styling: Styling): Rgba | undefined;
}

/** The colours of function `index` in a plot of `count`. */
export function curveColors(options: CurveSettings, index: number, count: number): CurveColors {
  const given = options.color ?? options.rgbcolor;
  const chosen = options.hue ?? given?.at(index);
  const own = chosen === "automatic" ? undefined : chosen;
  const hue = BLUE_HUE + HUE_STEP * index;
  const line = (styling: Styling): Rgba =>
    own ?? styling.automatic(index === 0 ? BLUE : fromHsv(hue, 1, 0.8));

  function automaticFill(styling: Styling): Rgba {
    if (styling.theme.isTextbook) return mixed(line(styling), groundOf(styling.theme), 0.58);
    if (styling.theme.palette) return mixed(line(styling), groundOf(styling.theme), 0.4);
    const isOneColor = own !== undefined && (options.hue !== undefined || given?.isShared === true);
    return count === 1 || isOneColor ? GREY : fromHsv(hue, 0.3, 1);
  }
  return {
    isAutomatic: own === undefined,
    line,
    fill(styling) {
      const color = options.fillcolor?.at(index) ?? "automatic";
      return faded(
        color === "automatic" ? automaticFill(styling) : color,
        options.fillalpha?.at(index) ?? 0.5,
      );
    },
    label(styling) {
      const color = options.legendColor?.at(index);
      if (color !== "automatic") return color;
      return count === 1 ? undefined : line(styling);
    },
  };
}
