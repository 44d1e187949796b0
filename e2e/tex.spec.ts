// KaTeX's own HTML and CSS, as the browser draws them, are the oracle for our outlines.
import { createRequire } from "node:module";
import { expect, test, type Page } from "@playwright/test";
import { PNG } from "pngjs";
import { FORMULAS } from "../packages/svg/test/tex/formulas.ts";
import { outlineMarkup, typeset } from "../packages/svg/test/tex/typeset.ts";

/** Large, so that the browser's snapping of rules and baselines to whole pixels hardly counts. */
const PIXELS_PER_EM = 100;
const MARGIN = 50;
const WIDTH_TOLERANCE = 0.002;
const POSITION_TOLERANCE_IN_PIXELS = 2;
const COLOR_TOLERANCE = 100;
const LIGHTEST_INK = 64;
const MOST_STRAY_SHARE = 0.002;

const requireFromSvg = createRequire(new URL("../packages/svg/package.json", import.meta.url));
const katex = requireFromSvg("katex") as { renderToString(tex: string, options: object): string };

/** Never contacted: the route below answers from the installed package. */
const KATEX_URL = "http://katex.test";

/** Shows KaTeX's HTML with its first baseline at `baseline`, and returns its width in ems. */
async function showKatex(page: Page, tex: string, baseline: number): Promise<number> {
  await page.route(`${KATEX_URL}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    const headers = { "Access-Control-Allow-Origin": "*" };
    return route.fulfill({ path: requireFromSvg.resolve(`katex/dist${pathname}`), headers });
  });
  await page.setContent(`<!doctype html>
    <link rel="stylesheet" href="${KATEX_URL}/katex.css">
    <style>
      .katex { position: absolute; left: ${MARGIN}px; top: 0; white-space: nowrap; }
      body .katex { font-size: ${PIXELS_PER_EM}px; }
      /* KaTeX pads each column rule with a pixel, lest the browser drop it. */
      body .katex .mtable .vertical-separator { min-width: 0; }
    </style>
    <body>${katex.renderToString(tex, { output: "html", strict: "ignore" })}</body>`);
  const width = await page.locator(".katex").evaluate(async (formula, wantedBaseline) => {
    // An empty inline block sits on the baseline.
    const probe = document.createElement("span");
    probe.style.display = "inline-block";
    formula.prepend(probe);
    formula.getBoundingClientRect();
    await document.fonts.ready;
    formula.style.top = `${wantedBaseline - probe.getBoundingClientRect().bottom}px`;
    return formula.getBoundingClientRect().width;
  }, baseline);
  return width / PIXELS_PER_EM;
}

function colorDistance(a: PNG, indexInA: number, b: PNG, indexInB: number): number {
  const distances = [0, 1, 2].map((channel) =>
    Math.abs(a.data[4 * indexInA + channel] - b.data[4 * indexInB + channel]),
  );
  return Math.max(...distances);
}

function hasMatchNearby(image: PNG, index: number, other: PNG): boolean {
  for (let down = -POSITION_TOLERANCE_IN_PIXELS; down <= POSITION_TOLERANCE_IN_PIXELS; down++) {
    for (
      let right = -POSITION_TOLERANCE_IN_PIXELS;
      right <= POSITION_TOLERANCE_IN_PIXELS;
      right++
    ) {
      const nearby = index + down * image.width + right;
      if (colorDistance(image, index, other, nearby) <= COLOR_TOLERANCE) return true;
    }
  }
  return false;
}

/** The share of an image's ink that has nothing of a like colour near it in the other image. */
function strayShare(image: PNG, other: PNG): number {
  const { data } = image;
  let inked = 0;
  let stray = 0;
  for (let index = 0; index < image.width * image.height; index++) {
    const darkest = Math.min(data[4 * index], data[4 * index + 1], data[4 * index + 2]);
    if (darkest > LIGHTEST_INK) continue;
    inked++;
    if (!hasMatchNearby(image, index, other)) stray++;
  }
  return stray / inked;
}

// One page serves them all, since opening a page takes longer than the comparison.
test("outlines match KaTeX's HTML", async ({ page }) => {
  test.slow();
  for (const tex of FORMULAS) {
    const box = await typeset(tex);
    const baseline = MARGIN + Math.ceil(box.ascent * PIXELS_PER_EM);
    const width = 2 * MARGIN + Math.ceil(box.width * PIXELS_PER_EM);
    const height = baseline + MARGIN + Math.ceil(box.descent * PIXELS_PER_EM);
    await page.setViewportSize({ width, height });

    const katexWidth = await showKatex(page, tex, baseline);
    const theirs = PNG.sync.read(await page.screenshot());
    await page.setContent(`<!doctype html>
      <svg width="${width}" height="${height}" style="position: fixed; left: 0; top: 0">
        <g transform="translate(${MARGIN} ${baseline}) scale(${PIXELS_PER_EM})">
          ${outlineMarkup(box)}
        </g>
      </svg>`);
    const ours = PNG.sync.read(await page.screenshot());

    expect(Math.abs(box.width - katexWidth), tex).toBeLessThan(WIDTH_TOLERANCE);
    expect(strayShare(ours, theirs), tex).toBeLessThan(MOST_STRAY_SHARE);
    expect(strayShare(theirs, ours), tex).toBeLessThan(MOST_STRAY_SHARE);
  }
});
