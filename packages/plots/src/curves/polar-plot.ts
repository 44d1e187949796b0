import { defineKind } from "@claryplot/figure";
import { readRange } from "../shared/range.ts";
import { curvePrimitives, readFunctionList } from "./build.ts";
import { POLAR } from "./form.ts";
import { CURVE_DEFAULTS, CURVE_IMPLIED, CURVE_READERS } from "./options.ts";

export const polarPlotKind = /* @__PURE__ */ defineKind({
  name: "polarPlot",
  parameters: ["f", "range?"],
  readers: CURVE_READERS,
  defaults: CURVE_DEFAULTS,
  isSeries: true,
  implied: CURVE_IMPLIED,
  show: { aspectRatio: 1 },
  build: ({ args, options, params }) =>
    curvePrimitives(
      POLAR,
      readFunctionList(args[0]),
      readRange(args[1] ?? [0, 2 * Math.PI], "The range"),
      options,
      params,
    ),
});
