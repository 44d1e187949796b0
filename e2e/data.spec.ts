import { expect } from "@playwright/test";
import { ctrlWheel, dataArea, drag, pixelOf, settledRange, test } from "./support.ts";

const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
const wordsOf = (page, part) => page.locator(`[data-part="${part}"] text`).allTextContents();

test.describe("far from Greenwich", () => {
  test.use({ timezoneId: "Pacific/Auckland" });

  test("hover reads a date, and the ticks follow a zoom @firefox", async ({ page }) => {
    await page.evaluate(() => {
      window.view = line([
        ["2024-01-01", 1],
        ["2024-07-01", 2],
        ["2025-01-01", 3],
      ]).show("#figure");
    });
    await settledRange(page);
    await page.mouse.move(...(await pixelOf(page, [Date.UTC(2024, 6, 1), 2])));
    await expect(page.locator('[data-part="marks"]')).toContainText("(1 Jul 2024, 2)");
    await page.evaluate(() =>
      window.view.setRange({ xmin: "2024-07-01", xmax: "2024-07-01T06:00" }),
    );
    await settledRange(page);
    expect((await wordsOf(page, "x-tick-labels")).join(" ")).toMatch(/^00:00 1 Jul 2024 01:00/);
  });
});

test("tracing reads a bar's name", async ({ page }) => {
  await page.evaluate(() => {
    window.view = barChart(
      { x: ["Oslo", "Rome", "Lima"], y: { rain: [1, 2, 3], sun: [4, 5, 6] } },
      { horizontal: true },
    ).show("#figure");
  });
  await settledRange(page);
  for (const key of ["Tab", "t"]) await page.keyboard.press(key);
  await expect(page.locator("[aria-live]")).toHaveText("rain: (2, Rome)");
});

test("a twin is read on its own axis, zooms with the first, and is saved as it is seen", async ({
  page,
}) => {
  await page.evaluate(() => {
    window.view = line([
      [0, 0],
      [2, 2],
    ])
      .twin(
        point([
          [0, 300],
          [0.5, 200],
          [2, 100],
        ]),
      )
      .show("#figure");
  });
  await settledRange(page);
  await page.mouse.move(...(await pixelOf(page, [0.5, 1])));
  await expect(page.locator('[data-part="marks"]')).toContainText("(0.5, 200)");
  const before = await wordsOf(page, "twin-axis");
  await ctrlWheel(page, middleOf(await dataArea(page)), 8);
  await settledRange(page);
  const zoomed = await wordsOf(page, "twin-axis");
  expect(zoomed).not.toEqual(before);
  await page.evaluate(async () => {
    const bytes = await window.view.toBytes("json");
    window.view.destroy();
    window.view = fromJSON(bytes).show("#figure");
  });
  await settledRange(page);
  expect(await wordsOf(page, "twin-axis")).toEqual(expect.arrayContaining(zoomed));
  expect(await wordsOf(page, "twin-axis")).not.toContain("300");
});

test("panels that share x pan together, and reset together", async ({ page }) => {
  await page.evaluate(() => {
    window.view = graphicsArray([[plot("x", [0, 1])], [plot("9*x", [0, 2])]], {
      shareX: true,
      frame: true,
    }).show("#figure");
  });
  const home = await settledRange(page, 1);
  const middle = middleOf(await dataArea(page));
  await drag(page, middle, [80, 30]);
  const [first, second] = [await settledRange(page, 0), await settledRange(page, 1)];
  expect(first.xmin).toBeLessThan(home.xmin);
  expect(second).toEqual({ ...home, xmin: first.xmin, xmax: first.xmax });
  await page.mouse.dblclick(...middle);
  expect(await settledRange(page, 1)).toEqual(home);
});
