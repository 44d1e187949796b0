import {
  colorsNamed,
  convertHslToRgb,
  convertHsvToRgb,
  convertRgbToHsl,
  convertRgbToHsv,
} from "culori/fn";
import { clamp } from "../numbers/statistics.ts";
import { hexColor, type Rgba } from "./rgba.ts";

/** The letters give the order of the coordinates: hue, saturation, lightness, value. */
export type ColorSpace = "rgb" | "hsl" | "hls" | "hsv";

/** Coordinates from 0 to 1. A hue is in turns from red. */
export type ColorTriple = [number, number, number];

const DEGREES_PER_TURN = 360;

/** Rounding may carry a coordinate just outside its range. */
export function withinUnit([first, second, third]: Readonly<ColorTriple>): ColorTriple {
  return [clamp(first, 0, 1), clamp(second, 0, 1), clamp(third, 0, 1)];
}

export function spaceToRgb(triple: Readonly<ColorTriple>, space: ColorSpace): ColorTriple {
  if (space === "rgb") return [...triple];
  const [hue, second, third] = triple;
  if (space === "hls") return spaceToRgb([hue, third, second], "hsl");
  const h = DEGREES_PER_TURN * hue;
  const { r, g, b } =
    space === "hsl"
      ? convertHslToRgb({ h, s: second, l: third })
      : convertHsvToRgb({ h, s: second, v: third });
  return withinUnit([r, g, b]);
}

/** A grey has the hue 0. */
export function rgbToSpace([r, g, b]: Readonly<ColorTriple>, space: ColorSpace): ColorTriple {
  if (space === "rgb") return [r, g, b];
  if (space === "hsv") {
    const { h = 0, s, v } = convertRgbToHsv({ r, g, b });
    return withinUnit([h / DEGREES_PER_TURN, s, v]);
  }
  const { h = 0, s, l } = convertRgbToHsl({ r, g, b });
  const hue = h / DEGREES_PER_TURN;
  return withinUnit(space === "hsl" ? [hue, s, l] : [hue, l, s]);
}

/** Every colour that CSS has a name for. */
export function cssColors(): [name: string, color: Rgba][] {
  return Object.entries(colorsNamed).map(([name, bits]) => [name, hexColor(bits)]);
}
