export { substitute, subtreesOf } from "./algebra/substitute.ts";
export { taylorPolynomial } from "./algebra/taylor.ts";
export { tidy } from "./algebra/tidy.ts";
export { Integrator } from "./calculus/integrator.ts";
export { bindFormula, rootOf, valueOfBound } from "./calculus/solve.ts";
export {
  derivativeOf,
  evaluateConstant,
  type FormulaInput,
  FormulaTree,
  freeNames,
  inferVariable,
  isFormula,
  readFormula,
  type Role,
} from "./formula.ts";
export { definitionOf, FUNCTION_NAMES } from "./functions/table.ts";
export { valueAtBreak } from "./readings/at-break.ts";
export type { Bound, ParamValues } from "./readings/bind.ts";
export { costOf, toManyFunction, toRealFunction } from "./readings/evaluate.ts";
export {
  type Field,
  type FieldSource,
  type FormulaSource,
  toComplexFunction,
  toField,
} from "./readings/field.ts";
export { reasonForGap } from "./readings/gaps.ts";
export { overflowsAt } from "./readings/range.ts";
export { CONSTANTS, GREEK_NAMES } from "./syntax/constants.ts";
export {
  call,
  type Expression,
  isCondition,
  literal,
  named,
  namesIn,
} from "./syntax/expression.ts";
export { headOf } from "./syntax/head.ts";
export { parseFormula } from "./parse-formula.ts";
export { printTex } from "./syntax/print-tex.ts";
export { printFormula } from "./syntax/print.ts";
export { cycleError } from "./syntax/syntax-error.ts";
export { looksLikeSymbol } from "./syntax/words.ts";
