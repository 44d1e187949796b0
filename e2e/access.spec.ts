import { createRequire } from "node:module";
import { expect } from "@playwright/test";
import { record, settledRange, show, test } from "./support.ts";

const SLIDER = { params: { a: { value: 1, min: 0, max: 2, label: "$\\alpha$" } } };
const spoken = (page) => page.locator("[aria-live]");

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("Tab reaches the figure, each control and what follows @firefox", async ({ page }) => {
  await show(page, "a*x", [0, 1], SLIDER);
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("input"), { ariaLabel: "next" })),
  );
  const names = [];
  for (let i = 0; i < 7; i++) {
    await press(page, "Tab");
    names.push(await page.evaluate(() => document.activeElement.getAttribute("aria-label")));
    await expect(page.locator(":focus")).not.toHaveCSS("outline-style", "none");
    if (i === 1)
      await expect(page.getByRole("group", { name: "Plot tools" })).toHaveCSS("opacity", "1");
  }
  expect(names.slice(1)).toEqual([
    "Zoom in",
    "Zoom out",
    "Reset view",
    "Download",
    "alpha",
    "next",
  ]);
});

test("arrows pan, plus and minus zoom, and 0 resets @firefox", async ({ page }) => {
  await show(page, "x", [0, 10], { axesPad: 0 });
  await press(page, "Tab", "ArrowRight", "ArrowDown");
  await expect(spoken(page)).toHaveText("x from 1 to 11, y from −1 to 9");
  await press(page, "+", "+", "-");
  const { xmin, xmax } = await settledRange(page);
  expect([xmin + xmax, xmax - xmin]).toEqual([expect.closeTo(12), expect.closeTo(10 / 1.5)]);
  await press(page, "0");
  expect(await settledRange(page)).toEqual({ xmin: 0, xmax: 10, ymin: 0, ymax: 10 });
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("T traces each curve, and reads out its values @firefox", async ({ page }) => {
  await show(page, ["x^2", "sqrt(x)/2"], [0, 10], { legendLabel: ["square", "automatic"] });
  const [range, clicks] = [await settledRange(page), await record(page, "click")];
  await press(page, "Tab", "t", "ArrowRight");
  await expect(spoken(page)).toHaveText("square: (5.1, 26.01)");
  await press(page, "Home", "PageDown", "ArrowDown", "Enter");
  await expect(spoken(page)).toHaveText("(sqrt(x))/2: (1, 0.5)");
  await expect(page.locator('[data-part="marker"]')).toBeVisible();
  expect(await clicks()).toMatchObject([{ nearest: { x: 1, y: 0.5, plot: 1 } }]);
  expect(await settledRange(page)).toEqual(range);
  await press(page, "Escape", "1");
  await expect(spoken(page)).toHaveText("square is hidden.");
  await expect(page.locator('[data-part="marker"]')).toHaveCount(0);
});

test("P gives the keys to the next panel", async ({ page }) => {
  await page.evaluate(() =>
    (window.view = graphicsArray([plot("x"), plot("x")]).show("#figure")).settled(),
  );
  const home = await settledRange(page);
  await press(page, "Tab", "p", "+");
  expect(await settledRange(page, 0)).toEqual(home);
  expect((await settledRange(page, 1)).xmax).toBeLessThan(home.xmax);
});

test("it has a readable name and description, and axe finds no fault", async ({ page }) => {
  const labels = {
    title: "Decay $e^{-\\frac{t}{2}}$",
    axesLabels: ["$t$", null],
    legendLabel: "$\\sqrt{x+1} \\le y$",
  };
  await show(page, "a*x", [0, 1], { ...SLIDER, ...labels });
  const figure = page.getByRole("img", { name: "Decay e^(-t/2)" });
  await expect(figure).toHaveAccessibleDescription(
    /Graph of a\*x.*axis is t\. Legend: sqrt\(x\+1\) ≤ y.*Arrow keys/s,
  );
  await press(page, "Tab", "t");
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
  const { violations } = await page.evaluate(() => axe.run("#figure"));
  expect(violations).toEqual([]);
});

test("nothing fades for a reader who asks for less motion", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await show(page, "x", [0, 1]);
  await page.mouse.move(300, 200);
  await expect(page.getByRole("group", { name: "Plot tools" })).toHaveCSS(
    "transition-duration",
    "0s",
  );
});
