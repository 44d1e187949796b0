// Ways for tests to read a figure: its Scene, its lines in data coordinates, and its pixels.
import { PlotError, roughPolylines } from "@claryplot/core";
import { drawCompletely, readShowOptions } from "@claryplot/figure";
import { newHost, SHEET } from "@claryplot/svg";
import { Resvg } from "@resvg/resvg-js";
import { expect } from "vitest";

/** Only the data area, showing exactly the window that is given with it. */
export const BARE = {
  width: 400,
  height: 300,
  margin: 0,
  axes: false,
  axesPad: 0,
  aspectRatio: "automatic",
};

/** Resolves to the Drawing: its scene, its warnings, and each panel's area, window and scales. */
export function draw(figure, options = {}) {
  return drawCompletely(figure[SHEET](readShowOptions(options, "draw")), newHost());
}

/** Every item that is not a group, in the order of painting. */
export function leaves(items) {
  return items.flatMap((item) => (item.type === "group" ? leaves(item.items) : [item]));
}

/** The groups that are a given part of the figure, such as "data", "legend" or "x-tick-labels". */
export function groupsOf(items, part) {
  return items.flatMap((item) => {
    if (item.type !== "group") return [];
    return item.part === part ? [item] : groupsOf(item.items, part);
  });
}

export function itemsOf({ scene }, part) {
  return leaves(groupsOf(scene.items, part));
}

/** A part's words. A power reads "10^3", and TeX as it would be spoken. */
export function wordsOf({ scene }, part) {
  const read = (item) => {
    if (item.type === "group")
      return item.label === undefined ? item.items.flatMap(read) : [item.label];
    if (item.type !== "text") return [];
    return [item.superscript ? `${item.text}^${item.superscript}` : item.text];
  };
  return groupsOf(scene.items, part).flatMap(read);
}

/** The subpaths of the data's paths, as lists of [x, y] in data coordinates. */
export function dataLines(drawing, isWanted = (item) => item.stroke) {
  const [{ x, y }] = drawing.panels;
  return itemsOf(drawing, "data")
    .filter((item) => item.type === "path" && isWanted(item))
    .flatMap((item) => roughPolylines(item.path))
    .map((line) =>
      Array.from({ length: line.length / 2 }, (_, i) => [
        x.toValue(line[2 * i]),
        y.toValue(line[2 * i + 1]),
      ]),
    );
}

/** The SVG as an independent renderer draws it, on white. */
export async function render(figure, options = {}) {
  const svg = await figure.toSVG(options);
  const font = { loadSystemFonts: false };
  const { width, height, pixels } = new Resvg(svg, { background: "white", font }).render();
  const rgbAt = (x, y) => [
    ...pixels.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 3),
  ];
  return { width, height, pixels, rgbAt };
}

/** The PlotError that building or drawing a figure ends in. */
export async function errorOf(make) {
  try {
    await make()?.toSVG?.();
  } catch (error) {
    expect(error).toBeInstanceOf(PlotError);
    return error;
  }
  throw new Error("Expected a PlotError.");
}
