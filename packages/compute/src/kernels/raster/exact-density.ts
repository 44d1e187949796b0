// A formula as a picture that is true to each pixel.
import { borrow, type Extent, giveBack, hash, type Patch, type Steps } from "@claryplot/core";
import { type Field, type FormulaSource, toField } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { forEachIndex } from "./batches.ts";
import type { Raster } from "./raster.ts";
import { ShadedPicture } from "./shaded-picture.ts";
import { toShares } from "./shades.ts";
import { placesOf, SUPERSAMPLES, visitWithin, withNeighbours } from "./supersample.ts";

export interface ExactDensityInput {
  readonly source: FormulaSource;
  readonly patch: Patch;
  readonly raster: Raster;
  /** Four bytes for each colour: r, g, b, a. */
  readonly palette: ArrayLike<number>;
  /** The values that take the first colour and the last. */
  readonly scale: Extent;
}

/** A pixel gets more samples if a second one strays from what the first foretells by this share of the scale. */
const STRAY = 0.03;
/** The most work for those samples, in sines. */
const MOST_WORK = 1e8;

function* sharesOn(
  input: ExactDensityInput,
  field: Field,
  offsetOf: (index: number) => number,
): Steps<Float64Array> {
  const { width, height } = input.raster;
  const { x, y } = placesOf(input.patch, input.raster);
  const rowAt = field.rows(
    Float64Array.from({ length: width }, (_, i) => x(i + offsetOf(i))),
    false,
  );
  const shares = borrow(Float64Array, width * height);
  yield* forEachIndex(height, (row) => {
    shares.set(rowAt(y(row + offsetOf(row))), row * width);
    toShares(shares.subarray(row * width, (row + 1) * width), input.scale, [0, 1]);
  });
  return shares;
}

export const exactDensityKernel: Kernel<ExactDensityInput, { png: string; hasValue: boolean }> = {
  name: "exact-density",
  *run(input) {
    const { raster, scale } = input;
    const { width, height } = raster;
    const field = toField(input.source);
    const shares = yield* sharesOn(input, field, () => 0.5);
    // Each row and column has an offset of its own, so that no wave can keep in time with them.
    const offsets = Float64Array.from(
      { length: Math.max(width, height) },
      (_, i) => 0.1 + 0.4 * hash(3, i),
    );
    const checks = yield* sharesOn(input, field, (i) => 0.5 + offsets[i]);
    const marks = new Uint8Array(width * height);
    yield* forEachIndex(height - 1, (row) => {
      for (let column = 0, at = row * width; column < width - 1; column++, at++) {
        const slope =
          offsets[column] * (shares[at + 1] - shares[at]) +
          offsets[row] * (shares[at + width] - shares[at]);
        if (Math.abs(checks[at] - shares[at] - slope) > STRAY) marks[at] = 1;
      }
    });
    const doubtful = withNeighbours(marks, width);
    const isAffordable = doubtful.length * SUPERSAMPLES * field.cost <= MOST_WORK;
    const { x, y } = placesOf(input.patch, raster);
    const samples = new Float64Array(SUPERSAMPLES);
    yield* forEachIndex(doubtful.length, (i) => {
      const pixel = doubtful[i];
      let count = 0;
      if (isAffordable)
        visitWithin(
          pixel,
          width,
          (across, down) => (samples[count++] = field.at(x(across), y(down))),
        );
      toShares(samples, scale, [0, 1]);
      // With no work to spare, the sample at a random place at least makes no false pattern.
      const mean = isAffordable
        ? samples.reduce((sum, share) => sum + share) / SUPERSAMPLES
        : checks[pixel];
      if (!Number.isNaN(mean)) shares[pixel] = mean;
    });
    const picture = new ShadedPicture(raster, Uint8Array.from(input.palette));
    yield* forEachIndex(height, (row) =>
      picture.setRow(row, shares.subarray(row * width, (row + 1) * width)),
    );
    const hasValue = shares.some((share) => !Number.isNaN(share));
    giveBack(shares, checks);
    return { png: yield* picture.toPng(), hasValue };
  },
};
