// Functions with jumps or corners.
import { type Interval, intervals as R } from "@claryplot/core";
import type { Definition } from "./definition.ts";

/** A function that never falls and is constant between its jumps. */
function staircase(names: string[], f: (x: number) => number, tex: Definition["tex"]): Definition {
  return {
    names,
    real: f,
    interval: (x) => R.interval(f(x.lo), f(x.hi), Math.min(x.grade, R.DEFINED)),
    tex,
  };
}

function roundHalfAway(x: number): number {
  return Math.sign(x) * Math.round(Math.abs(x));
}

function unitStep(x: number): number {
  return Number.isNaN(x) ? NaN : Number(x >= 0);
}

/** The remainder takes the divisor's sign, as in Python. */
function modulo(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
}

function moduloInterval(x: Interval, y: Interval): Interval {
  if (R.contains(y, 0) || !Number.isFinite(y.lo + y.hi)) return R.UNKNOWN;
  const grade = Math.min(x.grade, y.grade);
  if (y.lo === y.hi) {
    const first = modulo(x.lo, y.lo);
    const last = modulo(x.hi, y.lo);
    const staysInOneTooth = x.hi - x.lo < Math.abs(y.lo) / 2 && first < last;
    if (staysInOneTooth) return R.between(first, last, grade);
  } else {
    const quotient = R.divide(x, y);
    const whole = Math.floor(quotient.lo);
    if (whole === Math.floor(quotient.hi)) return R.subtract(x, R.multiply(R.exactly(whole), y));
  }
  return R.interval(Math.min(0, y.lo), Math.max(0, y.hi), Math.min(grade, R.DEFINED));
}

function extremum(name: "min" | "max"): Definition {
  const pick = Math[name];
  function ofTwo(x: Interval, y: Interval): Interval {
    const grade = Math.min(x.grade, y.grade);
    const mayCross = x.lo < y.hi && y.lo < x.hi;
    return R.interval(
      pick(x.lo, y.lo),
      pick(x.hi, y.hi),
      mayCross ? Math.min(grade, R.CONTINUOUS) : grade,
    );
  }
  return {
    names: [name, `${name}_symbolic`],
    arity: [2, Infinity],
    real: pick,
    interval: (...args) => args.reduce(ofTwo),
    tex: `\\${name}`,
  };
}

export const steps: readonly Definition[] = [
  staircase(["floor"], Math.floor, (x) => `\\left\\lfloor ${x}\\right\\rfloor`),
  staircase(["ceil", "ceiling"], Math.ceil, (x) => `\\left\\lceil ${x}\\right\\rceil`),
  staircase(["round"], roundHalfAway, "\\operatorname{round}"),
  staircase(["sgn", "sign"], Math.sign, "\\operatorname{sgn}"),
  staircase(["heaviside"], (x) => (Math.sign(x) + 1) / 2, "H"),
  staircase(["unit_step"], unitStep, "\\operatorname{u}"),
  {
    names: ["frac"],
    real: (x) => modulo(x, 1),
    interval: (x) => moduloInterval(x, R.exactly(1)),
    tex: "\\operatorname{frac}",
  },
  {
    names: ["%", "mod"],
    arity: [2, 2],
    real: modulo,
    interval: moduloInterval,
    tex: (a, b) => `${a} \\bmod ${b}`,
  },
  extremum("min"),
  extremum("max"),
];
