// Putting values into expressions, and their algebra.
import {
  call,
  CONSTANTS,
  derivativeOf,
  type Expression,
  isCondition,
  named,
  printFormula,
  substitute,
  tidy,
} from "@claryplot/formula";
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
  total,
  treeOf,
  variablesIn,
  walked,
} from "./scalars.ts";

/** As "y(x)" or "y'(x)": a function that is only known by its name. */
const UNKNOWN = /^(\w+'*)\((\w+)\)$/;
const HIGHEST_POWER = 64;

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

export function holds(name: string, sign: number): boolean {
  return (
    { "<": sign < 0, "<=": sign <= 0, ">": sign > 0, ">=": sign >= 0, "==": sign === 0 }[name] ??
    sign !== 0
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

/** An expression, or each entry of a vector or a matrix. */
export function mapEntries(value: Value, map: (entry: Value) => Value): Value {
  if (value instanceof Matrix)
    return Object.assign(
      new Matrix(value.rows.map((row) => (allot(row.length), row.map((entry) => map(entry))))),
      { isSparse: value.isSparse, isArray: value.isArray },
    );
  if (!(value instanceof Vector)) return map(value);
  allot(value.items.length);
  const items = value.items.map((entry) => map(entry));
  return new Vector(items, parametersOf(items));
}

export function entriesOf(value: Value): readonly Value[] {
  return value instanceof Matrix
    ? value.rows.flat()
    : value instanceof Vector
      ? value.items
      : [value];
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

export function differentiated(tree: Expression, variable: string): Expression {
  spend(20 * Math.min(printFormula(walked(tree)).length, 50_000));
  return variablesIn(tree).reduce((sum, name) => {
    const [, unknown, argument] = UNKNOWN.exec(name) ?? [];
    if (argument !== variable) return sum;
    return tidy(
      call(
        "+",
        sum,
        call("*", derivativeOf(tree, name).expression, named(`${unknown}'(${variable})`)),
      ),
    );
  }, derivativeOf(tree, variable).expression);
}

/** The terms of a sum, with products and whole powers multiplied out. */
function termsOf(tree: Expression): Expression[] {
  if (tree.type !== "call") return [tree];
  const [a, b] = tree.args;
  const negative = (terms: Expression[]): Expression[] => terms.map((term) => call("neg", term));
  const times = (first: Expression[], second: Expression[]): Expression[] => {
    spend(300 * first.length * second.length);
    const products = first.flatMap((one) => second.map((other) => call("*", one, other)));
    return products.length > 1
      ? addendsOf(tidy(treeOf(total(products.map((one) => new Symbolic(one))))))
      : products;
  };
  switch (tree.name) {
    case "+":
      return [...termsOf(a), ...termsOf(b)];
    case "-":
      return [...termsOf(a), ...negative(termsOf(b))];
    case "neg":
      return negative(termsOf(a));
    case "*":
      return times(termsOf(a), termsOf(b));
    case "/":
      return termsOf(a).map((term) => call("/", term, b));
  }
  const isPower =
    tree.name === "^" &&
    b.type === "number" &&
    Number.isInteger(b.value) &&
    b.value > 1 &&
    b.value <= HIGHEST_POWER;
  return isPower ? Array<Expression[]>(b.value).fill(termsOf(a)).reduce(times) : [tree];
}

function addendsOf(tree: Expression): Expression[] {
  if (tree.type !== "call" || (tree.name !== "+" && tree.name !== "-")) return [tree];
  return [...addendsOf(tree.args[0]), tree.name === "-" ? call("neg", tree.args[1]) : tree.args[1]];
}

/** With like terms collected, on each side of a relation. */
export function simplified(tree: Expression): Expression {
  spend(Math.min(printFormula(walked(tree)).length, 50_000) * 5);
  return tree.type === "call" && isCondition(tree)
    ? call(tree.name, ...tree.args.map(simplified))
    : tidy(tree);
}

export function expanded(tree: Expression): Expression {
  if (tree.type === "call" && isCondition(tree)) return call(tree.name, ...tree.args.map(expanded));
  return simplified(treeOf(total(termsOf(tree).map((term) => new Symbolic(term)))));
}

/** An equation stands for the difference of its sides. */
export function differenceOf(tree: Expression): Expression {
  return tree.type === "call" && tree.name === "==" ? call("-", ...tree.args) : tree;
}
