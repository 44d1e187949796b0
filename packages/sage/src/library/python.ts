// Python's own functions, and the methods of its containers.
import { clamp, quote } from "@claryplot/core";
import { isLinear } from "../math/linear.ts";
import { floorOf, fraction, isExact, partsOf } from "../math/numbers.ts";
import {
  applyFunction,
  countOf,
  hasVariables,
  integerOf,
  numericOf,
  realOf,
  scalarOf,
} from "../math/scalars.ts";
import { mapEntries } from "../math/symbolic.ts";
import { type Body, callNow, namedIn, type Table } from "../runtime/calls.ts";
import {
  deleteItem,
  dictOf,
  indexIn,
  itemOf,
  itemsOf,
  lengthOf,
  nextOf,
  pairsOf,
  setItem,
  setOf,
  streamOf,
} from "../runtime/containers.ts";
import { formatField, formatWithBraces } from "../runtime/format.ts";
import {
  allot,
  allotText,
  emit,
  finish,
  LIMITS,
  machine,
  Raised,
  sideEffect,
  spend,
  unsupported,
  wrongType,
} from "../runtime/machine.ts";
import { areEqual, contains, isTrue, onSets, operate, ordering } from "../runtime/operators.ts";
import { joined, reprOf, stringOf, textOf } from "../runtime/text.ts";
import {
  Callable,
  Dict,
  Exception,
  Plot,
  Range,
  Slice,
  Stream,
  Symbolic,
  Tuple,
  type Value,
} from "../runtime/values.ts";

/** Each exception, with the one that it is a kind of. */
const EXCEPTIONS: Readonly<Record<string, string>> = {
  BaseException: "",
  Exception: "BaseException",
  ArithmeticError: "Exception",
  ZeroDivisionError: "ArithmeticError",
  OverflowError: "ArithmeticError",
  LookupError: "Exception",
  IndexError: "LookupError",
  KeyError: "LookupError",
  ValueError: "Exception",
  TypeError: "Exception",
  NameError: "Exception",
  AttributeError: "Exception",
  AssertionError: "Exception",
  StopIteration: "Exception",
  RuntimeError: "Exception",
  NotImplementedError: "RuntimeError",
};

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

export function isCaughtBy(exception: Exception, types: Value): boolean {
  if (types instanceof Tuple) return types.items.some((type) => isCaughtBy(exception, type));
  for (let type = exception.type; type; type = EXCEPTIONS[type])
    if (types instanceof Callable && types.name === type) return true;
  return false;
}

function isInstance(value: Value, type: Value): boolean {
  if (type instanceof Tuple) return type.items.some((one) => isInstance(value, one));
  const test = type instanceof Callable && TYPES.get(type.name);
  if (test) return test(value);
  throw unsupported("isinstance of this type", `It knows ${[...TYPES.keys()].join(", ")}.`);
}

export function rangeOf(first: Value, second?: Value, by: Value = 1n): Range {
  const [start, stop, step] = [second === undefined ? 0n : first, second ?? first, by].map(
    integerOf,
  );
  if (step === 0n) throw new Raised("ValueError", "The step is 0. Give another.");
  return new Range(start, step, Math.max(0, -Number(floorOf(fraction(start - stop, step)))));
}

function sorted(values: Value, key?: Value, reverse?: Value): Value[] {
  const sign = isTrue(reverse) ? -1 : 1;
  const pairs = itemsOf(values).map((item) => [
    key === undefined ? item : callNow(key, item),
    item,
  ]);
  return pairs.sort(([a], [b]) => sign * ordering(a, b)).map(([, item]) => item);
}

function extreme(name: "min" | "max"): Body {
  return (args: Value[], key?: Value, usual?: Value) => {
    const items = args.length === 1 ? itemsOf(args[0]) : args;
    if (items.length === 0 && usual !== undefined) return usual;
    if (items.length === 0)
      throw new Raised("ValueError", `${name} is given nothing. Check that the list has items.`);
    if (key === undefined && items.length > 1 && items.some((item) => hasVariables(item)))
      return applyFunction(name, items.map(scalarOf));
    const pairs = items.map((item) => [key === undefined ? item : callNow(key, item), item]);
    return pairs.reduce((best, next) =>
      ordering(next[0], best[0]) * (name === "min" ? -1 : 1) > 0 ? next : best,
    )[1];
  };
}

function parsed(text: string, pattern: RegExp): string {
  if (pattern.test(text.trim()) && text.length < LIMITS.digits) return text.trim();
  throw new Raised("ValueError", `${quote(text)} is not such a number. Check its spelling.`);
}

/** While a function is traced, a symbol stands for a float. */
export function toFloat(value: Value): Value {
  if (typeof value === "string")
    return Number(
      parsed(value, /^[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|nan)$/i).replace(/inf/i, "Infinity"),
    );
  return hasVariables(value) && machine().oracle ? value : realOf(value);
}

export function toInteger(value: Value): Value {
  if (typeof value === "string") return BigInt(parsed(value, /^[-+]?\d+$/));
  const number = numericOf(value);
  return isExact(number)
    ? partsOf(number)[0] / partsOf(number)[1]
    : integerOf(Math.trunc(realOf(number)));
}

export function copyOf(value: Value): Value {
  if (Array.isArray(value)) return itemsOf(value);
  if (value instanceof Dict) return dictOf(value.entries.values(), value.isSet);
  if (value instanceof Plot) return Object.assign(new Plot(value.figure), value);
  return isLinear(value) ? mapEntries(value, (entry) => entry) : value;
}

export function extend(list: Value[], more: Value): void {
  sideEffect();
  const items = itemsOf(more);
  if (list.length + items.length > LIMITS.items) allot(list.length + items.length);
  for (const item of items) list.push(item);
}

function zip(lists: Value[]): Tuple[] {
  const all = lists.map(itemsOf);
  const length = all.length > 0 ? Math.min(...all.map((items) => items.length)) : 0;
  allot(length);
  spend(3 * length);
  return Array.from({ length }, (_, i) => new Tuple(all.map((items) => items[i])));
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

function positionIn(items: Value, item: Value): bigint {
  const index = itemsOf(items).findIndex((other) => areEqual(item, other));
  if (index < 0) throw new Raised("ValueError", "The item is not there. Test for it with in.");
  return BigInt(index);
}

function replaceAll(list: Value[], items: Value): void {
  setItem(list, new Slice([null, null, null]), items);
}

export const TUPLE_METHODS: Table = {
  "index(item)": positionIn,
  "count(item)": (items: Value, item: Value) =>
    BigInt(itemsOf(items).filter((other) => areEqual(item, other)).length),
};

export const LIST_METHODS: Table = {
  ...TUPLE_METHODS,
  "append(item)": (list: Value[], item: Value) => extend(list, [item]),
  "extend(items)": extend,
  "insert(index, item)": (list: Value[], index: Value, item: Value) =>
    setItem(list, new Slice([index, index, null]), [item]),
  "remove(item)": (list: Value[], item: Value) => deleteItem(list, positionIn(list, item)),
  "pop(index?)": (list: Value[], index: Value = -1n) => {
    const at = indexIn(list.length, index);
    sideEffect();
    spend((list.length - at) / 16);
    return list.splice(at, 1)[0];
  },
  "sort(key?, reverse?)": (list: Value[], key?: Value, reverse?: Value) =>
    replaceAll(list, sorted(list, key, reverse)),
  "reverse()": (list: Value[]) => replaceAll(list, list.toReversed()),
  "clear()": (list: Value[]) => replaceAll(list, []),
  "copy()": copyOf,
};

function valueFor(dict: Dict, key: Value, usual: Value = null): Value {
  return contains(dict, key) ? itemOf(dict, key) : usual;
}

export const DICT_METHODS: Table = {
  "keys()": itemsOf,
  "values()": (dict: Dict) => pairsOf(dict).map(([, value]) => value),
  "items()": (dict: Dict) => pairsOf(dict).map((pair) => new Tuple(pair)),
  "get(key, default?)": valueFor,
  "setdefault(key, default?)": (dict: Dict, key: Value, usual?: Value) => {
    setItem(dict, key, valueFor(dict, key, usual));
    return itemOf(dict, key);
  },
  "pop(key, default?)": (dict: Dict, key: Value, usual?: Value) => {
    if (usual !== undefined && !contains(dict, key)) return usual;
    const value = itemOf(dict, key);
    deleteItem(dict, key);
    return value;
  },
  "update(_other?, **named)": (dict: Dict, other: Value = [], named: Dict) =>
    [...pairsOf(other), ...pairsOf(named)].forEach((pair) => setItem(dict, ...pair)),
  "copy()": copyOf,
};

export const SET_METHODS: Table = {
  "add(item)": (set: Dict, item: Value) => setItem(set, item, null),
  "remove(item)": deleteItem,
  "discard(item)": (set: Dict, item: Value) => (contains(set, item) ? deleteItem(set, item) : null),
  "update(items)": (set: Dict, items: Value) =>
    itemsOf(items).forEach((item) => setItem(set, item, null)),
  "union(other)": (set: Dict, other: Value) => onSets("|", set, other),
  "intersection(other)": (set: Dict, other: Value) => onSets("&", set, other),
  "difference(other)": (set: Dict, other: Value) => onSets("-", set, other),
  "issubset(other)": (set: Dict, other: Value) => !isTrue(onSets("-", set, other)),
  "list()": itemsOf,
  "copy()": copyOf,
};

/** Each pays for the length of its string. */
function onText(method: (text: string, ...args: never[]) => Value): Body {
  return (text: string, ...args: never[]) => {
    allotText(text.length);
    return method(text, ...args);
  };
}

function stripped(text: string, signs: Value = " \t\n\r", sides = "both"): string {
  const isStripped = (at: number): boolean => contains(stringOf(signs), text[at]);
  let [start, end] = [0, text.length];
  while (sides !== "end" && start < end && isStripped(start)) start++;
  while (sides !== "start" && start < end && isStripped(end - 1)) end--;
  return text.slice(start, end);
}

export const STRING_METHODS: Table = {
  "format(*values, **named)": (text: string, values: Value[], named: Dict) =>
    formatWithBraces(text, values, namedIn(named)),
  "join(items)": (text: string, items: Value) => joined(itemsOf(items).map(stringOf), text),
  "split(sep?)": onText((text, sep?: Value) =>
    itemsOf(sep === undefined ? (text.match(/\S+/g) ?? []) : text.split(stringOf(sep))),
  ),
  "splitlines()": onText((text) => itemsOf(text.replace(/\n$/, "").split("\n"))),
  "replace(old, new)": onText((text, old: Value, fresh: Value) =>
    joined(text.split(stringOf(old)), stringOf(fresh)),
  ),
  "strip(signs?)": onText(stripped),
  "lstrip(signs?)": onText((text, signs?: Value) => stripped(text, signs, "start")),
  "rstrip(signs?)": onText((text, signs?: Value) => stripped(text, signs, "end")),
  "upper()": onText((text) => text.toUpperCase()),
  "lower()": onText((text) => text.toLowerCase()),
  "capitalize()": onText((text) => text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase()),
  "title()": onText((text) =>
    text.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase()),
  ),
  "startswith(start)": onText((text, start: Value) => text.startsWith(stringOf(start))),
  "endswith(end)": onText((text, end: Value) => text.endsWith(stringOf(end))),
  "find(part)": onText((text, part: Value) => BigInt(text.indexOf(stringOf(part)))),
  "count(part)": onText((text, part: Value) => BigInt(text.split(stringOf(part)).length - 1)),
  "isdigit()": onText((text) => /^\d+$/.test(text)),
  "ljust(width)": (text: string, width: Value) => formatField(text, `<${countOf(width)}`),
  "rjust(width)": (text: string, width: Value) => formatField(text, `>${countOf(width)}`),
  "center(width)": (text: string, width: Value) => formatField(text, `^${countOf(width)}`),
  "zfill(width)": (text: string, width: Value) => formatField(text, `0>${countOf(width)}`),
};
