// Reading, setting and deleting by an index, a key or a slice.
import { clamp } from "@claryplot/core";
import { countOf, integerOf } from "../math/scalars.ts";
import { exactly, itemAt, itemsOf, keyOf, lengthOf, put } from "./containers.ts";
import { allot, Raised, sideEffect, unsupported, wrongType } from "./machine.ts";
import {
  Callable,
  Dict,
  Matrix,
  Module,
  Plot,
  Slice,
  Tuple,
  type Value,
  Vector,
} from "./values.ts";

/** A negative index counts from the end. */
function fromStart(length: number, given: Value): number {
  const index = countOf(given);
  return index < 0 ? index + length : index;
}

export function indexIn(length: number, given: Value): number {
  const index = fromStart(length, given);
  if (index >= 0 && index < length) return index;
  throw new Raised(
    "IndexError",
    `The index is ${countOf(given)}, but there are ${length} items. Count from 0.`,
  );
}

function indicesIn(length: number, { parts: [from, to, by] }: Slice): number[] {
  const step = by === null ? 1 : countOf(by);
  if (step === 0) throw new Raised("ValueError", "The step of a slice is 0. Give another.");
  const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
  const [first, last] = step > 0 ? [least, most] : [most, least];
  const start = from === null ? first : clamp(fromStart(length, from), least, most);
  const end = to === null ? last : clamp(fromStart(length, to), least, most);
  const count = Math.max(0, Math.ceil((end - start) / step));
  allot(count);
  return Array.from({ length: count }, (_, i) => start + i * step);
}

function matrixPart(matrix: Matrix, [rows, columns]: readonly Value[]): Value {
  const pick = <Item>(items: readonly Item[], index: Value): Item[] =>
    index instanceof Slice
      ? indicesIn(items.length, index).map((i) => items[i])
      : [items[indexIn(items.length, index)]];
  const part = pick(matrix.rows, rows).map((row) => pick(row, columns));
  const slices = [rows, columns].filter((index) => index instanceof Slice).length;
  if (slices === 0) return part[0][0];
  return slices === 1 && matrix.isArray
    ? new Vector(part.flat())
    : Object.assign(new Matrix(part), { isArray: matrix.isArray });
}

export function itemOf(value: Value, index: Value): Value {
  if (value instanceof Dict || value instanceof Module) {
    const found =
      value instanceof Dict
        ? value.entries.get(keyOf(index))?.[1]
        : value.members.get(typeof index === "string" ? index : "");
    if (found !== undefined) return found;
    const key = keyOf(index).replace(/^"\d+"/, "");
    throw new Raised("KeyError", `There is no key ${key.slice(0, 60)}. Check its spelling.`);
  }
  if (value instanceof Matrix && index instanceof Tuple)
    return matrixPart(value, exactly(2, index));
  if (value instanceof Callable)
    throw unsupported(
      `Indexing ${value.name}, as for a ring of polynomials,`,
      "Use var() and expressions.",
    );
  if (!(index instanceof Slice)) return itemAt(value, indexIn(lengthOf(value), index));
  const indices = indicesIn(lengthOf(value), index);
  if (value instanceof Plot && "slice" in value.figure)
    return new Plot(
      value.figure.slice(...index.parts.map((part) => (part === null ? null : countOf(part)))),
    );
  const items = indices.map((i) => itemAt(value, i));
  if (typeof value === "string") return items.join("");
  if (value instanceof Tuple) return new Tuple(items);
  return value instanceof Vector ? new Vector(items) : items;
}

export function setItem(target: Value, index: Value, value: Value): void {
  sideEffect();
  if (target instanceof Dict) return put(target, index, value);
  if (target instanceof Plot && "replace" in target.figure && value instanceof Plot) {
    target.figure = target.figure.replace(countOf(index), value.figure as never);
  } else if (target instanceof Matrix) {
    const [row, column] = exactly(2, index);
    setItem(target.rows[indexIn(target.rows.length, row)], column, value);
  } else if (Array.isArray(target) && index instanceof Slice) {
    const [items, indices] = [itemsOf(value), indicesIn(target.length, index)];
    const [from] = index.parts;
    const start = from === null ? 0 : clamp(fromStart(target.length, from), 0, target.length);
    if (index.parts[2] !== null)
      throw unsupported("Assigning to a slice with a step", "Use a loop.");
    allot(target.length + items.length);
    const rest = target.splice(start).slice(indices.length);
    for (const item of [items, rest].flat(1)) target.push(item);
  } else {
    const items = target instanceof Vector ? target.items : target;
    if (!Array.isArray(items)) throw wrongType("a list or a dictionary", target);
    items[indexIn(items.length, index)] = value;
  }
}

export function deleteItem(target: Value, index: Value): void {
  sideEffect();
  // This raises the error for an item that is not there.
  itemOf(target, index);
  if (target instanceof Dict) {
    target.entries.delete(keyOf(index));
  } else if (index instanceof Slice) {
    setItem(target, index, []);
  } else {
    const end = countOf(index) === -1 ? null : integerOf(index) + 1n;
    setItem(target, new Slice([index, end, null]), []);
  }
}

export function replaceAll(list: Value, items: Value): void {
  setItem(list, new Slice([null, null, null]), items);
}
