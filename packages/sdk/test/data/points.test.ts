import { expect, test } from "vitest";
import {
  listPlot,
  listPlotLoglog,
  listPlotSemilogx,
  listPlotSemilogy,
  minmaxData,
  plotStepFunction,
  scatterPlot,
  toFloatList,
  xydataFromPointList,
} from "../../src/index.ts";
import { BARE, draw, errorOf, groupsOf, itemsOf, render } from "../support.ts";
import { linesOf, markersOf, noise, pointsOf } from "./read.ts";

test.each([
  ["numbers", [5, 7]],
  ["a typed array", Uint8Array.of(5, 7)],
  ["an iterator", [5, 7].values()],
  ["points", [[0, 5], { x: 1, y: 7 }]],
  ["columns", { x: [0, 1], y: Float32Array.of(5, 7) }],
  [
    "complex numbers",
    [
      { re: 0, im: 5 },
      { re: 1, im: 7 },
    ],
  ],
  ["complex numbers that are all real", [{ re: 5, im: 0 }, 7]],
  ["an object", { 1: 7, 0: 5 }],
  [
    "a Map",
    new Map([
      [1, 7],
      [0, 5],
    ]),
  ],
])("listPlot reads %s", (_, data) => {
  expect(pointsOf(listPlot(data))).toEqual([
    [0, 5],
    [1, 7],
  ]);
});

test("a real number among complex ones lies on the real axis", () => {
  expect(pointsOf(listPlot([3, { re: 0, im: 2 }]))).toEqual([
    [3, 0],
    [0, 2],
  ]);
});

test("an object's keys are sorted as numbers", () => {
  const xs = pointsOf(listPlot({ 2: 0, "-1": 0, 0.5: 0, pi: 0 })).map(([x]) => x);
  expect(xs).toEqual([-1, 0.5, 2, Math.PI]);
});

test("no data gives no primitive", () => {
  for (const figure of [listPlot([]), listPlot({}), scatterPlot([]), plotStepFunction([])])
    expect(figure.primitives).toEqual([]);
});

test("a missing value breaks a joined line, and keeps its place", async () => {
  expect(await linesOf(listPlot([1, 2, null, 4, 5], { plotjoined: true }))).toEqual([
    [
      [0, 1],
      [1, 2],
    ],
    [
      [3, 4],
      [4, 5],
    ],
  ]);
});

test.each([
  [listPlotLoglog, true, true],
  [listPlotSemilogx, true, false],
  [listPlotSemilogy, false, true],
])("log form %# has its axes", async (make, isLogX, isLogY) => {
  const [{ x, y }] = (
    await draw(
      make(
        [
          [1, 2],
          [30, 40],
        ],
        { base: 2 },
      ),
    )
  ).panels;
  expect([x, y].map(({ mapping }) => mapping.name === "log")).toEqual([isLogX, isLogY]);
});

test("a million points make a picture bounded by its pixels", async () => {
  const data = { x: noise(1e6, 1), y: noise(1e6, 2) };
  const size = { ...BARE, width: 100, height: 100 };
  for (const figure of [listPlot(data), scatterPlot(data, { alpha: 0.5 })]) {
    const count = (await markersOf(figure, size)).reduce(
      (total, { points }) => total + points.length / 2,
      0,
    );
    expect(count).toBeLessThan(102 * 102);
  }
  const svg = await listPlot(data.y, { plotjoined: true }).toSVG();
  expect(svg.length).toBeLessThan(100_000);
});

test("merged markers are as opaque as their pile", async () => {
  const x = Array.from({ length: 30_003 }, (_, i) => (i < 3 ? 0 : 1));
  const opacities = (await markersOf(listPlot({ x, y: x }, { alpha: 0.1 }))).map(
    ({ fill }) => fill.a,
  );
  expect(opacities).toEqual([expect.closeTo(1 - 0.9 ** 3, 9), expect.closeTo(1, 2)]);
});

test("a cloud of translucent markers with edges looks as it would unmerged", async () => {
  const [x, y] = [noise(30_000, 1), noise(30_000, 2)];
  const part = (from, to) =>
    scatterPlot({ x: x.slice(from, to), y: y.slice(from, to) }, { alpha: 0.1 });
  const size = { ...BARE, width: 60, height: 60 };
  const merged = await render(part(0, 30_000), size);
  const whole = await render(part(0, 15_000).add(part(15_000, 30_000)), size);
  let difference = 0;
  for (let i = 10; i < 50; i++)
    difference += Math.abs(merged.rgbAt(i, i)[0] - whole.rgbAt(i, i)[0]) / 40;
  expect(difference).toBeLessThan(15);
});

test("a joined point between two gaps is a dot", async () => {
  const [dots] = await markersOf(listPlot([0, 1, NaN, 5, NaN, 1, 0], { plotjoined: true }));
  expect(dots.points).toHaveLength(2);
  expect(await markersOf(listPlot([0, 1, NaN, 1, 0], { plotjoined: true }))).toEqual([]);
});

test("a crowd of steps with no risers leaves no holes", async () => {
  const figure = plotStepFunction({ x: noise(1e5, 1), y: noise(1e5, 2) }, { verticalLines: false });
  const size = { ...BARE, width: 50, height: 50 };
  expect((await figure.toSVG(size)).length).toBeLessThan(200_000);
  const { rgbAt } = await render(figure, size);
  for (let i = 2; i < 48; i++) expect(rgbAt(i, i)[0]).toBeLessThan(80);
});

test("a scatter plot's markersize is the square of its diameter in points", async () => {
  const [marker] = await markersOf(scatterPlot([[0, 0]], { markersize: 36, facecolor: "lime" }));
  expect(marker.radius).toBeCloseTo(4);
  expect([marker.fill.g, marker.stroke.color.g]).toEqual([1, 0]);
  const [cross] = await markersOf(scatterPlot([[0, 0]], { marker: "x", facecolor: "lime" }));
  expect(cross.stroke.color.g).toBe(1);
});

test("unclipped markers are whole, and gone once their centre leaves the window", async () => {
  const figure = scatterPlot(
    [
      [0, 0],
      [1, 1],
      [1.01, 0],
    ],
    { clip: false, xmax: 1, axesPad: 0 },
  );
  const [data] = groupsOf((await draw(figure)).scene.items, "data");
  expect(data.clip).toBeUndefined();
  expect(data.items[0].points).toHaveLength(4);
});

test("a step function holds each value until the next x, in whatever order they come", async () => {
  const points = [
    [3, 5],
    [0, 1],
    [2, 4],
  ];
  expect(await linesOf(plotStepFunction(points))).toEqual([
    [
      [0, 1],
      [2, 1],
      [2, 4],
      [3, 4],
      [3, 5],
    ],
  ]);
  expect(await linesOf(plotStepFunction(points, { verticalLines: false }))).toEqual([
    [
      [0, 1],
      [2, 1],
    ],
    [
      [2, 4],
      [3, 4],
    ],
  ]);
});

test("a missing value leaves out only its own step", async () => {
  expect(
    await linesOf(
      plotStepFunction([
        [0, 1],
        [1, null],
        [2, 3],
        [4, null],
      ]),
    ),
  ).toEqual([
    [
      [0, 1],
      [1, 1],
    ],
    [
      [2, 3],
      [4, 3],
    ],
  ]);
});

test("a step function has markers only at its points, and one entry in the legend", async () => {
  const figure = plotStepFunction(
    [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
    { marker: "o", legendLabel: "f" },
  );
  expect((await markersOf(figure))[0].points).toHaveLength(6);
  const types = itemsOf(await draw(figure), "legend-entry").map(({ type }) => type);
  expect(types).toEqual(["path", "markers", "text"]);
});

test.each([
  [() => listPlot([1, 2], [3, 4]), /\{ x: xs, y: ys \}/],
  [() => listPlot([1], { thickness: 2 }), /thickness.*plotjoined: true/],
  [() => listPlot([1], { plotjoined: true, size: 20 }), /size styles separate points/],
  [() => listPlot([1], { plotjoined: true, markersize: 3 }), /marker: "o"/],
  [() => listPlot({ apples: 3 }), /key "apples"/],
  [() => listPlot({ x: [1, 2], y: [1] }), /equal length/],
  [
    () =>
      listPlot([
        [0, 0],
        [1, 2, 3],
      ]),
    /three coordinates/,
  ],
  [() => listPlot("data"), /Give a list/],
  [() => scatterPlot([[0, 0]], { markersize: -1 }), /markersize is -1/],
  [() => plotStepFunction([[0, 0]], { linestyle: "steps" }), /linestyle is "steps"/],
])("bad input %# is refused", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});

test("the helpers turn data into plain lists", () => {
  expect(toFloatList(new Set([2, "1/4", null]))).toEqual([2, 0.25, NaN]);
  expect(xydataFromPointList([[1, 2], { re: 3, im: 4 }])).toEqual([
    [1, 3],
    [2, 4],
  ]);
  expect(minmaxData([3, NaN, -8], [])).toEqual([-8, 3, -1, 1]);
  expect(minmaxData([5, 6], [9, 7], { dict: true })).toEqual({
    xmin: 5,
    xmax: 6,
    ymin: 7,
    ymax: 9,
  });
});
