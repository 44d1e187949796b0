import { dataLines, draw, itemsOf } from "../support.ts";

export const SEEDED = { seed: 7, numRuns: 60 };

/** Repeatable numbers from 0 to 1. */
export function noise(length, seed = 1) {
  // Small seeds would give sequences that are small multiples of each other.
  let state = (seed ** 3 * 104_729 + 12_345) % 2147483647;
  return Float64Array.from({ length }, () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  });
}

function tidy(value) {
  return Math.round(value * 1e9) / 1e9 + 0;
}

/** The filled bars in data coordinates, as [left, right, bottom, top]. */
export async function barsOf(figure, options = {}) {
  return dataLines(await draw(figure, options), (item) => item.fill).map((corners) => {
    const xs = corners.map(([x]) => tidy(x));
    const ys = corners.map(([, y]) => tidy(y));
    return [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  });
}

export async function heightsOf(figure) {
  return (await barsOf(figure)).map(([, , bottom, top]) => tidy(top - bottom));
}

export async function linesOf(figure) {
  return dataLines(await draw(figure)).map((line) => line.map((point) => point.map(tidy)));
}

export async function markersOf(figure, options = {}) {
  return itemsOf(await draw(figure, options), "data").filter(({ type }) => type === "markers");
}

export function pointsOf(figure) {
  const [{ xdata, ydata }] = figure.primitives;
  return Array.from(xdata, (x, i) => [x, ydata[i]]);
}
