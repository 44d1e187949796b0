import {
  type ArrowFieldOptions,
  type FieldLike,
  plotSlopeFieldKind,
  plotVectorFieldKind,
  type RangeLike,
  type StreamlineOptions,
  streamlinePlotKind,
} from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export type { ArrowFieldOptions, FieldLike, StreamlineOptions } from "@claryplot/plots";

/** An arrow for the vector (u, v) at each point of a grid. Lengths are in proportion, and scaled to fit. */
export const plotVectorField: Constructor<
  [field: readonly FieldLike[], xrange: RangeLike, yrange: RangeLike],
  ArrowFieldOptions
> = /* @__PURE__ */ constructorOf(plotVectorFieldKind);

/** A short stroke with the slope f(x, y) at each point of a grid. */
export const plotSlopeField: Constructor<
  [f: FieldLike, xrange: RangeLike, yrange: RangeLike],
  ArrowFieldOptions
> = /* @__PURE__ */ constructorOf(plotSlopeFieldKind);

/** Curves that follow the vector field (u, v), or the solutions of dy/dx = f(x, y). */
export const streamlinePlot: Constructor<
  [field: FieldLike | readonly FieldLike[], xrange: RangeLike, yrange: RangeLike],
  StreamlineOptions
> = /* @__PURE__ */ constructorOf(streamlinePlotKind);
