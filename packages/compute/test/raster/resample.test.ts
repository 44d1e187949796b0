import { expect, test } from "vitest";
import { FILTERS } from "../../src/kernels/raster/filters.ts";
import { resampler, tapsFor } from "../../src/kernels/raster/resample.ts";

const NAMES = Object.keys(FILTERS);

/** The same samples, resampled along a row and along a column. */
function resample(name, samples, places) {
  const along = tapsFor(name, Float64Array.from(places), samples.length);
  const flat = tapsFor(name, Float64Array.of(0, 1), 2);
  const row = resampler(Float64Array.from([...samples, ...samples]), samples.length, [along, flat]);
  const column = resampler(Float64Array.from(samples.flatMap((v) => [v, v])), 2, [flat, along]);
  const values = [...row(0)];
  values.forEach((value, i) => expect(column(i)[0]).toBeCloseTo(value, 10));
  return values;
}

const spread = (count, end) => Array.from({ length: count }, (_, i) => (end * i) / (count - 1));

test.each(NAMES)("%s keeps a constant, on any grid", (name) => {
  for (const size of [2, 3, 9, 500]) {
    for (const value of resample(name, Array(size).fill(3), spread(41, size - 1)))
      expect(value).toBeCloseTo(3, 10);
  }
});

test.each(["bilinear", "quadric", "bicubic", "catrom", "mitchell", "spline16", "spline36"])(
  "%s keeps a slope, up to the edges",
  (name) => {
    const places = spread(37, 8);
    resample(name, spread(9, 8), places).forEach((v, i) => expect(v).toBeCloseTo(places[i], 10));
  },
);

test.each([
  "nearest",
  "bilinear",
  "hanning",
  "hermite",
  "catrom",
  "spline16",
  "spline36",
  "sinc",
  "lanczos",
])("%s passes through the samples", (name) => {
  const samples = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3];
  resample(name, samples, spread(10, 9)).forEach((v, i) => expect(v).toBeCloseTo(samples[i], 10));
});

test.each([
  ["catrom", 0.5, 9 / 16],
  ["catrom", 1.5, -1 / 16],
  ["bicubic", 1, 1 / 4],
  ["mitchell", 1, 1 / 16],
  ["quadric", 1, 1 / 6],
  ["hamming", 1, 0.08],
  ["spline16", 1.5, -0.075],
  ["spline36", 2.5, 3 / 152],
  ["gaussian", 1, Math.exp(-2)],
  ["sinc", 1.5, -2 / (3 * Math.PI)],
  ["bessel", 1, (2 * 0.2846153) / Math.PI],
  ["bessel", 3.2383, 0],
])("%s at %f has the weight %f", (name, distance, expected) => {
  const { weight } = FILTERS[name];
  expect(weight(distance) / weight(0)).toBeCloseTo(expected, 5);
});

test("no two filters are the same", () => {
  const impulse = [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0];
  const responses = NAMES.map((name) => resample(name, impulse, spread(41, 10)));
  const distinct = new Set(responses.map((values) => values.map((v) => v.toFixed(3)).join()));
  expect(distinct.size).toBe(16);
});

test("stripes finer than the pixels blend to their mean", () => {
  const stripes = Array.from({ length: 1001 }, (_, i) => i % 2);
  for (const value of resample("catrom", stripes, spread(51, 1000)).slice(2, -2))
    expect(value).toBeCloseTo(0.5, 2);
});
