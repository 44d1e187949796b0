import { borrow, type Steps } from "@claryplot/core";
import type { FieldSource } from "@claryplot/formula";
import { isSlow, restricted } from "./source.ts";

/** How many values of a slow function are worked out between pauses. */
export const BATCH = 16;

/** A function's values on a grid, row by row, in borrowed memory. */
export function* sampleGrid(
  source: FieldSource,
  region: FieldSource | undefined,
  xs: Float64Array,
  ys: Float64Array,
): Steps<Float64Array> {
  const field = restricted(source, region);
  const values = borrow(Float64Array, xs.length * ys.length);
  if (isSlow(source) || (region && isSlow(region))) {
    for (let i = 0; i < values.length; i++) {
      values[i] = field.at(xs[i % xs.length], ys[Math.floor(i / xs.length)]);
      if (i % BATCH === 0) yield;
    }
    return values;
  }
  const rowAt = field.rows(xs, false);
  for (let row = 0; row < ys.length; row++) {
    values.set(rowAt(ys[row]), row * xs.length);
    yield;
  }
  return values;
}
