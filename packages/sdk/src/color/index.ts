export { colormaps } from "@claryplot/figure";
export type { Colormap, ColorSpace, ColorTriple } from "@claryplot/core";
export type { ColormapLike, ColormapName } from "@claryplot/figure";
export { Color } from "./color.ts";
export {
  floatToHtml,
  floatToInteger,
  htmlToFloat,
  modOne,
  rgbcolor,
  rgbcolor as toMplColor,
} from "./conversions.ts";
export { hue, rainbow } from "./hues.ts";
export { checkColorData, getCmap } from "./maps.ts";
export { colors } from "./named.ts";
