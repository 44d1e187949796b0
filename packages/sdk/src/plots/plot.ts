import type { RawOptions } from "@claryplot/core";
import { curvePrimitives, readFunctionList, readGraphRange } from "../curves/build.ts";
import { GRAPH } from "../curves/form.ts";
import {
  CURVE_DEFAULTS,
  CURVE_IMPLIED,
  PLOT_READERS,
  type PlotOptions,
} from "../curves/options.ts";
import { type ConstructorWithOptional, defineConstructor } from "../figure/constructor.ts";
import type { FunctionLike } from "../input/functions.ts";
import type { RangeLike } from "../input/range.ts";

type Plot = ConstructorWithOptional<
  [f: FunctionLike | readonly FunctionLike[]],
  RangeLike,
  PlotOptions
>;

function definePlot(name: string, show: RawOptions): Plot {
  return defineConstructor({
    name,
    parameters: ["f", "range?"],
    readers: PLOT_READERS,
    defaults: CURVE_DEFAULTS,
    implied: { ...CURVE_IMPLIED, aspectRatio: "automatic" },
    show,
    build: ({ args, options, show }) =>
      curvePrimitives(
        GRAPH,
        readFunctionList(args[0]),
        readGraphRange(args[1], show),
        options,
        show,
      ),
  });
}

/** The graph of a function, or of each in a list. The range defaults to [−1, 1]. */
export const plot: Plot = definePlot("plot", {});
/** `plot` with both axes logarithmic. */
export const plotLoglog: Plot = definePlot("plotLoglog", { scale: "loglog" });
/** `plot` with a logarithmic horizontal axis. */
export const plotSemilogx: Plot = definePlot("plotSemilogx", { scale: "semilogx" });
/** `plot` with a logarithmic vertical axis. */
export const plotSemilogy: Plot = definePlot("plotSemilogy", { scale: "semilogy" });
