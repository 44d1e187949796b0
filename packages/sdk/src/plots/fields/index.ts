export { type ArrowFieldOptions, plotSlopeField, plotVectorField } from "./arrow-fields.ts";
export { type StreamlineOptions, streamlinePlot } from "./streamline-plot.ts";
export type { FieldLike } from "../../plane/plane.ts";
