// A complex function of the plane as a picture.
import { type ColorTriple, type Complex, encodePng } from "@claryplot/core";
import { type FormulaSource, toComplexFunction } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { forEachIndex } from "./batches.ts";
import { domainColor, type DomainColoring } from "./domain-colors.ts";
import { closeGaps } from "./gaps.ts";
import { latticeOf, type Sampling } from "./lattice.ts";
import { mendPicture } from "./mend.ts";
import type { Raster } from "./raster.ts";
import { resampler } from "./resample.ts";

/** A JavaScript function here must already return NaN, and not throw, where it has no value. */
export type ComplexSource = FormulaSource | ((z: Complex) => Complex);

export interface ComplexInput extends Sampling {
  readonly source: ComplexSource;
  readonly coloring: DomainColoring;
  readonly alpha: number;
  /** How many more values may go to pixels that the grid gets wrong. Defaults to none. */
  readonly mendingBudget?: number;
}

export interface ComplexOutput {
  readonly raster: Raster;
  readonly png: string;
  /** How many samples have no value. */
  readonly samplesMissing: number;
}

export const complexKernel: Kernel<ComplexInput, ComplexOutput> = {
  name: "complex",
  *run(input) {
    const { source, raster, coloring } = input;
    const { width, height } = raster;
    const [columns, rows] = input.grid;
    const f = typeof source === "function" ? source : toComplexFunction(source);
    const lattice = latticeOf(input);
    const { x, y } = lattice;
    yield;

    const channels = [0, 1, 2].map(() => new Float64Array(columns * rows));
    let missing = 0;
    yield* forEachIndex(columns * rows, (i) => {
      const z = { re: x.samples[i % columns], im: y.samples[Math.floor(i / columns)] };
      const color = domainColor(f(z), coloring);
      if (!color) missing++;
      for (let channel = 0; channel < 3; channel++)
        channels[channel][i] = color ? 255 * color[channel] : NaN;
    });
    function hasValue(re: number, im: number): boolean {
      return domainColor(f({ re, im }), coloring) !== undefined;
    }
    const gaps =
      missing > 0
        ? yield* closeGaps(channels, lattice, input.tracesEdges ? hasValue : undefined)
        : undefined;

    const pixels = new Uint8ClampedArray(4 * width * height);
    const opacity = Math.round(255 * input.alpha);
    const resamplers = channels.map((channel) => resampler(channel, columns, [x.taps, y.taps]));
    yield* forEachIndex(height, (row) => {
      const [red, green, blue] = resamplers.map((rowOf) => rowOf(row));
      for (let i = 0, pixel = row * width; i < width; i++, pixel++) {
        if (gaps?.blanks[pixel]) continue;
        pixels[4 * pixel] = red[i];
        pixels[4 * pixel + 1] = green[i];
        pixels[4 * pixel + 2] = blue[i];
        pixels[4 * pixel + 3] = opacity;
      }
    });
    if (input.mendingBudget) {
      const colorAt = (re: number, im: number): ColorTriple | undefined =>
        domainColor(f({ re, im }), coloring);
      yield* mendPicture(pixels, {
        patch: input.patch,
        raster,
        budget: input.mendingBudget,
        colorAt,
      });
    }
    const png = yield* encodePng({ width, height, pixels: new Uint8Array(pixels.buffer) });
    return { raster, png, samplesMissing: missing };
  },
};
