// A real function of the plane as a picture.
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
import { closeGaps, type Gaps } from "./gaps.ts";
import { type GridSize, latticeOf, type Sampling } from "./lattice.ts";
import type { Raster } from "./raster.ts";
import { resampler } from "./resample.ts";
import { colorScale, type ScaleEnds, ShadedPicture, toShares } from "./shades.ts";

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

export interface DensityInput extends Sampling, ScaleEnds {
  readonly source: FieldSource;
  /** Four bytes for each colour: r, g, b, a. */
  readonly palette: Uint8Array;
  /** The extent of the values that the colours span. By default, that of the samples. */
  readonly extent?: Extent;
}

export interface DensityOutput {
  readonly raster: Raster;
  readonly png: string;
  readonly survey: Survey;
}

/** A row of at most this cost, in sines, is done in one go. */
const QUICK_ROW = 40_000;
/** A sample counts as at most this many scales beyond the scale, so that a pole does not ring. */
const OVERSHOOT = 2;

function* sample(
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

function* surveyOf(values: Float64Array, grid: GridSize): Steps<Survey> {
  const [columns, rows] = grid;
  const found = Float64Array.of(Infinity, -Infinity, 0);
  yield* inBatches(rows, (from, to) => tally(values.subarray(from * columns, to * columns), found));
  return { grid, extent: [found[0], found[1]], missing: found[2] };
}

/** The shares that samples are held between. An infinite one counts as the most extreme of the rest. */
function shareLimits([min, max]: Extent, scale: Extent): Extent {
  const ends = Float64Array.of(min, max);
  toShares(ends, scale, [-OVERSHOOT, 1 + OVERSHOOT]);
  return [Math.min(0, ends[0]), Math.max(1, ends[1])];
}

/** Blanks pixels of a row, and near the edge of the domain moves them towards their true shares. */
function mendRow(shares: Float64Array, start: number, gaps: Gaps, truths: Float32Array): void {
  for (let i = 0; i < shares.length; i++) {
    const trust = gaps.trust[start + i];
    if (gaps.blanks[start + i]) shares[i] = NaN;
    else if (trust > 0) shares[i] += trust * (truths[start + i] - shares[i]);
  }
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

export const densityKernel: Kernel<DensityInput, DensityOutput> = {
  name: "density",
  *run(input) {
    const { source, raster, grid } = input;
    const field = toField(source);
    const lattice = latticeOf(input);
    yield;
    const values = yield* sample(source, field, lattice.x.samples, lattice.y.samples);
    const survey = yield* surveyOf(values, grid);
    const scale = colorScale(input.extent ?? survey.extent, input);
    const limits = shareLimits(survey.extent, scale);
    yield* inBatches(grid[1], (from, to) =>
      toShares(values.subarray(from * grid[0], to * grid[0]), scale, limits),
    );

    const truths = new Float32Array(survey.missing > 0 ? raster.width * raster.height : 0);
    const truth = new Float64Array(1);
    function probe(x: number, y: number, pixel: number): boolean {
      truth[0] = field.at(x, y);
      toShares(truth, scale, limits);
      truths[pixel] = truth[0];
      return !Number.isNaN(truth[0]);
    }
    const gaps =
      survey.missing > 0
        ? yield* closeGaps([values], lattice, input.tracesEdges ? probe : undefined)
        : undefined;
    if (input.interpolation === "nearest") gaps?.trust.fill(0);

    const picture = new ShadedPicture(raster, input.palette);
    const sharesOf = resampler(values, grid[0], [lattice.x.taps, lattice.y.taps]);
    yield* forEachIndex(raster.height, (row) => {
      const shares = sharesOf(row);
      if (gaps) mendRow(shares, row * raster.width, gaps, truths);
      picture.setRow(row, shares);
    });
    giveBack(values);
    return { raster, png: yield* picture.toPng(), survey };
  },
};
