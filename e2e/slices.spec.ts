// A figure of many slow plots is drawn in several tasks.
import { expect } from "@playwright/test";
import { test } from "./support.ts";

const COUNT = 12;

/** Each of its curves takes longer than a slice whenever `slow.clear()` has been called. */
function showSlowCurves(page, options = {}) {
  return page.evaluate(
    ([count, options]) => {
      window.slow = new Set();
      window.colors = () =>
        new Set(
          [...view.svg.querySelectorAll('[data-part="data"] [stroke]')].map((path) =>
            path.getAttribute("stroke"),
          ),
        ).size;
      const curves = Array.from({ length: count }, (_, i) => (x) => {
        for (const end = Date.now() + 25; !slow.has(i) && Date.now() < end;);
        slow.add(i);
        return i + Math.sin(x);
      });
      const ends = { xmin: -5, xmax: 5, ymin: -2, ymax: count + 1 };
      window.figure = plot(curves, [-5, 5], { ...ends, ...options });
      figure.bounds();
      slow.clear();
      window.view = figure.show("#figure", { width: 600, height: 400 });
      return { drawn: colors(), range: view.range() };
    },
    [COUNT, options],
  );
}

test("a first drawing shows its axes and some plots, then all of them @firefox", async ({
  page,
}) => {
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  const first = await showSlowCurves(page, { legendLabel: [..."abcdefghijkl"] });
  expect(first.drawn).toBe(1);
  await page.evaluate(() => view.settled());
  expect(await page.evaluate(() => [colors(), view.range()])).toEqual([COUNT, first.range]);
  const [live, saved] = await page.evaluate(() =>
    Promise.all([view.toSVG(), figure.toSVG({ width: 600, height: 400 })]),
  );
  expect(live).toBe(saved);
  expect(warnings).toEqual([]);
});

test("after a gesture, the last picture stays until all its slices are drawn", async ({ page }) => {
  await showSlowCurves(page);
  await page.evaluate(() => view.settled());
  const seen = await page.evaluate(async () => {
    slow.clear();
    view.svg.dispatchEvent(new KeyboardEvent("keydown", { key: "+", bubbles: true }));
    const seen = { colors: new Set(), progress: new Set() };
    while (slow.size < 12) {
      await new Promise((resolve) => setTimeout(resolve));
      seen.colors.add(colors());
      seen.progress.add(slow.size);
    }
    await view.settled();
    return { colors: [...seen.colors], steps: seen.progress.size };
  });
  expect(seen.colors).toEqual([COUNT]);
  expect(seen.steps).toBeGreaterThan(2);
  await expect(page.locator('[data-part="data"] > g[transform]')).toHaveCount(0);
});

test("a change, or printing, draws all the plots at once", async ({ page }) => {
  await showSlowCurves(page);
  const drawn = await page.evaluate(() => {
    view.reset();
    const afterChange = colors();
    view.destroy();
    slow.clear();
    window.view = figure.show("#figure");
    dispatchEvent(new Event("beforeprint"));
    return [afterChange, colors()];
  });
  expect(drawn).toEqual([COUNT, COUNT]);
});
