// Checks the arguments of plot and its kin, and makes a primitive for each curve.
import { ascending, didYouMean, findRoots, PlotError, quote } from "@claryplot/core";
import {
  call,
  FormulaTree,
  inferVariable,
  isFormula,
  type ParamValues,
  readFormula,
  toRealFunction,
} from "@claryplot/formula";
import { axesOf, checkCount, invalid, type PrimitiveBody, type Settings } from "@claryplot/figure";
import { type FunctionInput, functionOf, readFunction } from "../shared/functions.ts";
import { type Range, readRange } from "../shared/range.ts";
import { curveColors } from "./colors.ts";
import type { Form } from "./form.ts";
import type { CurveSpec } from "./model.ts";
import type { CurveSettings, FillTarget } from "./options.ts";
import { curvePrimitive } from "./primitive.ts";

const MOST_FUNCTIONS = 2000;
/** Of all the curves of one plot, since each keeps its points. */
const MOST_POINTS_IN_ALL = 1_000_000;

/** One function or a list of them, as a list of curves of one function each. */
export function readFunctionList(value: unknown): FunctionInput[][] {
  if (!Array.isArray(value)) return [[readFunction(value, "The function")]];
  checkCount(value.length, "The list of functions", MOST_FUNCTIONS);
  return Array.from(value, (f, i) => [readFunction(f, `Function ${i} of the list`)]);
}

/** With no range, a graph runs from xmin to xmax, or from −1 to 1. */
export function readGraphRange(value: unknown, show: Settings): Range {
  if (value !== undefined && value !== null) return readRange(value, "The range", "x");
  const { xmin, xmax } = show;
  const [usualMin, usualMax] = axesOf(show).x.mapping.floor < 0 ? [-1, 1] : [0.1, 10];
  const min = xmin ?? (xmax !== undefined && xmax <= usualMin ? xmax - 2 : usualMin);
  return readRange([min, xmax ?? (min >= usualMax ? min + 2 : usualMax)], "The range");
}

export function curvePrimitives(
  form: Form,
  curves: readonly (readonly FunctionInput[])[],
  range: Range,
  options: CurveSettings,
  params: ParamValues,
): PrimitiveBody[] {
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
  return curves.map((inputs, index) => {
    const fill = fillOf(form, curves, index, options);
    const formulas = [...inputs, typeof fill === "object" && fill.to].filter(isFormula);
    const variable = range.variable ?? inferVariable(formulas, params, form.variables);
    const functions = inputs.map((f) => functionOf(f, variable, params));
    const { exclude = [] } = options;
    const spec: CurveSpec = {
      form,
      functions,
      phrase: form.phrase(functions.map(({ phrase }) => phrase)),
      subject: inputs.every(isFormula) ? `${form.name} ${inputs}` : undefined,
      variable,
      span: range.span,
      fill: typeof fill === "object" ? functionOf(fill.to, variable, params) : fill,
      excluded:
        typeof exclude === "string" ? rootsOf(exclude, variable, params) : () => ascending(exclude),
      options,
    };
    const label = options.legendLabel?.at(index);
    const formula = (): string => `$${form.tex(functions.map((f) => f.tex()))}$`;
    const legendLabel = label === "automatic" ? formula() : label;
    const hasFormula = inputs.every((f) => typeof f !== "function");
    if (options.endpoints && !hasFormula)
      throw invalid(
        "endpoints",
        true,
        "a formula, from which they are worked out, in place of the JavaScript function",
      );
    const style = {
      ...options,
      thickness: options.thickness?.at(index),
      linestyle: options.linestyle?.at(index),
      colors: curveColors(options, index, curves.length),
      legendLabel,
      label: options.label?.at(index) === "automatic" ? formula() : options.label?.at(index),
      name: () => legendLabel ?? (hasFormula ? formula() : undefined),
    };
    return curvePrimitive(spec, style);
  });
}

/** Finds the solutions of an equation in a span. */
function rootsOf(equation: string, variable: string, params: ParamValues): CurveSpec["excluded"] {
  const formula = readFormula(equation, [variable], params, "relation");
  const { expression } = formula;
  if (expression.type !== "call" || expression.name !== "==") {
    const problem = `${quote(equation)} is not an equation.`;
    throw new PlotError("invalid-argument", `${problem} Write one, as in "x^2 == 2".`);
  }
  const difference = readFormula(
    new FormulaTree(call("-", ...expression.args)),
    [variable],
    params,
  );
  return (span) => findRoots(toRealFunction(difference.bind()), span);
}

function fillOf(
  form: Form,
  curves: readonly (readonly FunctionInput[])[],
  index: number,
  options: CurveSettings,
): Exclude<FillTarget, { index: number }> | undefined {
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
