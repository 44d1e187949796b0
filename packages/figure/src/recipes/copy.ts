// Copies a constructor's arguments, so that a recipe stays the same whatever becomes of them.
import { isFormula } from "@claryplot/formula";
import { isCategorical } from "../options/coordinates.ts";
import { checkCount, isList, isObject, isRecord, itemsOf, lengthOf } from "../options/readers.ts";
import type { RawOptions } from "../options/table.ts";

/** No argument that can be drawn is nested as deeply as this. */
export const DEEPEST_VALUE = 16;

/** A kind's own way to copy a list or an object. Undefined leaves it to the usual way. */
export type CopyRule = (
  value: readonly unknown[] | RawOptions,
  copy: (inner: unknown) => unknown,
  depth: number,
) => object | undefined;

/** Those of some fields that an object has or inherits. */
export function copyFields(
  record: RawOptions,
  fields: readonly string[],
  copy: (inner: unknown) => unknown,
): RawOptions {
  return Object.fromEntries(
    fields.filter((key) => key in record).map((key) => [key, copy(record[key])]),
  );
}

/** The rule for objects that may inherit some fields, as those of a class do. */
export function withInherited(fields: readonly string[]): CopyRule {
  return (value, copy) =>
    isRecord(value) ? copyFields(value, [...Object.keys(value), ...fields], copy) : undefined;
}

/** `names` are for errors. What holds itself is not followed, and is refused only when it is stored. */
export function copyValues(
  values: readonly unknown[],
  names: readonly string[],
  rule?: CopyRule,
): unknown[] {
  const seen = new Map<object, unknown>();
  let count = 0;

  function copy(value: unknown, name: string, depth: number): unknown {
    if (!isObject(value) || depth > DEEPEST_VALUE || isCategorical(value)) return value;
    if (value instanceof Date) return new Date(value);
    if (!seen.has(value)) seen.set(value, value).set(value, copyNew(value, name, depth));
    return seen.get(value);
  }

  function copyNew(value: object, name: string, depth: number): unknown {
    const inner = (item: unknown): unknown => copy(item, name, depth + 1);
    if (value instanceof Map)
      return new Map(Array.from(value, ([key, item]) => [key, inner(item)]));
    if (isList(value)) {
      checkCount(lengthOf(value), name);
      // This serves every typed array, and Node's Buffer, whose own slice shares its memory.
      if (ArrayBuffer.isView(value)) return Uint8Array.prototype.slice.call(value);
      const items = itemsOf(value, name);
      checkCount((count += items.length), name);
      return items.some(isObject)
        ? (rule?.(items, inner, depth) ?? items.map(inner))
        : items.slice();
    }
    if (!isRecord(value) || isColor(value) || isColormap(value) || isFormula(value)) return value;
    return (
      rule?.(value, inner, depth) ?? copyFields(value, [...Object.keys(value), "length"], inner)
    );
  }

  return values.map((value, i) => copy(value, names[i], 0));
}

export function isColor(value: object): value is { rgb(): unknown } {
  return typeof (value as RawOptions).rgb === "function";
}

/** By its shape, so that figures with no colour map need not load the class. */
export function isColormap(value: object): value is { toJSON(): unknown } {
  return typeof (value as RawOptions).rgbaAt === "function";
}
