// Lists, tuples, dictionaries and whatever else can be walked or indexed.
import { clamp } from "@claryplot/core";
import { printFormula } from "@claryplot/formula";
import { bitsOf, floatOf } from "../math/numbers.ts";
import { countOf, integerOf, realOf, walked } from "../math/scalars.ts";
import {
  allot,
  finish,
  LIMITS,
  machine,
  Raised,
  sideEffect,
  spend,
  unsupported,
  wrongType,
} from "./machine.ts";
import {
  Callable,
  ComplexNumber,
  Dict,
  Fraction,
  Matrix,
  Module,
  Network,
  Paint,
  Plot,
  Range,
  type Run,
  Slice,
  Stream,
  Symbolic,
  Tuple,
  typeOf,
  type Value,
  Vector,
} from "./values.ts";

/** Text that equal keys share. */
export function keyOf(value: Value): string {
  spend();
  if (typeof value === "string") return (spend(value.length / 8), `"${value.length}"${value}`);
  if (value instanceof Tuple || value instanceof Vector)
    return `(${value.items.map(keyOf).join()})`;
  if (value instanceof Symbolic) return printFormula(walked(value.tree));
  if (value instanceof ComplexNumber) return `${value.re}+${value.im}j`;
  if (value instanceof Fraction) return String(floatOf(value));
  if (typeof value === "bigint") spend(bitsOf(value) / 8);
  if (value instanceof Paint) return String(value.paint.toJSON());
  if (value instanceof Callable) return `<${value.name}>`;
  if (typeof value !== "object" || value === null)
    return String(typeof value === "boolean" ? Number(value) : value);
  throw new Raised(
    "TypeError",
    `A key cannot be ${typeOf(value)}. Use a number, a string or a tuple.`,
  );
}

export function put(dict: Dict, key: Value, value: Value = null): void {
  spend(8);
  dict.entries.set(keyOf(key), [key, value]);
}

export function dictOf(pairs: Iterable<readonly [Value, Value]>, isSet = false): Dict {
  const dict = new Dict(isSet);
  for (const [key, value] of pairs) put(dict, key, value);
  return dict;
}

export function setOf(items: readonly Value[]): Dict {
  return dictOf(
    items.map((item) => [item, null]),
    true,
  );
}

export function pairsOf(value: Value): (readonly [Value, Value])[] {
  if (value instanceof Dict && !value.isSet)
    return (allot(value.entries.size), [...value.entries.values()]);
  return itemsOf(value).map((pair) => exactly(2, pair) as [Value, Value]);
}

export function exactly(count: number, value: Value): readonly Value[] {
  const items = itemsOf(value);
  if (items.length === count) return items;
  throw new Raised(
    "ValueError",
    `${count} values are needed here, not ${items.length}. Check both sides.`,
  );
}

export function isSequence(
  value: Value | undefined,
): value is Value[] | Tuple | Vector | Range | Stream {
  return (
    Array.isArray(value) || [Tuple, Vector, Range, Stream].some((type) => value instanceof type)
  );
}

/** Undefined once it has ended. */
export function* nextOf(stream: Stream): Run<Value | undefined> {
  if (stream.isRunning) throw new Raised("ValueError", "This generator asks itself for a value.");
  stream.isRunning = true;
  try {
    for (;;) {
      const step = stream.steps.next();
      if (step.done) return undefined;
      if (step.value) return step.value.item;
      yield undefined;
    }
  } finally {
    stream.isRunning = false;
  }
}

/** Calls back for each item, until that returns something. A list may grow meanwhile. */
export function* walk<Result>(
  value: Value,
  visit: (item: Value) => Run<Result | undefined>,
): Run<Result | undefined> {
  const items =
    value instanceof Stream || value instanceof Range
      ? []
      : Array.isArray(value)
        ? value
        : itemsOf(value);
  for (let i = 0; ; i++) {
    spend();
    if (machine().isDue()) yield undefined;
    let item: Value | undefined = items[i];
    if (value instanceof Stream) item = yield* nextOf(value);
    if (value instanceof Range && i < value.length) item = value.start + BigInt(i) * value.step;
    if (item === undefined) return undefined;
    const result = yield* visit(item);
    if (result !== undefined) return result;
  }
}

export function* drain(stream: Stream): Run<Value[]> {
  const items: Value[] = [];
  for (let item = yield* nextOf(stream); item !== undefined; item = yield* nextOf(stream))
    if (items.push(item) > LIMITS.items) allot(items.length);
  return items;
}

export function streamOf(value: Value): Stream {
  if (value instanceof Stream) return value;
  return new Stream(
    walk(value, function* (item) {
      yield { item };
    }),
  );
}

/** A new list of them. */
export function itemsOf(value: Value | undefined): Value[] {
  if (value instanceof Stream) return finish(drain(value));
  allot(lengthOf(value));
  if (typeof value === "string" || Array.isArray(value)) return [...value];
  if (value instanceof Tuple || value instanceof Vector) return [...value.items];
  if (value instanceof Dict) return Array.from(value.entries.values(), ([key]) => key);
  if (value instanceof Module) return [...value.members.keys()];
  if (value instanceof Network) return itemsOf(value.vertices);
  if (value instanceof Plot && "primitives" in value.figure) return partsOfPlot(value);
  return Array.from({ length: lengthOf(value) }, (_, i) => itemAt(value ?? null, i));
}

export function pointsOfPart({ sample, figure }: Plot): Tuple[] {
  const { xdata = [], ydata = [] } = ("primitives" in figure && figure.primitives[0]) || {};
  const points = sample?.() ?? Array.from(xdata, (x, i) => [x, ydata[i]]);
  allot(points.length);
  return points.map((point) => new Tuple(point));
}

function partsOfPlot(plot: Plot): Value[] {
  if (plot.isPart) return pointsOfPart(plot);
  const terms: Plot[] = [];
  for (let stack = [plot], next = stack.pop(); next; next = stack.pop(), spend()) {
    if (next.terms) stack.push(next.terms[1], next.terms[0]);
    else if ("primitives" in next.figure && next.figure.primitives.length > 0)
      terms.push(Object.assign(new Plot(next.figure), { sample: next.sample, isPart: true }));
  }
  return terms;
}

export function lengthOf(value: Value | undefined): number {
  if (typeof value === "string" || Array.isArray(value) || value instanceof Range)
    return value.length;
  if (value instanceof Tuple || value instanceof Vector) return value.items.length;
  if (value instanceof Dict) return value.entries.size;
  if (value instanceof Module) return value.members.size;
  if (value instanceof Matrix) return value.rows.length;
  if (value instanceof Network) return value.vertices.entries.size;
  if (value instanceof Plot && "length" in value.figure) return value.figure.length;
  if (value instanceof Plot && "primitives" in value.figure) return partsOfPlot(value).length;
  throw wrongType("a list or the like", value);
}

function itemAt(value: Value, i: number): Value {
  if (typeof value === "string" || Array.isArray(value)) return value[i];
  if (value instanceof Tuple || value instanceof Vector) return value.items[i];
  if (value instanceof Range)
    return (spend(1 + bitsOf(value.start) / 64), value.start + BigInt(i) * value.step);
  if (value instanceof Matrix) return new Vector(value.rows[i]);
  if (value instanceof Plot && "at" in value.figure) return new Plot(value.figure.at(i));
  return itemsOf(value)[i];
}

export function indexIn(length: number, given: Value): number {
  const index = countOf(given);
  if (index >= -length && index < length) return index < 0 ? index + length : index;
  throw new Raised(
    "IndexError",
    `The index is ${index}, but there are ${length} items. Count from 0.`,
  );
}

function indicesIn(length: number, { parts: [from, to, by] }: Slice): number[] {
  const step = by === null ? 1 : countOf(by);
  if (step === 0) throw new Raised("ValueError", "The step of a slice is 0. Give another.");
  const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
  const [start, end] = [from, to].map((given, side) => {
    if (given === null) return step > 0 === (side === 0) ? least : most;
    return clamp(countOf(given) + (countOf(given) < 0 ? length : 0), least, most);
  });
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
    throw new Raised(
      "KeyError",
      `There is no key ${keyOf(index)
        .replace(/^"\d+"/, "")
        .slice(0, 60)}. Check its spelling.`,
    );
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
  return value instanceof Tuple
    ? new Tuple(items)
    : value instanceof Vector
      ? new Vector(items)
      : items;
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
    const start =
      indices[0] ?? indicesIn(target.length + 1, new Slice([index.parts[0], null, null]))[0] ?? 0;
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
  itemOf(target, index);
  if (target instanceof Dict) target.entries.delete(keyOf(index));
  else
    setItem(
      target,
      index instanceof Slice
        ? index
        : new Slice([index, countOf(index) === -1 ? null : integerOf(index) + 1n, null]),
      [],
    );
}

export function flatten(value: Value, levels: Value = Infinity): Value[] {
  const items = itemsOf(value).flatMap((item) =>
    (Array.isArray(item) || item instanceof Tuple) && realOf(levels) > 0
      ? flatten(item, realOf(levels) - 1)
      : [item],
  );
  allot(items.length);
  return items;
}
