// Writes values as JSON data. Every figure loads this, so it is small and knows no constructor.
import { PlotError } from "@claryplot/core";
import { isFormula } from "@claryplot/formula";
import {
  DEEPEST_VALUE,
  isCategorical,
  isColor,
  isColormap,
  isList,
  isObject,
  lengthOf,
  type RawOptions,
  type Recipe,
} from "@claryplot/figure";
import {
  FORMAT,
  type StoredFigure,
  type StoredRecord,
  type StoredValue,
  VERSION,
} from "./format.ts";
import { checkValueCount, CONTAINER_WEIGHT, keyWeight } from "./limits.ts";

export function unstorable(what: string, cure: string): PlotError {
  return new PlotError("unsupported", `${what}, which cannot be stored. Use ${cure}.`);
}

/** What JSON cannot spell is an object whose one key starts with $. */
export function writeValue(value: unknown, path: string, depth = 0): StoredValue {
  const write = (item: unknown, step = ""): StoredValue => writeValue(item, path + step, depth + 1);
  if (typeof value === "function")
    throw unstorable(`${path} is a JavaScript function`, "a formula or a list");
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (Object.is(value, -0)) return { $number: "-0" };
  if (typeof value === "number") return Number.isFinite(value) ? value : { $number: String(value) };
  if (!isObject(value)) return (value ?? null) as StoredValue;
  if (depth > DEEPEST_VALUE) throw unstorable(`${path} is nested too deeply`, "plain data");
  if (isFormula(value)) return String(value);
  if (isColor(value)) return { $color: write(value.rgb()) };
  if (isColormap(value)) return { $colormap: write(value.toJSON()) };
  if (value instanceof Date) return { $date: value.toJSON() };
  if (isCategorical(value)) return { $names: [...value] };
  if (value instanceof Map) return { $map: write([...value]) };
  if (isList(value)) {
    checkValueCount(lengthOf(value));
    // A million numbers are not worth a path each.
    return Array.from(value, (item, i) => write(item, typeof item === "number" ? "" : `[${i}]`));
  }
  const entries = Object.entries(value).map(([key, item]) => [key, write(item, `.${key}`)]);
  const isPlain = Object.keys(value).every((key) => key[0] !== "$" && key !== "__proto__");
  return isPlain ? Object.fromEntries(entries) : { $object: entries };
}

/** A listener is no part of the picture, and is left out. */
export function writeOptions(options: RawOptions, owner: string): StoredValue {
  const stored = { ...options };
  delete stored.onWarning;
  return writeValue(stored, `${owner}'s options`);
}

export function writeRecipe(
  { kind: { name }, args, given: options }: Recipe,
  place: string,
): StoredRecord {
  const given = args.slice(0, args.findLastIndex((value) => value !== undefined) + 1);
  return {
    kind: name,
    arguments: writeValue(given, `${place}, ${name}'s arguments`),
    options: writeOptions(options, `${place}, ${name}`),
  };
}

/** As reading will count it. */
function weightOf(value: unknown): number {
  if (!isObject(value)) return 1;
  const isArray = Array.isArray(value);
  let weight = 1 + CONTAINER_WEIGHT;
  for (const item of isArray ? value : Object.values(value)) weight += weightOf(item);
  for (const key of isArray ? [] : Object.keys(value)) weight += keyWeight(key.length);
  return weight;
}

export function writeFigure(type: string, fields: StoredRecord): StoredFigure {
  const figure: StoredFigure = { format: FORMAT, version: VERSION, type, ...fields };
  checkValueCount(weightOf(figure));
  return figure;
}
