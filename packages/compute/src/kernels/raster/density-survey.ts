// The values of a function on a grid, and their extent, which fixes a density plot's colours.
import {
  borrow,
  type Extent,
  giveBack,
  type Patch,
  type Steps,
  valuesAlong,
} from "@claryplot/core";
import { type Field, type FieldSource, toField } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { forEachIndex, inBatches } from "./batches.ts";
import type { GridSize } from "./lattice.ts";

export interface SurveyInput {
  readonly source: FieldSource;
  readonly patch: Patch;
  readonly grid: GridSize;
}

/** What the samples of a grid hold. */
export interface Survey {
  readonly grid: GridSize;
  /** Of the finite values. */
  readonly extent: Extent;
  /** How many samples have no value. */
  readonly missing: number;
}

/** A row of at most this cost, in sines, is done in one go. */
const QUICK_ROW = 40_000;

export function* sample(
  source: FieldSource,
  field: Field,
  xs: Float64Array,
  ys: Float64Array,
): Steps<Float64Array> {
  const columns = xs.length;
  const values = borrow(Float64Array, columns * ys.length);
  if (typeof source !== "function" && field.cost * columns <= QUICK_ROW) {
    const rowAt = field.rows(xs, false);
    yield* forEachIndex(ys.length, (row) => values.set(rowAt(ys[row]), row * columns));
    return values;
  }
  yield* inBatches(values.length, (from, to) => {
    for (let i = from; i < to; i++) values[i] = field.at(xs[i % columns], ys[(i / columns) | 0]);
  });
  return values;
}

/** Adds some values to a running [least, greatest, number missing]. */
function tally(values: Float64Array, found: Float64Array): void {
  let least = found[0];
  let greatest = found[1];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value >= least && value <= greatest) continue;
    if (Number.isNaN(value)) found[2]++;
    if (!Number.isFinite(value)) continue;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  found[0] = least;
  found[1] = greatest;
}

export function* surveyOf(values: Float64Array, grid: GridSize): Steps<Survey> {
  const [columns, rows] = grid;
  const found = Float64Array.of(Infinity, -Infinity, 0);
  yield* inBatches(rows, (from, to) => tally(values.subarray(from * columns, to * columns), found));
  return { grid, extent: [found[0], found[1]], missing: found[2] };
}

export const densitySurveyKernel: Kernel<SurveyInput, Survey> = {
  name: "density-survey",
  *run({ source, patch, grid }) {
    const [xs, ys] = [valuesAlong(patch.x, grid[0]), valuesAlong(patch.y, grid[1])];
    const values = yield* sample(source, toField(source), xs, ys);
    const survey = yield* surveyOf(values, grid);
    giveBack(values);
    return survey;
  },
};
