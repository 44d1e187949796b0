// A real function of the plane as a picture.
import {
  clamp,
  type Extent,
  type Field,
  type FieldSource,
  type Patch,
  type Steps,
  toField,
  valuesAlong,
} from "@claryplot/core";
import type { Kernel } from "../../kernel.ts";
import { forEachIndex, inBatches } from "./batches.ts";
import { closeGaps } from "./gaps.ts";
import { type GridSize, latticeOf, type Sampling } from "./lattice.ts";
import { resampler } from "./resample.ts";
import { colorScale, type ScaleEnds, ShadedPicture, shareOn } from "./shades.ts";
import type { Raster } from "./raster.ts";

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
  const values = new Float64Array(columns * ys.length);
  if (typeof source !== "function" && field.cost * columns <= QUICK_ROW) {
    const rowAt = field.rows(xs);
    yield* forEachIndex(ys.length, (row) => values.set(rowAt(ys[row]), row * columns));
    return values;
  }
  yield* inBatches(values.length, (from, to) => {
    for (let i = from; i < to; i++) values[i] = field.at(xs[i % columns], ys[(i / columns) | 0]);
  });
  return values;
}

function* surveyOf(values: Float64Array, grid: GridSize): Steps<Survey> {
  const found = { min: Infinity, max: -Infinity, missing: 0 };
  yield* inBatches(grid[1], (from, to) => {
    let { min, max } = found;
    for (let i = from * grid[0], end = to * grid[0]; i < end; i++) {
      const value = values[i];
      if (value < min && value > -Infinity) min = value;
      if (value > max && value < Infinity) max = value;
      if (Number.isNaN(value)) found.missing++;
    }
    Object.assign(found, { min, max });
  });
  return { grid, extent: [found.min, found.max], missing: found.missing };
}

/** In place. An infinite value counts as the most extreme of the others. */
function toShares(values: Float64Array, { grid, extent }: Survey, scale: Extent): Steps<void> {
  const shareOf = shareOn(scale);
  const least = clamp(shareOf(extent[0]), -OVERSHOOT, 0);
  const most = clamp(shareOf(extent[1]), 1, 1 + OVERSHOOT);
  return inBatches(grid[1], (from, to) => {
    for (let i = from * grid[0], end = to * grid[0]; i < end; i++) {
      const share = shareOf(values[i]);
      if (share < least) values[i] = least;
      else values[i] = share > most ? most : share;
    }
  });
}

export const densitySurveyKernel: Kernel<SurveyInput, Survey> = {
  name: "density-survey",
  *run({ source, patch, grid }) {
    const [xs, ys] = [valuesAlong(patch.x, grid[0]), valuesAlong(patch.y, grid[1])];
    return yield* surveyOf(yield* sample(source, toField(source), xs, ys), grid);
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
    yield* toShares(values, survey, colorScale(input.extent ?? survey.extent, input));
    const hasValue = (x: number, y: number): boolean => !Number.isNaN(field.at(x, y));
    const blanks =
      survey.missing > 0
        ? yield* closeGaps([values], lattice, input.tracesEdges ? hasValue : undefined)
        : undefined;

    const picture = new ShadedPicture(raster, input.palette);
    const sharesOf = resampler(values, grid[0], [lattice.x.taps, lattice.y.taps]);
    yield* forEachIndex(raster.height, (row) => {
      const shares = sharesOf(row);
      if (blanks) {
        for (let i = 0; i < shares.length; i++) if (blanks[row * raster.width + i]) shares[i] = NaN;
      }
      picture.setRow(row, shares);
    });
    return { raster, png: yield* picture.toPng(), survey };
  },
};
