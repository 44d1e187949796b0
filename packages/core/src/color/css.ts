// CSS's colour syntax, from culori's parts. Its whole modes would bring their interpolators and more.
import {
  type Color,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertXyz65ToRgb,
  getMode,
  modeRgb,
  parse,
  parseHsl,
  parseHslLegacy,
  parseHwb,
  parseLab,
  parseLch,
  parseOklab,
  parseOklch,
  type Rgb,
  useMode,
  useParser,
} from "culori/fn";

const PARSERS = [parseHsl, parseHslLegacy, parseHwb, parseLab, parseLch, parseOklab, parseOklch];

/** The spaces of color(), with culori's names for them. */
const SPACES = [
  ["p3", "display-p3"],
  ["lrgb", "srgb-linear"],
  ["xyz65", "xyz"],
  ["xyz65", "xyz-d65"],
];

/** On first use, so that importing does nothing. culori's types know only its own modes, and no parser that can fail. */
function register(): void {
  useMode(modeRgb);

  for (const [mode, name] of SPACES)
    useMode({ ...modeRgb, mode, parse: [name] } as unknown as typeof modeRgb);
  for (const parser of PARSERS) useParser(parser as (css: string) => Color);
}

function toRgb(color: Color | undefined): Rgb | undefined {
  switch (color?.mode) {
    case "rgb":
      return color;
    case "hsl":
      return convertHslToRgb(color);
    case "hwb":
      return convertHwbToRgb(color);
    case "lab":
      return convertLabToRgb(color);
    case "lch":
      return convertLabToRgb(convertLchToLab(color));
    case "oklab":
      return convertOklabToRgb(color);
    case "oklch":
      return convertOklabToRgb(convertLchToLab(color));
    case "lrgb":
      return convertLrgbToRgb(color);
    case "xyz65":
      return convertXyz65ToRgb(color);
    case "p3":
      return convertXyz65ToRgb(convertP3ToXyz65(color));
    default:
      return undefined;
  }
}

/** It throws on some malformed functions. */
export function cssToRgb(css: string): Rgb | undefined {
  if (!getMode("p3")) register();
  return toRgb(parse(css));
}
