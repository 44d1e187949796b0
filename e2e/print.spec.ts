// Pages printed to PDF, and read back as pixels.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { ROOT, serve } from "./support.ts";

const RANGES = 'xrange="-2, 2" yrange="-2, 2" axes="false" frame="false"';
const SLOW_KINDS = {
  "contour-plot": "x*y",
  "implicit-plot": "sin(3*x*y) = 0.3",
  "region-plot": "x^2 + y^2 < 2",
  "density-plot": "x*y",
  "complex-plot": "z^2 - 1",
  "streamline-plot": "-y, x",
};

async function printed(page, body) {
  const html = `<!doctype html><script type="module" src="/claryplot-element.js"></script>${body}`;
  const site = await serve(join(ROOT, "dist"), { "/index.html": html });
  await page.goto(site.url, { waitUntil: "networkidle" });
  const pdf = await page.pdf();
  site.close();
  return pdf;
}

/** The share of a page that is darker than a grey. */
function inkOn(pdf, number, grey) {
  const flags = ["-png", "-r", "60", "-f", `${number}`, "-singlefile", "-"];
  const { data } = PNG.sync.read(execFileSync("pdftoppm", flags, { input: pdf }));
  let dark = 0;
  for (let i = 0; i < data.length; i += 4)
    if (Math.min(data[i], data[i + 1], data[i + 2]) < grey) dark++;
  return dark / (data.length / 4);
}

test("slow plots that were never scrolled to are printed", async ({ page }) => {
  const figures = Object.entries(SLOW_KINDS).map(
    ([kind, formula]) =>
      `<clary-plot style="break-before: page" kind="${kind}" formula="${formula}" ${RANGES}></clary-plot>`,
  );
  const pdf = await printed(
    page,
    `<style>@media screen { p { height: 2100px } }</style><p>Top</p>${figures.join("")}`,
  );
  for (const [i, kind] of Object.keys(SLOW_KINDS).entries())
    expect(inkOn(pdf, i + 2, 245), kind).toBeGreaterThan(0.008);
});

test("a dark page prints dark ink, and is pale again afterwards", async ({ page }) => {
  const figure = '<clary-plot formula="sin(x)" color="black" frame stylesheet="auto"></clary-plot>';
  const onLight = inkOn(await printed(page, figure), 1, 128);
  const onDark = inkOn(
    await printed(page, `<body style="background: #111; color: #eee">${figure}`),
    1,
    128,
  );
  expect(onLight).toBeGreaterThan(0.001);
  expect(onDark / onLight).toBeCloseTo(1, 1);
  await expect(page.locator('[data-part="data"] path')).toHaveAttribute("stroke", /^#[a-f]/);
});

test("a layout that cannot be made at once does not hold up printing", async ({ page }) => {
  const graph = '<clary-plot kind="graph-plot" graph="0, 1; 1, 2" layout="graphviz"></clary-plot>';
  const pdf = await printed(page, `<p style="height: 3000px">Top</p>${graph}`);
  expect(pdf.toString("latin1")).toMatch(/^%PDF/);
  await expect(page.locator('[data-part="data"] path').first()).toBeAttached({ timeout: 20_000 });
});
