// The live drawing and its controls are joined by key, so what has not changed is not touched.
import { expect } from "@playwright/test";
import { liveAndSaved, test } from "./support.ts";

/** Runs a change, and counts the data's elements that it left alone, changed, added and removed. */
async function effectOf(page, change) {
  await page.evaluate(async () => {
    await view.settled();
    window.marks = () => [...view.svg.querySelectorAll('[data-part="data"] :not(g)')];
    window.before = marks();
    window.touched = new Set();
    const note = ({ target, addedNodes }) =>
      [target, ...addedNodes].forEach((node) => touched.add(node));
    window.observer?.disconnect();
    window.observer = new MutationObserver((records) => records.forEach(note));
    observer.observe(view.svg, { subtree: true, attributes: true, childList: true });
  });
  await page.evaluate(change);
  return page.evaluate(async () => {
    await view.settled();
    const kept = marks().filter((mark) => before.includes(mark));
    const changed = kept.filter((mark) => touched.has(mark)).length;
    return {
      alone: kept.length - changed,
      changed,
      added: marks().length - kept.length,
      removed: before.length - kept.length,
    };
  });
}

test("a parameter touches only the plot that reads it @firefox", async ({ page }) => {
  await page.evaluate(() => {
    const side = [-2, 2];
    const cloud = {
      x: Array.from({ length: 6000 }, (_, i) => Math.sin(i)),
      y: Array.from({ length: 6000 }, (_, i) => Math.cos(3 * i)),
    };
    window.view = graphics(
      densityPlot("x*y", side, side),
      implicitPlot("x^2 + y^2 == b", side, side),
      plot("sin(a*x)", side),
      plot("cos(x)", side),
      point(cloud),
      point([1, 1], { zorder: 1 }),
    ).show("#figure", { params: { a: { value: 1, min: 0, max: 4 }, b: 1 } });
  });
  const one = { alone: 5, changed: 1, added: 0, removed: 0 };
  expect(await effectOf(page, () => view.setParams({ a: 2 }))).toEqual(one);
  expect(await effectOf(page, () => view.setParams({ a: 3 }))).toEqual(one);
  expect(await effectOf(page, () => view.setParams({ b: 2 }))).toEqual(one);
});

test("a plot that comes or goes leaves the elements after it alone", async ({ page }) => {
  await page.evaluate(() => {
    const options = { params: { a: 0 }, ymin: -2, ymax: 2 };
    window.view = plot(["a", "x", "-x"], [-1, 1], options).show("#figure");
  });
  expect(await effectOf(page, () => view.setParams({ a: 9 }))).toEqual({
    alone: 2,
    changed: 0,
    added: 0,
    removed: 1,
  });
  expect(await effectOf(page, () => view.setParams({ a: 1 }))).toEqual({
    alone: 2,
    changed: 0,
    added: 1,
    removed: 0,
  });
});

test("after any change the elements are those of a fresh view, in order", async ({ page }) => {
  const [joined, fresh] = await page.evaluate(async () => {
    const window = { xmin: -1, xmax: 1, ymin: -1, ymax: 1 };
    const figureOf = (zorder, title) =>
      plot("x", [-1, 1], { zorder, title })
        .add(plot("-x", [-1, 1], { zorder: 1.5, color: "red" }))
        .with(window);
    const markupOf = async (view) => {
      await view.settled();
      const sorted = (element) =>
        [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort();
      const all = [...view.svg.querySelectorAll('[data-part="data"] path, text')];
      return all.map((element) => [sorted(element), element.textContent]);
    };
    const view = figureOf(1, "One").show("#figure");
    view.update(figureOf(2, "Two"));
    return [await markupOf(view), await markupOf(figureOf(2, "Two").show("#figure"))];
  });
  expect(joined).toEqual(fresh);
});

test("a slider keeps its element and its focus while others come and go", async ({ page }) => {
  await page.evaluate(() => {
    window.range = { value: 1, min: 0, max: 4 };
    window.view = plot("b*x", [0, 1], { params: { b: range } }).show("#figure");
  });
  await page.getByRole("slider", { name: "b" }).focus();
  await page.evaluate(() =>
    view.update(plot("a + b*x", [0, 1], { params: { a: range, b: range } })),
  );
  await expect(page.getByRole("slider")).toHaveCount(2);
  await expect(page.getByRole("slider").last()).toBeFocused();
});

test("updating to the same figure calls its functions again", async ({ page }) => {
  await page.evaluate(() => {
    window.slope = 1;
    window.figure = plot((x) => slope * x);
    window.view = figure.show("#figure");
  });
  const effect = await effectOf(page, () => {
    window.slope = 0.5;
    view.update(figure);
  });
  expect(effect.changed).toBe(1);
});

/** The pixels that differ much from a saved figure's, as a share of those with ink. */
async function shareUnlike(page, svg) {
  const { live, saved } = await liveAndSaved(page, svg);
  const inked = saved.filter((red) => red < 128).length;
  const unlike = saved.filter((red, i) => Math.abs(red - live[i]) > 160).length;
  return unlike / inked;
}

test("a dense line has the same ink in a page as in its saved SVG", async ({ page }) => {
  const svg = await page.evaluate(async () => {
    const x = Float64Array.from({ length: 100_000 }, (_, i) => i / 1e5);
    const y = x.map((at, i) =>
      i === 70_000 ? 3 : Math.sin(9 * at) + (at < 0.5 ? 0.3 * Math.sin(i * i) : 0),
    );
    window.view = line({ x, y }, { toolbar: false }).show("#figure");
    return view.toSVG();
  });
  await expect(page.locator('[data-part="data"] path[stroke="none"]')).toHaveCount(1);
  expect(await shareUnlike(page, svg)).toBeLessThan(0.02);
});

test("waves of about a pixel do not alias in a page", async ({ page }) => {
  for (const period of [0.7, 1, 1.2, 1.5, 2, 2.3, 3]) {
    const svg = await page.evaluate(async (period) => {
      document.querySelector("#figure").replaceChildren();
      const wave = plot(`sin(2*pi*x/${period})`, [0, 360], { toolbar: false, axes: false });
      window.view = wave.show("#figure", { width: 380, height: 200 });
      return view.toSVG();
    }, period);
    expect(await shareUnlike(page, svg), `period ${period}`).toBeLessThan(0.01);
  }
});

test("a jump between two noisy stretches is drawn in a page", async ({ page }) => {
  const svg = await page.evaluate(async () => {
    const x = Float64Array.from({ length: 20_000 }, (_, i) => i);
    const y = x.map((i) => (Math.floor(i / 500) % 2) + 0.03 * Math.sin(i * i));
    window.view = line({ x, y }, { toolbar: false, axes: false }).show("#figure");
    return view.toSVG();
  });
  expect(await shareUnlike(page, svg)).toBeLessThan(0.02);
});
