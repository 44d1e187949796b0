// Names as coordinates.
import { PlotError, quote } from "@claryplot/core";
import {
  type AxisName,
  type Categorical,
  CATEGORICAL,
  checkCount,
  contentOn,
  isList,
  itemsOf,
  noteContent,
} from "@claryplot/figure";

const MOST_NAMES = 100_000;

/** A column of names, which makes a category axis. Its names stand at 0, 1, 2, …, in order of first use in the figure. */
export function categorical(names: Iterable<string | number | null | undefined>): Categorical {
  if (!isList(names))
    throw new PlotError(
      "invalid-argument",
      `The names are ${quote(names)}. Give a list, as in ["Mon", "Tue"].`,
    );
  const list = Array.from(itemsOf(names, "The names"), (name, i) => {
    if (name === null || name === undefined || Number.isNaN(name)) return null;
    if (typeof name === "string" || typeof name === "number") return String(name);
    throw new PlotError(
      "invalid-argument",
      `Name ${i} is ${quote(name)}. Give text, a number or null.`,
    );
  });
  return Object.freeze(Object.defineProperty(list, CATEGORICAL, { value: true })) as Categorical;
}

/** New names go after those that the axis has. */
export function placesOfNames(column: Categorical, axis: AxisName): Float64Array {
  const known = contentOn(axis);
  const places = new Map(Array.isArray(known) ? known.map((name, i) => [name, i]) : []);
  const values = Float64Array.from(column, (name) => {
    if (name !== null && !places.has(name)) places.set(name, places.size);
    return places.get(name) ?? NaN;
  });
  checkCount(places.size, `The list of names on the ${axis} axis`, MOST_NAMES);
  noteContent(axis, [...places.keys()]);
  return values;
}
