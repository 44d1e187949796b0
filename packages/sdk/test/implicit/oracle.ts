// Compares what is drawn with sets that are known in closed form.
import { roughPolylines, hash } from "@claryplot/core";
import { BARE, draw, itemsOf } from "../support.ts";

/** The window, moved and stretched a little, so that nothing depends on where the grid falls. */
export function shaken([xmin, xmax, ymin, ymax], seed) {
  const shift = (index, span) => (seed === 0 ? 0 : 0.06 * span * hash(seed, index));
  const [width, height] = [xmax - xmin, ymax - ymin];
  return {
    xmin: xmin + shift(0, width),
    xmax: xmax - shift(1, width),
    ymin: ymin + shift(2, height),
    ymax: ymax - shift(3, height),
  };
}

export function drawOver(plot, f, window, options = {}) {
  const figure = plot(f, [window.xmin, window.xmax], [window.ymin, window.ymax], options);
  return draw(figure, { ...BARE, ...window });
}

/** Points of the curve t => [x, y]. */
export function along(point, from, to, count = 6000) {
  return Array.from({ length: count + 1 }, (_, i) => point(from + ((to - from) * i) / count));
}

export function circleOf(r) {
  return along((t) => [r * Math.cos(t), r * Math.sin(t)], 0, 2 * Math.PI);
}

export function integers(from, to) {
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}

/** The stroked subpaths, or the filled ones, in pixels. Closed ones end where they start. */
export function linesOf(drawing, paint = "stroke") {
  const paths = itemsOf(drawing, "data").filter((item) => item.type === "path" && item[paint]);
  return paths.flatMap(({ path }) => {
    const subpaths = path.verbs.split("M").slice(1);
    return roughPolylines(path).map((line, i) => {
      const points = integers(0, line.length / 2 - 1).map((k) => [line[2 * k], line[2 * k + 1]]);
      return subpaths[i].endsWith("Z") ? [...points, points[0]] : points;
    });
  });
}

export function dotsOf(drawing) {
  const markers = itemsOf(drawing, "data").filter((item) => item.type === "markers");
  return markers.flatMap(({ points }) =>
    integers(0, points.length / 2 - 1).map((k) => [points[2 * k], points[2 * k + 1]]),
  );
}

export function lengthOf(line) {
  return line
    .slice(1)
    .reduce((sum, [x, y], i) => sum + Math.hypot(x - line[i][0], y - line[i][1]), 0);
}

/** The area that the fills cover, in the data's units. */
export function areaOf(drawing) {
  const [{ x, y }] = drawing.panels;
  let twice = 0;
  for (const ring of linesOf(drawing, "fill")) {
    const points = ring.map(([px, py]) => [x.toValue(px), y.toValue(py)]);
    points.slice(1).forEach(([a, b], i) => (twice += points[i][0] * b - a * points[i][1]));
  }
  return Math.abs(twice) / 2;
}

function densely(line) {
  return line.slice(1).flatMap(([x, y], i) => {
    const [x0, y0] = line[i];
    const count = Math.ceil(2 * Math.hypot(x - x0, y - y0)) + 1;
    return along((t) => [x0 + t * (x - x0), y0 + t * (y - y0)], 0, 1, count);
  });
}

function strays(points, from, reach) {
  const keyOf = (x, y) => 10_000 * Math.floor(x / reach) + Math.floor(y / reach);
  const bins = new Map();
  for (const point of from) {
    const key = keyOf(...point);
    if (!bins.has(key)) bins.set(key, []);
    bins.get(key).push(point);
  }
  const offsets = [0, 1, -1].flatMap((i) => [0, 1, -1].map((j) => 10_000 * i + j));
  return points.filter(([x, y]) =>
    offsets.every(
      (offset) =>
        !bins.get(keyOf(x, y) + offset)?.some(([a, b]) => Math.hypot(a - x, b - y) < reach),
    ),
  );
}

/** The first few true points with no line near them, and drawn points with no truth near them, in pixels. */
export function faultsOf(drawing, truth) {
  const [{ x, y }] = drawing.panels;
  const isWithin = (margin) => (point) =>
    [x.length, y.length].every((size, k) => point[k] > margin && point[k] < size - margin);
  const pixels = truth.map(([a, b]) => [x.toPixel(a), y.toPixel(b)]).filter(isWithin(-2));
  const drawn = [...linesOf(drawing).flatMap(densely), ...dotsOf(drawing)];
  return {
    missed: strays(pixels.filter(isWithin(1)), drawn, 1.6).slice(0, 3),
    invented: strays(drawn, pixels, 1).slice(0, 3),
  };
}

export const NO_FAULTS = { missed: [], invented: [] };
