// Ready grids and scattered samples, as users give them.
import type { ContourSource } from "@claryplot/compute";
import { extentOf, PlotError, quote, type Span } from "@claryplot/core";
import { isList, itemsOf } from "@claryplot/figure";

/** Rows of numbers: a grid, from the least y up, or `[x, y, z]` samples. Null or NaN is no value. */
export type ContourData = Iterable<Iterable<number | null | undefined>>;

type Rows = readonly (readonly unknown[])[];

const MOST_GRID_VALUES = 16_000_000;
const MOST_SAMPLES = 500_000;
/** Samples that stray from a line by less than this share of their extent lie on it. */
const FLATNESS = 1e-7;

function fault(message: string): PlotError {
  return new PlotError("invalid-argument", message);
}

export function readRows(data: Iterable<unknown>): Rows {
  let count = 0;
  return Array.from(itemsOf(data, "The data", MOST_GRID_VALUES), (row, i) => {
    if (!isList(row))
      throw fault(`data[${i}] is ${quote(row)}. Give rows of numbers, or [x, y, z] samples.`);
    const items = itemsOf(row, `data[${i}]`, MOST_GRID_VALUES);
    count += items.length;
    if (count <= MOST_GRID_VALUES) return items;
    throw new PlotError("limit", `The data has more than ${MOST_GRID_VALUES} values. Give fewer.`);
  });
}

function numberAt(rows: Rows, row: number, column: number): number {
  const value = rows[row][column] ?? NaN;
  if (typeof value === "number") return Number.isFinite(value) ? value : NaN;
  throw fault(`data[${row}][${column}] is ${quote(value)}. Give a number, or null for no value.`);
}

export function readGrid(rows: Rows, x: Span, y: Span): ContourSource & { type: "grid" } {
  const columns = rows[0]?.length ?? 0;
  if (rows.length < 2 || columns < 2)
    throw fault(`The grid is ${rows.length} by ${columns}. Give at least two rows of two values.`);
  const odd = rows.findIndex((row) => row.length !== columns);
  if (odd >= 0) {
    const problem = `Row ${odd} of the grid has a length of ${rows[odd].length}, and row 0 of ${columns}.`;
    throw fault(`${problem} Give rows of one length, with null for no value.`);
  }
  const values = new Float64Array(rows.length * columns);
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < columns; column++)
      values[row * columns + column] = numberAt(rows, row, column);
  }
  return { type: "grid", values, columns, x, y };
}

export function enclosesArea(xs: Float64Array, ys: Float64Array): boolean {
  const [[left, right], [bottom, top]] = [extentOf(xs), extentOf(ys)];
  const [first, last] = [xs.indexOf(left), xs.indexOf(right)];
  const rise = (ys[last] - ys[first]) / (top - bottom);
  return xs.some((x, i) => {
    const offLine = (ys[i] - ys[first]) / (top - bottom) - (rise * (x - left)) / (right - left);
    return Math.abs(offLine) > FLATNESS;
  });
}

/** A sample with no x or no y is left out. */
export function readSamples(rows: Rows): ContourSource & { type: "samples" } {
  if (rows.length > MOST_SAMPLES)
    throw new PlotError("limit", `There are more than ${MOST_SAMPLES} samples. Give fewer.`);
  const odd = rows.findIndex((row) => row.length !== 3);
  if (odd >= 0) {
    const cure = "Give [x, y, z] samples, or give xrange and yrange after a grid.";
    throw fault(`data[${odd}] is ${quote(rows[odd])}. ${cure}`);
  }
  const placed = [...rows.keys()].filter(
    (i) => !Number.isNaN(numberAt(rows, i, 0)) && !Number.isNaN(numberAt(rows, i, 1)),
  );
  const [xs, ys, values] = [0, 1, 2].map((column) =>
    Float64Array.from(placed, (i) => numberAt(rows, i, column)),
  );
  if (!enclosesArea(xs, ys))
    throw fault("The samples enclose no area. Give at least three that are not on one line.");
  return { type: "samples", xs, ys, values };
}
