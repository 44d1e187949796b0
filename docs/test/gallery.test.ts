import { readdirSync } from "node:fs";
import * as api from "@claryplot/sdk";
import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "vitest";
import { readGallery } from "../.vitepress/examples/gallery.ts";
import { runExample } from "../.vitepress/examples/run.ts";

const examples = readGallery().flatMap((section) => section.examples);

test("every file of the gallery is in a section, with a title of its own", () => {
  const files = readdirSync(new URL("../gallery", import.meta.url), { recursive: true });
  const pages = files.filter((file) => file.endsWith(".md") && file !== "index.md");
  expect(examples).toHaveLength(pages.length);
  expect(new Set(examples.map(({ title }) => title)).size).toBe(pages.length);
  expect(pages.length).toBeGreaterThanOrEqual(60);
});

/** How many marks the plots themselves have made. Axes and labels do not count. */
function dataMarksIn(svg) {
  const groups = Array.from(
    new DOMParser().parseFromString(svg, "image/svg+xml").getElementsByTagName("g"),
  );
  const data = groups.filter((group) => group.getAttribute("data-part") === "data");
  const marks = data.flatMap((group) => Array.from(group.getElementsByTagName("*")));
  return marks.filter((mark) => mark.getAttribute("d") || mark.getAttribute("href")).length;
}

test("a figure with axes and no plot has no marks", async () => {
  expect(dataMarksIn(await api.graphics().with({ title: "$x$" }).toSVG())).toBe(0);
  expect(dataMarksIn(await api.plot("x", [0, 1], { ymin: 5, ymax: 6 }).toSVG())).toBe(0);
});

test.each(examples)("$path draws with no warning", async ({ code }) => {
  const figures = await runExample(code, api);
  expect(figures).toHaveLength(1);
  const [figure] = figures;
  const stills = figure instanceof api.Animation ? [figure.at(0), figure.at(-1)] : [figure];
  const warnings = [];
  for (const still of stills) {
    const svg = await still.toSVG({ onWarning: (message) => warnings.push(message) });
    // An image's base 64 may spell anything.
    expect(svg.replace(/base64,[^"]*/g, "")).not.toContain("NaN");
    expect(dataMarksIn(svg)).toBeGreaterThan(0);
  }
  expect(warnings).toEqual([]);
});

test("every constructor has an example", () => {
  const isCalled = (name) =>
    examples.some(({ code }) => new RegExp(`\\b${name}(\\.withDefaults)?\\(`).test(code));
  const names = Object.keys(api);
  const constructors = names.filter((name) => api[name]?.withDefaults);
  expect(constructors).toContain("contourPlot");
  // One name is enough for a constructor that has several.
  const missing = constructors.filter(
    (name) => !names.some((alias) => api[alias] === api[name] && isCalled(alias)),
  );
  const others = ["graphics", "graphicsArray", "multiGraphics", "inset", "interact", "animate"];
  expect([...missing, ...others.filter((name) => !isCalled(name))]).toEqual([]);
});
