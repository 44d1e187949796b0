import { COMPARISONS, type Expression } from "./expression.ts";

export const SUM = 5;
export const PRODUCT = 6;
export const SIGN = 7;
export const POWER = 8;
export const ATOM = 9;
const COMPARISON = 4;

const LEVELS: ReadonlyMap<string, number> = new Map([
  ["or", 1],
  ["and", 2],
  ["not", 3],
  ...COMPARISONS.map((name) => [name, COMPARISON] as const),
  ["+", SUM],
  ["-", SUM],
  ["*", PRODUCT],
  ["/", PRODUCT],
  ["%", PRODUCT],
  ["neg", SIGN],
  ["^", POWER],
]);

/** How tightly an expression's outermost operator binds. */
export function precedenceOf(expression: Expression): number {
  return expression.type === "call" ? (LEVELS.get(expression.name) ?? ATOM) : ATOM;
}

/** The least precedence that each operand of an operator may have without brackets. */
export function operandLevels(level: number): [left: number, right: number] {
  if (level === POWER) return [ATOM, SIGN];
  return [level === COMPARISON ? level + 1 : level, level + 1];
}
