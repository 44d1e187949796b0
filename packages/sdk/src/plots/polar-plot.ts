import { curvePrimitives, readFunctionList } from "../curves/build.ts";
import { POLAR } from "../curves/form.ts";
import {
  CURVE_DEFAULTS,
  CURVE_IMPLIED,
  CURVE_READERS,
  type CurveOptions,
} from "../curves/options.ts";
import { type ConstructorWithOptional, defineConstructor } from "../figure/constructor.ts";
import type { FunctionLike } from "../input/functions.ts";
import { type RangeLike, readRange } from "../input/range.ts";

/**
 * The curve whose radius at each angle is a function, or one curve for each in a list. The range
 * defaults to a full turn, and `fill: true` fills to the origin.
 */
export const polarPlot: ConstructorWithOptional<
  [radius: FunctionLike | readonly FunctionLike[]],
  RangeLike,
  CurveOptions
> = defineConstructor({
  name: "polarPlot",
  parameters: ["f", "range?"],
  readers: CURVE_READERS,
  defaults: CURVE_DEFAULTS,
  implied: CURVE_IMPLIED,
  show: { aspectRatio: 1 },
  build: ({ args, options, show }) =>
    curvePrimitives(
      POLAR,
      readFunctionList(args[0]),
      readRange(args[1] ?? [0, 2 * Math.PI], "The range"),
      options,
      show,
    ),
});
