export { type ImplicitCurves, type ImplicitInput, implicitKernel } from "./curves.ts";
export type { Sampling as ImplicitSampling } from "./lattice.ts";
export { type Region, type RegionInput, regionKernel } from "./region.ts";
export type { Condition, Relation } from "./signed.ts";
export type { Strokes as ImplicitStrokes } from "./strokes.ts";
