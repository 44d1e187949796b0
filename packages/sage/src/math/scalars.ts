// Arithmetic on numbers and expressions alike. An expression is a tree of the formula language.
import {
  bindFormula,
  call,
  CONSTANTS,
  type Expression,
  literal,
  named,
  namesIn,
  subtreesOf,
  toComplexFunction,
  valueOfBound,
} from "@claryplot/formula";
import { pastLimit, Raised, spend, wrongType } from "../runtime/machine.ts";
import { ComplexNumber, Fraction, Symbolic, type Value } from "../runtime/values.ts";
import {
  applyToFloats,
  bitsOf,
  calculate,
  complexOf,
  type Exact,
  floatOf,
  floorOf,
  fractionNear,
  fromParts,
  isExact,
  isNearlyReal,
  isNumeric,
  type Numeric,
  type Operator,
  partsOf,
} from "./numbers.ts";

export type Scalar = Numeric | Symbolic;

const [MOST_NODES, DEEPEST] = [20_000, 1200];
/** A constant with more nodes than this becomes a float, or each turn of a loop could double it. */
const LARGEST_CONSTANT = 60;
/** Functions whose values at exact numbers may be simple fractions. */
const OFTEN_EXACT =
  /^(sin|cos|tan|cot|sec|csc|sqrt|\^|cbrt|real_nth_root|log|ln|log2|log10|gamma)$/;
const ALWAYS_WHOLE = /^(floor|ceil|round|sgn|prime_pi|unit_step)$/;

interface Facts {
  readonly size: number;
  readonly depth: number;
  readonly isConstant: boolean;
  value?: number | ComplexNumber;
}

const known = new WeakMap<Expression, Facts>();

function factsOf(tree: Expression): Facts {
  let facts = known.get(tree);
  if (!facts) {
    const parts = subtreesOf(tree).map(factsOf);
    const isBinder = "index" in tree;
    facts = {
      size: parts.reduce((sum, { size }) => sum + size, 1),
      depth: 1 + parts.reduce((most, { depth }) => Math.max(most, depth), 0),
      isConstant:
        tree.type === "name" || isBinder
          ? variablesIn(tree).length === 0
          : parts.every(({ isConstant }) => isConstant),
    };
    spend(4);
    known.set(tree, facts);
  }
  return facts;
}

/** Whatever walks a tree pays for its size. */
export function walked(tree: Expression): Expression {
  spend(factsOf(tree).size);
  return tree;
}

/** In alphabetical order. The imaginary unit is always I here, so that i can be a variable. */
export function variablesIn(tree: Expression): string[] {
  return [...namesIn(tree)].filter((name) => name === "i" || !CONSTANTS.has(name)).sort();
}

export function isScalar(value: unknown): value is Scalar | boolean {
  return isNumeric(value) || value instanceof Symbolic || typeof value === "boolean";
}

export function scalarOf(value: Value | undefined): Scalar {
  if (isScalar(value)) return typeof value === "boolean" ? BigInt(value) : value;
  throw wrongType("a number or an expression", value);
}

export function hasVariables(value: Value | undefined): value is Symbolic {
  return value instanceof Symbolic && !factsOf(value.tree).isConstant;
}

function signed(value: number): Expression {
  if (Number.isNaN(value)) return call("/", literal(0), literal(0));
  const size = Math.abs(value) === Infinity ? named("oo") : literal(Math.abs(value));
  return value < 0 ? call("neg", size) : size;
}

export function treeOf(given: Value | undefined): Expression {
  const value = scalarOf(given);
  if (value instanceof Symbolic) return value.tree;
  if (value instanceof ComplexNumber)
    return call("+", signed(value.re), call("*", signed(value.im), named("I")));
  const isPlain = value instanceof Fraction && bitsOf(value.top) + bitsOf(value.bottom) < 1000;
  return isPlain
    ? call("/", signed(Number(value.top)), literal(Number(value.bottom)))
    : signed(floatOf(value));
}

/** It must have no variables. */
function valueOfTree(tree: Expression): number | ComplexNumber {
  const facts = factsOf(tree);
  if (facts.value === undefined) {
    spend(facts.size + (/^(integral|find_root|sum|product)/.test(tree.type) ? 3000 : 10));
    const real = valueOfBound(bindFormula(tree, [], new Map()));
    const source = { expression: tree, variables: ["_"], params: new Map() };
    facts.value = Number.isNaN(real)
      ? fromParts(toComplexFunction(source)({ re: 0, im: 0 }))
      : real;
  }
  return facts.value;
}

export function numericOf(given: Value | undefined): Numeric {
  const value = scalarOf(given);
  if (!(value instanceof Symbolic)) return value;
  if (!hasVariables(value)) return valueOfTree((value as Symbolic).tree);
  throw new Raised(
    "TypeError",
    `A number is needed here, but ${variablesIn(value.tree).join(" and ")} has no value. Put one in, as in f(2) or f.subs(x=2).`,
  );
}

export function realOf(given: Value | undefined): number {
  const value = complexOf(numericOf(given));
  if (isNearlyReal(value)) return value.re;
  throw wrongType("a real number", value);
}

export function integerOf(given: Value | undefined): bigint {
  const value = numericOf(given);
  if (typeof value === "bigint") return value;
  if (typeof value === "number" && Number.isInteger(value)) return BigInt(value);
  throw wrongType("an integer", value);
}

export function countOf(given: Value | undefined): number {
  return Number(integerOf(given));
}

export function expression(tree: Expression, parameters?: readonly string[]): Scalar {
  const { size, depth, isConstant } = factsOf(tree);
  if (isConstant && size > LARGEST_CONSTANT && !parameters) return valueOfTree(tree);
  if (size > MOST_NODES || depth > DEEPEST)
    throw pastLimit(
      `An expression may have ${MOST_NODES} steps, ${DEEPEST} deep`,
      "Take fewer terms, or work with numbers.",
    );
  return new Symbolic(tree, parameters);
}

export function parametersOf(values: readonly Value[]): readonly string[] | undefined {
  const lists = values.flatMap((value) =>
    value instanceof Symbolic && value.parameters ? [value.parameters] : [],
  );
  return lists.length > 0 ? [...new Set(lists.flat())] : undefined;
}

/** Whether some constants come to a float: one is inexact, and none has a variable. */
function areFloats(values: readonly Scalar[]): boolean {
  const isInexact = values.some(
    (value) => typeof value === "number" || value instanceof ComplexNumber,
  );
  return isInexact && !values.some((value) => hasVariables(value)) && !parametersOf(values);
}

export function arithmetic(operator: Operator, left: Scalar, right: Scalar): Scalar {
  if (isNumeric(left) && isNumeric(right))
    return calculate(operator, left, right) ?? applyFunction("^", [left, right]);
  if (areFloats([left, right])) return arithmetic(operator, numericOf(left), numericOf(right));
  if (right === 0n && operator === "/") return arithmetic("/", 1n, 0n);
  if (operator === "//") return applyFunction("floor", [arithmetic("/", left, right)]);
  if (right === (operator === "+" || operator === "-" ? 0n : 1n) && operator !== "%") return left;
  if ((left === 0n && operator === "+") || (left === 1n && operator === "*")) return right;
  const parameters = parametersOf([left, right]);
  if (operator === "*" && (left === 0n || right === 0n) && !parameters) return 0n;
  if (left === 0n && operator === "-") return expression(call("neg", treeOf(right)), parameters);
  return expression(call(operator, treeOf(left), treeOf(right)), parameters);
}

export function negated(value: Scalar): Scalar {
  return typeof value === "number" ? -value : arithmetic("-", 0n, value);
}

export function product(values: readonly Value[]): Scalar {
  return values.reduce<Scalar>((all, value) => arithmetic("*", all, scalarOf(value)), 1n);
}

export function total(values: readonly Value[]): Scalar {
  return values.reduce<Scalar>((all, value) => arithmetic("+", all, scalarOf(value)), 0n);
}

/** Below 0, 0 or above 0, or NaN. */
export function order(left: Value, right: Value): number {
  const [a, b] = [numericOf(left), numericOf(right)];
  if (isExact(a) && isExact(b)) {
    const [[p, q], [r, s]] = [partsOf(a), partsOf(b)];
    spend(bitsOf(p * s) / 64);
    return Math.sign(Number(p * s - r * q));
  }
  const [x, y] = [realOf(a), realOf(b)];
  // Two ways to write one constant differ by rounding.
  const play =
    left instanceof Symbolic || right instanceof Symbolic
      ? 4e-16 * Math.min(Math.abs(x), Math.abs(y))
      : 0;
  return x === y || Math.abs(x - y) <= play ? 0 : x - y;
}

/** Of the factors from 1 to `count`. Undefined unless that is a whole number from 0 up. */
function productUpTo(count: Scalar, factor: (k: bigint) => Scalar): Scalar | undefined {
  if (typeof count !== "bigint" || count < 0n) return undefined;
  let result: Scalar = 1n;
  for (let k = 1n; k <= count; k++) {
    result = arithmetic("*", result, factor(k));
    spend();
  }
  return result;
}

function exactValue(name: string, args: readonly Scalar[]): Scalar | undefined {
  const [first, second] = args;
  if (name === "abs") {
    if (numericOf(first) instanceof ComplexNumber) return undefined;
    return order(first, 0n) < 0 ? negated(first) : first;
  }
  if (name === "min" || name === "max")
    return args.reduce((a, b) => (order(b, a) * (name === "min" ? -1 : 1) > 0 ? b : a));
  if (!isExact(first)) return undefined;
  if (name === "floor") return floorOf(first);
  if (name === "ceil") return -floorOf(negated(first) as Exact);
  if (name === "frac") return arithmetic("%", first, 1n);
  if (name === "real_part" || name === "conjugate") return first;
  if (name === "factorial") return productUpTo(first, (k) => k);
  if (name === "binomial")
    return productUpTo(second, (k) => arithmetic("/", arithmetic("-", first, k - 1n), k));
  return undefined;
}

/** The simple fraction that a float stands for, as 1/2 for cos(pi/3). */
function recognized(name: string, first: Scalar, value: number): Exact | undefined {
  const isRoundedZero =
    /^(sin|cos|tan)$/.test(name) &&
    Math.abs(value) < 1e-15 * Math.abs(realOf(first)) &&
    first instanceof Symbolic;
  if (isRoundedZero) return 0n;
  const mayBeExact = OFTEN_EXACT.test(name) || first === 0n || name.endsWith("_part");
  return mayBeExact && Math.abs(value) < 1e9 ? fractionNear(value, 1000, 2e-15) : undefined;
}

/** A function of the formula language, by its first name. */
export function applyFunction(name: string, args: readonly Scalar[]): Scalar {
  const parameters = parametersOf(args);
  if (parameters || args.some((arg) => hasVariables(arg)))
    return expression(call(name, ...args.map(treeOf)), parameters);
  const exact = exactValue(name, args);
  if (exact !== undefined) return exact;
  const value = applyToFloats(name, args.map(numericOf));
  if (typeof value === "number" && ALWAYS_WHOLE.test(name) && Number.isFinite(value))
    return BigInt(value);
  if (areFloats(args)) return value;
  const simple = typeof value === "number" ? recognized(name, args[0], value) : undefined;
  return simple ?? expression(call(name, ...args.map(treeOf)));
}

export function absOf(value: Value): Scalar {
  return applyFunction("abs", [scalarOf(value)]);
}
