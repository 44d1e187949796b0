import {
  derivativeOf,
  inferVariable,
  isFormula,
  type ParamValues,
  readFormula,
} from "@claryplot/formula";
import { defineKind, followsParams, NoValue, readNumber } from "@claryplot/figure";
import { GRAPH } from "../curves/form.ts";
import {
  INFINITE_LINE_DEFAULTS,
  INFINITE_LINE_READERS,
  infiniteLinePrimitive,
} from "../marks/infinite-line.ts";
import { NO_LEGEND } from "../shapes/outline.ts";
import { asArgument } from "../shapes/read.ts";
import { type FunctionInput, functionOf, guard, readFunction } from "../shared/functions.ts";
import { brief, briefPoint } from "../shared/wording.ts";

/** For a JavaScript function: a step for differences, as a share of the place. */
const STEP = 1e-3;

/** NaN where there is none. A formula's is exact. */
function slopeOf(f: FunctionInput, variable: string, a: number, params: ParamValues): number {
  if (typeof f !== "function") {
    const slope = derivativeOf(readFormula(f, [variable], params).expression, variable);
    const { at } = functionOf(slope, variable, params).bind();
    const step = 1e-9 * (Math.abs(a) || 1);
    // At a corner between pieces, each side has a slope of its own.
    const [before, after] = [at(a - step), at(a + step)];
    const isCorner =
      Math.abs(after - before) > 1e-3 * (1 + Math.abs(before)) &&
      Math.abs(at(a + 2 * step) - after) < 1e-3 * Math.abs(after - before);
    return isCorner ? NaN : at(a);
  }
  const { call } = guard(f);
  const step = STEP * Math.max(1, Math.abs(a));
  const [near, far] = [step / 2, step].map((h) => (call(a + h) - call(a - h)) / (2 * h));
  return (4 * near - far) / 3;
}

export const tangentLineKind = /* @__PURE__ */ defineKind({
  name: "tangentLine",
  parameters: ["f", "a"],
  readers: INFINITE_LINE_READERS,
  defaults: INFINITE_LINE_DEFAULTS,
  implied: { rgbcolor: [0, 0, 1], ...NO_LEGEND },
  isSeries: true,
  build({ args, options, params }) {
    const f = readFunction(args[0], "The function");
    const variable = inferVariable([f].filter(isFormula), params, GRAPH.variables);
    const { phrase, bind } = functionOf(f, variable, params);
    const x = asArgument(readNumber)(args[1], "The tangent's place");
    const [y, slope] = [bind().at(x), slopeOf(f, variable, x, params)];
    if (!Number.isFinite(y + slope))
      throw new NoValue(
        followsParams(args[1])
          ? ""
          : `${phrase} has no slope at ${brief(x)}, so no tangent is drawn. Take another place.`,
      );
    const description = `Tangent to ${phrase} at ${briefPoint({ x, y })}, with slope ${brief(slope)}`;
    return [infiniteLinePrimitive({ x, y }, { x: 1, y: slope }, description, options, true)];
  },
});
