import fc from "fast-check";
import { expect, test } from "vitest";
import { histogram } from "../../src/index.ts";
import { draw, errorOf, itemsOf, wordsOf } from "../support.ts";
import { barsOf, heightsOf, noise, SEEDED } from "./read.ts";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const areaOf = async (figure) =>
  sum((await barsOf(figure)).map(([l, r, b, t]) => (r - l) * (t - b)));
const samples = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 60 });
const binCounts = fc.integer({ min: 1, max: 30 });

test("the counts add up to the number of values", async () => {
  const property = fc.asyncProperty(samples, binCounts, async (data, bins) => {
    expect(sum(await heightsOf(histogram(data, { bins })))).toBeCloseTo(data.length, 6);
  });
  await fc.assert(property, SEEDED);
});

test("a density has area 1, over unequal bins and stacked sets too", async () => {
  const property = fc.asyncProperty(samples, samples, async (first, second) => {
    const options = { bins: [-50, -20, -10, 15, 50], density: true };
    expect(await areaOf(histogram(first, options))).toBeCloseTo(1, 5);
    expect(await areaOf(histogram([first, second], { ...options, stacked: true }))).toBeCloseTo(
      1,
      5,
    );
    expect(await areaOf(histogram([first, second], { ...options, rwidth: 1 }))).toBeCloseTo(1, 5);
  });
  await fc.assert(property, SEEDED);
});

test("cumulative bars count the values before their right edge, or from their left edge on", async () => {
  const bins = [-60, -20, 0, 7, 60];
  const property = fc.asyncProperty(samples, async (data) => {
    const below = bins.slice(1).map((edge) => data.filter((value) => value < edge).length);
    const above = bins.slice(0, -1).map((edge) => data.filter((value) => value >= edge).length);
    expect(await heightsOf(histogram(data, { bins, cumulative: true }))).toEqual(below);
    expect(await heightsOf(histogram(data, { bins, cumulative: -1 }))).toEqual(above);
    expect(
      (await heightsOf(histogram(data, { bins, cumulative: true, density: true }))).at(-1),
    ).toBe(1);
  });
  await fc.assert(property, SEEDED);
});

test("a value on an edge falls in the bin that starts there, whatever the rounding", async () => {
  // In doubles, 3 × 0.1 is a little more than 0.3.
  const tenths = Array.from({ length: 11 }, (_, i) => i / 10);
  expect(await heightsOf(histogram(tenths))).toEqual([1, 1, 1, 1, 1, 1, 1, 1, 1, 2]);
  const hundredths = Array.from({ length: 100 }, (_, i) => i / 100);
  expect(await heightsOf(histogram(hundredths, { range: [0, 1] }))).toEqual(new Array(10).fill(10));
  expect((await heightsOf(histogram([0.1 + 0.2, 0.3, 0.3]))).filter(Boolean)).toEqual([3]);
  expect(await heightsOf(histogram([0, 1, 2, 3, 4], { bins: 2, range: [1, 3] }))).toEqual([1, 2]);
  expect(await barsOf(histogram([4, 4], { bins: 1 }))).toEqual([[3.5, 4.5, 0, 2]]);
});

test("weights count, and missing values and weights do not", async () => {
  const figure = histogram([0, 0, null, NaN, 1, 1], { bins: 2, weights: [2, 0.5, 9, 9, 4, null] });
  expect(await heightsOf(figure)).toEqual([2.5, 4]);
  expect(await heightsOf(histogram([[0], [0]], { bins: 1, weights: [[2], [3]] }))).toEqual([2, 3]);
});

test("typed arrays and iterables serve as arrays do", async () => {
  const expected = await barsOf(histogram([1, 2, 5]));
  for (const data of [Int8Array.of(1, 2, 5), new Set([1, 2, 5]), [1, 2, 5].values(), [[1, 2, 5]]])
    expect(await barsOf(histogram(data))).toEqual(expected);
  expect(histogram([]).primitives).toEqual([]);
});

test.each([
  [
    {},
    [
      [1, 5, 0, 1],
      [5, 9, 0, 2],
    ],
  ],
  [
    { stacked: true },
    [
      [0, 10, 0, 1],
      [0, 10, 1, 3],
    ],
  ],
  [
    { stacked: true, rwidth: 0.4 },
    [
      [3, 7, 0, 1],
      [3, 7, 1, 3],
    ],
  ],
  [
    { align: "left", rwidth: 0.2 },
    [
      [-1, 0, 0, 1],
      [0, 1, 0, 2],
    ],
  ],
  [
    { align: "right", rwidth: 0.2 },
    [
      [9, 10, 0, 1],
      [10, 11, 0, 2],
    ],
  ],
])("two data sets are laid out for %j", async (options, expected) => {
  const figure = histogram([[5], [5, 5]], { bins: [0, 10], ...options });
  expect(await barsOf(figure, { xmin: -5, xmax: 15 })).toEqual(expected);
  expect(figure.bounds()).toMatchObject({ xmin: 0, xmax: 10, ymin: 0, ymax: expected[1][3] });
});

test("each data set has its label, and its turn in a stylesheet's palette", async () => {
  const stylesheet = { palette: ["red", "lime"] };
  const drawing = await draw(histogram([[1], [2]], { label: ["first", "second"], stylesheet }));
  expect(wordsOf(drawing, "legend")).toEqual(["first", "second"]);
  const fills = (part) => itemsOf(drawing, part).flatMap(({ fill }) => fill?.g ?? []);
  expect(fills("data")).toEqual([0, 1]);
  expect(fills("legend-entry")).toEqual([0, 1]);
});

test("values of any size are binned", () => {
  expect(histogram([-1.5e308, 1.5e308, 1e308], { bins: 2 }).bounds().ymax).toBe(2);
  expect(histogram([1e300, 1e300]).bounds().ymax).toBe(2);
  expect(histogram([1e-300, 2e-300, 2e-300]).bounds().ymax).toBe(2);
});

test("a million values in the most bins make a small picture", async () => {
  const svg = await histogram(noise(1e6), { bins: 100_000 }).toSVG();
  expect(svg.length).toBeLessThan(60_000);
});

test.each([
  [{ bins: 0 }, /bins is 0.*1 to 100000/],
  [{ bins: 100_001 }, /1 to 100000/],
  [{ bins: [1, 1, 2] }, /each greater than the last/],
  [{ bins: [0, 5], range: [1, 4] }, /outside the range/],
  [{ bins: 1000, range: [1, 1 + 1e-13] }, /fewer bins/],
  [{ range: [2, 2] }, /range is \[2, 2\]/],
  [{ weights: [1] }, /weights has 1 value and data has 2/],
  [{ weights: [1, -1], density: true }, /add up to 0/],
  [{ weights: [1e308, 1e308], bins: 1 }, /too tall/],
  [{ color: ["red", "blue"] }, /color is given for 2 data sets/],
  [{ label: "a", legendLabel: "b" }, /only one/],
  [{ fill: false, color: "red", edgecolor: "blue" }, /only one/],
  [{ rwidth: 2 }, /from 0 to 1/],
  [{ align: "centre" }, /"mid"/],
  [{ hatch: "#" }, /symbols/],
])("%j is refused", async (options, message) => {
  expect((await errorOf(() => histogram([1, 2], options))).message).toMatch(message);
});
