// Conditions as users give them, taken apart into comparisons.
import type { Condition, Relation } from "@claryplot/compute";
import { call, type Expression, type FieldSource, isCondition, literal } from "@claryplot/formula";
import type { Plane, PlaneFunction } from "../shared/plane.ts";

/**
 * A condition such as `"x^2 < y <= 1 or x == 0"`, or a JavaScript function that returns whether it
 * holds. A formula or a function that gives a number holds where that is negative.
 */
export type ConditionLike =
  string | ((x: number, y: number) => boolean | number | null | undefined);

/** A formula with each "not" worked in, and each comparison made one with zero. */
export type Clause =
  | { readonly type: Relation; readonly difference: Expression }
  | { readonly type: "and" | "or"; readonly parts: readonly Clause[] };

const OPPOSITES: Readonly<Record<string, string>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "==": "!=",
  "!=": "==",
  and: "or",
  or: "and",
};

function isZero(expression: Expression): boolean {
  return expression.type === "number" && expression.value === 0;
}

export function differenceOf(left: Expression, right: Expression): Expression {
  if (isZero(right)) return left;
  return isZero(left) ? call("neg", right) : call("-", left, right);
}

function clauseOf(expression: Expression, isNegated: boolean): Clause {
  // Within a condition, a number counts as true unless it is zero.
  if (expression.type !== "call" || !isCondition(expression))
    return clauseOf(call("!=", expression, literal(0)), isNegated);
  const [left, right] = expression.args;
  if (expression.name === "not") return clauseOf(left, !isNegated);
  const type = isNegated ? OPPOSITES[expression.name] : expression.name;
  if (type === "and" || type === "or")
    return { type, parts: expression.args.map((part) => clauseOf(part, isNegated)) };
  if (type === ">") return { type: "<", difference: differenceOf(right, left) };
  if (type === ">=") return { type: "<=", difference: differenceOf(right, left) };
  return { type: type as Relation, difference: differenceOf(left, right) };
}

export function toClause(expression: Expression): Clause {
  return isCondition(expression)
    ? clauseOf(expression, false)
    : { type: "<", difference: expression };
}

/** The function with -1 in place of true and 1 in place of false, under its own name. */
export function withSigns<Args extends unknown[], Value>(
  f: (...args: Args) => Value,
): (...args: Args) => Exclude<Value, boolean> | number {
  function signed(...args: Args): Exclude<Value, boolean> | number {
    const value = f(...args);
    if (typeof value === "boolean") return value ? -1 : 1;
    return value as Exclude<Value, boolean>;
  }
  return Object.defineProperty(signed, "name", { value: f.name });
}

function toCondition(source: FieldSource): Condition {
  if (typeof source === "function") return { type: "<", difference: source };
  const formula = source;
  function convert(clause: Clause): Condition {
    if ("parts" in clause) return { type: clause.type, parts: clause.parts.map(convert) };
    return { type: clause.type, difference: { ...formula, expression: clause.difference } };
  }
  return convert(toClause(formula.expression));
}

export function readCondition(plane: Plane, value: unknown, name: string): PlaneFunction {
  const f = typeof value === "function" ? withSigns(value as () => unknown) : value;
  return plane.readFunction(f, name, "relation");
}

export function allOf(conditions: readonly PlaneFunction[]): Condition {
  const parts = conditions.map((condition) => toCondition(condition.source()));
  return parts.length === 1 ? parts[0] : { type: "and", parts };
}
