// Apart from the other curves, so that a bundler can give a page this one alone.
import { type FunctionLike, plotKind, type PlotOptions, type RangeLike } from "@claryplot/plots";
import { constructorOf, type ConstructorWithOptional } from "../figure/constructor.ts";

export type Plot = ConstructorWithOptional<
  [f: FunctionLike | readonly FunctionLike[]],
  RangeLike,
  PlotOptions
>;

/** The graph of a function, or of each in a list. The range defaults to [−1, 1]. */
export const plot: Plot = /* @__PURE__ */ constructorOf(plotKind);
