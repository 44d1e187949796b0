import {
  clampInterval,
  complexes as C,
  intervals as R,
  isShort,
  isShortBesideOne,
} from "@claryplot/core";
import * as inverses from "./complex-inverses.ts";
import type { Definition } from "./definition.ts";
import { type Analytic, atReciprocal, reciprocalOf } from "./reciprocals.ts";
import { onUnitInterval } from "./trigonometry.ts";

const ERROR = 4 * Number.EPSILON;
/** Beyond this, tanh is ±1 to the last digit. */
const SATURATION = 20;

const sinh: Analytic = {
  names: ["sinh"],
  real: Math.sinh,
  interval: (x) => R.monotone(Math.sinh, x, isShort(x), ERROR),
  complex: (z) => inverses.overI(C.sin(inverses.timesI(z))),
  tex: "\\sinh",
};

const cosh: Analytic = {
  names: ["cosh"],
  real: Math.cosh,
  interval(x) {
    const { lo, hi } = R.abs(x);
    const result = R.between(Math.cosh(lo), Math.cosh(hi), R.gentleIf(isShort(x), x), ERROR);
    return clampInterval(result, 1, Infinity);
  },
  complex: (z) => C.cos(inverses.timesI(z)),
  tex: "\\cosh",
};

const tanh: Analytic = {
  names: ["tanh"],
  real: Math.tanh,
  interval(x) {
    const isFlat = x.lo > SATURATION || x.hi < -SATURATION;
    return clampInterval(R.monotone(Math.tanh, x, isFlat || isShort(x), ERROR), -1, 1);
  },
  complex(z) {
    if (Math.abs(z.re) > SATURATION) return C.complex(Math.sign(z.re));
    return C.divide(sinh.complex(z), cosh.complex(z));
  },
  tex: "\\tanh",
};

const arcsinh: Analytic = {
  names: ["arcsinh", "asinh", "arsinh"],
  real: Math.asinh,
  interval: (x) => R.monotone(Math.asinh, x, isShortBesideOne(x), ERROR),
  complex: inverses.arcsinh,
  tex: "\\operatorname{arsinh}",
};

const arccosh: Analytic = {
  names: ["arccosh", "acosh", "arcosh"],
  real: Math.acosh,
  interval: (x) => R.monotone(Math.acosh, R.restrict(x, 1, Infinity), R.isFarFrom(x, 1), ERROR),
  complex: inverses.arccosh,
  tex: "\\operatorname{arcosh}",
};

const arctanh: Analytic = {
  names: ["arctanh", "atanh", "artanh"],
  real: Math.atanh,
  interval(x) {
    const result = onUnitInterval(Math.atanh, x);
    return x.lo <= -1 || x.hi >= 1 ? R.atMost(result, R.PARTIAL) : result;
  },
  complex: inverses.arctanh,
  tex: "\\operatorname{artanh}",
};

export const hyperbolics: readonly Definition[] = [
  sinh,
  cosh,
  tanh,
  reciprocalOf(tanh, "coth"),
  reciprocalOf(cosh, "sech"),
  reciprocalOf(sinh, "csch", "cosech"),
  arcsinh,
  arccosh,
  arctanh,
  atReciprocal(arctanh, "arccoth", "acoth", "arcoth"),
  atReciprocal(arccosh, "arcsech", "asech", "arsech"),
  atReciprocal(arcsinh, "arccsch", "acsch", "arcsch"),
];
