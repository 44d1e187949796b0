// Measurements of drawn shapes, in pixels and in data coordinates.
import { bezierPoint, VERB_SIZES } from "@claryplot/core";
import { expect } from "vitest";
import { BARE, draw, itemsOf } from "../support.ts";

export function windowOf(xmin, xmax, ymin, ymax, rest = {}) {
  return { ...BARE, xmin, xmax, ymin, ymax, ...rest };
}

/** One unit is one pixel, and y points down as it does on the page. */
export const PIXELS = windowOf(0, 400, 0, 300, { flipY: true });

export async function dataItems(figure, options) {
  return itemsOf(await draw(figure, options), "data");
}

/** Many points along a path, as [x, y]. */
export function pointsOf({ verbs, coords }, steps = 200) {
  const points = [];
  let index = 0;
  for (const verb of verbs.replaceAll("Z", "")) {
    const controls = coords.slice(Math.max(0, index - 2), index + VERB_SIZES[verb]);
    if (verb === "M") points.push(controls.slice(-2));
    else for (let i = 1; i <= steps; i++) points.push(bezierPoint(controls, i / steps));
    index += VERB_SIZES[verb];
  }
  return points;
}

/** Those points of the last item that lie in the window, in data coordinates. */
export async function shownPoints(figure, options) {
  const drawing = await draw(figure, options);
  const [{ x, y }] = drawing.panels;
  return pointsOf(itemsOf(drawing, "data").at(-1).path)
    .filter(([px, py]) => px >= 0 && px <= BARE.width && py >= 0 && py <= BARE.height)
    .map(([px, py]) => [x.toValue(px), y.toValue(py)]);
}

export function areaOf(points) {
  const twice = points.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = points[(i + 1) % points.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

export function worst(points, errorOf) {
  expect(points.length).toBeGreaterThan(5);
  return Math.max(...points.map((point) => Math.abs(errorOf(point))));
}

export function expectBounds(figure, expected) {
  const { xmin, xmax, ymin, ymax } = figure.bounds();
  expect([xmin, xmax, ymin, ymax]).toEqual(expected.map((value) => expect.closeTo(value, 10)));
}
