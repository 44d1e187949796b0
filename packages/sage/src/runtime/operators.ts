// What each arithmetic or bitwise operator does to each type.
import { call } from "@claryplot/formula";
import { Animation, Color, Graphics } from "@claryplot/sdk";
import { isLinear, linearOperation } from "../math/linear.ts";
import { allotBits, bitsOf, type Operator } from "../math/numbers.ts";
import {
  arithmetic,
  expression,
  hasVariables,
  integerOf,
  isScalar,
  realOf,
  type Scalar,
  scalarOf,
} from "../math/scalars.ts";
import { contains } from "./comparisons.ts";
import { isListOrTuple, itemsOf, lengthOf, setOf } from "./containers.ts";
import { formatWithPercent } from "./format.ts";
import { allot, allotText, Raised, spend } from "./machine.ts";
import { joined } from "./text.ts";
import { Callable, Dict, Paint, Plot, Tuple, typeOf, type Value } from "./values.ts";

/** Python's operators that the formula language spells in another way. */
const RESPELLED = new Map([
  ["**", "^"],
  ["@", "*"],
]);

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
  if (typeof left === "string" && operator === "%") return formatWithPercent(left, right);
  if (operator === "+") {
    if (typeof left === "string" && typeof right === "string") return joined([left, right]);
    if (
      !isListOrTuple(left) ||
      !isListOrTuple(right) ||
      Array.isArray(left) !== Array.isArray(right)
    )
      return undefined;
    allot(lengthOf(left) + lengthOf(right));
    return like(left, itemsOf(left).concat(itemsOf(right)));
  }
  const [repeated, times] = typeof left === "bigint" ? [right, left] : [left, right];
  if (
    operator !== "*" ||
    typeof times !== "bigint" ||
    !(typeof repeated === "string" || isListOrTuple(repeated))
  )
    return undefined;
  const count = lengthOf(repeated) && Math.max(0, Number(times));
  if (typeof repeated === "string") {
    allotText(count * repeated.length);
    return repeated.repeat(count);
  }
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
  if (operator === "&") return a & b;
  return operator === "|" ? a | b : a ^ b;
}

/** Undefined if the operator has no meaning for these. */
function onOthers(operator: Operator, left: Value, right: Value): Value | undefined {
  if (typeof left === "string") return onSequences(operator, left, right);
  if (left instanceof Plot || right instanceof Plot) return onFigures(operator, left, right);
  if (left instanceof Paint || right instanceof Paint) return onColors(operator, left, right);
  if (isLinear(left) || isLinear(right)) return linearOperation(operator, left, right);
  if (left instanceof Dict && left.isSet) return onSets(operator, left, right);
  return onSequences(operator, left, right);
}

function cureFor(sides: readonly Value[]): string {
  if (sides.some((side) => side instanceof Callable))
    return "Call the function first, as in sin(x).";
  if (sides.includes(null)) return "A call such as show() or append() gives None.";
  if (sides.some((side) => typeof side === "string")) return "str() makes a string of a value.";
  if (sides.some(isListOrTuple)) return "vector() makes a vector of a list.";
  return "Check both sides.";
}

/** The operator is as Python spells it. */
export function operate(spelling: string, left: Value, right: Value): Value {
  const operator = (RESPELLED.get(spelling) ?? spelling) as Operator;
  const isBitwise = /^([&|^]|<<|>>)$/.test(spelling);
  if (isScalar(left) && isScalar(right))
    return (isBitwise ? onBits : arithmetic)(operator, scalarOf(left), scalarOf(right));
  const result = onOthers(operator, left, right);
  if (result !== undefined) return result;
  throw new Raised(
    "TypeError",
    `${operator} cannot join ${typeOf(left)} and ${typeOf(right)}. ${cureFor([left, right])}`,
  );
}

/** The sum or the product of any values that have one, such as figures. */
export function accumulate(operator: "+" | "*", items: Value, start: Value): Value {
  return itemsOf(items).reduce((all, item) => operate(operator, all, item), start);
}
