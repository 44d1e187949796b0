// Equations and conditions, each as one function whose sign tells the sides of its outline apart.
import { type Interval, intervals, type Patch } from "@claryplot/core";
import { type FieldSource, toField } from "@claryplot/formula";
import { roundingOf } from "./rounding.ts";

/** How a difference compares with zero. */
export type Relation = "<" | "<=" | "==" | "!=";

/** Comparisons joined by "and" and "or". Each keeps the difference of its sides. */
export type Condition =
  | { readonly type: Relation; readonly difference: FieldSource; readonly level?: number }
  | { readonly type: "and" | "or"; readonly parts: readonly Condition[] };

export interface Signed {
  /** Negative inside. */
  at(x: number, y: number): number;
  /** Undefined where intervals have nothing to say, and points must tell all. */
  over(x: Interval, y: Interval): Interval | undefined;
  /** The time of one value, in multiples of a sine's. */
  readonly cost: number;
  /** Whether intervals can be expected. */
  readonly isFormula: boolean;
  /** Whether any point so far has had a value. */
  hasValue(): boolean;
  /** Whether rounding errors have hidden the sign over some area. */
  isNoisy(): boolean;
}

export interface Comparison {
  readonly relation: Relation;
  readonly difference: Signed;
}

/** A condition's function is never zero or NaN: where a comparison has no value, it fails. */
export interface SignedCondition extends Signed {
  /** The comparison that decides the value at a point. */
  decidingAt(x: number, y: number): Comparison;
  readonly comparisons: readonly Comparison[];
}

/** What a JavaScript function is taken to cost. */
const FUNCTION_COST = 8;
const TINY = Number.MIN_VALUE;

/** The function less the level. */
export function signedDifference(source: FieldSource, patch: Patch, level = 0): Signed {
  const field = toField(source, true);
  const rounding = roundingOf(field, level, patch);
  let hasValue = false;

  function isBeyond(range: Interval, x: number, y: number): boolean {
    const value = field.at(x, y);
    return value < range.lo || value > range.hi;
  }
  return {
    at(x, y) {
      const value = field.at(x, y) - level;
      hasValue ||= !Number.isNaN(value);
      return rounding.settle(value, x, y);
    },
    over(x, y) {
      const range = field.over?.(x, y);
      if (!range) return undefined;
      // Intervals miss the values that a formula reaches through the complex numbers.
      const isIncomplete =
        range.grade === intervals.PARTIAL &&
        (isBeyond(range, x.lo, y.lo) ||
          isBeyond(range, x.hi, y.lo) ||
          isBeyond(range, x.lo, y.hi) ||
          isBeyond(range, x.hi, y.hi));
      if (isIncomplete) return undefined;
      hasValue ||= range.grade > intervals.PARTIAL;
      if (level === 0) return range;
      return intervals.interval(range.lo - level, range.hi - level, range.grade);
    },
    cost: field.over ? field.cost : FUNCTION_COST,
    isFormula: field.over !== undefined,
    hasValue: () => hasValue,
    isNoisy: rounding.hasMattered,
  };
}

export function includesZero(relation: Relation): boolean {
  return relation === "<=" || relation === "==";
}

function signedComparison(comparison: Comparison): SignedCondition {
  const { relation, difference } = comparison;
  const forZero = includesZero(relation) ? -TINY : TINY;
  const usesSize = relation === "==" || relation === "!=";
  return {
    ...difference,
    comparisons: [comparison],
    decidingAt: () => comparison,
    at(x, y) {
      const value = difference.at(x, y);
      if (Number.isNaN(value)) return Infinity;
      if (value === 0) return forZero;
      if (!usesSize) return value;
      return relation === "==" ? Math.abs(value) : -Math.abs(value);
    },
    over(x, y) {
      let range = difference.over(x, y);
      if (!range) return undefined;
      if (intervals.isEmpty(range)) return intervals.interval(Infinity, Infinity);
      if (usesSize) range = intervals.abs(range);
      if (relation === "!=") range = intervals.negate(range);
      const hi = range.grade === intervals.PARTIAL ? Infinity : range.hi;
      return intervals.interval(range.lo || forZero, hi || forZero, range.grade);
    },
  };
}

/** The greatest of the parts for "and", whose `sign` is 1, and the least for "or". */
function signedJunction(parts: readonly SignedCondition[], sign: 1 | -1): SignedCondition {
  const pick = sign > 0 ? Math.max : Math.min;
  return {
    comparisons: parts.flatMap((part) => part.comparisons),
    cost: parts.reduce((sum, part) => sum + part.cost, 0),
    isFormula: parts.every((part) => part.isFormula),
    hasValue: () => parts[sign > 0 ? "every" : "some"]((part) => part.hasValue()),
    isNoisy: () => parts.some((part) => part.isNoisy()),
    decidingAt(x, y) {
      const values = parts.map((part) => part.at(x, y));
      return parts[values.indexOf(pick(...values))].decidingAt(x, y);
    },
    at(x, y) {
      let value = -sign * Infinity;
      for (const part of parts) value = pick(value, part.at(x, y));
      return value;
    },
    over(x, y) {
      const ranges = parts.map((part) => part.over(x, y));
      const known = ranges.filter((range) => range !== undefined);
      const deciding = known.find(({ lo, hi }) => (sign > 0 ? lo > 0 : hi < 0));
      if (deciding) return deciding;
      if (known.length < ranges.length) return undefined;
      const open = known.filter((range) => intervals.contains(range, 0));
      if (open.length <= 1) return open.at(0) ?? known[0];
      return intervals.interval(
        pick(...open.map(({ lo }) => lo)),
        pick(...open.map(({ hi }) => hi)),
        Math.min(intervals.CONTINUOUS, ...open.map(({ grade }) => grade)),
      );
    },
  };
}

export function signedCondition(condition: Condition, patch: Patch): SignedCondition {
  if ("parts" in condition)
    return signedJunction(
      condition.parts.map((part) => signedCondition(part, patch)),
      condition.type === "and" ? 1 : -1,
    );
  const difference = signedDifference(condition.difference, patch, condition.level);
  return signedComparison({ relation: condition.type, difference });
}
