// What the Sage runner needs besides the public names. It is no entry of the package.
export { isInSpace, solveOde } from "@claryplot/plots";
export { type AnyConstructor, SIGNATURE } from "./figure/constructor.ts";
export { KINDS } from "./stored/kinds.ts";
