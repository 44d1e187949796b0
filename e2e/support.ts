import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

const BLANK_PAGE = `<!doctype html><meta charset="utf-8"><body style="margin: 0; height: 3000px">
<div id="figure" style="width: 720px"></div>
<script type="module">import * as api from "/index.js"; Object.assign(window, api);</script>`;

/** Serves a folder, and some pages that are not in it, on a free port of this machine. */
export async function serve(folder, pages = {}, headers = {}) {
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url, "http://localhost").pathname).replace(
      /\/$/,
      "/index.html",
    );
    const body = pages[path] ?? (await readFile(join(folder, path)).catch(() => undefined));
    response.writeHead(body === undefined ? 404 : 200, {
      ...headers,
      "content-type": TYPES[extname(path)] ?? "text/plain",
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

/** `page` starts with the library's exports as globals and a 720 px #figure. An uncaught error fails the test. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const site = await serve(join(ROOT, "dist"), { "/index.html": BLANK_PAGE });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(site.url);
    await use(page);
    site.close();
    expect(errors).toEqual([]);
  },
});

export function settledRange(page, panel = 0) {
  return page.evaluate(async (index) => {
    await window.view.settled();
    return window.view.range(index);
  }, panel);
}

/** The data area of a panel, in the page's pixels. */
export function dataArea(page, panel = 0) {
  return page.evaluate((index) => {
    const { svg } = window.view;
    const clipped = svg.querySelectorAll('[data-part="panel"]')[index].querySelector("[clip-path]");
    const rect = svg.querySelector(`${clipped.getAttribute("clip-path").slice(4, -1)} rect`);
    const [x, y, width, height] = ["x", "y", "width", "height"].map((name) =>
      Number(rect.getAttribute(name)),
    );
    const origin = svg.getBoundingClientRect();
    return { x: x + origin.x, y: y + origin.y, width, height };
  }, panel);
}

export async function drag(page, [x, y], [dx, dy]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 6 });
  await page.mouse.up();
}

export async function ctrlWheel(page, [x, y], notches) {
  await page.mouse.move(x, y);
  await page.keyboard.down("Control");
  for (let i = 0; i < Math.abs(notches); i++) await page.mouse.wheel(0, -100 * Math.sign(notches));
  await page.keyboard.up("Control");
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

export function show(page, formula, range, options = {}) {
  return page.evaluate(
    ([f, r, o]) => (window.view = plot(f, r, o).show("#figure")).settled(),
    [formula, range, options],
  );
}

export async function valueUnder(page, [x, y]) {
  const { xmin, xmax, ymin, ymax } = await settledRange(page);
  const area = await dataArea(page);
  return [
    xmin + ((x - area.x) / area.width) * (xmax - xmin),
    ymax - ((y - area.y) / area.height) * (ymax - ymin),
  ];
}

/** Where a point of the data lies in the page, on linear axes. */
export async function pixelOf(page, [x, y]) {
  const { xmin, xmax, ymin, ymax } = await settledRange(page);
  const area = await dataArea(page);
  return [
    area.x + ((x - xmin) / (xmax - xmin)) * area.width,
    area.y + ((ymax - y) / (ymax - ymin)) * area.height,
  ];
}

/** Collects a view's events of one kind, and returns a function that reads them. */
export async function record(page, event) {
  await page.evaluate(async (name) => {
    const heard = ((window.heard ??= {})[name] = []);
    window.view.on(name, (first) => heard.push(first));
    // The controls load apart.
    await window.view.settled().catch(() => undefined);
  }, event);
  return () => page.evaluate((name) => window.heard[name], event);
}

/** One finger, through the points in turn. Chromium only. */
export async function swipe(page, points) {
  const session = await page.context().newCDPSession(page);
  for (const [i, [x, y]] of points.entries()) {
    const type = i === 0 ? "touchStart" : "touchMove";
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Runs in a page. By this clock the machine is so slow that each plot takes a task of its own. */
export function hurryClock() {
  let now = Date.now();
  Date.now = () => (now += 20);
}

/** The red of each pixel of the live figure, and of a saved one, which then stays in its place. */
export async function liveAndSaved(page, svg) {
  const reds = async () =>
    PNG.sync.read(await page.locator("svg").screenshot()).data.filter((_, i) => i % 4 === 0);
  const live = await reds();
  await page.evaluate((markup) => (document.querySelector("#figure").innerHTML = markup), svg);
  return { live, saved: await reds() };
}
