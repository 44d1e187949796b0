import { expect } from "@playwright/test";
import { drag, pixelOf, record, settledRange, show, swipe, test } from "./support.ts";

const A = { value: 1, min: 0, max: 4 };
const curve = (page) => page.locator('[data-part="data"] path').first().getAttribute("d");

test("a slider sets its parameter by mouse and key, and follows setParams @firefox", async ({
  page,
}) => {
  const b = { value: 0, min: -1, max: 1, step: 0.25, label: "shift $\\beta$" };
  await show(page, "a*sin(x) + b + c", [0, 7], { params: { a: A, b, c: 0 } });
  const [heard, range] = [await record(page, "params"), await settledRange(page)];
  await expect(page.getByRole("slider")).toHaveCount(2);
  const slider = page.getByRole("slider", { name: "a", exact: true });
  const { x, y, width, height } = await slider.boundingBox();
  await drag(page, [x + width / 4, y + height / 2], [width, 0]);
  await slider.press("ArrowLeft");
  await page.getByRole("slider", { name: "shift beta" }).press("ArrowRight");
  expect((await heard()).at(-1)).toEqual({ a: 3.96, b: 0.25, c: 0 });
  expect(await settledRange(page)).toEqual(range);
  await page.evaluate(() => view.setParams({ a: 2 }));
  await expect(slider).toHaveValue("2");
  await page.evaluate(() => view.update(plot("x")));
  await expect(page.getByRole("slider")).toHaveCount(0);
});

test("a slider that moves on every frame redraws on every frame", async ({ page }) => {
  await show(page, "sin(a*x)", [0, 7], { params: { a: A } });
  const shapes = await page.evaluate(async () => {
    const slider = document.querySelector("input");
    const seen = new Set();
    for (let frame = 1; frame <= 30; frame++) {
      slider.value = 1 + frame / 10;
      slider.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
      seen.add(document.querySelector('[data-part="data"] path').getAttribute("d"));
    }
    return seen.size;
  });
  expect(shapes).toBe(30);
});

async function showHandle(page) {
  await page.evaluate(() => {
    const params = { a: { value: 1, min: -2, max: 1.5 }, b: 1 };
    window.view = plot("(x - a)^2 + b", [-3, 3], { params, ymin: -2, ymax: 4 })
      .add(handle("a", "b"))
      .show("#figure");
  });
  return record(page, "params");
}

test("a handle sets two parameters, within their ranges @firefox", async ({ page }) => {
  const heard = await showHandle(page);
  const [range, before] = [await settledRange(page), await curve(page)];
  const [from, to] = [await pixelOf(page, [1, 1]), await pixelOf(page, [2.5, -1])];
  await drag(page, from, [to[0] - from[0], to[1] - from[1]]);
  expect((await heard()).at(-1)).toEqual({ a: 1.5, b: expect.closeTo(-1, 1) });
  expect(await settledRange(page)).toEqual(range);
  expect(await curve(page)).not.toBe(before);
  await expect(page.getByRole("slider")).toHaveValue("1.5");
});

test("a handle moves by keyboard", async ({ page }) => {
  const heard = await showHandle(page);
  for (const key of ["Tab", "t", "ArrowDown", "Shift+ArrowUp"]) await page.keyboard.press(key);
  expect((await heard()).at(-1).b).toBeGreaterThan(1.1);
});

test("interact rebuilds its figure, and a parameter may be called x @firefox", async ({ page }) => {
  await page.evaluate(() => {
    const params = { x: { value: 1, min: -2, max: 2, step: 0.5 } };
    const build = ({ x }) => plot("x^2", [-2, 2], { title: `At ${x}` }).add(handle("x", "x^2"));
    window.view = interact(params, build).show("#figure");
  });
  const before = await curve(page);
  await page.getByRole("slider").fill("1.5");
  await expect(page.getByRole("img", { name: "At 1.5" })).toBeVisible();
  await drag(page, await pixelOf(page, [1.5, 2.25]), [-330, 0]);
  await expect(page.getByRole("img", { name: "At -0.5" })).toBeVisible();
  expect(await curve(page)).toBe(before);
});

test("a function that throws keeps the last figure, says why, and lets the slider pass", async ({
  page,
}) => {
  await page.evaluate((a) => {
    window.view = interact({ a }, ({ a }) => circle([0, 0], 2 - a)).show("#figure");
  }, A);
  const errors = await record(page, "error");
  await page.getByRole("slider").fill("3");
  await expect.poll(async () => (await errors()).length).toBe(1);
  await expect(page.getByRole("slider")).toHaveValue("3");
  await expect(page.locator("[aria-live]")).toContainText("-1");
  await expect(page.locator('[data-part="data"] path')).toHaveCount(1);
});

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true });

  test("a finger drags a handle upwards, and the page stays", async ({ page }) => {
    const heard = await showHandle(page);
    const [x, y] = await pixelOf(page, [1, 1]);
    await swipe(
      page,
      [0, 1, 2, 3, 4].map((i) => [x, y - 20 * i]),
    );
    await expect.poll(async () => (await heard()).at(-1)?.b).toBeGreaterThan(1.9);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});
