import { type Matrix, PlotError, quote, type XY } from "@claryplot/core";
import { isFormula } from "@claryplot/formula";
import {
  type AxisName,
  type Categorical,
  checkCount,
  type Coordinate,
  followsParams,
  isCategorical,
  isList,
  isRecord,
  itemsOf,
  noteContent,
  NoValue,
  readCoordinate,
  readNumber,
  timeOf,
} from "@claryplot/figure";
import { PackedPoints } from "./copy-points.ts";
import { placesOfNames } from "./names.ts";

/** A null or NaN coordinate is a gap. */
type Entry = Coordinate | Categorical | null | undefined;

/** `[x, y]`, `{ x, y }` or a complex number `{ re, im }`. */
export type PointLike =
  | readonly Entry[]
  | { readonly x: Entry; readonly y: Entry }
  | { readonly re: number; readonly im: number };

/** Points one by one, or as two columns. */
export type PointsLike =
  | Iterable<PointLike | null | undefined>
  | { readonly x: ArrayLike<Entry>; readonly y: ArrayLike<Entry> };

/** Points as two columns of equal length. NaN is a gap. */
export interface Columns {
  readonly xdata: Float64Array;
  readonly ydata: Float64Array;
}

const STRETCH = 1024;

function notAPoint(value: unknown, name: string): PlotError {
  return new PlotError(
    "invalid-argument",
    `${name} is ${quote(value)}. Give a point: [x, y], { x, y } or { re, im }.`,
  );
}

function notInPlane(name: string): PlotError {
  return new PlotError(
    "unsupported",
    `${name} has three coordinates, where two are needed. Give every point as many, or lift the plane figure with plot3d().`,
  );
}

/** A number, or NaN for a missing or infinite value. `name` is made only if there is an error to word. */
export function readValue(value: unknown, name: () => string, axis?: AxisName): number {
  if (typeof value === "number") return Number.isFinite(value) ? value : NaN;
  if (value === null || value === undefined) return NaN;
  if (typeof value === "bigint") return Number(value);
  if (!axis) return readNumber(value, name());
  if (isCategorical(value) && value.length === 1) return placesOfNames(value, axis)[0];
  const time = timeOf(value);
  // A million dates are not worth a name each, and an invalid Date is a missing one.
  if (time === undefined || (Number.isNaN(time) && typeof value === "string"))
    return readCoordinate(value, name());
  noteContent(axis, "time");
  return time;
}

/** A column of numbers, in which NaN stands for what is missing. */
export function readValues(values: unknown, name: string, axis?: AxisName): Float64Array {
  if (axis && isCategorical(values)) return placesOfNames(values, axis);
  const isArrayLike = isRecord(values) && typeof values.length === "number" && values.length >= 0;
  if (!isList(values) && !isArrayLike) {
    throw new PlotError("invalid-argument", `${name} is ${quote(values)}. Give a list of numbers.`);
  }
  const items =
    ArrayBuffer.isView(values) || isArrayLike
      ? (values as unknown as ArrayLike<unknown>)
      : itemsOf(values as Iterable<unknown>, name);
  checkCount(items.length, name);
  const column = new Float64Array(items.length);
  let index = 0;
  const itemName = (): string => `${name}[${index}]`;
  for (; index < items.length; index++) column[index] = readValue(items[index], itemName, axis);
  return column;
}

/** Adding is quicker than testing, so a stretch is searched only if its sum is not finite. */
function hasInfinity(column: Float64Array): boolean {
  for (let start = 0; start < column.length; start += STRETCH) {
    const end = Math.min(column.length, start + STRETCH);
    if (end - start === STRETCH && Number.isFinite(sumOfStretch(column, start))) continue;
    for (let i = start; i < end; i++) if (Math.abs(column[i]) === Infinity) return true;
  }
  return false;
}

function sumOfStretch(column: Float64Array, start: number): number {
  let sum = 0;
  for (let i = start; i < start + STRETCH; i += 4)
    sum += column[i] + column[i + 1] + (column[i + 2] + column[i + 3]);
  return sum;
}

/** A recipe's columns are its own, so a million points need not be copied twice. */
function readColumn(values: unknown, name: string, axis?: AxisName): Float64Array {
  const isReady = values instanceof Float64Array && !hasInfinity(values);
  return isReady ? values : readValues(values, name, axis);
}

function coordinatesOf(value: unknown, name: () => string): readonly unknown[] {
  if (isList(value)) {
    const items = Array.isArray(value) ? value : itemsOf(value, name(), 100);
    if (items.length === 3) throw notInPlane(name());
    if (items.length === 2) return items;
  } else if (isRecord(value)) {
    if ("z" in value) throw notInPlane(name());
    if ("x" in value && "y" in value) return [value.x, value.y];
    if ("re" in value && "im" in value) return [value.re, value.im];
  }
  throw notAPoint(value, name());
}

/** One point, which must be there. */
export function readPoint(value: unknown, name: string): XY {
  const [x, y] = Array.from(
    coordinatesOf(value, () => name),
    (coordinate, i) => readValue(coordinate, () => name, i === 0 ? "x" : "y"),
  );
  if (Number.isNaN(x) || Number.isNaN(y)) throw notAPoint(value, name);
  return { x, y };
}

function isCoordinate(value: unknown): boolean {
  return (
    typeof value === "number" ||
    isFormula(value) ||
    value instanceof Date ||
    (isCategorical(value) && value.length === 1)
  );
}

function readPacked({ x, y, others }: PackedPoints, name: string): Columns {
  const read = others.size > 0 ? readValues : readColumn;
  const [xdata, ydata] = [read(x, name), read(y, name)];
  for (const [i, item] of others) [xdata[i], ydata[i]] = readItem(item, () => `${name}[${i}]`);
  return { xdata, ydata };
}

function readItem(item: unknown, name: () => string): [x: number, y: number] {
  if (item === null || item === undefined) return [NaN, NaN];
  const [x, y] = coordinatesOf(item, name);
  return [readValue(x, name, "x"), readValue(y, name, "y")];
}

/** Many points, or one. */
export function readColumns(value: unknown, name: string): Columns {
  if (value instanceof PackedPoints) return readPacked(value, name);
  if (isRecord(value) && typeof value.x === "object" && value.x !== null) {
    const xdata = readColumn(value.x, `${name}.x`, "x");
    const ydata = readColumn(value.y, `${name}.y`, "y");
    if (xdata.length === ydata.length) return { xdata, ydata };
    const problem = `${name}.x has ${xdata.length} values and ${name}.y has ${ydata.length}.`;
    throw new PlotError("invalid-argument", `${problem} Give columns of equal length.`);
  }
  if (!isList(value) && !isRecord(value)) {
    const cure = "Give a list of points, as in [[0, 0], [1, 2]], or columns { x, y }.";
    throw new PlotError("invalid-argument", `${name} is ${quote(value)}. ${cure}`);
  }
  const listed = isList(value) ? itemsOf(value, name) : [value];
  const isOnePoint = listed.length <= 3 && listed.length > 1 && listed.every(isCoordinate);
  const items = isOnePoint ? [listed] : listed;
  const xdata = new Float64Array(items.length);
  const ydata = new Float64Array(items.length);
  let index = 0;
  const itemName = (): string => (items === listed ? `${name}[${index}]` : name);
  for (; index < items.length; index++)
    [xdata[index], ydata[index]] = readItem(items[index], itemName);
  return { xdata, ydata };
}

export function mapColumns({ xdata, ydata }: Columns, [a, b, c, d, e, f]: Matrix): Columns {
  return {
    xdata: xdata.map((x, i) => a * x + c * ydata[i] + e),
    ydata: ydata.map((y, i) => b * xdata[i] + d * y + f),
  };
}

export function columnsOf(points: readonly XY[]): Columns {
  return {
    xdata: Float64Array.from(points, ({ x }) => x),
    ydata: Float64Array.from(points, ({ y }) => y),
  };
}

/** Points of which no neighbours are the same. If they only meet as parameters change, their mark is hidden. */
export function readDistinctPoints(values: readonly unknown[], names: readonly string[]): XY[] {
  const points = names.map((name, i) => readPoint(values[i], name));
  const second = points.findIndex(
    ({ x, y }, i) => x === points[i - 1]?.x && y === points[i - 1]?.y,
  );
  if (second < 0) return points;
  const pair = values.slice(second - 1, second + 1);
  if (pair.some((point) => Object.values(point as object).some(followsParams))) throw new NoValue();
  throw new PlotError(
    "invalid-argument",
    `${names[second]} is ${quote(values[second])}, like the one before it. Give different points.`,
  );
}
