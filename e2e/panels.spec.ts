import { expect } from "@playwright/test";
import { ctrlWheel, dataArea, drag, settledRange, test } from "./support.ts";

const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2].map(Math.round);

test("each panel of an array zooms alone, and none moves", async ({ page }) => {
  await page.evaluate(() => {
    window.view = graphicsArray([plot("sin(x)", [-4, 4]), plot("x^3", [-4, 4])]).show("#figure");
  });
  const before = {
    ranges: [await settledRange(page, 0), await settledRange(page, 1)],
    areas: [await dataArea(page, 0), await dataArea(page, 1)],
  };
  await ctrlWheel(page, middleOf(before.areas[1]), 3);
  expect(await settledRange(page, 0)).toEqual(before.ranges[0]);
  expect((await settledRange(page, 1)).xmax).toBeLessThan(2);
  expect([await dataArea(page, 0), await dataArea(page, 1)]).toEqual(before.areas);
});

test("an inset takes the gestures that start on it", async ({ page }) => {
  await page.evaluate(() => {
    window.view = plot("sin(x)", [-4, 4]).inset(plot("x^2")).show("#figure");
  });
  const before = [await settledRange(page, 0), await settledRange(page, 1)];
  await drag(page, middleOf(await dataArea(page, 1)), [-200, 0]);
  expect(await settledRange(page, 0)).toEqual(before[0]);
  expect((await settledRange(page, 1)).xmin).toBeGreaterThan(1);
});

test("a circle stays round through gestures", async ({ page }) => {
  await page.evaluate(() => {
    window.view = polarPlot(1, { frame: true, fill: true }).show("#figure");
  });
  await ctrlWheel(page, [420, 200], 9);
  await drag(page, [300, 200], [40, 70]);
  const { xmin, xmax, ymin, ymax } = await settledRange(page);
  const { width, height } = await dataArea(page);
  expect(width / (xmax - xmin) / (height / (ymax - ymin))).toBeCloseTo(1, 3);
});

test("the browser's own text boxes lie inside the figure and apart", async ({ page }) => {
  const faults = await page.evaluate(async () => {
    const options = {
      width: 320,
      frame: true,
      title: "Wide WWW titles wrap: Größe, Δέλτα, Длина, and more words",
      axesLabels: ["time (s)", "height (m)"],
      legendLabel: "a curve",
    };
    const view = plot("3e-7*cos(x)", [1e6, 1e6 + 8], options).show("#figure");
    await view.settled();
    const outer = view.svg.getBoundingClientRect();
    const boxes = [...view.svg.querySelectorAll("text")].map((text) => [
      text.textContent,
      text.getBoundingClientRect(),
    ]);
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
    const isCut = (box) =>
      box.left < outer.left ||
      box.right > outer.right ||
      box.top < outer.top ||
      box.bottom > outer.bottom;
    return boxes
      .filter(([, box], i) => isCut(box) || boxes.slice(0, i).some(([, other]) => meet(box, other)))
      .map(([words]) => words);
  });
  expect(faults).toEqual([]);
});
