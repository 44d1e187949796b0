// Six of the trigonometric functions, and six of the hyperbolic, come from the others by 1/x.
import { complexes as C, intervals as R } from "@claryplot/core";
import { realDivide } from "./arithmetic.ts";
import type { Definition } from "./definition.ts";

export type Analytic = Required<Omit<Definition, "arity" | "cost" | "extraCost" | "limit">>;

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
    // Zero of either sign counts as lying on the right, where arccot has the limit π/2.
    real: (x) => f.real(1 / (x + 0)),
    interval: (x) => f.interval(x.hi === 0 ? R.UNKNOWN : R.reciprocal(x)),
    complex: (z) => f.complex(C.divide(C.ONE, z)),
    tex: `\\operatorname{${names[0]}}`,
  };
}
