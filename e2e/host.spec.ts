// A figure in pages that were not made for it.
import { join } from "node:path";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { build } from "rolldown";
import { ctrlWheel, drag, record, ROOT, serve, settledRange, show, test } from "./support.ts";

const RICH = {
  title: "$x\\cos x$",
  legendLabel: "wave",
  gridlines: true,
  params: { a: { value: 1, min: 0, max: 2, label: "$a$" } },
};

async function useEverything(page) {
  await show(page, "a*x*cos(x)", [0, 9], RICH);
  // Two notches may reach the page as one.
  await ctrlWheel(page, [300, 200], 1);
  await page.getByRole("slider").fill("1.5");
  await page.locator("svg").first().focus();
  await page.keyboard.press("t");
  await page.mouse.move(300, 650);
  await expect(page.locator('[data-part="readout"], [data-part="label"]')).not.toHaveCount(0);
  await page.evaluate(() => view.settled());
  await expect(page.getByRole("group", { name: "Plot tools" })).toHaveCSS("opacity", "1");
  // Playwright adds a style of its own to hide the caret, and to take any screenshot in Firefox.
  if (page.context().browser().browserType().name() === "firefox")
    return (await page.locator("svg").first().innerHTML()).replace(/live\d+/g, "");
  return page.locator(".claryplot").screenshot({ caret: "initial" });
}

/** A repaint of part of the screen may shade an edge a little differently. */
function expectAlike(picture, usual) {
  if (typeof usual === "string") return expect(picture).toBe(usual);
  const [ours, theirs] = [picture, usual].map((file) => PNG.sync.read(file));
  expect([ours.width, ours.height]).toEqual([theirs.width, theirs.height]);
  expect(ours.data.filter((byte, i) => Math.abs(byte - theirs.data[i]) > 48)).toHaveLength(0);
}

test("a strict policy changes no pixel, and is never violated @firefox", async ({ page }) => {
  const usual = await useEverything(page);
  const pages = {
    "/index.html":
      '<!doctype html><meta charset="utf-8"><div id="figure"></div><script type="module" src="start.js"></script>',
    "/start.js": `import * as api from "/index.js"; Object.assign(window, api, { violations: [] });
      addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));
      document.body.style.margin = 0; document.querySelector("#figure").style.width = "720px";`,
  };
  const policy = { "content-security-policy": "default-src 'self'; img-src 'self' data:" };
  const site = await serve(join(ROOT, "dist"), pages, policy);
  await page.goto(site.url);
  expectAlike(await useEverything(page), usual);
  await page.evaluate(async () => {
    const heavy = [densityPlot("x*y", [0, 1], [0, 1]), graphPlot(graphs.grid2dGraph(9, 9).edges)];
    await graphicsArray(heavy).show("#figure").settled();
  });
  expect(await page.evaluate(() => violations)).toEqual([]);
  site.close();
});

test("hostile global CSS changes no pixel", async ({ page }) => {
  const usual = await useEverything(page);
  await page.reload();
  const content = `
    #figure * { box-sizing: content-box; line-height: 3 !important; letter-spacing: 4px; text-transform: uppercase; transition: all 9s; }
    #figure { direction: rtl; font: italic 30px serif; text-align: center; }
    #figure :is(div, span) { padding: 9px !important; border: 3px solid red !important; }
    svg { width: 1em !important; height: 1em; fill: red; stroke: red; background: yellow; overflow: visible; }
    path, g { fill: lime !important; stroke: red; stroke-width: 9px; opacity: 0.5; }
    text { font: bold 30px monospace !important; fill: red; stroke: blue; }
    button, input { padding: 30px !important; background: red !important; min-width: 90px; appearance: none; }`;
  await page.addStyleTag({ content });
  expectAlike(await useEverything(page), usual);
});

test("gestures are true in a shadow root under a transform @firefox", async ({ page }) => {
  await page.evaluate(() => {
    const host = document.querySelector("#figure");
    Object.assign(host.style, {
      transform: "translate(40px, 30px) scale(0.5)",
      transformOrigin: "0 0",
    });
    const options = { margin: 0, axesPad: 0, height: 400 };
    window.view = plot("x", [0, 720], options).show(host.attachShadow({ mode: "open" }));
  });
  const hovers = await record(page, "hover");
  await page.mouse.move(40 + 180, 30 + 100);
  expect((await hovers()).at(-1)).toMatchObject({
    x: expect.closeTo(360, 1),
    y: expect.closeTo(360, 1),
  });
  await drag(page, [200, 100], [50, 0]);
  expect((await settledRange(page)).xmin).toBeCloseTo(-100, 1);
  await expect(page.locator("svg")).toHaveAttribute("width", "720");
});

test("mounted hidden, it settles, and fits once it is shown @firefox", async ({ page }) => {
  await page.evaluate(() => (document.querySelector("#figure").hidden = true));
  await show(page, "x", [0, 1], { title: "$x$" });
  await page.evaluate(() => (document.querySelector("#figure").hidden = false));
  await expect(page.locator("svg")).toHaveAttribute("width", "720");
});

test("a thousand figures leave no node, listener or worker", async ({ page }) => {
  test.slow();
  await page.clock.install();
  const session = await page.context().newCDPSession(page);
  async function countsAfter(rounds) {
    await page.evaluate(
      async ([count, options]) => {
        for (let i = 0; i < count; i++) {
          const figure = i % 20 === 0 ? contourPlot("a*x*y", [0, 1], [0, 1]) : plot("a*x");
          const view = figure.show("#figure", { params: options.params, title: options.title });
          view.svg.dispatchEvent(new WheelEvent("wheel", { clientX: 200, clientY: 200 }));
          if (i % 40 < 2) await view.settled();
          view.destroy();
        }
      },
      [rounds, RICH],
    );
    await page.clock.fastForward(11_000);
    await expect.poll(() => page.workers().length).toBe(0);
    for (let i = 0; i < 2; i++) await session.send("HeapProfiler.collectGarbage");
    return session.send("Memory.getDOMCounters");
  }
  const before = await countsAfter(3);
  const after = await countsAfter(1000);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
});

test("React's strict double mount leaves one working figure", async ({ page }) => {
  const { output } = await build({
    input: join(ROOT, "e2e/fixtures/react-app.js"),
    write: false,
    transform: { define: { "process.env.NODE_ENV": '"development"' } },
    output: { format: "iife" },
  });
  await page.addScriptTag({ content: output[0].code });
  await expect.poll(() => page.evaluate(() => window.mounts)).toBe(2);
  await expect(page.locator("svg")).toHaveCount(1);
  const before = await settledRange(page);
  await drag(page, [300, 200], [50, 0]);
  expect((await settledRange(page)).xmin).toBeLessThan(before.xmin);
});

test("a stranger's labels stay text, and load nothing", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const markup = '"><img src=/taken onerror="window.ran=1"><script>window.ran=1</script>';
  const params = { a: { value: 1, min: 0, max: 2, label: markup } };
  await show(page, "a*x", [0, 1], { title: markup, legendLabel: markup, params });
  await page.locator("svg").focus();
  await page.keyboard.press("t");
  await expect(page.locator("[aria-live]")).toContainText(markup);
  const outcomes = await page.evaluate(async () => {
    const figures = [
      () => text("$\\href{/taken}{x}$", [0, 0]),
      () => text("$\\includegraphics{/taken}$", [0, 0]),
      () => text("$\\htmlStyle{background:url(/taken)}{x}$", [0, 0]),
      () => plot("x", { color: "url(/taken)" }),
      () => plot("x", { legendLabel: "x", legendFontFamily: "x;background:url(/taken)" }),
      () => plot("constructor.constructor('window.ran=1')()"),
    ];
    return Promise.all(
      figures.map((make) =>
        (async () => make().show("#figure").settled())().catch(({ name }) => name),
      ),
    );
  });
  // KaTeX sets the name of a command that it does not trust, and does nothing else.
  expect(outcomes).toEqual([...Array(3).fill(undefined), ...Array(3).fill("PlotError")]);
  await expect(page.locator("#figure :is(img, script, a, image, foreignObject)")).toHaveCount(0);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(requests.filter((url) => url.includes("taken"))).toEqual([]);
});
