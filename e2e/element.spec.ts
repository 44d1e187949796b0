import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { ROOT, serve } from "./support.ts";

const POLICY = { "content-security-policy": "default-src 'self'; img-src 'self' data:" };
const CLASSIC = '<script src="/claryplot.min.js"></script>';
const CURVES = '[data-part="data"] path';
const fixture = (name) =>
  readFileSync(join(ROOT, `packages/sdk/test/stored/version-1/${name}.json`));
const FILES = {
  "/curve.json": Buffer.from(`\uFEFF${fixture("graphics")}`, "utf16le"),
  "/array.json": fixture("graphicsArray"),
  "/cut.json": fixture("graphics").subarray(0, 80),
};

/** `open` loads a page under a strict policy. A violation or an uncaught error fails the test. */
const test = base.extend({
  open: async ({ page }, use) => {
    const pages = { ...FILES };
    const site = await serve(join(ROOT, "dist"), pages, POLICY);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.exposeFunction("violated", (directive) => faults.push(directive));
    await page.addInitScript(() =>
      addEventListener("securitypolicyviolation", (event) =>
        window.violated(event.violatedDirective),
      ),
    );
    await use((body, head = CLASSIC) => {
      pages["/index.html"] = `<!doctype html><meta charset="utf-8">${head}<body>${body}`;
      return page.goto(site.url);
    });
    site.close();
    expect(faults).toEqual([]);
  },
});

function set(element, name, value) {
  return element.evaluate((node, pair) => node.setAttribute(...pair), [name, value]);
}

test("draws what its attributes say, and redraws when one of them changes", async ({
  page,
  open,
}) => {
  await open(
    `<clary-plot id="a" class="b" data-c formula="sin(x)/x" xrange="-10, 10" color="purple" legend-label="1.50, sinc" title="$x^2$">No figure</clary-plot>`,
  );
  const element = page.locator("clary-plot");
  await expect(element.locator(CURVES)).toHaveAttribute("stroke", "#800080");
  await expect(element.getByText("1.50, sinc", { exact: true })).toBeVisible();
  await expect(element.locator('[data-part="tex"] path').first()).toBeVisible();
  const seen = await element.evaluate((node) => {
    const { view } = node;
    node.className = "other";
    node.setAttribute("color", "purple");
    const isKept = node.view === view;
    node.setAttribute("xrange", "0, 100");
    return {
      isKept,
      xmax: node.view.range().xmax,
      isOwn: node.querySelector("svg") === node.view.svg,
    };
  });
  expect(seen).toEqual({ isKept: true, xmax: 102, isOwn: true });
  await set(element, "hidden", "");
  await expect(element).toBeHidden();
});

test("a change of look keeps the reader's window and sliders, and other changes do not", async ({
  page,
  open,
}) => {
  await open(
    `<clary-plot formula="sin(a*x)" xrange="0, 100" params='{ "a": { "value": 2, "min": 1, "max": 9 } }'></clary-plot>`,
  );
  const element = page.locator("clary-plot");
  const slider = page.getByRole("slider");
  const range = () => element.evaluate((node) => node.view.range());
  await slider.press("End");
  await element.locator("svg").press("+");
  const zoomed = await range();
  expect(zoomed.xmax).toBeLessThan(90);

  await set(element, "color", "re");
  await expect(element.getByRole("alert")).toBeVisible();
  await set(element, "color", "red");
  await set(element, "title", "Waves");
  await expect(element.locator(CURVES)).toHaveAttribute("stroke", "#ff0000");
  expect(await range()).toEqual(zoomed);
  await expect(slider).toHaveValue("9");
  await element.locator("svg").press("0");
  expect((await range()).xmax).toBe(102);

  await element.locator("svg").press("+");
  await set(element, "xrange", "0, 50");
  expect((await range()).xmax).toBe(51);
  await expect(slider).toHaveValue("2");
});

test("params get sliders, and graphics may be an interaction", async ({ page, open }) => {
  await open(
    `<clary-plot formula="sin(a*x)" params='{ "a": { "value": 2, "min": 1, "max": 9 } }'></clary-plot>`,
  );
  const [curve, slider] = [page.locator(CURVES), page.getByRole("slider")];
  const before = await curve.getAttribute("d");
  await slider.press("End");
  await expect(curve).not.toHaveAttribute("d", before);
  await page.locator("clary-plot").evaluate((node) => {
    const { interact, plot } = window.claryplot;
    node.removeAttribute("params");
    node.graphics = interact({ n: { value: 3, min: 1, max: 5 } }, ({ n }) => plot(["x", n]));
  });
  await expect(curve).toHaveCount(2);
  await expect(slider).toHaveCount(1);
});

test("shows errors as text, and recovers", async ({ page, open }) => {
  await open('<clary-plot formula="x" legendLabel="a"></clary-plot>');
  const element = page.locator("clary-plot");
  await expect(element.getByRole("alert")).toContainText('Did you mean "legend-label"?');
  await element.evaluate((node) => node.removeAttribute("legendlabel"));
  await expect(element.locator(CURVES)).toHaveCount(1);
  const code = await element.evaluate((node) => {
    node.setAttribute("formula", "<img src=a>");
    return new Promise((resolve) =>
      node.addEventListener("error", ({ error }) => resolve(error.code)),
    );
  });
  expect(code).toBe("syntax");
  await expect(element.getByRole("alert")).toContainText("<img src=a>");
  await expect(element.locator("img, svg")).toHaveCount(0);
});

test("loads src, lays options over it, and says why a file did not open", async ({
  page,
  open,
}) => {
  await open('<clary-plot src="curve.json" title="Mine"></clary-plot>');
  const element = page.locator("clary-plot");
  await expect(element.locator("text", { hasText: "Mine" })).toBeVisible();
  await page.route("**/down.json", (route) => route.abort());
  for (const [src, message] of [
    ["none.json", "HTTP 404"],
    ["down.json", "Failed to fetch"],
    ["cut.json", "cut short"],
  ]) {
    await set(element, "src", src);
    await expect(element.getByRole("alert")).toContainText(message);
  }
  await page.route("**/slow.json", () => undefined);
  await Promise.all([page.waitForRequest("**/slow.json"), set(element, "src", "slow.json")]);
  const [cancelled] = await Promise.all([
    page.waitForEvent("requestfailed"),
    set(element, "src", "array.json"),
  ]);
  expect(cancelled.url()).toContain("slow.json");
  await expect(element.locator('[data-part="panel"]')).toHaveCount(42);
  await element.evaluate((node) => node.view.settled());
});

test("takes graphics before it is defined, and may be loaded twice", async ({ page, open }) => {
  await open('<clary-plot title="Early"></clary-plot>', "");
  const wasDefined = await page.evaluate(async () => {
    const { plot } = await import("/index.js");
    document.querySelector("clary-plot").graphics = plot(["x", "-x"]);
    const defined = customElements.get("clary-plot");
    await import("/element.js");
    return defined !== undefined;
  });
  expect(wasDefined).toBe(false);
  const element = page.locator("clary-plot");
  await expect(element.locator(CURVES)).toHaveCount(2);
  await page.addScriptTag({ url: "/claryplot.min.js" });
  await element.evaluate((node) => (node.graphics = window.claryplot.plot(["1", "2", "3"])));
  await expect(element.locator(CURVES)).toHaveCount(3);
  await expect(element.locator("text", { hasText: "Early" })).toBeVisible();
  await set(element, "formula", "x^2");
  await expect(element.locator(CURVES)).toHaveCount(1);
  expect(await element.evaluate((node) => node.graphics.description())).toContain("x^2");
});

test("of 100 figures, draws those nearby, keeps room for the rest, and prints all", async ({
  page,
  open,
}) => {
  await open('<clary-plot formula="sin(x)"></clary-plot>'.repeat(100));
  const elements = page.locator("clary-plot");
  await expect(elements.first().locator(CURVES)).toHaveCount(1);
  expect(await elements.locator(CURVES).count()).toBeLessThan(6);
  const [drawn, waiting] = [
    await elements.first().boundingBox(),
    await elements.last().boundingBox(),
  ];
  expect(Math.abs(drawn.height - waiting.height)).toBeLessThan(30);
  await elements.last().scrollIntoViewIfNeeded();
  await expect(elements.last().locator(CURVES)).toHaveCount(1);
  await expect(elements.nth(50).locator(CURVES)).toHaveCount(0);
  await page.evaluate((curves) => {
    addEventListener(
      "beforeprint",
      () => (window.printed = document.querySelectorAll(curves).length),
    );
  }, CURVES);
  await page.pdf({ pageRanges: "1" });
  expect(await page.evaluate(() => window.printed)).toBe(100);
});

test("cleans up when removed, and works when put back, cloned or moved to a shadow root", async ({
  page,
  open,
}) => {
  await open('<clary-plot src="curve.json"></clary-plot><div></div>');
  await expect(page.locator("clary-plot text", { hasText: "A curve" })).toBeVisible();
  const left = await page.evaluate(() => {
    const node = document.querySelector("clary-plot");
    const clone = node.cloneNode(true);
    node.remove();
    const state = [node.view, node.childNodes.length];
    const root = document.querySelector("div").attachShadow({ mode: "open" });
    root.append(node, clone);
    clone.remove();
    root.append(clone);
    return state;
  });
  expect(left).toEqual([null, 0]);
  await expect(page.locator("clary-plot text", { hasText: "A curve" })).toHaveCount(2);
  await expect(page.locator("clary-plot .claryplot")).toHaveCount(2);
});

test("every example of the manual's page draws", async ({ page, open }) => {
  const manual = readFileSync(join(ROOT, "docs/element.md"), "utf8");
  const examples = manual.match(
    /^<clary-plot(?! src)[ >](.*<\/clary-plot>$|[^]*?^<\/clary-plot>)/gm,
  );
  expect(examples.length).toBeGreaterThan(6);
  await page.route("**/rain.csv", (route) =>
    route.fulfill({ path: join(ROOT, "e2e/fixtures/article/rain.csv") }),
  );
  await open(examples.join(""));
  for (const element of await page.locator("clary-plot:not(clary-plot *)").all()) {
    await element.scrollIntoViewIfNeeded();
    await expect(element.locator(CURVES).first()).toBeAttached();
  }
});
