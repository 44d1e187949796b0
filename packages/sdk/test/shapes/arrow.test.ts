import { expect, test } from "vitest";
import { arrow, arrow2d } from "../../src/index.ts";
import { draw, itemsOf, render } from "../support.ts";
import { areaOf, dataItems, expectBounds, PIXELS, pointsOf, windowOf } from "./measure.ts";

const BOW = [
  [
    [50, 250],
    [200, 0],
    [350, 250],
  ],
];
/** The default head's length and width, and the default shaft's width, in pixels. */
const HEAD = 40 / 3;
const SHAFT = 8 / 3;

async function cornersOf(figure, window = PIXELS) {
  return pointsOf((await dataItems(figure, window)).at(-1).path, 1);
}

function near(x, y) {
  return [expect.closeTo(x, 5), expect.closeTo(y, 5)];
}

test.each([
  [0, [50]],
  [1, [350]],
  [2, [50, 350]],
])("head: %d puts tips exactly on the ends at x = %j", async (head, tips) => {
  const straight = arrow([50, 250], [350, 250], { head });
  const dashed = arrow([50, 250], [350, 250], { head, linestyle: "--" });
  for (const figure of [straight, dashed, arrow(null, null, { path: BOW, head })]) {
    const onLevel = (await cornersOf(figure)).filter(([, y]) => Math.abs(y - 250) < 1e-6);
    expect(onLevel.map(([x]) => Math.round(x * 1e6) / 1e6).sort((a, b) => a - b)).toEqual(tips);
  }
});

test("an arrow's area is a shaft's and a triangle's", async () => {
  const area = areaOf(await cornersOf(arrow2d([10, 10], [310, 235])));
  expect(area).toBeCloseTo((375 - HEAD) * SHAFT + HEAD ** 2 / 2, 6);
});

test("arrowshorten takes half its length from each end, of a path too", async () => {
  const options = { arrowshorten: 30, head: 2 };
  const path = [
    [
      [50, 100],
      [350, 100],
    ],
  ];
  for (const figure of [arrow(...path[0], options), arrow(null, null, { ...options, path })])
    expect(await cornersOf(figure)).toEqual(
      expect.arrayContaining([near(70, 100), near(330, 100)]),
    );
});

test("a curved arrow's head points along the curve", async () => {
  const [left, tip, right] = await cornersOf(arrow(null, null, { path: BOW }));
  const heading = Math.atan2(2 * tip[1] - left[1] - right[1], 2 * tip[0] - left[0] - right[0]);
  expect(heading).toBeCloseTo(Math.atan2(250, 150), 1);
});

test.each([
  arrow([50, 250], [350, 60], { alpha: 0.5, width: 8, head: 2 }),
  arrow([50, 250], [350, 60], { alpha: 0.5, width: 8, head: 2, linestyle: "--" }),
  arrow(null, null, { path: BOW, alpha: 0.5, width: 8, head: 2 }),
])("no part of a translucent arrow is painted twice (%#)", async (figure) => {
  const { pixels } = await render(figure, PIXELS);
  const darkest = pixels.reduce((least, value) => Math.min(least, value));
  expect(darkest).toBeGreaterThan(120);
  expect(darkest).toBeLessThan(135);
});

test("a dashed shaft starts and ends with a dash, and its head is solid", async () => {
  const [shaft, head] = await dataItems(arrow([50, 100], [333, 100], { linestyle: "--" }), PIXELS);
  const xs = pointsOf(shaft.path, 1).map(([x]) => x);
  const [dash, gap] = shaft.stroke.dash;
  const periods = (Math.max(...xs) - Math.min(...xs) + gap) / (dash + gap);
  expect(periods).toBeCloseTo(Math.round(periods), 6);
  expect(head.stroke).toBeUndefined();
  expect(head.fill).toBeDefined();
});

test("a head stays wider than a thick shaft, and arrowsize 0 leaves it out", async () => {
  const breadth = async (options) =>
    2 *
    Math.max(...(await cornersOf(arrow([50, 100], [350, 100], options))).map(([, y]) => y - 100));
  expect(await breadth({ width: 12 })).toBeCloseTo(48);
  expect(await breadth({ width: 12, arrowsize: 1 })).toBeCloseTo(32);
  expect(await breadth({ width: 12, arrowsize: 0 })).toBeCloseTo(16);
});

test.each([1, 2])("a short arrow with head: %d stays between its ends", async (head) => {
  const xs = (await cornersOf(arrow([100, 100], [106, 100], { head }))).map(([x]) => x);
  expect([Math.min(...xs), Math.max(...xs)]).toEqual(near(100, 106));
});

test("an arrow of no length is a dot, and one with no ends is nothing", async () => {
  const still = [
    [100, 100],
    [100, 100],
  ];
  for (const figure of [arrow(...still), arrow(null, null, { path: [still] })]) {
    const [{ path }] = await dataItems(figure, PIXELS);
    expect(areaOf(pointsOf(path))).toBeCloseTo(Math.PI * (SHAFT / 2) ** 2, 1);
  }
  expect(arrow(null, null).primitives).toEqual([]);
});

test("an enlarged arrow keeps its tip, its head's size and small coordinates", async () => {
  const window = windowOf(1 - 2e-9, 1 + 2e-9, 1 - 1.5e-9, 1 + 1.5e-9);
  const curved = arrow(null, null, {
    path: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
      ],
    ],
  });
  for (const figure of [arrow([0, 0], [1, 1]), curved]) {
    const tip = [expect.closeTo(200, 2), expect.closeTo(150, 2)];
    expect(await cornersOf(figure, window)).toContainEqual(tip);
    const coords = (await dataItems(figure, window)).flatMap(({ path }) => path.coords);
    expect(Math.max(...coords.map(Math.abs))).toBeLessThan(1000);
  }
  expect(areaOf(await cornersOf(curved, window))).toBeCloseTo(HEAD ** 2 / 2, 6);
});

test("a head beyond the window does not show at its edge", async () => {
  const { rgbAt } = await render(arrow([50, 100], [1e12, 100]), PIXELS);
  expect(rgbAt(399, 100)).toEqual([0, 0, 255]);
  for (let x = 380; x < 400; x++) expect(rgbAt(x, 103)).toEqual([255, 255, 255]);
});

test("an end that a log axis cannot show leaves the arrow out, with a warning", async () => {
  const drawing = await draw(arrow([0, 0], [1, 1]), { scale: "loglog" });
  expect(itemsOf(drawing, "data")).toEqual([]);
  expect(drawing.warnings).toHaveLength(1);
});

test("bounds count a path's control points, and the legend shows an arrow", async () => {
  const figure = arrow(null, null, { path: BOW, legendLabel: "bow" });
  expectBounds(figure, [50, 350, 0, 250]);
  expect(itemsOf(await draw(figure), "legend-entry")[0].path.verbs).toBe("MLLLLLLZ");
});
