import { complexes as C, intervals as R, powerInterval } from "@claryplot/core";
import type { Definition } from "./definition.ts";

export function realDivide(a: number, b: number): number {
  return b === 0 ? NaN : a / b;
}

export function realPower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (Number.isNaN(base) || (base === 0 && exponent < 0)) return NaN;
  return base < 0 && !Number.isInteger(exponent) ? NaN : base ** exponent;
}

export const arithmetic: readonly Definition[] = [
  {
    names: ["+"],
    arity: [2, 2],
    real: (a, b) => a + b,
    interval: R.add,
    complex: C.add,
    tex: (a, b) => `${a} + ${b}`,
    cost: 0.3,
  },
  {
    names: ["-"],
    arity: [2, 2],
    real: (a, b) => a - b,
    interval: R.subtract,
    complex: C.subtract,
    tex: (a, b) => `${a} - ${b}`,
    cost: 0.3,
  },
  {
    names: ["*"],
    arity: [2, 2],
    real: (a, b) => a * b,
    interval: R.multiply,
    complex: C.multiply,
    tex: (a, b) => (/^(\d|\\frac)/.test(b) ? `${a} \\cdot ${b}` : `${a} ${b}`),
    cost: 0.3,
  },
  {
    names: ["/"],
    arity: [2, 2],
    real: realDivide,
    interval: R.divide,
    complex: C.divide,
    tex: (a, b) => `\\frac{${a}}{${b}}`,
    cost: 0.3,
  },
  {
    names: ["^", "pow"],
    arity: [2, 2],
    real: realPower,
    interval: powerInterval,
    complex: C.power,
    tex: (a, b) => `${a}^{${b}}`,
  },
  {
    names: ["neg"],
    real: (a) => -a,
    interval: R.negate,
    complex: C.negate,
    tex: (a) => `-${a}`,
    cost: 0.3,
  },
];

/** The result of a step on a and b, or NaN if it has overflowed or underflowed. A slower reading then takes over. */
export function inRange(value: number, a: number, b: number): number {
  const size = Math.abs(value);
  return size < Infinity && (size > 1e-307 || a === 0 || b === 0) ? value : NaN;
}
