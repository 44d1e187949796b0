// The parts of a complex number, which bring a formula back to the reals.
import { complexes as C, intervals as R } from "@claryplot/core";
import type { Definition } from "./definition.ts";

function realArg(x: number): number {
  return C.arg(C.complex(x));
}

export const parts: readonly Definition[] = [
  {
    names: ["abs"],
    real: Math.abs,
    interval: R.abs,
    complex: (z) => C.complex(C.abs(z)),
    tex: (z) => `\\left|${z}\\right|`,
  },
  {
    names: ["arg"],
    real: realArg,
    interval: (x) => R.interval(realArg(x.hi), realArg(x.lo), Math.min(x.grade, R.DEFINED)),
    complex: (z) => C.complex(C.arg(z)),
    tex: "\\arg",
  },
  {
    names: ["real_part", "real", "re"],
    real: (x) => x,
    interval: (x) => x,
    complex: (z) => C.complex(z.re),
    tex: "\\operatorname{Re}",
  },
  {
    names: ["imag_part", "imag", "im"],
    real: (x) => (Number.isNaN(x) ? NaN : 0),
    interval: (x) => R.exactly(0, x.grade),
    complex: (z) => C.complex(z.im),
    tex: "\\operatorname{Im}",
  },
  {
    names: ["conjugate", "conj"],
    real: (x) => x,
    interval: (x) => x,
    complex: (z) => C.complex(z.re, -z.im),
    tex: (z) => `\\overline{${z}}`,
  },
];
