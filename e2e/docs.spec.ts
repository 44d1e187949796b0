import { spawn } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { pagesOf } from "../scripts/site/links.ts";
import { serveSite, SITE_FOLDER } from "./site.ts";
import { ctrlWheel, ROOT } from "./support.ts";

const BOX = "Formulas, TeX or Sage";
const DATA = '[data-part="data"] path';
/** Pages that a test adds to the site's host. */
const pages = {};
let site;

/** A console error, an uncaught one, a failed request or a request that leaves the site fails the test. */
const test = base.extend({
  context: async ({ context }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) faults.push(message.text());
    });
    context.on("request", (request) => {
      const url = request.url();
      const isOurs = url.startsWith(site.url) || new URL(url).pathname in pages;
      if (/^https?:/.test(url) && !isOurs) faults.push(`A request for ${url}`);
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

test.describe.configure({ mode: "parallel" });
test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeAll(async () => (site = await serveSite(pages)));
test.afterAll(() => site.close());

async function copied(page, name = "Copy") {
  await page.getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Brings each figure into view, waits for it, and returns the errors and warnings shown. */
function drawAll(page) {
  return page.evaluate(async () => {
    for (const element of document.querySelectorAll(".lazy-figures, .example")) {
      element.scrollIntoView();
      while (element.dataset.state === "waiting") await new Promise(requestAnimationFrame);
    }
    return [...document.querySelectorAll(".message:not(:empty)")].map((p) => p.textContent);
  });
}

test("the first page draws what is typed, and offers no code for a mistake", async ({ page }) => {
  await page.goto(site.url);
  const curve = page.locator(`.playground ${DATA}`).first();
  const box = page.getByLabel(BOX);
  const home = await curve.getAttribute("d");
  await curve.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await curve.boundingBox();
  await ctrlWheel(page, [x + width / 2, y + height / 2], 3);
  await expect(curve).not.toHaveAttribute("d", home);

  await box.fill("tan(x)");
  await expect(page.locator(".playground desc")).toContainText("tan(x)");

  for (const [mistake, message] of [
    ["tan(x", "never closed"],
    ["tann(x)", 'Did you mean "tan"'],
  ]) {
    await box.fill(mistake);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.locator(".playground .stage")).toHaveClass(/stale/);
    await expect(page.locator(".playground pre")).toHaveCount(0);
  }
  await box.fill("x^2");
  await expect(page.getByRole("alert")).toBeEmpty();
});

test("what is typed lives in the address", async ({ page }) => {
  await page.goto(site.url);
  await page.locator(`.playground ${DATA}`).first().waitFor();
  await page.getByLabel(BOX).fill("y = mx + b");
  await expect(page.locator(".playground").getByRole("slider")).toHaveCount(2);
  await expect(page.locator(".playground")).toContainText("only on your own machine");
  await page.getByRole("button", { name: "y > x^2 - 3" }).click();
  await page.reload();
  await expect(page.getByLabel(BOX)).toHaveValue("y > x^2 - 3");
  await page.goBack();
  await expect(page.getByLabel(BOX)).toHaveValue("y = mx + b");
  await expect(page.locator(".playground").getByRole("slider")).toHaveCount(2);
});

test("the code that the first page offers draws the same figure", async ({
  page,
  context,
}, info) => {
  await page.goto(site.url);
  await page.locator(`.playground ${DATA}`).first().waitFor();
  const pasted = await context.newPage();
  const imports = JSON.stringify({
    imports: { claryplot: `${site.url}dist/index.js`, "claryplot/sage": `${site.url}dist/sage.js` },
  });
  for (const formula of [
    "max(√x, 2) − bessel_J(0, x)",
    "r = a + cos(t)",
    "f(x) = x^2, y < f'(x), (1, 2)",
    "z = x y",
    "1/z",
    "plot(x^3, title='$\\\\pi$')",
  ]) {
    await page.bringToFront();
    const before = await page.locator(".playground pre").textContent();
    await page.getByLabel(BOX).fill(formula);
    await expect(page.locator(".playground pre")).not.toHaveText(before);
    await page.getByRole("button", { name: "JavaScript" }).click();

    const description = await page.locator(".playground desc").textContent();
    pages["/pasted.html"] = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<script type="importmap">${imports}</script><script type="module">${await copied(page)}</script>`;
    await page.getByRole("button", { name: "HTML" }).click();
    const file = info.outputPath("pasted.html");
    await writeFile(file, await copied(page));

    for (const address of [`${site.origin}/pasted.html`, pathToFileURL(file).href]) {
      await pasted.goto(address);
      await expect(pasted.locator("desc")).toHaveText(description);
    }
  }
});

test("an example is edited in place, survives mistakes and opens in the notebook", async ({
  page,
}) => {
  await page.goto(`${site.url}gallery/`);
  await page.getByRole("link", { name: "The gamma function" }).click();
  const editor = page.getByLabel("The example's code");
  const description = page.locator(".stage desc").first();
  await expect(description).toContainText("gamma(x)");

  await editor.fill('plot("x^3", [-1, 1])');
  await expect(description).toContainText("x^3");
  for (const [mistake, message] of [
    ['plot("x", [0, 1]', "Unexpected token (1:16)"],
    ['plot("x", { colour: "red" })', '"color"'],
    ['plot("x + q")', '"q" has no value'],
    ["1 + 1", "End the code with a figure"],
  ]) {
    await editor.fill(mistake);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.locator(".stage desc")).toContainText("x^3");
  }
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(description).toContainText("gamma(x)");
  await expect(page.getByRole("alert")).toBeEmpty();

  await editor.fill('plot("x^5")');
  await page.getByRole("link", { name: "Open in notebook" }).click();
  await expect(page).toHaveURL(new RegExp(`^${site.url}notebook/`));
  await expect(page.frameLocator("iframe").locator("desc")).toContainText("x^5");
  await page.goBack();
  await expect(editor).toHaveText('plot("x^5")');

  await page.goto(site.url);
  await page.locator(`.playground ${DATA}`).first().waitFor();
  await page.getByRole("banner").getByRole("link", { name: "Notebook" }).click();
  await expect(page.locator("iframe")).toBeAttached();
});

test("an example that is copied as HTML draws in a page of one's own", async ({ page }, info) => {
  await page.goto(`${site.url}gallery/textbook/secant.html`);
  const description = await page.locator(".example[data-state=drawn] desc").textContent();
  const file = info.outputPath("pasted.html");
  await writeFile(file, `<meta charset="utf-8">${await copied(page, "Copy as HTML")}`);
  await page.goto(pathToFileURL(file).href);
  await expect(page.locator("desc")).toHaveText(description);
});

test("an example's error is in sight at the end of long code", async ({ page }) => {
  await page.goto(`${site.url}gallery/textbook/secant.html`);
  await page.getByLabel("The example's code").fill(`${"\n".repeat(80)}plot(`);
  await page.locator(".cm-line").last().scrollIntoViewIfNeeded();
  await expect(page.getByRole("alert")).toContainText("Unexpected");
  await expect(page.getByRole("alert")).toBeInViewport();
});

test("a linked heading stays in sight while the figures above it are drawn", async ({ page }) => {
  await page.goto(`${site.url}how-to.html#add-a-title-a-legend-and-axis-labels`);
  await expect(page.locator(".guide-figures").nth(6)).toHaveAttribute("data-state", "drawn");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect
    .poll(async () => (await page.locator("#add-a-title-a-legend-and-axis-labels").boundingBox()).y)
    .toBeLessThan(200);
});

test("the gallery's distant cards are printed", async ({ page }) => {
  await page.goto(`${site.url}gallery/`);
  test.slow();
  await expect(page.locator('[data-printable="true"]').last()).toBeAttached();
  await expect(page.locator('[data-printable="false"]')).toHaveCount(0, { timeout: 90_000 });
  const blank = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return document.querySelectorAll(".card:not(:has(svg))").length;
  });
  expect(blank).toBe(0);
});

test("workers, TeX, Graphviz and saving work in the site", async ({ page }) => {
  const worker = page.waitForEvent("worker");
  await page.goto(`${site.url}gallery/levels/lagrange-points.html`);
  await worker;
  await expect(page.locator('.stage [data-part="tex"]').first()).toBeVisible();
  await page.goto(`${site.url}gallery/graphs/automaton.html`);
  await expect(page.locator(".example")).toHaveAttribute("data-state", "drawn", {
    timeout: 30_000,
  });
  for (const [name, start] of [
    ["figure.pdf", /^%PDF/],
    ["figure.html", /^<!doctype html/i],
  ]) {
    const download = page.waitForEvent("download");
    await page.getByLabel("The example's code").fill(`await plot("x").save("${name}")`);
    expect(await readFile(await (await download).path(), "latin1")).toMatch(start);
  }
});

test("the gallery draws only what is near", async ({ page }) => {
  await page.goto(`${site.url}gallery/`);
  await expect(page.locator(".lazy-figures").first()).toHaveAttribute("data-state", "drawn");
  expect(await page.locator(".card:has(svg)").count()).toBeLessThan(12);
  const last = page.locator(".card").last();
  await last.scrollIntoViewIfNeeded();
  await expect(last.getByRole("slider")).toBeVisible();
  expect(await page.locator(".card:not(:has(svg))").count()).toBeGreaterThan(40);
});

test("search finds examples and the guide, and the guide draws its code", async ({ page }) => {
  await page.goto(`${site.url}curves.html`);
  await expect(page.locator(`.guide-figures ${DATA}`).first()).toBeVisible();
  await page.getByRole("button", { name: "Search" }).click();
  const box = page.getByRole("searchbox");
  await box.fill("detectPoles");
  await expect(page.locator('.result[href*="/curves.html"]').first()).toBeVisible();
  for (const words of [
    "shade",
    "area between curves",
    "inequality",
    "mark a point",
    "slider",
    "print",
  ]) {
    await box.fill(words);
    await expect(page.locator('.result[href*="/how-to.html"]').first(), words).toBeVisible();
  }
  await box.fill("snowflake");
  await page.locator('.result[href*="koch"]').click();
  await expect(page.locator(".example")).toHaveAttribute("data-state", "drawn");
});

for (const half of [0, 1]) {
  test(`every page loads, draws and fits a phone, half ${half + 1}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width: 375, height: 700 });
    const paths = pagesOf(SITE_FOLDER).filter((path) => !/^(notebook\/|404)/.test(path));
    expect(paths.length).toBeGreaterThan(80);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(site.url);
    await page.locator(`.playground ${DATA}`).first().waitFor();
    for (const path of paths.filter((_, i) => i % 2 === half)) {
      const [, title] = /<title>(.*?)</.exec(await readFile(`${SITE_FOLDER}/${path}`, "utf8"));
      // Following a link is much quicker than loading afresh.
      await page.evaluate(
        async ([href, markup]) => {
          const link = document.body.appendChild(
            Object.assign(document.createElement("a"), { href }),
          );
          link.click();
          link.remove();
          const expected = new DOMParser().parseFromString(markup, "text/html").body.textContent;
          while (document.title !== expected) await new Promise(requestAnimationFrame);
        },
        [site.url + path, title],
      );
      if (path !== "gallery/index.html") expect(await drawAll(page), path).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375);
    }
  });
}

test("the server of npm start prints an address that has the docs and the notebook", async () => {
  const server = spawn(
    process.execPath,
    ["--import", "tsx", "scripts/site/serve.ts", "--host", "127.0.0.1", "--port", "0"],
    { cwd: ROOT, env: { ...process.env, CLARYPLOT_SITE: SITE_FOLDER } },
  );
  try {
    const printed = await new Promise((resolve, reject) => {
      server.on("exit", () => reject(new Error("The server ended.")));
      server.stdout.once("data", (chunk) => resolve(String(chunk)));
    });
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed);
    const paths = ["", "gallery/", "notebook/", "dist/claryplot.min.js", "nowhere"];
    const responses = await Promise.all(paths.map((path) => fetch(address + path)));
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 200, 404]);
    expect(await responses[2].text()).not.toContain("VitePress");
  } finally {
    server.kill();
  }
});
