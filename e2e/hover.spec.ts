import { expect } from "@playwright/test";
import { drag, pixelOf, record, settledRange, show, test } from "./support.ts";

const readout = (page) => page.locator('[data-part="readout"]');

async function hoverAt(page, point, [dx, dy] = [0, 0]) {
  const [x, y] = await pixelOf(page, point);
  await page.mouse.move(x + dx, y + dy);
}

test("the nearest curve is marked at a true point, with its typeset formula @firefox", async ({
  page,
}) => {
  await show(page, ["x^2", "-x"], [-2, 2]);
  const [hovers, leaves] = [await record(page, "hover"), await record(page, "leave")];
  await hoverAt(page, [1.5, 2.25], [4, 4]);
  const { x, y, nearest } = (await hovers()).at(-1);
  expect([x, y]).toEqual([expect.closeTo(1.52, 1), expect.closeTo(2.2, 1)]);
  expect(nearest).toMatchObject({
    plot: 0,
    x: expect.closeTo(1.5, 1),
    y: expect.closeTo(nearest.x ** 2, 12),
  });
  await expect(readout(page).locator('[data-part="tex"]')).toHaveAttribute("aria-label", "x^2");
  await expect(readout(page)).toContainText(`(${nearest.x}, `);
  expect(await page.evaluate(() => view.toSVG())).not.toContain("readout");
  await hoverAt(page, [0, 3.5]);
  await expect(readout(page)).toHaveCount(0);
  await page.mouse.move(850, 650);
  expect(await leaves()).toHaveLength(1);
});

const R = [-2, 2];
for (const [name, args, at, nearest] of [
  [
    "scatterPlot",
    [
      [
        [0, 0],
        [1.234, 1],
        [2, 2],
      ],
    ],
    [1.2, 1.03],
    { x: 1.234, y: 1, index: 1 },
  ],
  [
    "line",
    [
      [
        [0, 0],
        [4, 4],
        [8, 0],
      ],
    ],
    [3, 3],
    { x: 4, y: 4, index: 1 },
  ],
  ["barChart", [[3, 5, 2]], [1, 2], { x: 1, y: 5, index: 1 }],
  [
    "matrixPlot",
    [
      [
        [1, 2],
        [3, 4],
      ],
      { flipY: false },
    ],
    [0.8, 0.2],
    { x: 1, y: 0, value: 2 },
  ],
  ["densityPlot", ["x + 3*y", R, R], [1, 0.5], { value: expect.closeTo(2.5, 1) }],
  ["contourPlot", ["x + 3*y", R, R], [1, 0.5], { value: expect.closeTo(2.5, 1) }],
  [
    "contourPlot",
    [
      [
        [1, 2],
        [3, 4],
      ],
      R,
      R,
    ],
    [1, -1],
    { x: 2, y: -2, value: 2 },
  ],
  [
    "complexPlot",
    ["z^2", R, R],
    [1, 1],
    { value: { re: expect.closeTo(0, 1), im: expect.closeTo(2, 1) } },
  ],
  [
    "implicitPlot",
    ["x^2 + y^2 == 1", R, R],
    [0.63, 0.84],
    { x: expect.closeTo(0.6, 1), y: expect.closeTo(0.8, 1) },
  ],
]) {
  test(`${name} of ${JSON.stringify(args[0])} tells what lies under the pointer`, async ({
    page,
  }) => {
    await page.evaluate(
      ([kind, given]) =>
        (window.view = window[kind](...given).show("#figure", { axesPad: 0.02 })).settled(),
      [name, args],
    );
    const hovers = await record(page, "hover");
    await hoverAt(page, at);
    expect((await hovers()).at(-1).nearest).toMatchObject(nearest);
    await expect(readout(page)).toBeVisible();
  });
}

test("a click is told in data coordinates, and a drag is no click @firefox", async ({ page }) => {
  await show(page, "x", [0, 10], { hover: false });
  const clicks = await record(page, "click");
  await page.mouse.click(...(await pixelOf(page, [7, 2])));
  await hoverAt(page, [5, 5]);
  await expect(readout(page)).toHaveCount(0);
  await drag(page, [300, 200], [40, 0]);
  expect(await clicks()).toEqual([{ x: expect.closeTo(7, 1), y: expect.closeTo(2, 1), panel: 0 }]);
});

test("a legend entry hides and shows its plot, and nothing else moves @firefox", async ({
  page,
}) => {
  await show(page, ["x", "x^2"], [0, 2], {
    legendLabel: ["line", "parabola"],
    color: ["red", "green"],
  });
  const [before, range] = [await page.evaluate(() => view.toSVG()), await settledRange(page)];
  const strokes = () =>
    page
      .locator('[data-part="data"] path')
      .evaluateAll((all) => all.map((path) => path.getAttribute("stroke")));
  await page.getByText("parabola", { exact: true }).click();
  expect(await settledRange(page)).toEqual(range);
  expect(await strokes()).toEqual(["#ff0000"]);
  await expect(page.locator('[data-part="legend-entry"]').nth(1)).toHaveCSS("opacity", "0.35");
  await page.getByText("parabola", { exact: true }).click();
  expect(await page.evaluate(() => view.toSVG())).toBe(before);
});

test("each data set of a histogram has a switch of its own", async ({ page }) => {
  await page.evaluate(() => {
    window.view = histogram(
      [
        [1, 2, 2],
        [2, 3],
      ],
      { label: ["first", "second"] },
    ).show("#figure");
  });
  await page.getByText("first", { exact: true }).click();
  await expect(page.locator('[data-part="data"] path')).toHaveCount(1);
});

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true });

  test("a tap reads out a point, and brings the toolbar", async ({ page }) => {
    await show(page, "x", [0, 10]);
    await page.touchscreen.tap(...(await pixelOf(page, [5, 5])));
    await expect(readout(page)).toContainText("(5, 5)");
    await expect(page.getByRole("group", { name: "Plot tools" })).toHaveCSS("opacity", "1");
  });
});
