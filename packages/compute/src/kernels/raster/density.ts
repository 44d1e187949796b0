// A real function of the plane as a picture.
import { type Extent, giveBack } from "@claryplot/core";
import { type FieldSource, toField } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { forEachIndex, inBatches } from "./batches.ts";
import { sample, type Survey, surveyOf } from "./density-survey.ts";
import { closeGaps, type Gaps } from "./gaps.ts";
import { latticeOf, type Sampling } from "./lattice.ts";
import type { Raster } from "./raster.ts";
import { resampler } from "./resample.ts";
import { ShadedPicture } from "./shaded-picture.ts";
import { colorScale, type ScaleEnds, toShares } from "./shades.ts";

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

/** A sample counts as at most this many scales beyond the scale, so that a pole does not ring. */
const OVERSHOOT = 2;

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
