import { PlotError } from "@claryplot/core";
import { parseFormula, printTex } from "@claryplot/formula";
import { type Coordinate, readCoordinate, timeOf } from "../../options/coordinates.ts";
import {
  type Constant,
  invalid,
  listOf,
  orNull,
  readNumber,
  readText,
} from "../../options/readers.ts";

/** A step, a list of places, or a function from the axis's ends to such a list. */
export type AxisTicks =
  Constant | readonly Coordinate[] | ((min: number, max: number) => Iterable<number>) | null;

/** `"latex"`, a constant to show multiples of, a label for each listed tick, or a function. */
export type AxisTickFormatter =
  | Constant
  | readonly (string | number)[]
  | ((value: number, index: number) => string | number)
  | null;

/** A number, with its TeX if it was written as a formula. */
export interface Exact {
  readonly value: number;
  readonly tex?: string;
}

export type Locator =
  | { readonly type: "step"; readonly step: Exact }
  | {
      readonly type: "places";
      readonly at: (min: number, max: number) => Exact[];
      readonly count?: number;
    };

export type Formatter =
  | { readonly type: "tex" }
  | { readonly type: "multiples"; readonly unit: Exact }
  | {
      readonly type: "labels";
      readonly of: (value: number, index: number) => string;
      readonly count?: number;
    };

export type PerAxis<T> = readonly [x: T | undefined, y: T | undefined];

export function readExact(value: unknown, name: string): Exact {
  if (timeOf(value) !== undefined) return { value: readCoordinate(value, name) };
  const number = readNumber(value, name);
  if (typeof value === "string") {
    const expression = parseFormula(value);
    return { value: number, tex: expression.type === "number" ? undefined : printTex(expression) };
  }
  if (number === Math.PI) return { value: number, tex: "\\pi" };
  return { value: number, tex: number === Math.E ? "e" : undefined };
}

function readUnit(value: unknown, name: string): Exact {
  if (timeOf(value) !== undefined)
    throw invalid(name, value, "a list of dates, inside [horizontal, vertical]");
  const unit = readExact(value, name);
  if (unit.value > 0) return unit;
  throw invalid(name, value, "a constant above 0");
}

function readLocator(value: unknown, name: string): Locator {
  if (typeof value === "function") {
    return {
      type: "places",
      at: (min, max) => listOf(readExact)(value(min, max), `The result of ${name}`),
    };
  }
  if (!Array.isArray(value)) return { type: "step", step: readUnit(value, name) };
  const places = listOf(readExact)(value, name);
  return { type: "places", at: () => places, count: places.length };
}

function readFormatter(value: unknown, name: string): Formatter {
  if (value === "latex") return { type: "tex" };
  if (typeof value === "function") {
    return {
      type: "labels",
      of: (tick, index) => readText(value(tick, index), `The result of ${name}`),
    };
  }
  if (!Array.isArray(value)) return { type: "multiples", unit: readUnit(value, name) };
  const labels = listOf(readText)(value, name);
  return { type: "labels", of: (_, index) => labels[index], count: labels.length };
}

/** A list of two is one value for each axis; anything else is for the horizontal axis. */
function perAxis<T>(
  read: (value: unknown, name: string) => T,
  value: unknown,
  name: string,
): PerAxis<T> {
  if (!Array.isArray(value) || value.length !== 2) return [read(value, name), undefined];
  return [orNull(read)(value[0], `${name}[0]`), orNull(read)(value[1], `${name}[1]`)];
}

export function readTicks(value: unknown, name: string): PerAxis<Locator> {
  return perAxis(readLocator, value, name);
}

export function readTickFormatter(value: unknown, name: string): PerAxis<Formatter> {
  return perAxis(readFormatter, value === "latex" ? [value, value] : value, name);
}

export function checkLabelCounts(
  locators?: PerAxis<Locator>,
  formatters?: PerAxis<Formatter>,
): void {
  formatters?.forEach((formatter, i) => {
    const locator = locators?.[i];
    if (formatter?.type !== "labels" || formatter.count === undefined) return;
    if (locator?.type === "places" && locator.count === formatter.count) return;
    const cure = `Give ticks[${i}] as a list of ${formatter.count} places, one for each.`;
    throw new PlotError(
      "invalid-option",
      `tickFormatter[${i}] has ${formatter.count} labels. ${cure}`,
    );
  });
}
