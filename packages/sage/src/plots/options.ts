// The options that mean something else in Sage than in our constructors.
import { colormaps, modOne } from "@claryplot/sdk";
import { isInSpace } from "@claryplot/sdk/internal";
import { hasVariables, isScalar, parametersOf, realOf } from "../math/scalars.ts";
import { isTrue } from "../runtime/comparisons.ts";
import { flatten, isSequence, itemsOf } from "../runtime/containers.ts";
import { stringOf } from "../runtime/text.ts";
import { Callable, Matrix, Tuple, type Value } from "../runtime/values.ts";
import { takeOption, toPlain } from "./convert.ts";

/** In points: the diameter of a point of size 0, and what each unit of size adds. */
const DOT = { least: 2.5, growth: 0.22 };

const FONT_FAMILIES = /^(serif|sans-serif|monospace)$/;

type Options = Map<string, Value>;

/** An option that is None is dropped. */
function rename(options: Options, from: string, to: string): void {
  const value = takeOption(options, from) ?? null;
  if (value !== null) options.set(to, value);
}

/** An option that is None is dropped. */
function change(options: Options, name: string, map: (value: Value) => Value): void {
  const value = takeOption(options, name) ?? null;
  if (value !== null) options.set(name, map(value));
}

/** In space a color may be a function and a colour map, or a list of colours. */
function translateShading(options: Options): void {
  const color = options.get("color");
  const [by, map] = isSequence(color) ? itemsOf(color) : [];
  if (by === undefined) return;
  if (by instanceof Callable || hasVariables(by) || parametersOf([by])) {
    options.delete("color");
    options.set("cmap", map).set("color_by", by).set("vmin", 0n).set("vmax", 1n);
  } else if (!isScalar(by)) {
    rename(options, "color", "cmap");
  }
}

/** Sage takes each channel modulo 1. */
function wrapChannels(options: Options): void {
  if (options.has("color_by")) return;
  for (const name of ["color", "rgbcolor"]) {
    const color = options.get(name);
    if (color instanceof Tuple && color.items.length === 3 && color.items.every(isScalar))
      options.set(
        name,
        color.items.map((channel) => modOne(realOf(channel))),
      );
  }
}

/** A percentage is of 10 points. */
function fontSizeOf(size: Value): Value {
  return typeof size === "string" && size.endsWith("%") ? parseFloat(size) / 10 : size;
}

/** The first that we have, of a list such as CSS takes. */
function fontFamilyOf(families: Value): Value {
  const names = flatten([families]).flatMap((list) => stringOf(list).split(/\s*,\s*/));
  return names.find((name) => FONT_FAMILIES.test(name)) ?? families;
}

/** `name` is that of our constructor, and `first` is its first argument. */
export function translateOptions(name: string, first: Value, options: Options): void {
  if (name.endsWith("3d")) translateShading(options);
  if (name === "plotVectorField3d") {
    const given = options.get("colors");
    const isColor = typeof given === "string" && !Object.hasOwn(colormaps, given);
    rename(options, "colors", isColor ? "color" : "cmap");
  }
  wrapChannels(options);
  const isDot = name === "point3d" || (/^points?$/.test(name) && isInSpace(toPlain(first)));
  // In space Sage's size is a diameter, and ours is the square of one.
  if (isDot) change(options, "size", (size) => (DOT.least + DOT.growth * realOf(size)) ** 2);
  if (name === "line3d") rename(options, "arrow_head", "arrows");
  if (name === "text3d") {
    change(options, "fontsize", fontSizeOf);
    change(options, "fontfamily", fontFamilyOf);
  }
  if (
    name === "matrixPlot" &&
    first instanceof Matrix &&
    isTrue(options.get("subdivisions")) &&
    !options.get("subdivision_boundaries")
  )
    options.set("subdivision_boundaries", first.subdivisions);
}
