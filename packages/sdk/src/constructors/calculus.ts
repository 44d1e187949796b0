import type { Constant } from "@claryplot/figure";
import {
  type FunctionLike,
  type InfiniteLineOptions,
  odePlotKind,
  type OdePlotOptions,
  type RangeLike,
  riemannSumKind,
  type RiemannSumOptions,
  tangentLineKind,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export type { OdePlotOptions, RiemannSumOptions } from "@claryplot/plots";

/** The tangent to the graph of f at a, across the whole window. */
export const tangentLine: Constructor<[f: FunctionLike, a: Constant], InfiniteLineOptions> =
  /* @__PURE__ */ constructorOf(tangentLineKind);

/** The strips of a Riemann sum, or of the trapezoid rule. */
export const riemannSum: Constructor<[f: FunctionLike, range: RangeLike], RiemannSumOptions> =
  /* @__PURE__ */ constructorOf(riemannSumKind);

/** The solution of a system of differential equations, which gives each unknown's rate. It runs both ways from the initial state. */
export const odePlot: Constructor<
  [
    system: Readonly<Record<string, Constant>>,
    initial: Readonly<Record<string, Constant>>,
    range: RangeLike,
  ],
  OdePlotOptions
> = /* @__PURE__ */ constructorOf(odePlotKind);
