// Dates and names as coordinates. Reading one tells the figure what its axis shows.
import { PlotError } from "@claryplot/core";
import { type Constant, invalid, looksLikeDate, readNumber } from "./readers.ts";

export type AxisName = "x" | "y";

/** What an axis shows, if not plain numbers: time, or these names at 0, 1, 2, … */
export type AxisContent = "time" | readonly string[];

export type Contents = Partial<Record<AxisName, AxisContent>>;

/** A number, a formula of the parameters, or a time: a `Date`, or text in ISO 8601. */
export type Coordinate = Constant | Date;

/** Marks a list as names. It is shared with other copies of the library. */
export const CATEGORICAL: unique symbol = /* @__PURE__ */ Symbol.for("claryplot.categorical");

/** A column of names, which makes a category axis. `null` is a missing one. */
export type Categorical = readonly (string | null)[] & { readonly [CATEGORICAL]: true };

export function isCategorical(value: unknown): value is Categorical {
  return Array.isArray(value) && CATEGORICAL in value;
}

let noted: { readonly before: Contents; readonly own: Contents } | undefined;

/** Also returns what the coordinates that were read meanwhile put on each axis, after what was there `before`. */
export function withContents<Result>(before: Contents, read: () => Result): [Result, Contents] {
  const [outer, own] = [noted, {}];
  noted = { before, own };
  try {
    return [read(), own];
  } finally {
    noted = outer;
  }
}

export function contentOn(axis: AxisName): AxisContent | undefined {
  return noted?.own[axis] ?? noted?.before[axis];
}

export function addContent(
  contents: Contents | undefined,
  axis: AxisName,
  content: AxisContent | undefined,
): void {
  if (!contents || !content) return;
  if (typeof (contents[axis] ?? content) !== typeof content)
    throw new PlotError(
      "invalid-argument",
      `The ${axis} axis is given both dates and names. Give it only one of them.`,
    );
  contents[axis] = content;
}

export function noteContent(axis: AxisName, content: AxisContent): void {
  addContent(noted?.own, axis, content);
}

const ISO =
  /^(\d{4}-\d\d)(?:(-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d(?::?\d\d)?)?)?)?$/;

/** Milliseconds since 1970; NaN for a date that does not exist. Undefined for what is no date. */
export function timeOf(value: unknown): number | undefined {
  if (value instanceof Date) return value.getTime();
  const parts = typeof value === "string" && looksLikeDate(value) && ISO.exec(value.trim());
  if (!parts) return undefined;
  const [, month, day = "-01", time = "00:00", zone = "Z"] = parts;
  // Engines roll the 30th of February over.
  const exists = new Date(month + day).toJSON()?.startsWith(month);
  return exists
    ? Date.parse(
        `${month}${day}T${time}${zone.replace(/^(...):?(..)?$/, (_, hours, minutes = "00") => `${hours}:${minutes}`)}`,
      )
    : NaN;
}

/** With no `axis`, a time is only read, as for a tick. */
export function readCoordinate(value: unknown, name: string, axis?: AxisName): number {
  const time = timeOf(value);
  if (time === undefined) return readNumber(value, name);
  if (Number.isNaN(time)) throw invalid(name, value, "a date that exists");
  if (axis) noteContent(axis, "time");
  return time;
}
