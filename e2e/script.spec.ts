// claryplot.min.js, whose code that only draws comes in a part of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { ROOT, serve, test } from "./support.ts";

const PAGE = '<!doctype html><script src="/claryplot.min.js"></script><div id="figure"></div>';
const DRAWING = "**/claryplot-drawing.min.js";

let site;
test.beforeAll(async () => (site = await serve(join(ROOT, "dist"), { "/index.html": PAGE })));
test.afterAll(() => site.close());

/** It runs in the page and in Node. */
function answersAtOnce(library = claryplot) {
  const { barChart, contourPlot, graphicsArray, graphPlot, line, plot, plot3d, regionPlot } =
    library;
  const dated = line({ x: ["2020-01-01", "2021-01-01"], y: [1, 2] });
  const figures = [
    plot("zeta(x)", [2, 5]),
    contourPlot("x*y", [-1, 2], [-1, 1], { labels: true, colorbar: true }),
    regionPlot("x^2 + y^2 < 1", [-2, 2], [-2, 2]),
    graphPlot(
      [
        [0, 1],
        [1, 2],
        [2, 0],
        [2, 2],
      ],
      { layout: "circular" },
    ),
    barChart([1, 3, 2]),
    dated,
  ];
  const array = graphicsArray(figures, { ncols: 2 });
  const numbers = [...figures, plot3d("x*y", [-1, 1], [-1, 2])].flatMap((figure) =>
    Object.values(figure.bounds()),
  );
  return {
    numbers: [...numbers, ...figures.flatMap((_, i) => array.position(i))].map((one) =>
      one.toPrecision(9),
    ),
    description: array.description(),
    stored: JSON.stringify(array),
  };
}

test("answers as Node does, and draws a curve, before its drawing part has come", async ({
  page,
}) => {
  await page.route(DRAWING, () => undefined);
  await page.goto(site.url);
  expect(await page.evaluate(answersAtOnce)).toEqual(
    answersAtOnce(await import("../dist/node.js")),
  );
  const xmax = await page.evaluate(
    () =>
      claryplot.plot("x", [0, 5], { axesPad: 0, legendLabel: "A line" }).show("#figure").range()
        .xmax,
  );
  expect(xmax).toBe(5);
  await expect(page.locator('[data-part="data"] path')).toHaveCount(1);
  await expect(page.getByText("A line", { exact: true })).toBeVisible();
});

test("draws as Node does what needs that part", async ({ page }) => {
  function draw(library = claryplot) {
    const { contourPlot, graphPlot, pointDensity } = library;
    const points = Array.from({ length: 50 }, (_, i) => [i % 7, (i * i) % 11]);
    return Promise.all([
      contourPlot("x*y", [-1, 2], [-1, 1], { labels: true, fill: false }).toSVG(),
      pointDensity(points, { labels: true }).toSVG(),
      graphPlot(
        [
          [0, 1],
          [1, 2],
        ],
        { layout: "circular" },
      ).toSVG(),
    ]);
  }
  await page.goto(site.url);
  expect(await page.evaluate(draw)).toEqual(await draw(await import("../dist/node.js")));
});

test("refuses a part from another version", async ({ page }) => {
  const body = readFileSync(join(ROOT, "dist/claryplot-drawing.min.js"), "utf8").replace(
    'stamp!=="',
    'stamp!=="old',
  );
  await page.route(DRAWING, (route) => route.fulfill({ body, contentType: "text/javascript" }));
  await page.goto(site.url);
  const message = await page.evaluate(() =>
    claryplot
      .densityPlot("x*y", [0, 1], [0, 1])
      .toSVG()
      .catch((error) => `${error.code}: ${error.message}`),
  );
  expect(message).toMatch(/^load-failed: .* another version/);
});
