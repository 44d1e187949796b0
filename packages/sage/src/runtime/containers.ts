// Lists, tuples, dictionaries and whatever else can be walked.
import { printFormula } from "@claryplot/formula";
import { bitsOf, floatOf } from "../math/numbers.ts";
import { realOf, walked } from "../math/scalars.ts";
import { allot, finish, LIMITS, machine, Raised, spend, wrongType } from "./machine.ts";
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
  if (typeof value === "string") {
    spend(value.length / 8);
    return `"${value.length}"${value}`;
  }
  if (value instanceof Tuple || value instanceof Vector)
    return `(${value.items.map(keyOf).join()})`;
  if (value instanceof Symbolic) return printFormula(walked(value.tree));
  if (value instanceof ComplexNumber) return `${value.re}+${value.im}j`;
  if (value instanceof Fraction) return String(floatOf(value));
  if (typeof value === "bigint") spend(bitsOf(value) / 8);
  if (value instanceof Paint) return String(value.paint.toJSON());
  if (value instanceof Callable) return `<${value.name}${value.serial ? ` ${value.serial}` : ""}>`;
  if (typeof value !== "object" || value === null)
    return String(typeof value === "boolean" ? Number(value) : value);
  throw new Raised(
    "TypeError",
    `A key cannot be ${typeOf(value)}. Use a number, a string or a tuple.`,
  );
}

export function put(dict: Dict, key: Value, value: Value = null): void {
  spend(8);
  const text = keyOf(key);
  // Of equal keys, such as 1 and 1.0, the first stays.
  dict.entries.set(text, [dict.entries.get(text)?.[0] ?? key, value]);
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
  if (value instanceof Dict && !value.isSet) {
    allot(value.entries.size);
    return [...value.entries.values()];
  }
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

export function isListOrTuple(value: Value): value is Value[] | Tuple {
  return Array.isArray(value) || value instanceof Tuple;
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
  let items: readonly Value[] = [];
  if (Array.isArray(value)) items = value;
  else if (!(value instanceof Stream || value instanceof Range)) items = itemsOf(value);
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

/** The items of a sequence, or else the value alone. */
export function listOf(value: Value): Value[] {
  return isSequence(value) ? itemsOf(value) : [value];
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
  const stack = [plot];
  for (let next = stack.pop(); next; next = stack.pop()) {
    spend();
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

export function itemAt(value: Value, i: number): Value {
  if (typeof value === "string" || Array.isArray(value)) return value[i];
  if (value instanceof Tuple || value instanceof Vector) return value.items[i];
  if (value instanceof Range) {
    spend(1 + bitsOf(value.start) / 64);
    return value.start + BigInt(i) * value.step;
  }
  if (value instanceof Matrix) return new Vector(value.rows[i]);
  if (value instanceof Plot && "at" in value.figure) return new Plot(value.figure.at(i));
  return itemsOf(value)[i];
}

export function flatten(value: Value, levels: Value = Infinity): Value[] {
  const items = itemsOf(value).flatMap((item) =>
    isListOrTuple(item) && realOf(levels) > 0 ? flatten(item, realOf(levels) - 1) : [item],
  );
  allot(items.length);
  return items;
}
