import {
  branchInterval,
  complexes as C,
  cosInterval,
  type Interval,
  intervals as R,
  isShortBesideOne,
  sinInterval,
} from "@claryplot/core";
import { realDivide } from "./arithmetic.ts";
import * as inverses from "./complex-inverses.ts";
import type { Definition } from "./definition.ts";
import { type Analytic, atReciprocal, reciprocalOf } from "./reciprocals.ts";

/** For a monotone function on [−1, 1] that is singular at both ends. */
export function onUnitInterval(f: (value: number) => number, x: Interval): Interval {
  return R.monotone(f, R.restrict(x, -1, 1), R.isFarFrom(x, -1) && R.isFarFrom(x, 1));
}

function realCot(x: number): number {
  return realDivide(1, Math.tan(x));
}

function arctan2Interval(y: Interval, x: Interval): Interval {
  const grade = Math.min(x.grade, y.grade);
  const meetsCut = x.lo <= 0 && R.contains(y, 0) && !(y.lo === 0 && x.hi < 0);
  if (meetsCut) return R.interval(-Math.PI, Math.PI, Math.min(grade, R.DEFINED));
  const corners = [y.lo, y.hi].flatMap((v) => [realArctan2(v, x.lo), realArctan2(v, x.hi)]);
  const distance = Math.hypot(R.abs(x).lo, R.abs(y).lo);
  const isGentle = 2 * Math.hypot(x.hi - x.lo, y.hi - y.lo) <= distance;
  const graded = isGentle ? grade : Math.min(grade, R.CONTINUOUS);
  return R.between(Math.min(...corners), Math.max(...corners), graded, 2 * Number.EPSILON);
}

function realArctan2(y: number, x: number): number {
  return C.arg(C.complex(x, y));
}

const sin: Analytic = {
  names: ["sin"],
  real: Math.sin,
  interval: sinInterval,
  complex: C.sin,
  tex: "\\sin",
};

const cos: Analytic = {
  names: ["cos"],
  real: Math.cos,
  interval: cosInterval,
  complex: C.cos,
  tex: "\\cos",
};

const arcsin: Analytic = {
  names: ["arcsin", "asin"],
  real: Math.asin,
  interval: (x) => onUnitInterval(Math.asin, x),
  complex: inverses.arcsin,
  tex: "\\arcsin",
};

const arccos: Analytic = {
  names: ["arccos", "acos"],
  real: Math.acos,
  interval: (x) => onUnitInterval(Math.acos, x),
  complex: inverses.arccos,
  tex: "\\arccos",
};

const arctan: Analytic = {
  names: ["arctan", "atan"],
  real: Math.atan,
  interval: (x) => R.monotone(Math.atan, x, isShortBesideOne(x)),
  complex: inverses.arctan,
  tex: "\\arctan",
};

export const trigonometry: readonly Definition[] = [
  sin,
  cos,
  {
    names: ["tan"],
    real: Math.tan,
    interval: (x) => branchInterval(Math.tan, x, Math.PI / 2),
    complex: (z) => C.divide(C.sin(z), C.cos(z)),
    tex: "\\tan",
  },
  {
    names: ["cot"],
    real: realCot,
    interval: (x) => branchInterval(realCot, x, 0),
    complex: (z) => C.divide(C.cos(z), C.sin(z)),
    tex: "\\cot",
  },
  reciprocalOf(cos, "sec"),
  reciprocalOf(sin, "csc", "cosec"),
  arcsin,
  arccos,
  arctan,
  atReciprocal(arctan, "arccot", "acot"),
  atReciprocal(arccos, "arcsec", "asec"),
  atReciprocal(arcsin, "arccsc", "acsc"),
  {
    names: ["arctan2", "atan2"],
    arity: [2, 2],
    real: realArctan2,
    interval: arctan2Interval,
    tex: "\\operatorname{arctan2}",
  },
];
