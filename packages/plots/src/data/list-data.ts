// The many forms of a list plot's data.
import { messageOf, PlotError, quote } from "@claryplot/core";
import { type Constant, type Coordinate, isList, isRecord, itemsOf } from "@claryplot/figure";
import { PackedPoints } from "../shared/copy-points.ts";
import {
  type Columns,
  type PointLike,
  type PointsLike,
  readColumns,
  readValue,
  readValues,
} from "../shared/points.ts";
import { sortedByX, type ValuesLike } from "./columns.ts";

/** A number, or null or undefined for a gap. */
type Value = Coordinate | null | undefined;

/** Numbers, which stand at x = 0, 1, 2, …; complex numbers; points; columns; or y by x. */
export type ListData =
  | ValuesLike
  | PointsLike
  | Iterable<Value | PointLike>
  | ReadonlyMap<Coordinate, Value>
  | Readonly<Record<Constant, Value>>;

function isScalar(item: unknown): boolean {
  return typeof item !== "object" || item === null || item instanceof Date;
}

function isComplex(item: unknown): boolean {
  return isRecord(item) && "re" in item && "im" in item;
}

function againstIndex(ydata: Float64Array): Columns {
  return { xdata: ydata.map((_, i) => i), ydata };
}

/** Numbers that are all real are plotted as real numbers, however they were written. */
function readComplexList(items: readonly unknown[]): Columns {
  const points = items.map((item) => (isScalar(item) ? [item, 0] : item));
  const columns = readColumns(points, "data");
  return columns.ydata.every((im) => im === 0) ? againstIndex(columns.xdata) : columns;
}

function readKey(key: unknown): number {
  // An object's keys are strings, and most are plain numbers that need no formula parser.
  if (typeof key === "string" && String(Number(key)) === key) return readKey(Number(key));
  try {
    return readValue(key, () => "A key", "x");
  } catch (cause) {
    if (messageOf(cause).includes("date")) throw cause;
    const cure = "Give keys that are values of x, or columns { x: [...], y: [...] }.";
    throw new PlotError("invalid-argument", `data has the key ${quote(key)}. ${cure}`, { cause });
  }
}

/** In order of x, since an object does not keep its keys in the order in which they were written. */
function readEntries(entries: readonly (readonly [unknown, unknown])[]): Columns {
  return sortedByX({
    xdata: Float64Array.from(entries, ([key]) => readKey(key)),
    ydata: Float64Array.from(entries, ([key, y]) => readValue(y, () => `data[${quote(key)}]`, "y")),
  });
}

export function readListData(data: unknown): Columns {
  if (data instanceof PackedPoints) return readColumns(data, "data");
  if (data instanceof Map) return readEntries([...data]);
  if (ArrayBuffer.isView(data) || (isRecord(data) && "length" in data))
    return againstIndex(readValues(data, "data"));
  if (isRecord(data)) {
    const holdsPoints = "x" in data || isComplex(data);
    return holdsPoints ? readColumns(data, "data") : readEntries(Object.entries(data));
  }
  if (!isList(data)) {
    const cure = "Give a list of numbers or of points, columns { x, y }, or a Map from x to y.";
    throw new PlotError("invalid-argument", `data is ${quote(data)}. ${cure}`);
  }
  const items = itemsOf(data, "data");
  if (items.every(isScalar)) return againstIndex(readValues(items, "data", "y"));
  if (items.every((item) => isScalar(item) || isComplex(item))) return readComplexList(items);
  return readColumns(items, "data");
}
