// What a page does to a figure: themes, narrow screens, touches and failed loads.
import { expect } from "@playwright/test";
import { dataArea, pixelOf, record, show, test } from "./support.ts";

const CURVE = '[data-part="data"] path';

test("auto follows a wrapper's class, and a colour that has a transition", async ({ page }) => {
  await page.addStyleTag({ content: "#figure { transition: color 0.2s } .night { color: #eee }" });
  await show(page, "x", [0, 1], { stylesheet: "auto", color: "black" });
  await page.locator("#figure").evaluate((figure) => figure.classList.add("night"));
  await expect(page.locator(CURVE)).toHaveAttribute("stroke", /^#[a-f]/);
  await page.locator("#figure").evaluate((figure) => figure.classList.remove("night"));
  await expect(page.locator(CURVE)).toHaveAttribute("stroke", "#000000");
});

test("a labelled array stacks its panels on a phone", async ({ page }) => {
  await page.evaluate(() => {
    document.querySelector("#figure").style.width = "343px";
    const panel = plot("x", { title: "A line", axesLabels: ["Time", "Distance"], frame: true });
    window.view = graphicsArray([panel, panel, panel, panel], { ncols: 2 }).show("#figure");
    return view.settled();
  });
  const { width, height } = await dataArea(page, 3);
  expect(Math.min(width, height)).toBeGreaterThan(90);
});

test("an unseen toolbar takes no taps, and a seen one is not printed", async ({ page }) => {
  await show(page, "x", [0, 1]);
  const bar = page.getByRole("group", { name: "Plot tools" });
  await expect(bar).toHaveCSS("pointer-events", "none");
  await page.mouse.move(300, 200);
  await expect(bar).toHaveCSS("opacity", "1");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(bar).toBeHidden();
});

test("a paused player follows its container's width", async ({ page }) => {
  await page.evaluate(() => {
    document.querySelector("#figure").style.width = "300px";
    window.view = animate([plot("x"), plot("x^2")]).show("#figure");
    view.pause();
    return view.settled();
  });
  await page.evaluate(() => (document.querySelector("#figure").style.width = "600px"));
  await expect(page.getByRole("group", { name: "Animation" })).toHaveCSS("width", "600px");
});

test("Shift and an arrow move a handle with a coarse step", async ({ page }) => {
  await page.evaluate(() => {
    const params = { a: { value: 0, min: -4, max: 4, step: 1, slider: false } };
    window.view = plot("x", [-5, 5]).add(handle("a", 0)).with({ params }).show("#figure");
  });
  const heard = await record(page, "params");
  await page.locator("svg").focus();
  for (const key of ["t", "ArrowDown"]) await page.keyboard.press(key);
  await page.keyboard.press("Shift+ArrowRight");
  await expect.poll(heard).toMatchObject([{ a: 1 }]);
});

test("hover reads a field, in the words of the tick formatter", async ({ page }) => {
  await page.evaluate(() => {
    const tickFormatter = [(x) => `${x.toFixed(0)} km`, null];
    window.view = plotSlopeField("3", [0, 4], [0, 4], { tickFormatter }).show("#figure");
  });
  await page.mouse.move(...(await pixelOf(page, [2, 2])));
  await expect(page.locator("#figure")).toContainText(/Slope 3.*2 km|2 km[^k]*Slope 3/s);
});

test("a field that is zoomed far out has fewer marks", async ({ page }) => {
  await page.evaluate(() =>
    (window.view = plotSlopeField("x", [0, 4], [0, 4]).show("#figure")).settled(),
  );
  const marks = () =>
    page.locator(CURVE).evaluateAll(
      (paths) =>
        paths
          .map((path) => path.getAttribute("d"))
          .join("")
          .split("M").length,
    );
  const before = await marks();
  await page.evaluate(
    () => (view.setRange({ xmin: -20, xmax: 20, ymin: -20, ymax: 20 }), view.settled()),
  );
  expect(await marks()).toBeLessThan(before / 5);
});

test("a worker's file that failed to load is asked for again", async ({ page }) => {
  const draw = () =>
    page.evaluate(() =>
      contourPlot("x*y", [0, 1 + Math.random()], [0, 1])
        .toSVG()
        .then(() => undefined),
    );
  let requests = 0;
  await page.route("**/claryplot-worker.js", (route) =>
    requests++ === 0 ? route.abort() : route.continue(),
  );
  await draw();
  await expect(async () => {
    await draw();
    expect(page.workers()).not.toHaveLength(0);
    expect(requests).toBeGreaterThan(1);
  }).toPass();
});
