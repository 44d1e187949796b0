import { PlotError, quote } from "@claryplot/core";
import { defineKind } from "@claryplot/figure";
import { type FunctionInput, readFunction } from "../shared/functions.ts";
import { readRange } from "../shared/range.ts";
import { parametricPlot3dKind } from "../space/surfaces.ts";
import { curvePrimitives } from "./build.ts";
import { PARAMETRIC } from "./form.ts";
import { CURVE_DEFAULTS, CURVE_IMPLIED, CURVE_READERS } from "./options.ts";

function readCoordinates(value: unknown): FunctionInput[] {
  if (!Array.isArray(value) || value.length !== 2) {
    const cure = 'Give one for each coordinate, as in ["cos(t)", "sin(t)"].';
    throw new PlotError(
      "invalid-argument",
      `The functions of parametricPlot are ${quote(value)}. ${cure}`,
    );
  }
  return [
    readFunction(value[0], "The function for x"),
    readFunction(value[1], "The function for y"),
  ];
}

export const parametricPlotKind = /* @__PURE__ */ defineKind({
  name: "parametricPlot",
  parameters: ["[fx, fy]", "range"],
  readers: CURVE_READERS,
  defaults: CURVE_DEFAULTS,
  isSeries: true,
  implied: CURVE_IMPLIED,
  show: { aspectRatio: 1 },
  instead: ([functions]) =>
    Array.isArray(functions) && functions.length === 3 ? parametricPlot3dKind : undefined,
  build: ({ args, options, params }) =>
    curvePrimitives(
      PARAMETRIC,
      [readCoordinates(args[0])],
      readRange(args[1], "The range"),
      options,
      params,
    ),
});
