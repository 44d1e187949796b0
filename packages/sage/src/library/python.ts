// Python's built-in functions.
import { clamp } from "@claryplot/core";
import { applyFunction, countOf, hasVariables, integerOf, scalarOf } from "../math/scalars.ts";
import { type Body, callNow, type Table } from "../runtime/calls.ts";
import { isTrue, ordering } from "../runtime/comparisons.ts";
import {
  dictOf,
  flatten,
  itemsOf,
  lengthOf,
  nextOf,
  pairsOf,
  setOf,
  streamOf,
} from "../runtime/containers.ts";
import { formatField } from "../runtime/format.ts";
import { allot, emit, finish, Raised, spend, unsupported, wrongType } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { joined, reprOf, stringOf, textOf } from "../runtime/text.ts";
import {
  Callable,
  Dict,
  Exception,
  Range,
  Stream,
  Symbolic,
  Tuple,
  type Value,
} from "../runtime/values.ts";
import { copyOf, ranked, sorted } from "./container-methods.ts";
import { toFloat, toInteger } from "./conversions.ts";
import { EXCEPTIONS } from "./exceptions.ts";
import { rangeOf } from "./ranges.ts";

const TYPES = new Map<string, (value: Value) => boolean>([
  ["int", (value) => typeof value === "bigint"],
  ["Integer", (value) => typeof value === "bigint"],
  ["float", (value) => typeof value === "number"],
  ["str", (value) => typeof value === "string"],
  ["bool", (value) => typeof value === "boolean"],
  ["list", Array.isArray],
  ["tuple", (value) => value instanceof Tuple],
  ["dict", (value) => value instanceof Dict && !value.isSet],
  ["set", (value) => value instanceof Dict && value.isSet],
]);

function isInstance(value: Value, type: Value): boolean {
  if (type instanceof Tuple) return type.items.some((one) => isInstance(value, one));
  const test = type instanceof Callable && TYPES.get(type.name);
  if (test) return test(value);
  throw unsupported("isinstance of this type", `It knows ${[...TYPES.keys()].join(", ")}.`);
}

function extreme(name: "min" | "max"): Body {
  return (args: Value[], key?: Value, usual?: Value) => {
    const items = args.length === 1 ? itemsOf(args[0]) : args;
    if (items.length === 0 && usual !== undefined) return usual;
    if (items.length === 0)
      throw new Raised("ValueError", `${name} is given nothing. Check that the list has items.`);
    if (key === undefined && items.length > 1 && items.some((item) => hasVariables(item)))
      return applyFunction(name, items.map(scalarOf));
    const sign = name === "min" ? -1 : 1;
    return ranked(items, key).reduce((best, next) =>
      sign * ordering(next.rank, best.rank) > 0 ? next : best,
    ).item;
  };
}

function zip(lists: Value[]): Tuple[] {
  const all = lists.map(itemsOf);
  const length = all.length > 0 ? Math.min(...all.map((items) => items.length)) : 0;
  allot(length);
  spend(3 * length);
  return Array.from({ length }, (_, i) => new Tuple(all.map((items) => items[i])));
}

export const PYTHON: Table = {
  ...Object.fromEntries(
    Object.keys(EXCEPTIONS).map((type) => [
      `${type}(message?)`,
      (message: Value = "") => new Exception(type, textOf(message)),
    ]),
  ),
  "print(*values, sep?, end?)": (values: Value[], sep: Value = " ", end: Value = "\n") =>
    emit({ type: "text", text: joined(values.map(textOf), stringOf(sep)) + stringOf(end) }),
  "len(value)": (value: Value) => BigInt(lengthOf(value)),
  "range|xrange(start, stop?, step?)": rangeOf,
  "list(items?)": (items: Value = []) => itemsOf(items),
  "tuple(items?)": (items: Value = []) => new Tuple(itemsOf(items)),
  "set|frozenset|Set(items?)": (items: Value = []) => setOf(itemsOf(items)),
  "dict(_items?, **named)": (items: Value = [], named: Dict) =>
    dictOf([...pairsOf(items), ...pairsOf(named)]),
  "str(value?)": (value: Value = "") => textOf(value),
  "repr(value)": reprOf,
  "format(value, specification?)": (value: Value, specification: Value = "") =>
    formatField(value, stringOf(specification)),
  "bool(value?)": isTrue,
  "int(value)": toInteger,
  "float(value)": toFloat,
  "chr(code)": (code: Value) => String.fromCodePoint(clamp(countOf(code), 0, 0x10ffff)),
  "ord(letter)": (letter: Value) => BigInt(stringOf(letter).codePointAt(0) ?? 0),
  "pow(base, exponent)": (base: Value, exponent: Value) => operate("**", base, exponent),
  "divmod(a, b)": (a: Value, b: Value) => new Tuple([operate("//", a, b), operate("%", a, b)]),
  "min(*values, key?, default?)": extreme("min"),
  "max(*values, key?, default?)": extreme("max"),
  "sorted(items, key?, reverse?)": sorted,
  "reversed(items)": (items: Value) => itemsOf(items).reverse(),
  "zip(*lists)": zip,
  "enumerate(items, start?)": (items: Value, start: Value = 0n) =>
    zip([new Range(integerOf(start), 1n, lengthOf(items)), items]),
  "map(function, *lists)": (f: Value, lists: Value[]) =>
    zip(lists).map(({ items }) => callNow(f, ...items)),
  "filter(function, items)": (f: Value, items: Value) =>
    itemsOf(items).filter((item) => isTrue(f === null ? item : callNow(f, item))),
  "reduce(function, items, initial?)": (f: Value, items: Value, initial?: Value) => {
    const [first = null, ...rest] =
      initial === undefined ? itemsOf(items) : [initial, ...itemsOf(items)];
    return rest.reduce((all, item) => callNow(f, all, item), first);
  },
  "any(items)": (items: Value) => itemsOf(items).some(isTrue),
  "all(items)": (items: Value) => itemsOf(items).every(isTrue),
  "iter(items)": streamOf,
  "next(iterator, default?)": (iterator: Value, usual?: Value) => {
    if (!(iterator instanceof Stream))
      throw wrongType("a generator, or iter() of a list,", iterator);
    const item = finish(nextOf(iterator));
    if (item === undefined && usual === undefined)
      throw new Raised("StopIteration", "The generator has no more items.");
    return item === undefined ? usual : item;
  },
  "isinstance(value, type)": isInstance,
  "callable(value)": (value: Value) => value instanceof Callable || value instanceof Symbolic,
  "copy(value)": copyOf,
  "flatten(items, max_level?)": flatten,
};
