import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "@playwright/test";
import { drag, pixelOf, record, settledRange, test } from "./support.ts";

const data = (page) =>
  page.evaluate(async () => {
    await window.view.settled().catch(() => undefined);
    return [...window.view.svg.querySelectorAll('[data-part="data"] path')].map((path) =>
      path.getAttribute("d"),
    );
  });

async function showControls(page) {
  await page.evaluate(() => {
    const params = {
      "f(x)": { value: "x^2", input: true },
      k: { value: 1, choices: { one: 1, two: 2 } },
      n: { value: 0, choices: [0, 1], buttons: true },
      slope: { value: false, label: "Show $f'$" },
      a: { value: 0, min: 0, max: 1, step: 0.25, play: true },
      b: { value: 0, min: 0, max: 1, slider: false },
    };
    window.view = plot("k*f(x - a) + n + b")
      .add(plot("f'(x)", { visible: "slope" }))
      .show("#figure", { params });
  });
  return record(page, "params");
}

test("every control works by keyboard @firefox", async ({ page }) => {
  const heard = await showControls(page);
  await expect(page.getByRole("slider")).toHaveCount(1);
  await page.getByRole("textbox", { name: "f(x)" }).focus();
  for (const key of [
    "Tab",
    "ArrowDown",
    "Tab",
    "ArrowRight",
    "Tab",
    "Space",
    "Tab",
    "Tab",
    "ArrowRight",
  ])
    await page.keyboard.press(key);
  expect((await heard()).at(-1)).toEqual({ k: 2, n: 1, slope: 1, a: 0.25, b: 0 });
  expect(await data(page)).toHaveLength(2);
});

test("the controls are named for a screen reader", async ({ page }) => {
  await showControls(page);
  await page.evaluate(
    readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"),
  );
  const { violations } = await page.evaluate(() => window.axe.run("#figure"));
  expect(violations.map(({ id }) => id)).toEqual([]);
});

test("a typed formula redraws, and a bad one keeps the last and says why @firefox", async ({
  page,
}) => {
  await showControls(page);
  const box = page.getByRole("textbox");
  const first = await data(page);
  await box.fill("y = sin(x)");
  await expect.poll(() => data(page)).not.toEqual(first);
  const good = await data(page);
  for (const [bad, cause] of [
    ["sin(", "ends too soon"],
    ["q*x", '"q" has no value'],
    ["f(x)", "cycle"],
  ]) {
    await box.fill(bad);
    await box.press("Enter");
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(box).toHaveValue(bad);
    expect(await data(page)).toEqual(good);
  }
  await box.fill("x^2");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect.poll(() => data(page)).toEqual(first);
});

test("a play button sweeps its slider until it is paused", async ({ page }) => {
  const heard = await showControls(page);
  await page.getByRole("button", { name: "Play a" }).click();
  await expect
    .poll(async () => (await heard()).slice(0, 5).map(({ a }) => a), { timeout: 20_000 })
    .toEqual([0.25, 0.5, 0.75, 1, 0]);
  await page.getByRole("button", { name: "Pause a" }).click();
  const { length } = await heard();
  await page.waitForTimeout(800);
  expect(await heard()).toHaveLength(length);
});

test("what a reader has chosen is saved with its controls", async ({ page }) => {
  await showControls(page);
  await page.getByRole("checkbox").check();
  await page.getByRole("combobox").selectOption("two");
  await page.getByRole("textbox").fill("x^3");
  await page.getByRole("textbox").press("Enter");
  const before = await data(page);
  await page.evaluate(async () => {
    const bytes = await window.view.toBytes("json");
    window.view.destroy();
    window.view = fromJSON(bytes).show("#figure");
  });
  expect(await data(page)).toHaveLength(before.length);
  await expect(page.getByRole("checkbox")).toBeChecked();
  await expect(page.getByRole("combobox")).toHaveValue("two");
  await expect(page.getByRole("textbox")).toHaveValue("x^3");
});

test("a solution follows its dragged initial point", async ({ page }) => {
  await page.evaluate(() => {
    window.view = odePlot({ y: "0" }, { t: "p", y: "q" }, [0, 4])
      .add(handle("p", "q"))
      .show("#figure", { params: { p: 1, q: 1 }, ymin: 0, ymax: 4 });
  });
  await settledRange(page);
  const [from, to] = [await pixelOf(page, [1, 1]), await pixelOf(page, [2, 3])];
  await drag(page, from, [to[0] - from[0], to[1] - from[1]]);
  await settledRange(page);
  const { y, height } = await page.locator('[data-part="data"] path').first().boundingBox();
  expect(Math.abs(y + height / 2 - to[1])).toBeLessThan(1.5);
});

test("a window whose end is a formula follows it", async ({ page }) => {
  await page.evaluate(() => {
    window.view = plot("x", { xmin: 0, xmax: "a", axesPad: 0, params: { a: 1 } }).show("#figure");
    window.view.setParams({ a: 3 });
  });
  expect(await settledRange(page)).toMatchObject({ xmax: 3 });
});
