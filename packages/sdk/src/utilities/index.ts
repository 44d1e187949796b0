export { getAxesRange, reshape } from "./figures.ts";
export {
  type GridFunction,
  type GridFunctionLike,
  type GridOptions,
  type GridRange,
  setupForEvalOnGrid,
  unifyArguments,
} from "./grid-functions.ts";
export { getMatplotlibLinestyle, selectiveFormatter } from "./styles.ts";
