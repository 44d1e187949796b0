import { expect } from "@playwright/test";
import { ctrlWheel, drag, test } from "./support.ts";

async function show(page, options = {}) {
  await page.evaluate(async (options) => {
    window.view = plot3d("a*(x + 2*y)", [-1, 1], [-1, 1], {
      params: { a: { value: 1, min: 0, max: 3 } },
      ...options,
    }).show("#figure");
    await window.view.settled();
  }, options);
  const { x, y, width, height } = await page.locator('[data-part="space"]').boundingBox();
  return [x + width / 2, y + height / 2];
}

const cameraOf = (page) =>
  page.evaluate(() => window.view.settled().then(() => window.view.camera()));
const HOME = { azimuth: -60, elevation: 24, zoom: 1 };

test("a drag turns it, Ctrl and the wheel zoom, and a double click resets @firefox", async ({
  page,
}) => {
  const middle = await show(page);
  const first = await page.evaluate(() => window.view.toSVG());
  await drag(page, middle, [60, 40]);
  const turned = await cameraOf(page);
  expect(turned.azimuth).toBeLessThan(-70);
  expect(turned.elevation).toBeGreaterThan(30);
  await page.mouse.wheel(0, 1);
  expect(await cameraOf(page)).toEqual(turned);
  await ctrlWheel(page, middle, 2);
  expect((await cameraOf(page)).zoom).not.toBe(1);
  await page.mouse.dblclick(...middle);
  expect(await cameraOf(page)).toEqual(HOME);
  expect(await page.evaluate(() => window.view.toSVG())).toBe(first);
});

test("the keys do the same, and say where the camera is", async ({ page }) => {
  await show(page);
  for (const key of ["Tab", "ArrowRight", "ArrowUp", "+"]) await page.keyboard.press(key);
  await expect(page.locator("[aria-live]").first()).toHaveText(
    "Azimuth −45, elevation 39, zoom 1.5",
  );
  await page.keyboard.press("0");
  expect(await cameraOf(page)).toEqual(HOME);
});

test("hover reads a point of the surface", async ({ page }) => {
  const [x, y] = await show(page);
  await page.evaluate(() => window.view.on("hover", ({ nearest }) => (window.nearest = nearest)));
  await page.mouse.move(x + 30, y + 10);
  await expect(page.locator('[data-part="readout"]')).toHaveText(/^\(\S+, \S+, \S+\)$/);
  const nearest = await page.evaluate(() => window.nearest);
  expect(nearest.z).toBeCloseTo(nearest.x + 2 * nearest.y, 6);
});

test("a slider keeps the camera and widens the box, and saving takes both", async ({ page }) => {
  await show(page);
  const { stored, range, isSame } = await page.evaluate(async () => {
    const { view } = window;
    view.setCamera({ azimuth: 100 });
    view.setParams({ a: 3 });
    await view.settled();
    view.setParams({ a: 0.5 });
    const stored = JSON.parse(new TextDecoder().decode(await view.toBytes("json")));
    const isSame = new TextDecoder().decode(await view.toBytes("svg")) === (await view.toSVG());
    return { stored, range: view.range(), isSame };
  });
  expect(stored.options).toMatchObject({ azimuth: 100, elevation: 24 });
  expect(range.zmax).toBeGreaterThan(9);
  expect(isSame).toBe(true);
});

test("it meshes in a worker, and gives the picture that a still figure does", async ({ page }) => {
  await show(page, { width: 500, height: 400 });
  expect(page.workers().length).toBeGreaterThan(0);
  const [live, still] = await page.evaluate(async () => {
    const figure = fromJSON(await window.view.toBytes("json"));
    return [await window.view.toSVG(), await figure.toSVG()];
  });
  expect(live).toBe(still);
});

test("the element takes a figure in space", async ({ page }) => {
  await page.evaluate(async () => {
    await import("/element.js");
    document.querySelector("#figure").innerHTML =
      '<clary-plot kind="plot3d" formula="x*y" xrange="-1, 1" yrange="-1, 1" azimuth="20"></clary-plot>';
  });
  await expect(page.locator('[data-part="z-tick-labels"]').first()).toBeVisible();
});
