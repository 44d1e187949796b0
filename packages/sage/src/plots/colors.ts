// Sage's colours and colour maps.
import { Color, colormaps, colors, getCmap, hue, rainbow, rgbcolor } from "@claryplot/sdk";
import { countOf } from "../math/scalars.ts";
import type { Table } from "../runtime/calls.ts";
import { itemsOf } from "../runtime/containers.ts";
import { allot, Raised } from "../runtime/machine.ts";
import { Module, Paint, type Value } from "../runtime/values.ts";
import { fromPlain, inSageWords, toPlain, toSnakeCase } from "./convert.ts";

/** One of the library's own, with its arguments converted. */
function borrowed<Result>(
  make: (...args: never[]) => Result,
  args: readonly (Value | undefined)[],
): Result {
  return inSageWords(() =>
    make(...(args.filter((arg) => arg !== undefined).map((arg) => toPlain(arg)) as never[])),
  );
}

export const COLORS: Table = {
  "Color(*coordinates, space?)": (args: Value[], space?: Value) =>
    new Paint(borrowed((...given: []) => new Color(...given), [...args, space])),
  "hue(h, s?, v?)": (h: Value, s: Value = 1n, v: Value = 1n) => fromPlain(borrowed(hue, [h, s, v])),
  "rgbcolor|to_mpl_color(color, space?)": (color: Value, space?: Value) =>
    fromPlain(borrowed(rgbcolor, [color, space])),
  "get_cmap(cmap)": (cmap: Value) => new Paint(borrowed(getCmap, [cmap])),
  "rainbow(n, format?)": (n: Value, format?: Value) => {
    allot(countOf(n));
    return itemsOf(fromPlain(borrowed(rainbow, [n, format])));
  },
};

export const COLOR_METHODS: Table = Object.fromEntries(
  (["rgb", "hls", "hsl", "hsv", "htmlColor", "blend", "lighter", "darker"] as const).map((name) => [
    `${toSnakeCase(name)}(*args, fraction?)`,
    ({ paint }: Paint, args: Value[], fraction?: Value) => {
      if (!(paint instanceof Color))
        throw new Raised("TypeError", "A colour is needed here, not a colour map.");
      return fromPlain(
        borrowed((...given) => Reflect.apply(paint[name], paint, given), [...args, fraction]),
      );
    },
  ]),
);

export function colorModules(): [string, Value][] {
  return Object.entries({ colors, colormaps }).map(([name, all]) => [
    name,
    new Module(name, new Map(Object.entries(all).map(([key, paint]) => [key, new Paint(paint)]))),
  ]);
}
