// The colours and strokes of a contour plot's levels.
import { BLACK, mixed, type Rgba, type Stroke } from "@claryplot/core";
import { colormaps, groundOf, strokeOf, type Styling } from "@claryplot/figure";
import type { ContourLevels } from "./levels.ts";
import type { Options } from "./options.ts";

export interface Look {
  /** For each level. */
  readonly strokes: readonly (Stroke | undefined)[];
  /** For the values below the first level, between each two, and above the last. Empty with no fill. */
  readonly fills: readonly Rgba[];
}

const LINE_WIDTH = 1.5;

/** The item of a list whose turn it is. */
export function inTurn<T>(items: readonly T[] | undefined, turn: number): T | undefined {
  return items?.[turn % items.length];
}

export function lookOf(
  { values, turns }: Pick<ContourLevels, "values" | "turns">,
  { cmap, fill, contours, thickness, linewidths, linestyles }: Options,
  styling: Styling,
): Look {
  const map = cmap ?? colormaps.gray;
  const [first, last] = [values[0], values[values.length - 1]];
  // Halved, so that no difference overflows.
  const shares = values.map((value) => (value / 2 - first / 2) / (last / 2 - first / 2) || 0);

  function lineColor(i: number): Rgba {
    if (cmap || fill) return map.rgbaAt(shares[i]);
    // Bare lines fade from the ink towards the ground, which a level in a list never reaches.
    const share = Array.isArray(contours) ? i / values.length : shares[i];
    return mixed(styling.ink(BLACK), groundOf(styling.theme), share);
  }
  const strokes = turns.map((turn, i): Stroke | undefined => {
    const width = inTurn(thickness ?? linewidths, turn) ?? LINE_WIDTH;
    const stroke = strokeOf(lineColor(i), width, inTurn(linestyles, turn));
    return stroke && { ...stroke, cap: "butt" };
  });
  const middles = shares.slice(1).map((share, i) => (shares[i] + share) / 2);
  return { strokes, fills: fill ? [0, ...middles, 1].map((share) => map.rgbaAt(share)) : [] };
}
