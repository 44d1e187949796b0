// The variables of expressions, and putting values in their place.
import { CONSTANTS, type Expression, isCondition, named, substitute } from "@claryplot/formula";
import { allot, Raised, spend, wrongType } from "../runtime/machine.ts";
import { Matrix, type Named, Symbolic, Tuple, type Value, Vector } from "../runtime/values.ts";
import type { Operator } from "./numbers.ts";
import {
  applyFunction,
  arithmetic,
  expression,
  hasVariables,
  negated,
  numericOf,
  parametersOf,
  realOf,
  type Scalar,
  scalarOf,
  treeOf,
  variablesIn,
  walked,
} from "./scalars.ts";

export function symbol(name: string): Symbolic {
  // A variable must not be taken for the constant of the same name.
  return new Symbolic(named(name !== "i" && CONSTANTS.has(name) ? `${name}_` : name));
}

export function nameOf(value: Value | undefined): string {
  if (typeof value === "string" && /^\p{L}[\p{L}\d_]*$/u.test(value)) return nameOf(symbol(value));
  if (hasVariables(value) && value.tree.type === "name") return value.tree.name;
  throw wrongType("a variable, from var(),", value);
}

export function variablesOf(values: readonly Value[]): string[] {
  const declared = parametersOf(values);
  const all = values.flatMap((value) =>
    value instanceof Symbolic ? variablesIn(walked(value.tree)) : [],
  );
  return [...(declared ?? [...new Set(all)].sort())];
}

/** The variable that is meant when none is named. */
export function soleVariable(value: Value): string {
  const [first = "x", ...others] = variablesOf([value]);
  if (others.length === 0) return first;
  throw new Raised(
    "ValueError",
    `The expression has ${[first, ...others].join(" and ")}. Say which variable is meant.`,
  );
}

/** Works a tree out from its leaves, so that exact numbers stay exact. */
export function evaluated(tree: Expression, values: Named = new Map()): Scalar {
  spend();
  if (tree.type === "number")
    return Number.isSafeInteger(tree.value) ? BigInt(tree.value) : tree.value;
  if (tree.type === "name")
    return values.has(tree.name) ? scalarOf(values.get(tree.name)) : new Symbolic(tree);
  if (tree.type === "call" && !isCondition(tree)) {
    const args = tree.args.map((part) => evaluated(part, values));
    if (tree.name === "neg") return negated(args[0]);
    return /^[-+*/^%]$/.test(tree.name)
      ? arithmetic(tree.name as Operator, args[0], args[1])
      : applyFunction(tree.name, args);
  }
  const filled = substitute(
    walked(tree),
    new Map(Array.from(values, ([name, value]) => [name, treeOf(value)])),
  );
  const result = expression(filled);
  if (hasVariables(result) || isCondition(filled)) return result;
  if (filled.type !== "piecewise") return numericOf(result);
  const [, chosen] =
    filled.cases.find(([condition]) => realOf(new Symbolic(condition)) === 1) ?? [];
  if (chosen) return evaluated(chosen);
  throw new Raised("ValueError", "The point lies in none of the pieces. Check their intervals.");
}

export function withParameters(value: Value, parameters: readonly string[] | undefined): Value {
  if (!parameters) return value;
  const items = value instanceof Tuple || value instanceof Vector ? value.items : value;
  if (Array.isArray(items))
    return new Vector(
      items.map((item) => withParameters(item, parameters)),
      parameters,
    );
  return value instanceof Matrix
    ? mapEntries(value, (item) => withParameters(item, parameters))
    : new Symbolic(treeOf(value), parameters);
}

/** A definition such as f(x) = x^2 as its bare expression. Any other value stays as it is. */
export function withoutParameters(value: Value): Value {
  return value instanceof Symbolic ? new Symbolic(value.tree) : value;
}

/** An expression, or each entry of a vector or a matrix. */
export function mapEntries(value: Value, map: (entry: Value) => Value): Value {
  if (value instanceof Matrix) {
    const rows = value.rows.map((row) => {
      allot(row.length);
      return row.map((entry) => map(entry));
    });
    return Object.assign(new Matrix(rows), { isSparse: value.isSparse, isArray: value.isArray });
  }
  if (!(value instanceof Vector)) return map(value);
  allot(value.items.length);
  const items = value.items.map((entry) => map(entry));
  return new Vector(items, parametersOf(items));
}

export function entriesOf(value: Value): readonly Value[] {
  if (value instanceof Matrix) return value.rows.flat();
  return value instanceof Vector ? value.items : [value];
}

export function substituted(value: Value, values: Named): Value {
  return mapEntries(value, (entry) =>
    entry instanceof Symbolic ? evaluated(entry.tree, values) : entry,
  );
}

/** As in f(2), f(x=2) or v(t=0). */
export function called(value: Value, args: readonly Value[], byName: Named): Value {
  const variables = variablesOf(entriesOf(value));
  if (args.length > Math.max(1, variables.length))
    throw new Raised(
      "TypeError",
      `The function takes ${variables.length} values, not ${args.length}. If this is a product, write * before the bracket.`,
    );
  const given = args.slice(0, variables.length).map((arg, i) => [variables[i], arg] as const);
  return substituted(
    value,
    new Map([...given, ...Array.from(byName, ([name, arg]) => [nameOf(name), arg] as const)]),
  );
}

/** Changes the tree of each entry, and keeps its parameters. */
export function rewritten(value: Value, change: (tree: Expression) => Expression): Value {
  return mapEntries(value, (entry) => {
    const parameters = parametersOf([entry]);
    const tree = change(walked(treeOf(entry)));
    return parameters ? expression(tree, parameters) : evaluated(tree);
  });
}
