// The options that mean something else in Sage than in our constructors.
import { colormaps, modOne } from "@claryplot/sdk";
import { isInSpace } from "@claryplot/sdk/internal";
import { hasVariables, isScalar, parametersOf, realOf } from "../math/scalars.ts";
import { isTrue } from "../runtime/comparisons.ts";
import { flatten, isSequence, itemsOf } from "../runtime/containers.ts";
import { stringOf } from "../runtime/text.ts";
import { Callable, Matrix, Tuple, type Value } from "../runtime/values.ts";
import { toPlain } from "./convert.ts";

/** In points: the diameter of a point of size 0, and what each unit of size adds. */
const DOT = { least: 2.5, growth: 0.22 };

const FONT_FAMILIES = /^(serif|sans-serif|monospace)$/;

/** Puts options of Sage's in our terms, where they differ. */
export function translate(name: string, first: Value, options: Map<string, Value>): void {
  const rename = (from: string, to: string, change = (value: Value): Value => value): void => {
    const value = options.get(from);
    options.delete(from);
    if (value !== undefined && value !== null) options.set(to, change(value));
  };
  const color = options.get("color");
  const [by, map] = isSequence(color) && name.endsWith("3d") ? itemsOf(color) : [];
  if (by instanceof Callable || hasVariables(by) || parametersOf([by ?? null])) {
    rename("color", "cmap", () => map);
    options.set("color_by", by);
    options.set("vmin", 0n).set("vmax", 1n);
  } else if (by !== undefined && !isScalar(by)) {
    rename("color", "cmap");
  }
  if (name === "plotVectorField3d")
    rename(
      "colors",
      typeof options.get("colors") === "string" &&
        !Object.hasOwn(colormaps, stringOf(options.get("colors")))
        ? "color"
        : "cmap",
    );
  for (const key of ["color", "rgbcolor"]) {
    const channels = options.get(key);
    // Sage takes each channel modulo 1.
    if (
      channels instanceof Tuple &&
      channels.items.length === 3 &&
      channels.items.every(isScalar) &&
      !options.has("color_by")
    )
      options.set(
        key,
        channels.items.map((channel) => modOne(realOf(channel))),
      );
  }
  const isDot = name === "point3d" || (/^points?$/.test(name) && isInSpace(toPlain(first)));
  // In space Sage's size is a diameter, and ours is the square of one.
  if (isDot) rename("size", "size", (size) => (DOT.least + DOT.growth * realOf(size)) ** 2);
  if (name === "line3d") rename("arrow_head", "arrows");
  if (name === "text3d") {
    rename("fontsize", "fontsize", (size) =>
      typeof size === "string" && size.endsWith("%") ? parseFloat(size) / 10 : size,
    );
    rename(
      "fontfamily",
      "fontfamily",
      (families) =>
        flatten([families])
          .flatMap((list) => stringOf(list).split(/\s*,\s*/))
          .find((one) => FONT_FAMILIES.test(one)) ?? families,
    );
  }
  if (
    name === "matrixPlot" &&
    first instanceof Matrix &&
    isTrue(options.get("subdivisions")) &&
    !options.get("subdivision_boundaries")
  )
    options.set("subdivision_boundaries", first.subdivisions);
}
