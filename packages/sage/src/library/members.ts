// The methods and the properties of each type of value.
import { didYouMean } from "@claryplot/core";
import { isScalar } from "../math/scalars.ts";
import { COLOR_METHODS } from "../plots/colors.ts";
import { plotAnything } from "../plots/constructors.ts";
import { FIGURE_METHODS, figureProperty } from "../plots/figure-methods.ts";
import { show } from "../plots/figures.ts";
import { NETWORK_METHODS } from "../plots/networks.ts";
import {
  type Body,
  builtin,
  type Entries,
  entriesIn,
  namedIn,
  type Table,
} from "../runtime/calls.ts";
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
  Symbolic,
  Tuple,
  typeOf,
  type Value,
  Vector,
} from "../runtime/values.ts";
import { EXPRESSION_FUNCTIONS, EXPRESSION_METHODS } from "./calculus.ts";
import { DICT_METHODS, LIST_METHODS, SET_METHODS, TUPLE_METHODS } from "./container-methods.ts";
import { ADVICE, lookUp } from "./look-up.ts";
import { SCALAR_FUNCTIONS } from "./mathematics.ts";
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
const ALGEBRA = { ...asMethods(EXPRESSION_FUNCTIONS), ...EXPRESSION_METHODS, ...DRAWING };

const SCALAR_ENTRIES = entriesIn({
  ...asMethods(SCALAR_FUNCTIONS),
  ...ALGEBRA,
  "norm()": MATRICES["norm(value, p?)"],
});

/** By the constructor of a value. Numbers and expressions go under Symbolic, and sets under Set. */
export const METHODS = new Map<unknown, Entries>([
  [Symbolic, SCALAR_ENTRIES],
  [Vector, entriesIn({ ...ALGEBRA, ...VECTOR_METHODS })],
  [Matrix, entriesIn({ ...ALGEBRA, ...MATRIX_METHODS })],
  [String, entriesIn(STRING_METHODS)],
  [Array, entriesIn(LIST_METHODS)],
  [Tuple, entriesIn(TUPLE_METHODS)],
  [Dict, entriesIn(DICT_METHODS)],
  [Set, entriesIn(SET_METHODS)],
  [Plot, entriesIn(FIGURE_METHODS)],
  [Network, entriesIn(NETWORK_METHODS)],
  [Paint, entriesIn(COLOR_METHODS)],
  [Callable, entriesIn(DRAWING)],
  [Module, entriesIn({ "keys()": itemsOf })],
]);

function methodsOf(value: Value): Entries | undefined {
  if (isScalar(value)) return METHODS.get(Symbolic);
  return METHODS.get(value instanceof Dict && value.isSet ? Set : value?.constructor);
}

function propertyOf(value: Value, name: string): Value | undefined {
  if (value instanceof Plot) return figureProperty(value, name);
  return value instanceof Matrix ? matrixProperty(value, name) : undefined;
}

export function memberOf(value: Value, name: string): Value {
  const members = value instanceof Module || value instanceof Callable ? value.members : undefined;
  const own = members ? members.get(name) : propertyOf(value, name);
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
  // Sage's own types have more members than are here, so one that is missing may be no mistake.
  if (advice || value === null || typeof value === "string" || Array.isArray(value))
    throw new Raised(
      "AttributeError",
      `.${name} is not a member of ${typeOf(value)}.${advice || " Check what the value is."}`,
    );
  throw unsupported(`.${name} of ${typeOf(value)}`, ADVICE.get(name));
}
