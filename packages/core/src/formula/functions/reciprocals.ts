// Six of the trigonometric functions, and six of the hyperbolic, come from the others by 1/x.
import * as C from "../../numbers/complex.ts";
import * as R from "../../numbers/interval.ts";
import { realDivide } from "./arithmetic.ts";
import type { Definition } from "./definition.ts";

export type Analytic = Required<Omit<Definition, "arity" | "cost">>;

/** 1/f(x), as sec is to cos. */
export function reciprocalOf(f: Analytic, ...names: string[]): Analytic {
  return {
    names,
    real: (x) => realDivide(1, f.real(x)),
    interval: (x) => R.reciprocal(f.interval(x)),
    complex: (z) => C.divide(C.ONE, f.complex(z)),
    tex: `\\operatorname{${names[0]}}`,
  };
}

/** f(1/x), as arcsec is to arccos. */
export function atReciprocal(f: Analytic, ...names: string[]): Analytic {
  return {
    names,
    real: (x) => f.real(realDivide(1, x)),
    interval: (x) => f.interval(R.reciprocal(x)),
    complex: (z) => f.complex(C.divide(C.ONE, z)),
    tex: `\\operatorname{${names[0]}}`,
  };
}
