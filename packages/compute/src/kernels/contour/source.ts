// What a contour plot is drawn from.
import type { Span } from "@claryplot/core";
import {
  call,
  type Field,
  type FieldSource,
  type FormulaSource,
  literal,
  toField,
} from "@claryplot/formula";

export interface FunctionSource {
  readonly type: "function";
  readonly field: FieldSource;
}

/** Values at evenly spaced points, row by row from the least y. NaN where there is none. */
export interface GridSource {
  readonly type: "grid";
  readonly values: Float64Array;
  readonly columns: number;
  readonly x: Span;
  readonly y: Span;
}

/** Values at scattered points. NaN where there is none. */
export interface SamplesSource {
  readonly type: "samples";
  readonly values: Float64Array;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

export type ContourSource = FunctionSource | GridSource | SamplesSource;

export interface ContourSurface {
  readonly source: ContourSource;
  /** There are values only where this is above 0. */
  readonly region?: FieldSource;
}

/** The cost, in sines, from which a whole row is too long to go without a pause. */
const SLOW = 100;

export function isSlow(source: FieldSource): boolean {
  return typeof source === "function" || toField(source).cost > SLOW;
}

export function finiteOrNaN(value: number): number {
  return Number.isFinite(value) ? value : NaN;
}

/** A function with no value where it is infinite or outside the region. */
export function restricted(source: FieldSource, region: FieldSource | undefined): Field {
  const field = toField(source);
  const mask = region && toField(region);
  return {
    cost: field.cost + (mask?.cost ?? 0),
    at: (x, y) => (!mask || mask.at(x, y) > 0 ? finiteOrNaN(field.at(x, y)) : NaN),
    rows(xs, isExact) {
      const valuesAt = field.rows(xs, isExact);
      const maskAt = mask?.rows(xs);
      const out = new Float64Array(xs.length);
      return (y) => {
        const values = valuesAt(y);
        const allowed = maskAt?.(y);
        for (let i = 0; i < out.length; i++)
          out[i] = !allowed || allowed[i] > 0 ? finiteOrNaN(values[i]) : NaN;
        return out;
      };
    },
  };
}

/** One formula that has no value outside the region. Undefined if either is no formula. */
export function formulaOf({ source, region }: ContourSurface): FormulaSource | undefined {
  if (
    source.type !== "function" ||
    typeof source.field === "function" ||
    typeof region === "function"
  )
    return undefined;
  const { field } = source;
  if (!region) return field;
  const cases = [[call(">", region.expression, literal(0)), field.expression] as const];
  return {
    ...field,
    expression: { type: "piecewise", cases },
    params: new Map([...field.params, ...region.params]),
  };
}
