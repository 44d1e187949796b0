import { didYouMean, PlotError, quote } from "@claryplot/core";
import { isCategorical } from "./coordinates.ts";
import { checkCount, invalid, isList, isRecord, itemsOf, type Reader } from "./readers.ts";

/** A reader for each option of an interface, so that an option without one does not compile. */
export type ReadersFor<Options> = { readonly [Name in keyof Options]-?: Reader<unknown> };

export type ReaderTable = Readonly<Record<string, Reader<unknown>>>;

/** The tidy values of the options that were given. */
export type Read<Table extends ReaderTable> = {
  readonly [Name in keyof Table]?: ReturnType<Table[Name]>;
};

export type RawOptions = Readonly<Record<string, unknown>>;

/** What other plotting tools call some options. */
const OTHER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^[xy]_?label$/i, "axesLabels"],
  [/^(legend|label|name)$/i, "legendLabel"],
  [/^(lw|(line|stroke)_?width)$/i, "thickness"],
  [/^grid$/i, "gridlines"],
  [/^opacity$/i, "alpha"],
  [/^x_?(lim|range|domain)$/i, "xmin"],
  [/^y_?(lim|range|domain)$/i, "ymin"],
];

export function unknownOption(owner: string, key: string, known: readonly string[]): PlotError {
  const [, meant = key] =
    OTHER_NAMES.find(([pattern, name]) => pattern.test(key) && known.includes(name)) ?? [];
  const advice = didYouMean(meant, known) || ` Its options are ${known.join(", ")}.`;
  return new PlotError("unknown-option", `${owner} has no option ${quote(key)}.${advice}`);
}

/** An option that is null or undefined is left out. `prefix` goes before each name in errors. */
export function tidyOptions<Table extends ReaderTable>(
  table: Table,
  options: RawOptions,
  owner: string,
  prefix = "",
): Read<Table> {
  const values: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(table, key)) throw unknownOption(owner, key, Object.keys(table));
    if (value !== null && value !== undefined) values[key] = table[key](value, prefix + key);
  }
  return values as Read<Table>;
}

/** Reads an object of options inside another. */
export function tableOf<Table extends ReaderTable>(table: Table): Reader<Read<Table>> {
  return (value, name) => tidyOptions(table, readRecord(value, name), name, `${name}.`);
}

/** An object, or a Map as one. */
export function readRecord(value: unknown, name: string): RawOptions {
  if (value instanceof Map) return Object.fromEntries(value);
  if (isRecord(value)) return value;
  throw invalid(name, value, "an object of options");
}

const DEEPEST_OPTION = 8;
const MOST_OPTION_VALUES = 5_000_000;

/** How many values have been copied. A list that occurs twice is copied twice. */
interface Tally {
  count: number;
}

/** A frozen copy, without undefined entries, so that changing the caller's options changes no figure. */
export function snapshotOptions(options: unknown, name: string): RawOptions {
  return snapshotRecord(readRecord(options ?? {}, name), 0, { count: 0 });
}

function snapshotRecord(record: RawOptions, depth: number, tally: Tally): RawOptions {
  const entries = Object.entries(record).filter(([, value]) => value !== undefined);
  return Object.freeze(
    Object.fromEntries(entries.map(([key, value]) => [key, snapshot(value, key, depth, tally)])),
  );
}

function snapshot(value: unknown, name: string, depth: number, tally: Tally): unknown {
  checkCount(++tally.count, name, MOST_OPTION_VALUES);
  if (typeof value !== "object" || value === null) return value;
  if (depth > DEEPEST_OPTION)
    throw new PlotError("limit", `The option ${name} is nested too deeply, or holds itself.`);
  if ("rgb" in value && typeof value.rgb === "function") return value;
  if (value instanceof Date) return new Date(value);
  if (isCategorical(value)) return value;
  if (isList(value)) {
    return Object.freeze(
      Array.from(itemsOf(value, name, MOST_OPTION_VALUES), (item) =>
        snapshot(item, name, depth + 1, tally),
      ),
    );
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain =
    value instanceof Map || prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain ? snapshotRecord(readRecord(value, name), depth + 1, tally) : value;
}

export function filterKeys<Fields extends object>(
  record: Fields,
  isKept: (key: string) => boolean,
): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(record).filter(([key]) => isKept(key)),
  ) as Partial<Fields>;
}
