// The three ways in which functions make a curve.
import {
  type Curve,
  graphOf,
  intervals as R,
  type Matrix,
  parametricCurve,
  polarCurve,
  type RealFunction,
} from "@claryplot/core";

export interface Form {
  readonly name: "graph" | "polar" | "parametric";
  /** The names to take for the variable, the likeliest first. */
  readonly variables: readonly string[];
  curve(functions: readonly RealFunction[]): Curve;
  /** Words for the curve, from those for its functions. */
  phrase(functions: readonly string[]): string;
  tex(functions: readonly string[]): string;
}

export const GRAPH: Form = {
  name: "graph",
  variables: ["x", "t"],
  curve: ([f]) => graphOf(f),
  phrase: ([f]) => `Graph of ${f}`,
  tex: ([f]) => f,
};

export const POLAR: Form = {
  name: "polar",
  variables: ["theta", "t", "x", "phi"],
  curve: ([radius]) => polarCurve(radius),
  phrase: ([radius]) => `Polar curve with radius ${radius}`,
  tex: ([radius]) => `r = ${radius}`,
};

export const PARAMETRIC: Form = {
  name: "parametric",
  variables: ["t", "x", "theta"],
  curve: ([x, y]) => parametricCurve(x, y),
  phrase: ([x, y]) => `Parametric curve (${x}, ${y})`,
  tex: ([x, y]) => `\\left(${x}, ${y}\\right)`,
};

/** The same curve, under a linear map and a shift. */
export function formUnder(form: Form, [a, b, c, d, e, f]: Matrix): Form {
  function curve(functions: readonly RealFunction[]): Curve {
    const { x, y } = form.curve(functions);
    const [overX, overY] = [x.over, y.over];
    const combined = (across: number, up: number, shift: number): RealFunction => ({
      at: (t) => across * x.at(t) + up * y.at(t) + shift,
      over:
        overX &&
        overY &&
        ((lo, hi) => {
          const [xs, ys] = [overX(lo, hi), overY(lo, hi)];
          if (R.isEmpty(xs) || R.isEmpty(ys)) return R.EMPTY;
          return R.add(
            R.add(R.multiply(xs, R.exactly(across)), R.multiply(ys, R.exactly(up))),
            R.exactly(shift),
          );
        }),
      costAt: (t) => x.costAt(t) + y.costAt(t),
    });
    return parametricCurve(combined(a, c, e), combined(b, d, f));
  }
  return { ...form, curve };
}
