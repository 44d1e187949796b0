import {
  type ComplexFunctionLike,
  complexPlotKind,
  type ComplexPlotOptions,
  densityPlotKind,
  type DensityPlotOptions,
  type FieldLike,
  type MatrixLike,
  matrixPlotKind,
  type MatrixPlotOptions,
  type RangeLike,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export type { Interpolation } from "@claryplot/compute";
export { complexToRgb } from "@claryplot/plots";
export type {
  ComplexColorOptions,
  ComplexFunctionLike,
  ComplexLike,
  ComplexPlotOptions,
  DensityPlotOptions,
  MatrixLike,
  MatrixPlotOptions,
} from "@claryplot/plots";

/** A function of a complex variable, with its argument as the hue and its modulus as the lightness. */
export const complexPlot: Constructor<
  [f: ComplexFunctionLike, xrange: RangeLike, yrange: RangeLike],
  ComplexPlotOptions
> = /* @__PURE__ */ constructorOf(complexPlotKind);

/** The values of a function of two variables, as colours. */
export const densityPlot: Constructor<
  [f: FieldLike, xrange: RangeLike, yrange: RangeLike],
  DensityPlotOptions
> = /* @__PURE__ */ constructorOf(densityPlotKind);

/** The entries of a matrix as colours, or if it is sparse, a marker for each that is not 0. */
export const matrixPlot: Constructor<[matrix: MatrixLike], MatrixPlotOptions> =
  /* @__PURE__ */ constructorOf(matrixPlotKind);
