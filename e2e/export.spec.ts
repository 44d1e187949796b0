import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { need } from "../test/programs.ts";
import { drag, settledRange, show, test } from "./support.ts";

async function downloaded(page, save, ...args) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.evaluate(save, ...args)]);
  return {
    name: file.suggestedFilename(),
    path: await file.path(),
    bytes: readFileSync(await file.path()),
  };
}

test("a page downloads what Node writes, by module and by classic script", async ({ page }) => {
  const node = await import("../dist/node.js");
  await page.addScriptTag({ url: "/claryplot.min.js" });
  const options = { title: "Волна $\\alpha$", legendLabel: "wave", fill: true };
  for (const format of ["svg", "png", "pdf", "eps", "pgf", "json", "html"]) {
    const expected = await node.plot("sin(x)", [0, 7], options).toBytes(format);
    for (const holder of ["window", "claryplot"]) {
      const save = ([api, name, given]) => window[api].plot("sin(x)", [0, 7], given).save(name);
      const { name, bytes } = await downloaded(page, save, [holder, `wave.${format}`, options]);
      expect([name, bytes.equals(expected)], holder).toEqual([`wave.${format}`, true]);
      // Chromium drops downloads that come more than ten in a second.
      await page.mouse.click(800, 600);
    }
  }
  const isPlotError = () =>
    claryplot
      .plot("x")
      .save("a.jpg")
      .catch((error) => error instanceof claryplot.PlotError);
  expect(await page.evaluate(isPlotError)).toBe(true);
});

test("a view saves what is visible @firefox", async ({ page }) => {
  const params = { a: { value: 1, min: 0, max: 3 } };
  await show(page, ["a*x", "x^2"], [0, 2], { legendLabel: ["line", "square"], params });
  await drag(page, [300, 200], [80, 30]);
  await page.getByRole("slider").fill("2");
  await page.getByText("square", { exact: true }).click();
  const saved = await page.evaluate(async () => {
    const png = new DataView((await view.toBytes("png", { dpi: 192 })).buffer);
    const opened = fromJSON(await view.toBytes("json")).show();
    return {
      isSame: new TextDecoder().decode(await view.toBytes("svg")) === (await view.toSVG()),
      size: [png.getUint32(16), png.getUint32(20)],
      range: opened.range(),
      slider: opened.element.querySelector("input").value,
    };
  });
  expect(saved).toEqual({
    isSame: true,
    size: [1440, 922],
    range: await settledRange(page),
    slider: "2",
  });
});

test("a saved page is live with no network, and its labels stay text @firefox", async ({
  page,
}, info) => {
  const { plot, graphPlot, contourPlot, graphicsArray } = await import("../dist/node.js");
  const title = "</script><!--<script>window.ran=1</script> $\\mathbb{R}$";
  const panels = [
    plot("x^2"),
    graphPlot("DQc", { layout: "graphviz" }),
    contourPlot("x*y", [0, 1], [0, 1]),
  ];
  const path = info.outputPath("page.html");
  writeFileSync(path, await graphicsArray(panels, { title }).toBytes("html"));
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(path).href);
  const before = await settledRange(page);
  await drag(page, [150, 200], [40, 0]);
  expect((await settledRange(page)).xmin).toBeLessThan(before.xmin);
  await expect(page.locator('[data-part="vertex-labels"] text')).toHaveCount(5);
  await expect(page.locator('[data-part="title"]')).toContainText("</script>");
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(requests.filter((url) => !url.endsWith("page.html") && !url.startsWith("data:"))).toEqual(
    [],
  );
});

for (const format of ["webm", "mp4"]) {
  test(`a page encodes ${format}`, async ({ page }) => {
    need({ skip: (reason) => test.skip(true, reason) }, "ffprobe");
    const save = (name) =>
      animate(["x", "x^2", "x^3"], { width: 201, height: 151, delay: 50 }).save(name);
    const { path } = await downloaded(page, save, `powers.${format}`);
    const entries = "stream=nb_read_frames:format=duration";
    const { stdout } = spawnSync("ffprobe", [
      "-v",
      "error",
      "-count_frames",
      "-show_entries",
      entries,
      "-of",
      "csv=p=0",
      path,
    ]);
    const [frames, duration] = String(stdout).trim().split(/\s+/).map(parseFloat);
    // WebM repeats the last frame, to give it a length.
    expect([frames, duration]).toEqual([format === "webm" ? 4 : 3, expect.closeTo(1.5, 1)]);
  });
}

test("an animated SVG plays by itself", async ({ page }) => {
  const shown = await page.evaluate(async () => {
    document.body.innerHTML = await animate(["x", "x^2", "x^3"], {
      delay: 100,
      iterations: 2,
    }).toSVG();
    const svg = document.querySelector("svg");
    svg.pauseAnimations();
    const frames = [...svg.querySelectorAll('[data-part="frame"]')];
    const seen = [];
    for (const time of [0.5, 1.5, 2.5, 3.5, 99]) {
      svg.setCurrentTime(time);
      await new Promise(requestAnimationFrame);
      seen.push(
        frames.flatMap((frame, i) => (getComputedStyle(frame).display === "none" ? [] : i)).join(),
      );
    }
    return seen;
  });
  expect(shown).toEqual(["0", "1", "2", "0", "2"]);
});
