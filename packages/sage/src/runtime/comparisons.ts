// Truth, equality and order.
import {
  call,
  evaluateConstant,
  type Expression,
  FormulaTree,
  freeNames,
  isCondition,
  literal,
  printFormula,
} from "@claryplot/formula";
import { expanded, simplified } from "../math/algebra.ts";
import { complexOf } from "../math/numbers.ts";
import {
  expression,
  hasVariables,
  isScalar,
  numericOf,
  order,
  parametersOf,
  treeOf,
} from "../math/scalars.ts";
import { isSequence, itemsOf, keyOf, lengthOf } from "./containers.ts";
import { machine, spend } from "./machine.ts";
import { stringOf } from "./text.ts";
import {
  ComplexNumber,
  Dict,
  Matrix,
  Paint,
  Stream,
  Symbolic,
  type Value,
  Vector,
} from "./values.ts";

const TRIAL_VALUES = [0.37, -1.93, 2.71, -0.59, 7.3, 1.13, -11.7, 23.9];

/** Identities such as sin(2x) = 2 sin(x) cos(x) are beyond expanding, so the sides are compared at some values. */
function agreeEverywhere(sides: readonly Expression[]): boolean {
  const names = sides.flatMap((side) => freeNames(new FormulaTree(side), new Map()));
  spend(50 * TRIAL_VALUES.length);
  return TRIAL_VALUES.every((value, turn) => {
    const values = new Map(
      names.map((name, i) => [name, value + i * TRIAL_VALUES[(turn + i) % TRIAL_VALUES.length]]),
    );
    const [a, b] = sides.map((side) => evaluateConstant(new FormulaTree(side), values));
    return Math.abs(a - b) <= 1e-11 * Math.max(Math.abs(a), Math.abs(b));
  });
}

/** As in Sage, a relation is true only if it holds for all values. */
function isAlwaysTrue(tree: Expression): boolean {
  if (tree.type !== "call" || !isCondition(tree)) return printFormula(simplified(tree)) !== "0";
  const isSame =
    tree.args.length === 2 &&
    (printFormula(expanded(call("-", ...tree.args))) === "0" || agreeEverywhere(tree.args));
  return tree.name === "!=" ? !isSame : isSame && tree.name.endsWith("=");
}

export function isTrue(value: Value | undefined): boolean {
  if (value instanceof Symbolic) {
    const { tree } = value;
    if (!hasVariables(value)) return !areEqual(value, 0n);
    const { oracle } = machine();
    if (!oracle) return isAlwaysTrue(tree);
    return oracle(isCondition(tree) ? tree : call("!=", tree, literal(0)));
  }
  if (typeof value !== "object" || value === null) return Boolean(value) || Number.isNaN(value);
  if (value instanceof ComplexNumber) return value.re !== 0 || value.im !== 0;
  if (value instanceof Vector) return value.items.some(isTrue);
  const hasLength = value instanceof Dict || (isSequence(value) && !(value instanceof Stream));
  return !hasLength || lengthOf(value) > 0;
}

export function areEqual(a: Value, b: Value): boolean {
  spend(typeof a === "string" ? 1 + a.length / 64 : 1);
  if (a === b) return true;
  if (isScalar(a) && isScalar(b)) {
    if (hasVariables(a) || hasVariables(b)) return isTrue(compare("==", a, b));
    const [x, y] = [a, b].map(numericOf);
    if (!(x instanceof ComplexNumber || y instanceof ComplexNumber)) return order(a, b) === 0;
    return complexOf(x).re === complexOf(y).re && complexOf(x).im === complexOf(y).im;
  }
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || a.constructor !== b.constructor)
    return false;
  if (a instanceof Dict && b instanceof Dict)
    return (
      a.entries.size === b.entries.size &&
      [...a.entries].every(
        ([key, [, value]]) =>
          b.entries.has(key) && areEqual(value, b.entries.get(key)?.[1] ?? null),
      )
    );
  if (a instanceof Paint) return keyOf(a) === keyOf(b);
  if (a instanceof Stream || !(isSequence(a) || a instanceof Matrix)) return false;
  const others = itemsOf(b);
  return lengthOf(a) === others.length && itemsOf(a).every((item, i) => areEqual(item, others[i]));
}

/** Below 0 if a comes first. */
export function ordering(a: Value, b: Value): number {
  if (typeof a === "string" && typeof b === "string") {
    spend(1 + a.length / 64);
    return a < b ? -1 : Number(a > b);
  }
  if (hasVariables(a) || hasVariables(b)) {
    if (!machine().oracle) return order(a, b);
    return isTrue(compare("<", a, b)) ? -1 : 1;
  }
  if (!isSequence(a) || !isSequence(b)) {
    spend();
    return order(a, b);
  }
  const [first, second] = [itemsOf(a), itemsOf(b)];
  const at = first.findIndex((item, i) => i < second.length && !areEqual(item, second[i]));
  return at < 0 ? first.length - second.length : ordering(first[at], second[at]);
}

export function contains(container: Value, item: Value): boolean {
  if (typeof container === "string") {
    spend(container.length / 8);
    return container.includes(stringOf(item));
  }
  if (container instanceof Dict) return container.entries.has(keyOf(item));
  return itemsOf(container).some((other) => areEqual(item, other));
}

function holds(name: string, sign: number): boolean {
  return (
    { "<": sign < 0, "<=": sign <= 0, ">": sign > 0, ">=": sign >= 0, "==": sign === 0 }[name] ??
    sign !== 0
  );
}

/** Between expressions it is a relation, which can be plotted. */
export function compare(operator: string, a: Value, b: Value): Value {
  if (operator === "in" || operator === "not in") return contains(b, a) === (operator === "in");
  if (operator === "is" || operator === "is not") return (a === b) === (operator === "is");
  if (isScalar(a) && isScalar(b) && (hasVariables(a) || hasVariables(b)))
    return expression(call(operator, treeOf(a), treeOf(b)), parametersOf([a, b]));
  if (operator === "==" || operator === "!=") return areEqual(a, b) === (operator === "==");
  return holds(operator, ordering(a, b));
}
