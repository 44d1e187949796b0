import type { Font, FontFamily } from "@claryplot/core";
import { keyOf, numberFrom, numberWhere, oneOf, type Reader } from "../options/readers.ts";

const RELATIVE_SIZES = {
  "xx-small": 0.579,
  "x-small": 0.694,
  small: 0.833,
  medium: 1,
  large: 1.2,
  "x-large": 1.44,
  "xx-large": 1.728,
};

const WEIGHTS = {
  ultralight: 100,
  light: 200,
  normal: 400,
  regular: 400,
  book: 400,
  medium: 500,
  roman: 500,
  semibold: 600,
  demibold: 600,
  demi: 600,
  bold: 700,
  heavy: 800,
  "extra bold": 800,
  black: 900,
};

/** A size in points, or a name for a multiple of the usual size. */
export type FontSize = number | keyof typeof RELATIVE_SIZES;
/** From 0 to 1000, or a name. */
export type FontWeight = number | keyof typeof WEIGHTS;

export const readFontPoints: Reader<number> = numberWhere(
  (size) => size > 0 && size <= 1000,
  "a size in points, above 0 and at most 1000",
);

/** Gives the size in points, once the usual size is known. */
export function readFontSize(value: unknown, name: string): (usual: number) => number {
  if (typeof value === "string") {
    const factor = keyOf(RELATIVE_SIZES)(value, name);
    return (usual) => factor * usual;
  }
  const points = readFontPoints(value, name);
  return () => points;
}

export function readFontWeight(value: unknown, name: string): number {
  if (typeof value === "string") return keyOf(WEIGHTS)(value, name);
  return Math.max(1, numberFrom(0, 1000)(value, name));
}

export const readFontStyle: Reader<Font["style"]> = oneOf("normal", "italic", "oblique");
export const readFontFamily: Reader<FontFamily> = oneOf(
  "sans-serif",
  "serif",
  "monospace",
  "cursive",
  "fantasy",
);
