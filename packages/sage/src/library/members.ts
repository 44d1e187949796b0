// The methods and the properties of each type of value.
import { didYouMean } from "@claryplot/core";
import { isScalar } from "../math/scalars.ts";
import { COLOR_METHODS } from "../plots/colors.ts";
import { plotAnything } from "../plots/constructors.ts";
import { FIGURE_METHODS, figureProperty } from "../plots/figure-methods.ts";
import { show } from "../plots/figures.ts";
import { NETWORK_METHODS } from "../plots/networks.ts";
import { type Body, builtin, entriesIn, namedIn, type Table } from "../runtime/calls.ts";
import { itemsOf } from "../runtime/containers.ts";
import { Raised, Scope, spend, unsupported } from "../runtime/machine.ts";
import {
  Callable,
  Dict,
  Matrix,
  Module,
  Network,
  Paint,
  Plot,
  Tuple,
  typeOf,
  type Value,
  Vector,
} from "../runtime/values.ts";
import { EXPRESSION_METHODS, OF_EXPRESSIONS } from "./calculus.ts";
import { DICT_METHODS, LIST_METHODS, SET_METHODS, TUPLE_METHODS } from "./container-methods.ts";
import { ADVICE, lookUp } from "./look-up.ts";
import { OF_SCALARS } from "./mathematics.ts";
import { MATRICES, MATRIX_METHODS, matrixProperty, VECTOR_METHODS } from "./matrices.ts";
import { STRING_METHODS } from "./string-methods.ts";

/** A function of a value, as a method of it. */
function asMethods(table: Table): Table {
  return Object.fromEntries(
    Object.entries(table).map(([signature, body]): [string, Body] =>
      signature.includes("(*values)")
        ? [signature, (own: Value, rest: Value[]) => body([own, ...rest] as never)]
        : [signature.replace(/\(\w+(, )?/, "("), body],
    ),
  );
}

const DRAWING: Table = {
  "plot(*range, **options)": (f: Value, range: Value[], options: Dict) =>
    plotAnything([f, ...range], namedIn(options)),
  "show()": (value: Value) => show([value], new Dict()),
};
const ALGEBRA = { ...asMethods(OF_EXPRESSIONS), ...EXPRESSION_METHODS, ...DRAWING };

export const METHODS = {
  scalar: entriesIn({
    ...asMethods(OF_SCALARS),
    ...ALGEBRA,
    "norm()": MATRICES["norm(value, p?)"],
  }),
  vector: entriesIn({ ...ALGEBRA, ...VECTOR_METHODS }),
  matrix: entriesIn({ ...ALGEBRA, ...MATRIX_METHODS }),
  string: entriesIn(STRING_METHODS),
  list: entriesIn(LIST_METHODS),
  tuple: entriesIn(TUPLE_METHODS),
  dict: entriesIn(DICT_METHODS),
  set: entriesIn(SET_METHODS),
  figure: entriesIn(FIGURE_METHODS),
  network: entriesIn(NETWORK_METHODS),
  color: entriesIn(COLOR_METHODS),
  function: entriesIn(DRAWING),
  module: entriesIn({ "keys()": itemsOf }),
};

function methodsOf(value: Value): (typeof METHODS)["list"] | undefined {
  if (isScalar(value)) return METHODS.scalar;
  if (typeof value === "string") return METHODS.string;
  if (Array.isArray(value)) return METHODS.list;
  if (value instanceof Dict) return value.isSet ? METHODS.set : METHODS.dict;
  const byType = new Map<unknown, keyof typeof METHODS>([
    [Vector, "vector"],
    [Matrix, "matrix"],
    [Tuple, "tuple"],
    [Plot, "figure"],
    [Network, "network"],
    [Paint, "color"],
    [Callable, "function"],
    [Module, "module"],
  ]);
  const key = byType.get(value?.constructor);
  return key && METHODS[key];
}

export function memberOf(value: Value, name: string): Value {
  const members = value instanceof Module || value instanceof Callable ? value.members : undefined;
  const own =
    value instanceof Plot
      ? figureProperty(value, name)
      : value instanceof Matrix
        ? matrixProperty(value, name)
        : members?.get(name);
  if (own !== undefined) return own;
  const methods = methodsOf(value);
  const method = methods?.get(name);
  spend(4);
  if (method) return builtin(...method, value);
  if (value instanceof Module && value.name === "sage")
    return /^(all|plot|plot3d|colors)$/.test(name) && !value.members.has(name)
      ? value
      : lookUp(new Scope(), name);
  const advice = didYouMean(name, [...(members?.keys() ?? []), ...(methods?.keys() ?? [])]);
  if (
    value === null ||
    advice ||
    !(isScalar(value) || typeof value === "object") ||
    Array.isArray(value)
  )
    throw new Raised(
      "AttributeError",
      `.${name} is not a member of ${typeOf(value)}.${advice || " Check what the value is."}`,
    );
  throw unsupported(`.${name} of ${typeOf(value)}`, ADVICE.get(name));
}
