// Checks the arguments of plot and its kin, and makes a primitive for each curve.
import {
  checkCount,
  didYouMean,
  parseEquation,
  PlotError,
  type RawOptions,
  readSettings,
} from "@claryplot/core";
import type { Drawn } from "../figure/constructor.ts";
import { type FunctionLike, FunctionReader, readFunction } from "../input/functions.ts";
import { type Range, readRange } from "../input/range.ts";
import { curveColors } from "./colors.ts";
import type { Form } from "./form.ts";
import type { CurveSpec } from "./model.ts";
import type { CurveSettings } from "./options.ts";
import { curvePrimitive } from "./primitive.ts";

const MOST_FUNCTIONS = 2000;
/** Of all the curves of one plot, since each keeps its points. */
const MOST_POINTS_IN_ALL = 1_000_000;

/** One function or a list of them, as a list of curves of one function each. */
export function readFunctionList(value: unknown): FunctionLike[][] {
  if (!Array.isArray(value)) return [[readFunction(value, "The function")]];
  checkCount(value.length, "The list of functions", MOST_FUNCTIONS);
  return Array.from(value, (f, i) => [readFunction(f, `Function ${i} of the list`)]);
}

/** With no range, a graph runs from xmin to xmax, or from −1 to 1. */
export function readGraphRange(value: unknown, show: RawOptions): Range {
  if (value !== undefined && value !== null) return readRange(value, "The range");
  const { xmin, xmax, scale } = readSettings(show);
  const [usualMin, usualMax] = scale?.log.x ? [0.1, 10] : [-1, 1];
  const min = xmin ?? (xmax !== undefined && xmax <= usualMin ? xmax - 2 : usualMin);
  return readRange([min, xmax ?? (min >= usualMax ? min + 2 : usualMax)], "The range");
}

export function curvePrimitives(
  form: Form,
  curves: readonly (readonly FunctionLike[])[],
  range: Range,
  options: CurveSettings,
  show: RawOptions,
): Drawn[] {
  const { params = new Map<string, number>() } = readSettings(show);
  if (form.name !== "graph" && options.detectPoles === "show") {
    throw new PlotError(
      "invalid-option",
      'detectPoles: "show" draws the vertical asymptotes of a graph. For this curve, give true or false.',
    );
  }
  if (curves.length * (options.plotPoints ?? 0) > MOST_POINTS_IN_ALL) {
    const problem = `${curves.length} curves of ${options.plotPoints} points make more than ${MOST_POINTS_IN_ALL}.`;
    throw new PlotError("limit", `${problem} Lower plotPoints, or leave it out.`);
  }
  return curves.map((functions, index) => {
    const fill = fillOf(form, curves, index, options);
    const companions = typeof fill === "object" ? [fill.to] : [];
    const choice = {
      named: range.variable,
      functions: [...functions, ...companions],
      preferred: form.variables,
    };
    const reader = new FunctionReader(choice, params);
    const words = [...functions, ...companions].map((f) => reader.describe(f));
    if (typeof options.exclude === "string")
      parseEquation(options.exclude, { variables: [reader.variable], params: [...params.keys()] });

    const label = options.legendLabel?.at(index);
    const spec = {
      form,
      functions,
      phrase: form.phrase(words),
      reader,
      span: range.span,
      fill,
      options,
    };
    const formula = (): string => `$${form.tex(functions.map((f) => reader.tex(f)))}$`;
    const legendLabel = label === "automatic" ? formula() : label;
    const isFormula = functions.every((f) => typeof f !== "function");
    const style = {
      ...options,
      thickness: options.thickness?.at(index),
      linestyle: options.linestyle?.at(index),
      colors: curveColors(options, index, curves.length),
      legendLabel,
      name: () => legendLabel ?? (isFormula ? formula() : undefined),
    };
    return curvePrimitive(spec, style);
  });
}

function fillOf(
  form: Form,
  curves: readonly (readonly FunctionLike[])[],
  index: number,
  options: CurveSettings,
): CurveSpec["fill"] {
  const fill = options.fill?.at(index);
  if (form.name === "parametric" && fill !== undefined && fill !== "axis") {
    throw new PlotError(
      "invalid-option",
      "A parametric curve can only fill its own inside. Give fill: true or false.",
    );
  }
  if (typeof fill !== "object") return fill;
  if ("to" in fill) {
    const advice =
      typeof fill.to === "string" && fill.to.length > 3 && /^[a-z]+$/i.test(fill.to)
        ? didYouMean(fill.to, ["axis", "min", "max"])
        : "";
    if (advice) throw new PlotError("invalid-option", `fill is "${fill.to}".${advice}`);
    return fill;
  }
  if (fill.index < curves.length) return { to: curves[fill.index][0] };
  const problem = `fill[${index}] names function ${fill.index}, but the plot has ${curves.length}.`;
  throw new PlotError("invalid-option", `${problem} Count them from 0.`);
}
