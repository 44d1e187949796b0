// The three ways in which functions make a curve.
import {
  type Curve,
  graphOf,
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
