// Bars, errors, bands, boxes, densities and fits.
import { hash, hullOf, roughPolylines } from "@claryplot/core";
import { describe, expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { areaOf } from "../implicit/oracle.ts";
import { dataLines, draw, errorOf, itemsOf, wordsOf } from "../support.ts";

const { barChart, boxPlot, errorBars, fillBetween, findFit, pointDensity, scatterPlot } = api;
const round = (value) => Math.round(1000 * value) / 1000 + 0;
const spanOf = (points, axis) =>
  [Math.min, Math.max].map((pick) => round(pick(...points.map((point) => point[axis]))));

/** Each filled shape, as [left, right, bottom, top]. */
async function boxesOf(figure) {
  return dataLines(await draw(figure), ({ fill }) => fill).map((ring) => [
    ...spanOf(ring, 0),
    ...spanOf(ring, 1),
  ]);
}

describe("bars", () => {
  const data = { x: ["a", "b"], y: { one: [1, -2], two: [3, -1], three: [-1, 2] } };

  test("stand side by side round their place, and name the legend", async () => {
    const boxes = await boxesOf(barChart(data));
    const [first, , second, , third] = boxes;
    expect([first[0], third[1], round(second[0] + second[1])]).toEqual([-0.4, 0.4, 0]);
    expect(first[1]).toBeLessThan(second[0]);
    expect(wordsOf(await draw(barChart(data)), "legend")).toEqual(["one", "two", "three"]);
  });

  test("stack up and down from 0, upright or across", async () => {
    const heights = [
      [0, 1],
      [-2, 0],
      [1, 4],
      [-3, -2],
      [-1, 0],
      [0, 2],
    ];
    expect((await boxesOf(barChart(data, { stacked: true }))).map((box) => box.slice(2))).toEqual(
      heights,
    );
    const across = barChart(data, { stacked: true, horizontal: true });
    expect((await boxesOf(across)).map((box) => box.slice(0, 2))).toEqual(heights);
    expect(wordsOf(await draw(across), "y-tick-labels")).toEqual(["a", "b"]);
  });

  test("at numbers are as wide as the least gap allows, each in its colour", async () => {
    const figure = barChart({ x: [0, 10, 15], y: [1, 2, 3] }, { color: ["red", "lime", "blue"] });
    expect((await boxesOf(figure))[1]).toEqual([8, 12, 0, 2]);
    expect(itemsOf(await draw(figure), "data").map(({ fill }) => [fill.r, fill.g, fill.b])).toEqual(
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    );
  });

  test("that hide each other give a warning", async () => {
    expect((await draw(barChart({ x: ["a", "a"], y: [1, 2] }))).warnings[0]).toMatch(/same x/);
  });
});

test("error bars reach as far as their errors, and stand in the legend", async () => {
  const figure = errorBars(
    [
      [1, 10],
      [2, 20],
    ],
    { xerr: 0.5, yerr: { minus: [1, null], plus: [2, 4] }, capsize: 0, legendLabel: "a" },
  );
  const drawing = await draw(figure);
  expect(dataLines(drawing).map((line) => line.flat().map(round))).toEqual([
    [0.5, 10, 1.5, 10],
    [1.5, 20, 2.5, 20],
    [1, 9, 1, 12],
  ]);
  expect(figure.bounds()).toEqual({ xmin: 0.5, xmax: 2.5, ymin: 9, ymax: 24 });
  expect(itemsOf(drawing, "legend-entry").map(({ type }) => type)).toEqual([
    "path",
    "markers",
    "text",
  ]);
});

test("an error bar that passes 0 runs off a log axis", async () => {
  const drawing = await draw(
    errorBars(
      [
        [1, 1],
        [2, 10],
      ],
      { yerr: 2, scale: "semilogy" },
    ),
  );
  expect(hullOf(itemsOf(drawing, "data")[0].path).bottom).toBeGreaterThan(
    drawing.panels[0].area.bottom,
  );
});

test("a band has the area between its edges, less its gaps", async () => {
  expect(
    areaOf(await draw(fillBetween({ x: [0, 1, 2, 3, 4], low: "x", high: [1, 2, null, 5, 6] }))),
  ).toBeCloseTo(3);
});

test("a box has the quartiles, and whiskers to the last values within reach", async () => {
  const values = [1, 2, 3, 4, 5, 6, 7, 8, 9, 30, NaN];
  expect([...boxPlot(values).primitives[0].ydata]).toEqual([1, 3.25, 5.5, 7.75, 9, 30]);
  expect(await boxesOf(boxPlot(values, { horizontal: true }))).toEqual([[3.25, 7.75, -0.25, 0.25]]);
  const long = boxPlot({ x: ["a", "b", "a", "b"], y: [1, 5, 2, 7] });
  expect(await long.toSVG()).toBe(await boxPlot({ a: [1, 2], b: [5, 7] }).toSVG());
});

test("each point takes its colour from its value, and has its own size", async () => {
  const figure = scatterPlot(
    [
      [0, 0],
      [1, 1],
      [2, 0],
      [3, 0],
    ],
    { values: [10, 20, 30, null], markersize: [9, 36, 81, 9], cmap: "gray", colorbar: true },
  );
  const drawing = await draw(figure);
  expect(
    itemsOf(drawing, "data").map(({ fill, radius }) => [Math.round(10 * fill.r), round(radius)]),
  ).toEqual([
    [0, 2],
    [5, 4],
    [10, 6],
  ]);
  expect(wordsOf(drawing, "colorbar-labels")).toEqual(expect.arrayContaining(["10", "30"]));
});

describe("pointDensity", () => {
  test("of one point has the contours of its bell", async () => {
    const level = Math.exp(-0.5) / (2 * Math.PI * 2 * 0.01);
    const [ring] = dataLines(
      await draw(pointDensity([[5, -1]], { bandwidth: [2, 0.01], contours: [level], fill: false })),
    );
    for (const [x, y] of ring)
      expect(Math.abs(Math.hypot((x - 5) / 2, (y + 1) / 0.01) - 1)).toBeLessThan(0.04);
  });

  test("finds each cluster, and leaves the rest unpainted", async () => {
    const points = Array.from({ length: 4000 }, (_, i) => [
      10 * (i % 2) + hash(1, i) + hash(2, i),
      hash(3, i) + hash(4, i),
    ]);
    const [{ path }] = itemsOf(await draw(pointDensity(points)), "data");
    expect(roughPolylines(path)).toHaveLength(2);
  });
});

describe("findFit", () => {
  const sample = (f, xs) => xs.map((x) => [x, f(x)]);
  const steps = (count, from, step) => Array.from({ length: count }, (_, i) => from + i * step);

  test.each([
    [
      "a*exp(b*x)",
      (x) => 3 * Math.exp(-0.7 * x),
      steps(12, 0, 0.5),
      { a: 1, b: 1 },
      { a: 3, b: -0.7 },
    ],
    ["a*x^b", (x) => 2 * x ** 1.5, steps(8, 0, 1), { a: 1, b: 1 }, { a: 2, b: 1.5 }],
    [
      "L/(1 + exp(-k*(t - m)))",
      (t) => 90 / (1 + Math.exp(-0.3 * (t - 20))),
      steps(20, 0, 2),
      { L: 50, k: 1, m: 10 },
      { L: 90, k: 0.3, m: 20 },
    ],
    [
      "y = a + b*x + c*x^2",
      (x) => 4e6 - 4000 * x + x * x,
      steps(30, 1990, 1),
      { a: 0, b: 0, c: 0 },
      { a: 4e6, b: -4000, c: 1 },
    ],
    [
      (x, { w }) => Math.sin(w * x),
      (x) => Math.sin(2 * x),
      steps(10, 0, 0.2),
      { w: 1.5 },
      { w: 2 },
    ],
  ])("recovers %s", (model, f, xs, guess, exact) => {
    const fit = findFit([...sample(f, xs), [1, null]], model, guess);
    expect(Object.keys(fit)).toEqual(Object.keys(exact));
    for (const name in exact) expect(fit[name] / exact[name]).toBeCloseTo(1, 7);
  });

  test("agrees with the closed forms for a line and a weighted mean", () => {
    const { a, b } = findFit(
      [
        [0, 1],
        [1, 3],
        [2, 2],
        [3, 6],
      ],
      "a*x + b",
      { a: 0, b: 0 },
    );
    expect([a, b]).toEqual([expect.closeTo(1.4, 9), expect.closeTo(0.9, 9)]);
    expect(
      findFit(
        [
          [0, 0],
          [1, 5],
        ],
        "m",
        { m: 0 },
        { yerr: [1, 2] },
      ).m,
    ).toBeCloseTo(1, 9);
  });

  test.each([
    ["a*b*x", /do not settle b/],
    ["a + sqrt(b - 5 - x)", /no finite value/],
    ["a*exp(b*x) - a", /not converged/],
  ])("says when %s has not converged", async (model, cause) => {
    const error = await errorOf(() =>
      findFit(
        sample((x) => x, steps(6, 0, 1)),
        model,
        { a: 1, b: 1 },
      ),
    );
    expect([error.code, error.message]).toEqual(["not-converged", expect.stringMatching(cause)]);
  });
});

test.each([
  [() => barChart({ x: ["a", "b"], y: [1] }), /y has 1 value and x has 2/],
  [() => barChart([1, 2], { color: ["red"] }), /color has 1 value/],
  [() => errorBars([[0, 0]]), /no errors/],
  [() => errorBars([[0, 0]], { yerr: -1 }), /negative/],
  [() => errorBars([[0, 0]], { yerr: [1, 2] }), /yerr has 2 values/],
  [() => fillBetween({ x: [1], y: [2] }), /x, low, high/],
  [() => scatterPlot([[0, 0]], { colorbar: true }), /Give values/],
  [
    () =>
      pointDensity([
        [0, 0],
        [0, 1],
      ]),
    /no spread/,
  ],
  [() => findFit([[0, 0]], "a*x + b", { a: 1, b: 1 }), /1 point cannot settle 2/],
  [
    () =>
      findFit(
        [
          [0, 0],
          [1, 1],
        ],
        "a*x + b",
        { a: 1 },
      ),
    /"b" has no value/,
  ],
])("%s is refused", async (make, cause) => {
  expect((await errorOf(make)).message).toMatch(cause);
});
