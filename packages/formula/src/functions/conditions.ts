import { type Interval, intervals as R } from "@claryplot/core";
import type { Definition } from "./definition.ts";

/** The enclosure of a condition's value, 1 or 0. */
function verdict(isAlways: boolean, isNever: boolean, ...args: Interval[]): Interval {
  const grade = Math.min(R.DEFINED, ...args.map((x) => x.grade));
  return R.interval(isAlways ? 1 : 0, isNever ? 0 : 1, grade);
}

export function isAlwaysTrue(x: Interval): boolean {
  return !R.contains(x, 0);
}

export function isAlwaysFalse(x: Interval): boolean {
  return x.lo === 0 && x.hi === 0;
}

function areApart(x: Interval, y: Interval): boolean {
  return x.hi < y.lo || y.hi < x.lo;
}

function binary(
  name: string,
  sign: string,
  holds: (a: number, b: number) => boolean,
  interval: (x: Interval, y: Interval) => Interval,
): Definition {
  return {
    names: [name],
    arity: [2, 2],
    real: (a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(holds(a, b))),
    interval,
    tex: (a, b) => `${a} ${sign} ${b}`,
    cost: 0.3,
  };
}

function less(x: Interval, y: Interval): Interval {
  return verdict(x.hi < y.lo, x.lo >= y.hi, x, y);
}

function lessOrEqual(x: Interval, y: Interval): Interval {
  return verdict(x.hi <= y.lo, x.lo > y.hi, x, y);
}

function both(x: Interval, y: Interval): Interval {
  return verdict(isAlwaysTrue(x) && isAlwaysTrue(y), isAlwaysFalse(x) || isAlwaysFalse(y), x, y);
}

function either(x: Interval, y: Interval): Interval {
  return verdict(isAlwaysTrue(x) || isAlwaysTrue(y), isAlwaysFalse(x) && isAlwaysFalse(y), x, y);
}

// prettier-ignore
export const conditions: readonly Definition[] = [
  binary("<", "<", (a, b) => a < b, less),
  binary("<=", "\\le", (a, b) => a <= b, lessOrEqual),
  binary(">", ">", (a, b) => a > b, (x, y) => less(y, x)),
  binary(">=", "\\ge", (a, b) => a >= b, (x, y) => lessOrEqual(y, x)),
  binary("==", "=", (a, b) => a === b, (x, y) => verdict(false, areApart(x, y), x, y)),
  binary("!=", "\\ne", (a, b) => a !== b, (x, y) => verdict(areApart(x, y), false, x, y)),
  binary("and", "\\text{ and }", (a, b) => a !== 0 && b !== 0, both),
  binary("or", "\\text{ or }", (a, b) => a !== 0 || b !== 0, either),
  {
    names: ["not"],
    real: (a) => (Number.isNaN(a) ? NaN : Number(a === 0)),
    interval: (x) => verdict(isAlwaysFalse(x), isAlwaysTrue(x), x),
    tex: (a) => `\\text{not } ${a}`,
  },
];
