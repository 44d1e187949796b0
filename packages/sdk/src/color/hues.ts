import type { ColorTriple } from "@claryplot/core";
import { integerFrom, oneOf } from "@claryplot/figure";
import { floatToHtml, rgbcolor } from "./conversions.ts";
import { type Keyword, readKeyword } from "./keyword.ts";

const MOST_HUES = 1_000_000;

/** `[r, g, b]` for a hue in turns from red, a saturation and a value, each taken modulo 1. */
export function hue(h: number, s = 1, v = 1): ColorTriple {
  return rgbcolor([h, s, v], "hsv");
}

/** n pure colours, evenly spaced round the colour wheel from red, each as "#rrggbb". */
export function rainbow(n: number, format?: Keyword<"format", "hex">): string[];
/** The same colours, each as `[r, g, b]`. */
export function rainbow(n: number, format: Keyword<"format", "rgbtuple">): ColorTriple[];
export function rainbow(n: number, format?: unknown): string[] | ColorTriple[] {
  const count = integerFrom(0, MOST_HUES)(n, "The number of colours");
  const chosen = readKeyword(format, "format", oneOf("hex", "rgbtuple"), "rainbow");
  const colors = Array.from({ length: count }, (_, i) => hue(i / count));
  return chosen === "rgbtuple" ? colors : colors.map((color) => floatToHtml(...color));
}
