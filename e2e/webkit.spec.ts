// The main paths, in WebKit.
import { expect } from "@playwright/test";
import { readThrough, serveArticle } from "./article.ts";
import { test } from "./webkit.ts";

let site;
test.beforeAll(async () => (site = await serveArticle()));
test.afterAll(() => site.close());

test("the article draws, and its slider works", async ({ webkit }) => {
  await webkit.goto(site.url);
  expect(await webkit.evaluate(readThrough)).toEqual([]);
  await webkit.poll(() => document.querySelectorAll('svg:has([data-part="panel"])').length).toBe(6);
  await webkit.type('input[type="range"]', "\uE011");
  await webkit.poll(() => document.querySelector("clary-plot").textContent).toMatch(/[-−]2$/);
});

test("a drag carries the point under the pointer, in a scaled page too", async ({ webkit }) => {
  await webkit.goto(site.url);
  await webkit.evaluate(readThrough);
  const { x, y, width, span } = await webkit.evaluate(() => {
    scrollTo(0, 0);
    Object.assign(document.body.style, { transform: "scale(0.5)", transformOrigin: "0 0" });
    const { svg } = (window.view = document.querySelector("clary-plot").view);
    const box = svg.getBoundingClientRect();
    const { xmin, xmax } = (window.before = window.view.range());
    const width = svg.querySelector("clipPath rect").getAttribute("width") / 2;
    return { x: box.x + box.width / 2, y: box.y + box.height * 0.8, width, span: xmax - xmin };
  });
  await webkit.drag([x, y], [x + 20, y], [x + 40, y]);
  await webkit
    .poll(() => window.before.xmin - window.view.range().xmin)
    .toBeCloseTo((40 * span) / width, 1);
});

test("a figure is saved as PNG and PDF", async ({ webkit }) => {
  await webkit.goto(site.url);
  const heads = await webkit.evaluate(async () => {
    const { contourPlot } = await import("/index.js");
    const figure = contourPlot("x*y", [0, 1], [0, 1], { title: "$xy$" });
    const files = [await figure.toBytes("png"), await figure.toBytes("pdf")];
    return files.map((bytes) => String.fromCharCode(...bytes.slice(1, 4)));
  });
  expect(heads).toEqual(["PNG", "PDF"]);
});
