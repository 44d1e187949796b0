// An element with children, and the article that is written with them.
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { readThrough, serveArticle } from "./article.ts";
import { hurryClock, ROOT, serve } from "./support.ts";

let site;
test.beforeAll(async () => (site = await serveArticle({ withStill: true })));
test.afterAll(() => site.close());

const boxesOf = (page) =>
  page
    .locator("body > clary-plot")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().height));

test("the article draws its six figures @firefox", async ({ page }) => {
  await page.goto(site.url);
  expect(await page.evaluate(readThrough)).toEqual([]);
  await expect(page.locator('svg:has([data-part="panel"])')).toHaveCount(6);
  await expect(page.getByRole("slider")).toHaveCount(1);
  await expect(page.locator("body > clary-plot").nth(1)).toContainText("River");
});

for (const width of [900, 375]) {
  test(`at ${width} px, live figures take just the room of the still ones`, async ({
    browser,
    page,
  }) => {
    const viewport = { width, height: 700 };
    const bare = await browser.newPage({ javaScriptEnabled: false, viewport });
    await bare.goto(`${site.url}/still.html`);
    await expect(bare.locator('svg:has([data-part="panel"]):visible')).toHaveCount(6);
    const still = await boxesOf(bare);
    await bare.close();

    await page.setViewportSize(viewport);
    await page.goto(`${site.url}/still.html`);
    expect(await page.evaluate(readThrough)).toEqual([]);
    await expect(page.locator("[data-claryplot-still]")).toHaveCount(0);
    (await boxesOf(page)).forEach((height, i) =>
      expect(Math.abs(height - still[i]), `figure ${i}`).toBeLessThan(1.5),
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test("a changed child keeps the window, the sliders and the other plots' elements", async ({
  page,
}) => {
  await page.goto(site.url);
  await page.evaluate(readThrough);
  const after = await page.evaluate(async () => {
    const figure = document.querySelector("clary-plot");
    const paths = () => [...figure.querySelectorAll('[data-part="data"] path')];
    figure.view.setParams({ a: -0.5 });
    figure.view.setRange({ xmin: -1, xmax: 1 });
    await figure.view.settled();
    const before = paths();
    figure.insertAdjacentHTML(
      "beforeend",
      '<clary-plot formula="x/2" color="#008000"></clary-plot>',
    );
    await figure.view.settled();
    const added = paths()
      .filter((path) => !before.includes(path))
      .map((path) => path.getAttribute("stroke"));
    figure.querySelector('[kind="tangent-line"]').remove();
    await figure.view.settled();
    return {
      added,
      isFirstKept: before[0].isConnected,
      strokes: paths().map((path) => path.getAttribute("stroke")),
      ...figure.view.range(),
      a: figure.querySelector("input").valueAsNumber,
    };
  });
  expect(after).toMatchObject({
    added: ["#008000"],
    isFirstKept: true,
    strokes: expect.not.arrayContaining(["#dc143c"]),
    xmin: -1,
    xmax: 1,
    a: -0.5,
  });
});

test("a plain curve is drawn from the first request, and all else waits for the rest", async ({
  page,
}) => {
  const figures = [
    'formula="cos(2x)/x, sqrt(x)" xrange="-3, 3" color="red"',
    'formula="gamma(x)"',
    'formula="x" color="hsl(0 90% 40%)"',
  ];
  const body = figures
    .map((attributes) => `<clary-plot height="150" ${attributes}></clary-plot>`)
    .join("");
  const own = await serve(join(ROOT, "dist"), {
    "/index.html": `<script type="module" src="/claryplot-element.js"></script>${body}`,
  });
  await page.addInitScript(hurryClock);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/element-*", (route) => held.then(() => route.continue()));
  await page.goto(own.url, { waitUntil: "commit" });
  const curves = page.locator('[data-part="data"] path');
  await expect(curves).toHaveCount(2);
  await expect(page.getByRole("alert")).toHaveCount(0);
  release();
  await expect(curves).toHaveCount(4);
  expect(await page.evaluate(readThrough)).toEqual([]);
  own.close();
});

test("after the rest has failed to load, the next change asks for it again", async ({ page }) => {
  const own = await serve(join(ROOT, "dist"), {
    "/index.html": `<script type="module" src="/claryplot-element.js"></script>
      <clary-plot formula="gamma(x)"></clary-plot><clary-plot formula="x"></clary-plot>`,
  });
  const uncaught = [];
  page.on("pageerror", (error) => uncaught.push(error.stack));
  await page.route("**/element-*", (route) => route.fulfill({ status: 503 }));
  await page.goto(own.url);
  const first = page.locator("clary-plot").first();
  await expect(first.getByRole("alert")).toContainText("Could not load");
  await page.unroute("**/element-*");
  await first.evaluate((element) => element.setAttribute("formula", "erf(x)"));
  await expect(first.locator('[data-part="data"] path')).toHaveCount(1);
  expect(await first.evaluate((element) => element.view.range().xmax)).toBeGreaterThan(0);
  expect(uncaught).toEqual([]);
  own.close();
});

test("a mistake names its child, and goes when it is mended", async ({ page }) => {
  await page.goto(site.url);
  const child = page.locator('[kind="tangent-line"]');
  await child.evaluate((element) => element.setAttribute("formula", "x^3/"));
  await expect(page.getByRole("alert")).toContainText(
    'In child 2, <clary-plot kind="tangent-line"',
  );
  await child.evaluate((element) => element.setAttribute("formula", "x^3"));
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByRole("slider")).toBeVisible();
});
