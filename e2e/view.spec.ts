import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import {
  ctrlWheel,
  dataArea,
  drag,
  hurryClock,
  liveAndSaved,
  settledRange,
  show,
  test,
  valueUnder,
} from "./support.ts";

const curve = (page) => page.locator('[data-part="data"] path').first();
const labels = (page) => page.locator('[data-part="x-tick-labels"] text').allTextContents();

test("a drag keeps the grabbed point under the pointer @firefox", async ({ page }) => {
  await show(page, "sin(x)/x", [-10, 10]);
  const grabbed = await valueUnder(page, [300, 200]);
  await drag(page, [300, 200], [150, 60]);
  const now = await valueUnder(page, [450, 260]);
  expect(now).toEqual(grabbed.map((value) => expect.closeTo(value, 3)));
});

test("Ctrl-wheel zooms about the pointer, and the data area stays put as the origin leaves @firefox", async ({
  page,
}) => {
  await show(page, "x/10", [-10, 10]);
  const area = await dataArea(page);
  const at = [area.x + 0.8 * area.width, area.y + 0.2 * area.height].map(Math.round);
  const before = await valueUnder(page, at);
  await ctrlWheel(page, at, 10);
  expect((await settledRange(page)).xmin).toBeGreaterThan(5);
  expect(await dataArea(page)).toEqual(area);
  expect(await valueUnder(page, at)).toEqual(before.map((value) => expect.closeTo(value, 3)));
});

test("a plain wheel scrolls the page @firefox", async ({ page }) => {
  await show(page, "sin(x)", [0, 7]);
  const before = await settledRange(page);
  await page.mouse.move(300, 200);
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(300);
  expect(await settledRange(page)).toEqual(before);
});

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true });

  test("a pinch zooms about the fingers", async ({ page }) => {
    await show(page, "sin(x)", [-7, 7]);
    const before = { range: await settledRange(page), value: await valueUnder(page, [400, 250]) };
    const session = await page.context().newCDPSession(page);
    const touch = (type, reach) => {
      const touchPoints = reach
        ? [-1, 1].map((side, id) => ({ id, x: 400 + side * reach, y: 250 }))
        : [];
      return session.send("Input.dispatchTouchEvent", { type, touchPoints });
    };
    await touch("touchStart", 50);
    for (const reach of [60, 75, 90, 100]) await touch("touchMove", reach);
    await touch("touchEnd");
    const { xmin, xmax } = await settledRange(page);
    expect((before.range.xmax - before.range.xmin) / (xmax - xmin)).toBeCloseTo(2, 2);
    expect(await valueUnder(page, [400, 250])).toEqual(
      before.value.map((value) => expect.closeTo(value, 2)),
    );
  });
});

test("gestures follow log and flipped axes @firefox", async ({ page }) => {
  await show(page, "x", [1, 1e4], { scale: "loglog", flipX: true, axesPad: 0 });
  const { width } = await dataArea(page);
  await drag(page, [200, 200], [100, 0]);
  const { xmin, xmax } = await settledRange(page);
  expect(Math.log10(xmin)).toBeCloseTo((4 * 100) / width, 6);
  expect(xmax / xmin).toBeCloseTo(1e4, 3);
});

test("setRange resamples, with new ticks and the same stroke", async ({ page }) => {
  await show(page, "x*sin(1/x)", [-1, 1]);
  const width = await curve(page).getAttribute("stroke-width");
  const window = { xmin: 0.01, xmax: 0.02, ymin: -0.03, ymax: 0.03 };
  await page.evaluate((range) => view.setRange(range), window);
  expect(await settledRange(page)).toEqual(window);
  expect(await labels(page)).toContain("0.014");
  expect(await curve(page).getAttribute("stroke-width")).toBe(width);

  const area = await dataArea(page);
  const points = [...(await curve(page).getAttribute("d")).matchAll(/([\d.-]+) ([\d.-]+)/g)];
  expect(points.length).toBeGreaterThan(100);
  for (const [, px, py] of points) {
    const x = 0.01 + ((px - area.x) / area.width) * 0.01;
    expect(area.y + ((0.03 - x * Math.sin(1 / x)) / 0.06) * area.height).toBeCloseTo(Number(py), 0);
  }
});

test("zooming in stops before doubles run out", async ({ page }) => {
  await show(page, "x", [1, 2]);
  await page.evaluate(() => {
    const init = { ctrlKey: true, deltaY: -100, clientX: 400, clientY: 200, cancelable: true };
    for (let i = 0; i < 300; i++) view.svg.dispatchEvent(new WheelEvent("wheel", init));
  });
  const { xmin, xmax } = await settledRange(page);
  expect(xmax - xmin).toBeGreaterThan(1e-12);
  expect(xmax - xmin).toBeLessThan(1e-11);
  expect(new Set(await labels(page)).size).toBeGreaterThan(1);
});

test("a slow figure moves at once and is redrawn after the gesture", async ({ page }) => {
  await show(page, "sum(sin(k*x)/k, k, 1, 3000)", [-7, 7]);
  await page.mouse.move(300, 200);
  await page.mouse.down();
  const moved = await page.evaluate(() => {
    const labelAt = () =>
      [...view.svg.querySelectorAll('[data-part="x-tick-labels"] text')]
        .find(({ textContent }) => textContent === "2")
        .getBoundingClientRect().x;
    const before = labelAt();
    view.svg.dispatchEvent(
      new PointerEvent("pointermove", { pointerId: 1, clientX: 340, clientY: 200 }),
    );
    const data = view.svg.querySelector('[data-part="data"] > g').transform.baseVal[0].matrix.e;
    return { data, label: labelAt() - before };
  });
  expect(moved).toEqual({ data: expect.closeTo(40, 3), label: expect.closeTo(40, 1) });
  await page.mouse.up();
  await expect(page.locator('[data-part="data"] > g')).not.toHaveAttribute("transform");
});

test("it follows its container, keeping its range and text size @firefox", async ({ page }) => {
  await show(page, "sin(x)", [0, 7]);
  await drag(page, [300, 200], [50, 0]);
  const label = page.locator('[data-part="x-tick-labels"] text').first();
  const before = { range: await settledRange(page), label: await label.boundingBox() };
  await expect(page.locator("svg")).toHaveAttribute("width", "720");
  await page.evaluate(() => (document.querySelector("#figure").style.width = "340px"));
  await expect(page.locator("svg")).toHaveAttribute("width", "340");
  expect(await settledRange(page)).toEqual(before.range);
  expect((await label.boundingBox()).height).toBeCloseTo(before.label.height, 0);
});

test("a resize is not lost when it comes with another change", async ({ page }) => {
  await show(page, "a*x", [0, 1], { params: { a: 1 } });
  await page.evaluate(() => {
    view.setParams({ a: 2 });
    document.querySelector("#figure").style.width = "320px";
  });
  await expect(page.locator("svg")).toHaveAttribute("width", "320");
});

test("with no target, it fits wherever it is put", async ({ page }) => {
  await page.evaluate(() => {
    window.view = plot("x").show();
    Object.assign(document.querySelector("#figure").style, { display: "flex", width: "500px" });
    document.querySelector("#figure").append(view.element);
  });
  await expect(page.locator("svg")).toHaveAttribute("width", "500");
});

test("setParams and update keep the window; reset and listeners work", async ({ page }) => {
  const result = await page.evaluate(async () => {
    const view = plot("a*x", [0, 1], { params: { a: 1 }, axesPad: 0 }).show("#figure");
    const heard = [];
    view.on("params", (params) => heard.push(params));
    const stop = view.on("range", (range) => heard.push(range.ymax));
    view.setParams({ a: 5 });
    await view.settled();
    const kept = view.range().ymax;
    view.reset();
    stop();
    view.setRange({ ymax: 9 });
    view.update(plot("100*x"));
    await view.settled();
    return { heard, kept, range: view.range() };
  });
  expect(result).toEqual({
    heard: [{ a: 5 }, 5],
    kept: 1,
    range: { xmin: 0, xmax: 1, ymin: 0, ymax: 9 },
  });
});

test("a figure that cannot be drawn says why, and an update that fails keeps the last", async ({
  page,
}) => {
  const result = await page.evaluate(async () => {
    const view = plot("a*x").show("#figure");
    const heard = [];
    view.on("error", (error) => heard.push(error.code));
    const first = await view.settled().catch((error) => error.code);
    const message = view.element.textContent;
    view.update(plot("x^2"));
    const good = await view.toSVG();
    view.update(plot("x", { title: "$\\nosuch$" }));
    const second = await view.settled().catch((error) => error.code);
    return { first, second, heard, message, isKept: good === (await view.toSVG()) };
  });
  expect(result).toMatchObject({ first: "unknown-name", second: "invalid-tex", isKept: true });
  expect(result.heard).toEqual(["unknown-name", "invalid-tex"]);
  expect(result.message).toContain('"a" has no value');
});

test("destroy leaves nothing behind", async ({ page }) => {
  await page.evaluate(async () => {
    const view = plot("x", { title: "$x$" }).show("#figure");
    view.destroy();
    await view.settled();
  });
  await expect(page.locator("#figure")).toBeEmpty();
});

test("TeX loads only when it is used, and the SVG shows it in an <img>", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await show(page, "x", [1, 100], { scale: "loglog", title: "No mathematics" });
  expect(requests.filter((url) => !/part-(all|keyed|d3-selection)/.test(url))).toEqual([]);
  await page.evaluate(async () => {
    const figure = text("$\\sqrt{\\frac{a}{b+1}}$", [0, 0], {
      fontsize: 40,
      axes: false,
      width: 200,
      height: 200,
    });
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(await figure.toSVG())}`;
    await image.decode();
    document.body.replaceChildren(image);
  });
  const { data } = PNG.sync.read(await page.locator("img").screenshot());
  const inked = [...Array(200 * 200).keys()].filter((i) => data[4 * i] < 128);
  const middleOf = (values) => (Math.min(...values) + Math.max(...values)) / 2;
  expect(inked.length).toBeGreaterThan(500);
  expect(Math.abs(middleOf(inked.map((i) => i % 200)) - 100)).toBeLessThan(6);
  expect(Math.abs(middleOf(inked.map((i) => Math.floor(i / 200))) - 100)).toBeLessThan(6);
});

test("the page draws the same bytes as Node @firefox", async ({ page }) => {
  const node = await import("../dist/node.js");
  const options = { title: "$x^2$ and $1/x$", legendLabel: "automatic", width: 500, height: 400 };
  const inPage = await page.evaluate(
    (o) => plot(["x^2", "1/x"], [-2, 2], o).show("#figure").toSVG(),
    options,
  );
  expect(inPage).toBe(await node.plot(["x^2", "1/x"], [-2, 2], options).toSVG());
});

test('the "auto" look follows the page', async ({ page }) => {
  await show(page, "x", [0, 1], { stylesheet: "auto" });
  const label = page.locator("svg text").first();
  await expect(label).toHaveAttribute("fill", "#24292f");
  await page.evaluate(() =>
    Object.assign(document.body.style, { color: "white", background: "black" }),
  );
  await expect(label).toHaveAttribute("fill", "#e1e4e8");
});

// The first has one colour, and the second has two.
for (const kind of ["point", "scatterPlot"]) {
  test(`a cloud by ${kind} is an image that looks like its outlines, until it is zoomed`, async ({
    page,
  }) => {
    await page.evaluate((kind) => {
      const points = Array.from({ length: 30_000 }, (_, i) => [
        Math.sqrt(i) * Math.cos(2.4 * i),
        Math.sqrt(i) * Math.sin(i),
      ]);
      const cloud =
        kind === "point"
          ? point(points, { alpha: 0.5, size: 20, color: "teal" })
          : scatterPlot(points, { alpha: 0.5, markersize: 20 });
      window.view = cloud.show("#figure");
    }, kind);
    await expect(page.locator("svg image")).toHaveCount(1);
    const live = PNG.sync.read(await page.locator("svg").screenshot());
    const saved = PNG.sync.read(
      Buffer.from(await page.evaluate(async () => [...(await view.toBytes("png"))])),
    );
    const mean = ({ data, width }, left, top) => {
      let sum = 0;
      for (let i = 0; i < 400; i++)
        sum += data[4 * ((top + Math.floor(i / 20)) * width + left + (i % 20)) + 1];
      return sum / 400;
    };
    for (let left = 60; left < 700; left += 20)
      expect(Math.abs(mean(live, left, 100) - mean(saved, left, 100))).toBeLessThan(12);
    await page.evaluate(() => view.setRange({ xmin: 0, xmax: 9, ymin: 0, ymax: 9 }));
    await expect(page.locator("svg image")).toHaveCount(0);
  });
}

test("a busy figure is painted in pieces that look like its saved strokes @firefox", async ({
  page,
}) => {
  await page.evaluate(hurryClock);
  await page.evaluate(async () => {
    const waves = Array.from({ length: 12 }, (_, i) => `sin(${8 + i}*x)*exp(-x^2/20) + ${i}`);
    window.view = plot(waves, [-8, 8], { color: "blue", axes: false }).show("#figure");
    await view.settled();
  });
  expect(await page.locator('[data-part="data"] path').count()).toBeGreaterThan(60);
  await expect(page.locator('[data-part="data"] g[stroke-width="0"]')).toHaveCount(12);
  const { live, saved } = await liveAndSaved(page, await page.evaluate(() => view.toSVG()));
  await expect(page.locator('[data-part="data"] path')).toHaveCount(12);
  const inkOf = (reds) => reds.reduce((sum, red) => sum + 255 - red, 0);
  expect(inkOf(live) / inkOf(saved)).toBeCloseTo(1, 1);
  const unlike = live.filter((red, i) => Math.abs(red - saved[i]) > 100);
  expect(unlike.length).toBeLessThan(50);
});
