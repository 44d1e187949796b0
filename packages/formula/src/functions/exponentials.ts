import {
  complexes as C,
  expInterval,
  type Interval,
  intervals as R,
  logInterval,
} from "@claryplot/core";
import { realDivide } from "./arithmetic.ts";
import { applied, type Definition } from "./definition.ts";

function realLog(x: number, base?: number): number {
  if (base === undefined) return Math.log(x);
  // These two are exact at powers of the base, where floor(log(x, 10)) steps.
  if (base === 10) return Math.log10(x);
  if (base === 2) return Math.log2(x);
  return realDivide(Math.log(x), Math.log(base));
}

function logWithBase(x: Interval, base?: Interval): Interval {
  if (!base) return logInterval(x);
  const top = logInterval(x);
  const bottom = logInterval(base);
  return R.isEmpty(top) || R.isEmpty(bottom) ? R.EMPTY : R.divide(top, bottom);
}

function fixedBase(base: number, log: (x: number) => number): Definition {
  return {
    names: [`log${base}`],
    real: log,
    interval: (x) => logInterval(x, log),
    complex: (z) => C.scale(C.log(z), 1 / Math.log(base)),
    tex: `\\log_{${base}}`,
  };
}

function realRoot(x: number, n: number): number {
  if (!Number.isInteger(n) || n < 1) return NaN;
  if (n === 3) return Math.cbrt(x);
  return x < 0 && n % 2 === 1 ? -((-x) ** (1 / n)) : x ** (1 / n);
}

function rootInterval(x: Interval, order: Interval): Interval {
  const n = order.lo;
  if (n !== order.hi) return R.UNKNOWN;
  if (!Number.isInteger(n) || n < 1) return R.EMPTY;
  const inside = n % 2 === 0 ? R.restrict(x, 0, Infinity) : x;
  return R.atMost(
    R.monotone((value) => realRoot(value, n), inside, R.isFarFrom(x, 0)),
    order.grade,
  );
}

export const exponentials: readonly Definition[] = [
  { names: ["exp"], real: Math.exp, interval: expInterval, complex: C.exp, tex: (x) => `e^{${x}}` },
  {
    names: ["log"],
    arity: [1, 2],
    real: realLog,
    interval: logWithBase,
    complex: (z, base) => (base ? C.divide(C.log(z), C.log(base)) : C.log(z)),
    tex: (x, base) => applied(base ? `\\log_{${base}}` : "\\log", x),
  },
  { names: ["ln"], real: Math.log, interval: (x) => logInterval(x), complex: C.log, tex: "\\ln" },
  fixedBase(10, Math.log10),
  fixedBase(2, Math.log2),
  {
    names: ["sqrt"],
    real: Math.sqrt,
    interval: (x) => R.monotone(Math.sqrt, R.restrict(x, 0, Infinity), R.isFarFrom(x, 0)),
    complex: C.sqrt,
    tex: (x) => `\\sqrt{${x}}`,
  },
  {
    names: ["real_nth_root"],
    arity: [2, 2],
    real: realRoot,
    interval: rootInterval,
    tex: (x, n) => `\\sqrt[{${n}}]{${x}}`,
  },
  {
    names: ["cbrt"],
    real: Math.cbrt,
    interval: (x) => rootInterval(x, R.exactly(3)),
    tex: (x) => `\\sqrt[3]{${x}}`,
  },
];
