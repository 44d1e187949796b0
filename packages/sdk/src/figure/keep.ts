// Copies a constructor's arguments, so that the figure can be stored whatever becomes of them.
import { checkCount, isList, isRecord, itemsOf, lengthOf, type RawOptions } from "@claryplot/core";

/** No argument that can be drawn is nested as deeply as this. */
export const DEEPEST_VALUE = 16;
const COORDINATES = ["x", "y", "z", "re", "im"];
/** What constructors read from an object, which may inherit it. */
const FIELDS = [...COORDINATES, "length", "vertices", "edges", "directed", "pos", "entries"];
const SHORTEST_PACKED = 100;

/** Columns that have been copied already, and that a figure may therefore use as they are. */
export const ownColumns = new WeakSet<object>();

export interface Kept {
  readonly copies: readonly unknown[];
  /** Whether copying has used up an iterator, so that only the copies can be read. */
  readonly isSpent: boolean;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** A long list of pairs in one block, since a million small arrays are slow to make. */
function packed(items: readonly unknown[], copy: (item: unknown) => unknown): Iterable<unknown> {
  const { length } = items;
  const areArrays = Array.isArray(items.find(isObject));
  const numbers = new Float64Array(2 * length);
  const others = new Map<number, unknown>();
  for (let i = 0; i < length; i++) {
    const item = (items[i] ?? {}) as RawOptions;
    const first = areArrays ? item[0] : item.x;
    const second = areArrays ? item[1] : item.y;
    const isPair = areArrays ? item.length === 2 : item.z === undefined;
    if (isPair && typeof first === "number" && typeof second === "number") {
      numbers[2 * i] = first;
      numbers[2 * i + 1] = second;
    } else {
      others.set(i, copy(items[i]));
    }
  }
  return unpacking(numbers, others, areArrays);
}

/** Apart from `packed`, so as not to hold on to the caller's list. */
function unpacking(
  numbers: Float64Array,
  others: ReadonlyMap<number, unknown>,
  areArrays: boolean,
): Iterable<unknown> {
  return {
    *[Symbol.iterator]() {
      for (let i = 0; 2 * i < numbers.length; i++) {
        const [x, y] = [numbers[2 * i], numbers[2 * i + 1]];
        if (others.has(i)) yield others.get(i);
        else yield areArrays ? [x, y] : { x, y };
      }
    },
  };
}

/** `names` are for errors. What holds itself is not followed, and is refused only when it is stored. */
export function keep(values: readonly unknown[], names: readonly string[]): Kept {
  const seen = new Map<object, unknown>();
  let isSpent = false;
  let count = 0;

  function copy(value: unknown, name: string, depth: number, isInRecord?: boolean): unknown {
    if (!isObject(value) || depth > DEEPEST_VALUE) return value;
    if (!seen.has(value))
      seen.set(value, value).set(value, copyNew(value, name, depth, isInRecord));
    return seen.get(value);
  }

  function copyNew(value: object, name: string, depth: number, isInRecord?: boolean): unknown {
    const copyItem = (item: unknown): unknown => copy(item, name, depth + 1);
    const copyEntry = ([key, item]: unknown[]): [unknown, unknown] => [
      key,
      copy(item, name, depth + 1, true),
    ];
    if (value instanceof Map) return new Map(Array.from(value, copyEntry));
    if (isList(value)) {
      checkCount(lengthOf(value), name);
      // This serves every typed array, and Node's Buffer, whose own slice shares its memory.
      if (ArrayBuffer.isView(value)) return Uint8Array.prototype.slice.call(value);
      const items = itemsOf(value, name);
      isSpent ||= items !== value;
      checkCount((count += items.length), name);
      if (!items.some(isObject)) return items.slice();
      return items.length < SHORTEST_PACKED ? items.map(copyItem) : packed(items, copyItem);
    }
    if (!isRecord(value) || isColor(value) || isColormap(value)) return value;
    // A point may be any object with coordinates. Inside another object, x and y may be vertices.
    const isPoint = !isInRecord && !isObject(value.x) && ("x" in value || "re" in value);
    const fields = (isPoint ? COORDINATES : FIELDS).filter((key) => key in value);
    const keys = isPoint ? fields : [...Object.keys(value), ...fields];
    return Object.fromEntries(keys.map((key) => copyEntry([key, value[key]])));
  }

  const copies = values.map((value, i) => copy(value, names[i], 0));
  return { copies, isSpent };
}

export function isColor(value: object): value is { rgb(): unknown } {
  return typeof (value as RawOptions).rgb === "function";
}

/** By its shape, so that figures with no colour map need not load the class. */
export function isColormap(value: object): value is { toJSON(): unknown } {
  return typeof (value as RawOptions).rgbaAt === "function";
}

/** Whether an argument is columns of doubles, whose copy then serves the figure too. */
export function lendColumns(copy: unknown): boolean {
  const columns = isRecord(copy) ? [copy.x, copy.y] : [copy];
  if (!columns.every((column) => column instanceof Float64Array) || columns.length < 2)
    return false;
  for (const column of columns) ownColumns.add(column);
  return true;
}
