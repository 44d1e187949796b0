import { Colormap, PlotError, quote } from "@claryplot/core";
import { type ColormapLike, readColormap } from "@claryplot/figure";

/** The colour map with this name, or one in which each colour of a list takes an equal part. */
export function getCmap(cmap: ColormapLike): Colormap {
  return readColormap(cmap, "cmap");
}

/** A colouring function and a colour map, in that order whichever way they were given. */
export function checkColorData<Coloring extends (...coordinates: never[]) => unknown>(
  pair: readonly [Coloring, Colormap] | readonly [Colormap, Coloring],
): [Coloring, Colormap] {
  const items: readonly (Coloring | Colormap)[] = Array.isArray(pair) ? pair : [];
  const coloring = items.find((item) => typeof item === "function");
  const map = items.find((item) => item instanceof Colormap);
  if (items.length === 2 && coloring && map) return [coloring as Coloring, map as Colormap];
  const cure = "Give a function and a colour map, as in [(x, y) => x * y, colormaps.viridis].";
  throw new PlotError("invalid-argument", `The colour data is ${quote(pair)}. ${cure}`);
}
