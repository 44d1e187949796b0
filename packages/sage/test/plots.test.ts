import * as api from "@claryplot/sdk";
import { expect, test } from "vitest";
import { runSage } from "../src/index.ts";
import { PROGRAMS } from "./programs.ts";
import { figureOf } from "./support.ts";

test.each(Object.entries(PROGRAMS))("%s runs, and draws with no warning", async (_, source) => {
  const warnings = [];
  const svg = await (
    await figureOf(source)
  ).toSVG({ onWarning: (message) => warnings.push(message) });
  expect([svg.includes('data-part="data"'), warnings]).toEqual([true, []]);
});

// prettier-ignore
test.each([
  ["plot(sin(x)/x, (x, -9, 9), legend_label='a')", api.plot("sin(x)/x", [-9, 9], { legendLabel: "a" })],
  ["plot(sin, 0, pi)", api.plot("sin(x)", [0, "pi"])],
  ["plot(x^2, xmin=0, xmax=2)", api.plot("x^2", [0, 2])],
  ["plot(lambda t: math.exp(t)/2)", api.plot("exp(x)/2", [-1, 1])],
  ["arc((0, 0), 2, 1, 0, (0, pi/2))", api.arc([0, 0], 2, { r2: 1, sector: [0, "pi/2"] })],
  ["circle(center=(1, 2), radius=3)", api.circle([1, 2], 3)],
  ["(circle((0, 0), 1) + point((1, 2)))[1]", api.point([1, 2])],
  ["p = plot(x); q = p; q += point((0, 0)); p.axes(False); p", api.plot("x", [-1, 1], { axes: false })],
  ["sphere((0, 0, 1), size=2).rotateX(pi/2)", api.sphere([0, 0, 1], 2).rotate([1, 0, 0], "pi/2")],
  ["graphs.PetersenGraph().plot(vertex_size=50)", api.graphPlot(api.graphs.petersenGraph(), { vertexSize: 50 })],
])("%s is the ordinary figure, and can be stored", async (source, expected) => {
  const opened = api.fromJSON(JSON.stringify(await figureOf(source)));
  const pathsOf = async (figure) => (await figure.toSVG()).replace(/<desc>.*<\/desc>/s, "");
  expect(await pathsOf(opened)).toBe(await pathsOf(expected));
});

test("a function with conditions becomes a formula, and one with a loop is called", async () => {
  const { plots } = (
    await figureOf("plot(lambda t: t if t < 0 else 1 if t < 0.5 else 2)")
  ).toJSON();
  expect(plots[0].arguments[0]).toMatch(/^piecewise/);
  const counted = await figureOf(
    "def f(t):\n  n = 0\n  while t > 1: t, n = t/2, n + 1\n  return n\nplot(f, 1, 100)",
  );
  expect(counted.bounds().ymax).toBe(7);
  expect(() => counted.toJSON()).toThrow(/function/);
});

test("figures are those shown, with their options, and then the last value", async () => {
  const { figures, output } = await runSage(
    "plot(x)\nshow(plot(x^2), title='A')\nshow(x/2)\nplot(x^3)",
  );
  expect(figures.map(({ options }) => options.title)).toEqual(["A", undefined]);
  expect(output).toBe("$\\frac{x}{2}$\n");
});

test("an interact follows its controls, and prints beneath its figure", async () => {
  const figure = await figureOf(PROGRAMS["every control"]);
  expect(await figure.toSVG()).toContain("Costs $5 or $6: 2 (-3, 3) Wave");
  const svg = await figure.toSVG({
    params: { k: 4, ends_to: 8, c: { value: "lime", input: "color" } },
  });
  expect([svg.includes(": 4 (-3, 8)"), /#00ff00|#0f0/.test(svg)]).toEqual([true, true]);
});
