import * as sdk from "@claryplot/sdk";
import { expect, test } from "vitest";
import { figureOf } from "../.vitepress/theme/sketch-code.ts";
import { sketchOf } from "../.vitepress/theme/sketch.ts";

const read = (text) => sketchOf({ text, from: "-4", to: "4" });

test.each([
  ["sin(x), cos(x)", "plot plot", ""],
  ["y = mx + b", "plot", "m b"],
  ["y = ax^2 + bx + c", "plot", "a b c"],
  ["A sin(k t)", "plot", "A k"],
  ["u^2", "plot", ""],
  ["3", "plot", ""],
  ["x = 2", "implicitPlot", ""],
  ["xy = 1", "implicitPlot", ""],
  ["x = y^2", "implicitPlot", ""],
  ["x^2 + y^2 = r^2\nr = 2", "implicitPlot", "r"],
  ["y ≤ x; x^2 + y^2 < 4", "regionPlot regionPlot", ""],
  ["y <= a x", "regionPlot", "a"],
  ["1 < x < 2", "regionPlot", ""],
  ["a = 3, sin(a x)", "plot", "a"],
  ["max(x, 1), (1, 2)", "plot point", ""],
  ["(cos(t), sin(2t))", "parametricPlot", ""],
  ["(x + 1)(x - 1)", "plot", ""],
  ["r = 1 + cos(θ)", "polarPlot", ""],
  ["x y", "contourPlot", ""],
  ["f(x, y) = x y", "contourPlot", "f(x, y)"],
  ["z = x^2 - y^2", "plot3d", ""],
  ["x^2 + y^2 + z^2 = 9", "implicitPlot3d", ""],
  ["1/(z - i)", "complexPlot", ""],
  ["f(x) = x^3 - k x, f'(x)", "plot plot", "f(x) k"],
  ["$\\frac{a}{1+x^2}$", "plot", "a"],
  ["y \\le \\sqrt{x}", "regionPlot", ""],
  ["\\sin\\,x", "plot", ""],
  ["e^x", "plot", ""],
  ["\\frac{d}{dx} x^2", "plot", ""],
  ["y' = x - y", "plotSlopeField", ""],
  ["y = x^2 for x > 0", "plot", ""],
  ["x^2 {x > 0}", "plot", ""],
  ["y = x^2, 0 < x < 2", "plot", ""],
  ["x = 2cos(t), y = sin(t)", "parametricPlot", ""],
  ["A = (1,2), B = (3,4)", "point point", ""],
  ["sum(sin(k x)/k, k, 1, 5)", "plot", ""],
  ["piecewise(x < 0, -1, x)", "plot", ""],
])("%j is %s, with parameters %j", async (text, kinds, params) => {
  const sketch = read(text);
  expect(sketch.calls.map(({ kind }) => kind).join(" ")).toBe(kinds);
  expect(Object.keys(sketch.params).join(" ")).toBe(params);
  const warnings = [];
  const svg = await (await figureOf(sketch, sdk)).toSVG({ onWarning: (one) => warnings.push(one) });
  expect([warnings, svg]).toEqual([[], expect.stringContaining('data-part="data"')]);
});

test.each([
  ["f(x) = x^2, f^-1(x)", /inverse/],
  ["y = 0,5x + 1", /decimal/],
  ["y = 20% x", /percentage/],
  ["x^2 while x", /while/],
])("%j is refused", async (text, message) => {
  await expect(async () => (await figureOf(read(text), sdk)).toSVG()).rejects.toThrow(message);
});

test.each([
  "plot(sin(x))",
  "var('t')\nparametric_plot((t, t), (t, 0, 1))",
  "sage: g = circle((0, 0), 1)",
])("%j is Sage", (text) => expect(read(text)).toEqual({ program: text }));
