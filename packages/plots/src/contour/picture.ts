// Bands that are too fine to be outlined, painted as pixels.
import { exactDensityKernel, rasterOver, taskOf } from "@claryplot/compute";
import {
  bytesOf,
  countWhile,
  type Extent,
  interpolate,
  type Patch,
  type Rgba,
  type SceneItem,
} from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import { type FormulaSource, toField } from "@claryplot/formula";

const pictureTask = /* @__PURE__ */ taskOf(exactDensityKernel);
const SHADES = 255;
/** The most work for one sample of each pixel, in sines. */
const MOST_WORK = 3e7;

/** `fills` are for the values below the first level, between each two, and above the last. */
export function paintBands(
  source: FormulaSource,
  patch: Patch,
  levels: readonly number[],
  fills: readonly Rgba[],
  { compute }: Viewport,
): SceneItem[] {
  const [first, last] = [levels[0], levels[levels.length - 1]];
  const margin = (last - first || Math.abs(first) || 1) / SHADES;
  const scale: Extent = [first - margin, last + margin];
  const palette = Array.from({ length: SHADES }, (_, i) => {
    const value = interpolate(...scale, (i + 0.5) / SHADES);
    return bytesOf(fills[countWhile(levels, (level) => level <= value)]);
  }).flat();
  const raster = rasterOver(patch, MOST_WORK / toField(source).cost);
  const picture = compute(pictureTask, { source, patch, raster, scale, palette });
  return picture ? [{ type: "image", box: raster.box, png: picture.png }] : [];
}
