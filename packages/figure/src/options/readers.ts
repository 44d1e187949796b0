// Loose input is checked and tidied once, at the door, by readers.
import { didYouMean, PlotError, quote } from "@claryplot/core";
import {
  evaluateConstant,
  type FormulaInput,
  isFormula,
  looksLikeSymbol,
} from "@claryplot/formula";
import { currentParams, fillValues, followsParams, NoValue } from "./following.ts";

/** Returns the tidy form of a value, or throws a PlotError that calls it by `name`. */
export type Reader<T> = (value: unknown, name: string) => T;

/** A number, or a formula of the parameters with no variable, such as `"2*pi"` or `"a + 1"`. */
export type Constant = number | string;

/** `wanted` completes the sentence "Give …". */
export function invalid(name: string, value: unknown, wanted: string): PlotError {
  return new PlotError("invalid-option", `${name} is ${quote(value)}. Give ${wanted}.`);
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === "[object Object]" && !isList(value);
}

/** Whether a value is an array, a typed array or another iterable, and not text or a Map. */
export function isList(value: unknown): value is Iterable<unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    Symbol.iterator in value &&
    !(value instanceof Map)
  );
}

export function readBoolean(value: unknown, name: string): boolean {
  if (typeof value === "boolean") return value;
  throw invalid(name, value, "true or false");
}

const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
/** Most of these are also formulas, with values that nobody means. */
const DATE = new RegExp(
  String.raw`^\s*(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3(\d\d){1,2}|(1[5-9]|2[01])\d\d-(0[1-9]|1[0-2])` +
    String.raw`|(\d\d?[- ])?${MONTH}[- ]\d[\d, ]*)([T ]\d\d?:.*)?\s*$`,
  "i",
);

export function looksLikeDate(text: string): boolean {
  return DATE.test(text);
}

export function readNumber(value: unknown, name: string): number {
  const named =
    typeof value === "string" && /^\p{L}+$/u.test(value) ? currentParams().get(value) : undefined;
  if (Number.isFinite(named)) return named as number;
  if (value instanceof Date || (typeof value === "string" && looksLikeDate(value))) {
    const cure = 'Only a coordinate may be one, as a Date or in the form "2024-03-05".';
    throw new PlotError("unsupported", `${name} is ${quote(value)}, which is a date. ${cure}`);
  }
  if (typeof value === "string" && /^\s*(nan|n\/?a|null|none)?\s*$/i.test(value))
    throw invalid(
      `${name}${value.trim() ? ", as text," : ", an empty cell,"}`,
      value,
      "a number, or among points null for a missing value",
    );
  const number = isFormula(value) ? readFormulaValue(value, name) : value;
  if (typeof number === "number" && Number.isFinite(number)) return number;
  if (followsParams(value)) throw new NoValue();
  // The imaginary unit is also the commonest name for an index.
  if (typeof value === "string" && /\bi\b/.test(value))
    throw new PlotError(
      "unknown-name",
      `${name} is ${quote(value)}, which is not real. If i is a parameter, give it a value.`,
    );

  throw invalid(name, value, 'a finite number, or a formula for one such as "2*pi"');
}

function readFormulaValue(formula: FormulaInput, name: string): number {
  try {
    return evaluateConstant(formula, currentParams());
  } catch (error) {
    if (!(error instanceof PlotError)) throw error;
    throw new PlotError(
      error.code,
      `${name} is ${quote(String(formula))}. ${error.message}`,
      error,
    );
  }
}

/** With `isStyle`, a word that has no value is taken for a slip, and not for a parameter that is yet to come. */
export function numberWhere(
  test: (value: number) => boolean,
  wanted: string,
  isStyle = false,
): Reader<number> {
  return (value, name) => {
    const isWord = typeof value === "string" && /^[a-z ]{3,}$/i.test(value);
    const isSlip =
      isStyle && isWord && !looksLikeSymbol(value) && currentParams().get(value) === undefined;
    const number = isSlip ? NaN : readNumber(value, name);
    if (!isSlip && test(number)) return number;
    if (!isSlip && followsParams(value))
      throw new NoValue(
        `${name} is ${quote(value)}, which is now ${number}, so its plot is left out. Keep it to ${wanted}.`,
      );
    throw invalid(name, value, wanted);
  };
}

export function numberFrom(least: number, most: number): Reader<number> {
  return numberWhere(
    (value) => value >= least && value <= most,
    `a number from ${least} to ${most}`,
    true,
  );
}

export function integerFrom(least: number, most: number): Reader<number> {
  const test = (value: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  return numberWhere(test, `a whole number from ${least} to ${most}`);
}

export const readPositive: Reader<number> = numberWhere((value) => value > 0, "a number above 0");
export const readShare: Reader<number> = numberFrom(0, 1);
/** A width or a size on the page, in points. */
export const readPointSize: Reader<number> = numberFrom(0, 10_000);

const LONGEST_LABEL = 10_000;

/** Text, or a number to show as text, with its values filled in. */
export function readText(value: unknown, name: string): string {
  return fillValues(readRawText(value, name)).text;
}

/** The same, but undefined while one of its values is. */
export function readWholeText(value: unknown, name: string): string | undefined {
  const { text, isWhole } = fillValues(readRawText(value, name));
  return isWhole ? text : undefined;
}

/** Whether a condition on the parameters holds. */
export function readTruth(value: unknown, name: string): boolean {
  if (typeof value === "boolean") return value;
  if (isFormula(value)) return Boolean(readFormulaValue(value, name));
  throw invalid(name, value, 'true, false, or a condition such as "a > 0"');
}

export function readRawText(value: unknown, name: string): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "string" && value.length <= LONGEST_LABEL) return value;
  throw invalid(name, value, `a string of at most ${LONGEST_LABEL} characters`);
}

export function oneOf<const T extends readonly unknown[]>(...choices: T): Reader<T[number]> {
  return (value, name) => {
    const index = choices.findIndex((choice) => choice === value);
    if (index >= 0) return choices[index];
    const words = choices.filter((choice) => typeof choice === "string");
    const advice = typeof value === "string" ? didYouMean(value, words) : "";
    const list = choices.map(quote).join(", ");
    throw new PlotError(
      "invalid-option",
      `${name} is ${quote(value)}.${advice} Give one of ${list}.`,
    );
  };
}

/** Reads one of a table's keys as its value. */
export function keyOf<T>(table: Readonly<Record<string, T>>): Reader<T> {
  return (value, name) => table[oneOf(...Object.keys(table))(value, name)];
}

export function orNull<T>(read: Reader<T>): Reader<T | undefined> {
  return (value, name) => (value === null || value === undefined ? undefined : read(value, name));
}

const LONGEST_LIST = 20_000_000;
/** What an iterator yields is made afresh, and has to fit in memory before it is known to end. */
const MOST_YIELDED = 1_200_000;

export function checkCount(count: number, name: string, most = LONGEST_LIST): void {
  if (count > most)
    throw new PlotError("limit", `${name} has more than ${most} items. Give fewer.`);
}

/** 0 for what has no length. */
export function lengthOf(value: unknown): number {
  return Number((value as ArrayLike<unknown> | undefined)?.length) || 0;
}

/** The items of an iterable, which may be endless. */
export function itemsOf(
  list: Iterable<unknown>,
  name: string,
  most = LONGEST_LIST,
): readonly unknown[] {
  checkCount(lengthOf(list), name, most);
  if (Array.isArray(list)) return list;
  const items: unknown[] = [];
  const mostItems = ArrayBuffer.isView(list) ? most : Math.min(most, MOST_YIELDED);
  let inner = 0;
  for (const item of list) {
    checkCount(items.push(item), name, mostItems);
    checkCount((inner += lengthOf(item)), name);
  }
  return items;
}

export function listOf<T>(read: Reader<T>, most = 10_000): Reader<T[]> {
  return (value, name) => {
    if (!isList(value)) throw invalid(name, value, "a list");
    return Array.from(itemsOf(value, name, most), (item, i) => read(item, `${name}[${i}]`));
  };
}

export function pairOf<T>(read: Reader<T>, wanted: string): Reader<[T, T]> {
  return (value, name) => {
    if (!Array.isArray(value) || value.length !== 2) throw invalid(name, value, wanted);
    return [read(value[0], `${name}[0]`), read(value[1], `${name}[1]`)];
  };
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
