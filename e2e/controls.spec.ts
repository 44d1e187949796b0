// Boxes, resets, hints, locks and the toolbar.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import {
  ctrlWheel,
  dataArea,
  drag,
  settledRange,
  show,
  swipe,
  test,
  valueUnder,
} from "./support.ts";

const spans = ({ xmin, xmax, ymin, ymax }) => [xmax - xmin, ymax - ymin];
const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));

async function box(page, from, by) {
  await page.keyboard.down("Shift");
  await drag(page, from, by);
  await page.keyboard.up("Shift");
}

test("Shift-drag zooms to a box, and a double click resets @firefox", async ({ page }) => {
  await show(page, "sin(x)", [0, 10]);
  const home = await settledRange(page);
  const [[xmin, ymax], [xmax, ymin]] = [
    await valueUnder(page, [200, 100]),
    await valueUnder(page, [400, 250]),
  ];
  await box(page, [400, 100], [-200, 150]);
  expect(Object.values(await settledRange(page))).toEqual(near([xmin, xmax, ymin, ymax]));
  await page.mouse.dblclick(300, 300);
  expect(await settledRange(page)).toEqual(home);
});

test("a box follows log and flipped axes, and Escape gives it up", async ({ page }) => {
  await show(page, "x", [1, 1e4], { scale: "loglog", flipX: true, axesPad: 0 });
  const { x, y, width, height } = await dataArea(page);
  await page.keyboard.down("Shift");
  await page.mouse.move(200, 200);
  await page.mouse.down();
  await page.mouse.move(300, 300);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect((await settledRange(page)).xmax).toBe(1e4);
  await box(page, [x + width / 4, y + height / 4], [width / 4, height / 2]);
  expect(Object.values(await settledRange(page)).map(Math.log10)).toEqual(near([2, 3, 1, 3], 1));
});

test("a box keeps a fixed aspect ratio", async ({ page }) => {
  await show(page, "x", [0, 1], { aspectRatio: 1 });
  const area = await dataArea(page);
  await box(page, [300, 200], [100, 30]);
  expect(spans(await settledRange(page))).toEqual(
    near([1.04, 1.04].map((span) => (span * 100) / area.width)),
  );
  expect(await dataArea(page)).toEqual(area);
});

test("a plain wheel hints at how to zoom, unless it zooms", async ({ page }) => {
  await show(page, "x", [0, 1]);
  await page.mouse.move(300, 300);
  await page.mouse.wheel(0, 1);
  await expect(page.getByText("scroll to zoom")).toBeVisible();
  await expect(page.getByText("scroll to zoom")).toHaveCount(0);
  await page.evaluate(() => view.destroy());
  await show(page, "x", [0, 1], { scrollZoom: true });
  const top = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 100);
  await expect.poll(async () => spans(await settledRange(page))[0]).toBeGreaterThan(1.2);
  expect(await page.evaluate(() => scrollY)).toBe(top);
});

test("a locked axis stays through every gesture", async ({ page }) => {
  await show(page, "x", [0, 1], { lockAxis: "y" });
  const home = await settledRange(page);
  await drag(page, [300, 200], [50, 50]);
  await ctrlWheel(page, [300, 200], 2);
  await box(page, [300, 200], [100, 1]);
  await page.keyboard.press("ArrowUp");
  const now = await settledRange(page);
  expect([now.ymin, now.ymax]).toEqual([home.ymin, home.ymax]);
  expect(spans(now)[0]).toBeLessThan(0.1);
});

test("a still figure takes no gesture, key or focus", async ({ page }) => {
  await show(page, "x", [0, 1], { interactive: false, legendLabel: "x" });
  const before = await page.locator("svg").innerHTML();
  await drag(page, [300, 200], [50, 50]);
  await page.getByText("x", { exact: true }).click();
  await page.keyboard.press("Tab");
  await page.keyboard.press("+");
  await page.evaluate(() => view.settled());
  expect(await page.locator("svg").innerHTML()).toBe(before);
  await expect(page.locator("#figure :is(button, [tabindex])")).toHaveCount(0);
});

test("the toolbar shows on hover, zooms, resets and downloads @firefox", async ({ page }) => {
  await show(page, "x", [0, 1], { axesPad: 0, title: "A line: $y = x$" });
  const bar = page.getByRole("group", { name: "Plot tools" });
  await expect(bar).toHaveCSS("opacity", "0");
  await page.mouse.move(300, 200);
  const press = async (name) => {
    await page.getByRole("button", { name }).click();
    return spans(await settledRange(page));
  };
  expect(await press("Zoom in")).toEqual(near([0.5, 0.5]));
  await expect(bar).toHaveCSS("opacity", "1");
  expect(await press("Reset view")).toEqual([1, 1]);
  expect(await press("Zoom out")).toEqual(near([2, 2]));
});

test("the download is what is visible", async ({ page }) => {
  await show(page, "x", [0, 1], { title: "A line: $y = x$" });
  await drag(page, [300, 200], [50, 50]);
  await page.getByRole("button", { name: "Download" }).click();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download SVG" }).click(),
  ]);
  expect(file.suggestedFilename()).toBe("A line y x.svg");
  expect(readFileSync(await file.path(), "utf8")).toBe(await page.evaluate(() => view.toSVG()));
});

test("the toolbar keeps off the legend, and can be left out", async ({ page }) => {
  await show(page, "x", [0, 1], { legendLabel: "a line", legendLoc: "upper right" });
  expect((await page.getByRole("group", { name: "Plot tools" }).boundingBox()).x).toBeLessThan(10);
  await page.evaluate(() => view.update(plot("x", { toolbar: false })));
  await expect(page.getByRole("button")).toHaveCount(0);
});

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true });
  const stroke = (dx, dy) => [0, 1, 2, 3, 4].map((i) => [300 + i * dx, 350 + i * dy]);

  test("a vertical swipe scrolls with a hint, and a level one pans", async ({ page }) => {
    await show(page, "x", [0, 1]);
    const home = await settledRange(page);
    await swipe(page, stroke(25, 0));
    const panned = await settledRange(page);
    expect(panned.xmin).toBeLessThan(home.xmin - 0.1);
    await swipe(page, stroke(0, -30));
    await expect(page.getByText("two fingers")).toBeVisible();
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await settledRange(page)).toEqual(panned);
  });

  test("with scrollZoom, one finger pans every way", async ({ page }) => {
    await show(page, "x", [0, 1], { scrollZoom: true });
    await swipe(page, stroke(0, -30));
    expect((await settledRange(page)).ymin).toBeLessThan(-0.2);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

test("the toolbar keeps off a point, and goes with the panel under the pointer", async ({
  page,
}) => {
  await page.evaluate(() => {
    const rising = listPlot([1, 4, 9]);
    return (window.view = graphicsArray([rising, plot("x")]).show("#figure")).settled();
  });
  const bar = page.getByRole("group", { name: "Plot tools" });
  expect((await bar.boundingBox()).x).toBeLessThan(10);
  const homes = [await settledRange(page, 0), await settledRange(page, 1)];
  await ctrlWheel(page, [200, 200], 1);
  await page.mouse.move(550, 200);
  await page.getByRole("button", { name: "Zoom in" }).click();
  expect(spans(await settledRange(page, 1))[0]).toBeCloseTo(spans(homes[1])[0] / 2);
  await page.mouse.dblclick(550, 200);
  expect(await settledRange(page, 1)).toEqual(homes[1]);
  expect(await settledRange(page, 0)).not.toEqual(homes[0]);
});
