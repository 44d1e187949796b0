// What each operator does to each type.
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
import { Animation, Color, Graphics } from "@claryplot/sdk";
import { isLinear, linearOperation } from "../math/linear.ts";
import { allotBits, bitsOf, complexOf, type Operator } from "../math/numbers.ts";
import {
  arithmetic,
  expression,
  hasVariables,
  integerOf,
  isScalar,
  numericOf,
  order,
  parametersOf,
  realOf,
  type Scalar,
  scalarOf,
  treeOf,
} from "../math/scalars.ts";
import { expanded, holds, simplified } from "../math/symbolic.ts";
import { isSequence, itemsOf, keyOf, lengthOf, setOf } from "./containers.ts";
import { formatWithPercent } from "./format.ts";
import { allot, allotText, machine, Raised, spend } from "./machine.ts";
import { joined, stringOf } from "./text.ts";
import {
  Callable,
  ComplexNumber,
  Dict,
  Matrix,
  Paint,
  Plot,
  Stream,
  Symbolic,
  Tuple,
  typeOf,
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

export function isTrue(value: Value | undefined): boolean {
  if (value instanceof Symbolic) {
    const { tree } = value;
    if (!hasVariables(value)) return !areEqual(value, 0n);
    const { oracle } = machine();
    if (oracle) return oracle(isCondition(tree) ? tree : call("!=", tree, literal(0)));
    // As in Sage, a relation is true only if it holds for all values.
    if (tree.type !== "call" || !isCondition(tree)) return printFormula(simplified(tree)) !== "0";
    const isSame =
      tree.args.length === 2 &&
      (printFormula(expanded(call("-", ...tree.args))) === "0" || agreeEverywhere(tree.args));
    return tree.name === "!=" ? !isSame : isSame && tree.name.endsWith("=");
  }
  if (typeof value !== "object" || value === null) return Boolean(value) || Number.isNaN(value);
  if (value instanceof ComplexNumber) return value.re !== 0 || value.im !== 0;
  if (value instanceof Vector) return value.items.some(isTrue);
  return (isSequence(value) && !(value instanceof Stream)) || value instanceof Dict
    ? lengthOf(value) > 0
    : true;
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
  if (typeof a === "string" && typeof b === "string")
    return (spend(1 + a.length / 64), a < b ? -1 : Number(a > b));
  if (hasVariables(a) || hasVariables(b))
    return machine().oracle ? (isTrue(compare("<", a, b)) ? -1 : 1) : order(a, b);
  if (!isSequence(a) || !isSequence(b)) return (spend(), order(a, b));
  const [first, second] = [itemsOf(a), itemsOf(b)];
  const at = first.findIndex((item, i) => i < second.length && !areEqual(item, second[i]));
  return at < 0 ? first.length - second.length : ordering(first[at], second[at]);
}

export function contains(container: Value, item: Value): boolean {
  if (typeof container === "string")
    return (spend(container.length / 8), container.includes(stringOf(item)));
  if (container instanceof Dict) return container.entries.has(keyOf(item));
  return itemsOf(container).some((other) => areEqual(item, other));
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

function onFigures(operator: string, left: Value, right: Value): Value | undefined {
  if (operator === "+" && (left === 0n || right === 0n)) return left === 0n ? right : left;
  if (!(left instanceof Plot) || !(right instanceof Plot)) return undefined;
  const [first, second] = [left.figure, right.figure];
  spend(40);
  if (first instanceof Animation) {
    spend(40 * (first.length + (second instanceof Animation ? second.length : 0)));
    if (operator === "+") return new Plot(first.add(second as Animation));
    return operator === "*" ? new Plot(first.concat(second as Animation)) : undefined;
  }
  if (operator !== "+" || !(first instanceof Graphics)) return undefined;
  return Object.assign(new Plot(first.add(second as Graphics)), { terms: [left, right] as const });
}

function onColors(operator: string, left: Value, right: Value): Value | undefined {
  const [own, other] = left instanceof Paint ? [left.paint, right] : [(right as Paint).paint, left];
  if (!(own instanceof Color)) return undefined;
  if (operator === "+" && other instanceof Paint) return new Paint(own.add(other.paint as Color));
  if (operator === "*") return new Paint(own.multiply(realOf(other)));
  return operator === "/" ? new Paint(own.divide(realOf(other))) : undefined;
}

function onSequences(operator: string, left: Value, right: Value): Value | undefined {
  const like = (model: Value, items: Value[]): Value =>
    model instanceof Tuple ? new Tuple(items) : items;
  const isPlain = (value: Value): boolean => Array.isArray(value) || value instanceof Tuple;
  if (typeof left === "string" && operator === "%") return formatWithPercent(left, right);
  if (operator === "+") {
    if (typeof left === "string" && typeof right === "string") return joined([left, right]);
    if (!isPlain(left) || !isPlain(right) || Array.isArray(left) !== Array.isArray(right))
      return undefined;
    allot(lengthOf(left) + lengthOf(right));
    return like(left, itemsOf(left).concat(itemsOf(right)));
  }
  const [repeated, times] = typeof left === "bigint" ? [right, left] : [left, right];
  if (
    operator !== "*" ||
    typeof times !== "bigint" ||
    !(typeof repeated === "string" || isPlain(repeated))
  )
    return undefined;
  const count = lengthOf(repeated) && Math.max(0, Number(times));
  if (typeof repeated === "string")
    return (allotText(count * repeated.length), repeated.repeat(count));
  const items = itemsOf(repeated);
  allot(count * items.length);
  return like(
    repeated,
    Array.from({ length: count * items.length }, (_, i) => items[i % items.length]),
  );
}

export function onSets(operator: string, left: Dict, right: Value): Value | undefined {
  const other = setOf(itemsOf(right));
  if (operator === "|") return setOf(itemsOf(left).concat(itemsOf(other)));
  return operator === "&" || operator === "-"
    ? setOf(itemsOf(left).filter((item) => contains(other, item) === (operator === "&")))
    : undefined;
}

function onBits(operator: string, left: Scalar, right: Scalar): Value {
  if (hasVariables(left) && hasVariables(right) && (operator === "&" || operator === "|"))
    return expression(call(operator === "&" ? "and" : "or", left.tree, right.tree));
  const [a, b] = [integerOf(left), integerOf(right)];
  if (operator === "<<" || operator === ">>")
    return arithmetic(operator === "<<" ? "*" : "//", a, arithmetic("^", 2n, b));
  allotBits(bitsOf(a));
  return operator === "&" ? a & b : operator === "|" ? a | b : a ^ b;
}

/** The operator is as Python spells it. */
export function operate(spelling: string, left: Value, right: Value): Value {
  const operator = (spelling === "**" ? "^" : spelling === "@" ? "*" : spelling) as Operator;
  const isBitwise = /^([&|^]|<<|>>)$/.test(spelling);
  if (isScalar(left) && isScalar(right))
    return (isBitwise ? onBits : arithmetic)(operator, scalarOf(left), scalarOf(right));
  let result: Value | undefined;
  if (typeof left === "string") result = onSequences(operator, left, right);
  else if (left instanceof Plot || right instanceof Plot) result = onFigures(operator, left, right);
  else if (left instanceof Paint || right instanceof Paint)
    result = onColors(operator, left, right);
  else if (isLinear(left) || isLinear(right)) result = linearOperation(operator, left, right);
  else if (left instanceof Dict && left.isSet) result = onSets(operator, left, right);
  else result = onSequences(operator, left, right);
  if (result !== undefined) return result;

  const all = [left, right];
  let cure = "Check both sides.";
  if (all.some((value) => value instanceof Callable))
    cure = "Call the function first, as in sin(x).";
  else if (all.some((value) => value === null))
    cure = "A call such as show() or append() gives None.";
  else if (all.some((value) => typeof value === "string"))
    cure = "str() makes a string of a value.";
  else if (all.some((value) => value instanceof Tuple || Array.isArray(value)))
    cure = "vector() makes a vector of a list.";
  throw new Raised(
    "TypeError",
    `${operator} cannot join ${typeOf(left)} and ${typeOf(right)}. ${cure}`,
  );
}
