// What the Sage runner and the entries for pages need besides the public names. It is no entry of the package.
export { isInSpace, solveOde } from "@claryplot/plots";
export { type AnyConstructor, SIGNATURE } from "./figure/constructor.ts";
export { KINDS } from "./stored/kinds.ts";

export { includeExtras } from "@claryplot/figure";
export { ownAttributes } from "./element/attributes.ts";
export { type ClaryPlotElement, registerElement } from "./element/clary-plot.ts";
export { type Composed, Composer, lastFigure } from "./element/compose.ts";
export { SAGE_TYPE, type Source } from "./element/source.ts";
export { includeKinds } from "./element/include.ts";
export { plot } from "./constructors/plot.ts";
export { FAMILIES, sage } from "./element/library.ts";
export { Waiting } from "./element/waiting.ts";
export { STILL } from "./element/shell.ts";
export { stillOf } from "./element/still.ts";
export { fetchFile, Supplies } from "./element/supplies.ts";

export { replaceFile } from "@claryplot/export";
