// Colours as triples, hex strings and integers.
import {
  type ColorLike,
  type ColorSpace,
  type ColorTriple,
  PlotError,
  quote,
  readColor,
  spaceToRgb,
} from "@claryplot/core";
import { oneOf, readNumber } from "@claryplot/figure";
import { type Keyword, readKeyword } from "./keyword.ts";

/** A colour space, alone or as `{ space }`. */
export type SpaceChoice = Keyword<"space", ColorSpace>;

/** What rounding may add to a channel or take from it. */
export const ROUNDING = 1e-12;

/** The fractional part of x, from 0 to 1; but 1 itself stays 1. */
export function modOne(x: number): number {
  const value = readNumber(x, "x");
  return value === 1 ? 1 : value - Math.floor(value);
}

function readCoordinates(values: readonly unknown[], space: ColorSpace): ColorTriple {
  const read = (i: number): number => modOne(readNumber(values[i], `The colour's ${space[i]}`));
  return [read(0), read(1), read(2)];
}

/**
 * Any opaque colour as `[r, g, b]`. Three numbers are coordinates in `space`, which defaults to
 * "rgb", and each is taken modulo 1.
 */
export function rgbcolor(color: ColorLike, space?: SpaceChoice): ColorTriple {
  const chosen =
    readKeyword(space, "space", oneOf("rgb", "hsl", "hls", "hsv"), "A colour") ?? "rgb";
  if (Array.isArray(color) && color.length === 3)
    return spaceToRgb(readCoordinates(color, chosen), chosen);
  const { r, g, b, a } = readColor(color, "The colour");
  const fault = (problem: string): PlotError =>
    new PlotError("invalid-color", `The colour is ${quote(color)}, ${problem}`);
  if (a !== 1) throw fault("which is not opaque. Give an opaque colour, and the plot an alpha.");
  if (chosen !== "rgb")
    throw fault(`but the space "${chosen}" is for three coordinates. Leave the space out.`);
  return [r, g, b];
}

/** The colour as 0xRRGGBB. Each channel is taken modulo 1, and rounded down to a byte. */
export function floatToInteger(r: number, g: number, b: number): number {
  const [red, green, blue] = readCoordinates([r, g, b], "rgb").map((channel) =>
    Math.floor(255 * (channel + ROUNDING)),
  );
  return (red << 16) | (green << 8) | blue;
}

/** The colour as "#rrggbb". Each channel is taken modulo 1, and rounded down to a byte. */
export function floatToHtml(r: number, g: number, b: number): string {
  return `#${floatToInteger(r, g, b).toString(16).padStart(6, "0")}`;
}

/** "#rgb" or "#rrggbb" as `[r, g, b]`. */
export function htmlToFloat(hex: string): ColorTriple {
  if (typeof hex === "string" && /^#([\da-f]{3}){1,2}$/i.test(hex)) return rgbcolor(hex);
  const cure = 'Give # and three or six hex digits, as in "#0a7f7f".';
  throw new PlotError("invalid-color", `The colour is ${quote(hex)}. ${cure}`);
}
