// What the plots of several columns share.
import { hexColor, PlotError, quote, readColor, type Rgba } from "@claryplot/core";
import {
  type AxisName,
  checkCount,
  isCategorical,
  isList,
  isRecord,
  itemsOf,
  listOf,
  readNumber,
  readRecord,
  timeOf,
} from "@claryplot/figure";
import { categorical } from "../shared/names.ts";
import { readValues } from "../shared/points.ts";
import { counted } from "../shared/wording.ts";
import type { ValuesLike } from "./columns.ts";

/** One column, a list of them, or columns by their names. */
export type SeriesLike = ValuesLike | readonly ValuesLike[] | Readonly<Record<string, ValuesLike>>;

export interface DataSeries {
  readonly name: string | undefined;
  readonly values: Float64Array;
}

const MOST_SERIES = 1000;

/** matplotlib's cycle of colours, which several series take in the classic look. */
const CYCLE = [
  0x1f77b4, 0xff7f0e, 0x2ca02c, 0xd62728, 0x9467bd, 0x8c564b, 0xe377c2, 0x7f7f7f, 0xbcbd22,
  0x17becf,
];

export function cycleColor(index: number): Rgba {
  return hexColor(CYCLE[index % CYCLE.length]);
}

export function readSeries(data: unknown, name: string): DataSeries[] {
  const items = isList(data) && !ArrayBuffer.isView(data) ? itemsOf(data, name) : undefined;
  const isNamed = data instanceof Map || (isRecord(data) && !("length" in data));
  if (!isNamed && !items?.some(isList))
    return [{ name: undefined, values: readValues(items ?? data, name) }];
  const entries = items ? Array.from(items.entries()) : Object.entries(readRecord(data, name));
  checkCount(entries.length, name, MOST_SERIES);
  return entries.map(([key, column]) => ({
    name: items ? undefined : String(key),
    values: readValues(column, `${name}[${quote(key)}]`),
  }));
}

/** Where some bars or boxes stand. Here any text but a date is a name. */
export function readPlaces(
  column: unknown,
  name: string,
  axis: AxisName,
): { places: Float64Array; areNames: boolean } {
  const items = Array.isArray(column) ? column : [];
  const areNames =
    isCategorical(column) ||
    items.some((item) => typeof item === "string" && timeOf(item) === undefined);
  return {
    places: readValues(
      areNames && !isCategorical(column) ? categorical(items) : column,
      name,
      axis,
    ),
    areNames,
  };
}

/** The least distance between two places that differ; 1 if there are none. */
export function leastGap(places: Float64Array): number {
  const sorted = places.filter(Number.isFinite).sort();
  const gap = sorted.reduce(
    (least, place, i) => (place > sorted[i - 1] ? Math.min(least, place - sorted[i - 1]) : least),
    Infinity,
  );
  return gap < Infinity ? gap : 1;
}

export function checkLength(
  values: ArrayLike<unknown>,
  name: string,
  count: number,
  other: string,
): void {
  if (values.length === count) return;
  throw new PlotError(
    "invalid-argument",
    `${name} has ${counted(values.length, "value")} and ${other} has ${count}. Give columns of equal length.`,
  );
}

/** One value for all, or one for each. NaN stands for a missing one. */
export function readEach(value: unknown, name: string): number | Float64Array {
  return isList(value) ? readValues(value, name) : readNumber(value, name);
}

/** The same, as a column of a given length. */
export function spread(value: number | Float64Array, name: string, count: number): Float64Array {
  if (typeof value === "number") return new Float64Array(count).fill(value);
  checkLength(value, name, count, "the list of points");
  return value;
}

/** One colour, or a list of them. Three or four numbers are one colour. */
export function readColorList(value: unknown, name: string): Rgba | Rgba[] {
  return Array.isArray(value) && typeof value[0] !== "number"
    ? listOf(readColor, 100_000)(value, name)
    : readColor(value, name);
}
