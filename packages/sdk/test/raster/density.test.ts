import { expect, test } from "vitest";
import { densityPlot } from "../../src/index.ts";
import { draw, errorOf, itemsOf, wordsOf } from "../support.ts";
import { BLACK, BLUE, gap, paint, RED, WHITE } from "./read.ts";

const UNIT = [0, 1];
const WIDE = [-3, 3];

function expectGrey([level], share) {
  expect(Math.abs(level - 255 * share)).toBeLessThan(2.5);
}

test.each(["x + 2*y^2", (x, y) => x + 2 * y * y])(
  "the grey at a point is its value: %s",
  async (f) => {
    const { at } = await paint(densityPlot(f, UNIT, UNIT), UNIT, UNIT);
    for (const x of [0.002, 0.3, 0.998])
      for (const y of [0.002, 0.6, 0.998]) expectGrey(at(x, y), (x + 2 * y * y) / 3);
  },
);

test.each([
  ["sin(8*x)", (x) => Math.sin(8 * x)],
  ["cos(8*pi*x)", (x) => Math.cos(8 * Math.PI * x)],
  ["sin(20*y)", (_, y) => Math.sin(20 * y)],
])("%s, which the usual grid would alias, is true", async (formula, f) => {
  const { at } = await paint(densityPlot(formula, WIDE, WIDE), WIDE, WIDE);
  for (let t = -2.9; t < 2.9; t += 0.07)
    expect(Math.abs(at(t, t)[0] / 255 - (1 + f(t, t)) / 2)).toBeLessThan(0.12);
});

test("a finer grid leaves a formula with poles its colours", async () => {
  const { at } = await paint(densityPlot("tan(x)", WIDE, WIDE), WIDE, WIDE);
  expect(at(1.3, 0)[0] - at(-1.3, 0)[0]).toBeGreaterThan(50);
});

test("a zoom keeps the colours of the whole, and samples afresh", async () => {
  const ramp = await paint(densityPlot("x", UNIT, UNIT), [0.5, 0.6], UNIT);
  expectGrey(ramp.at(0.55, 0.5), 0.55);
  const waves = densityPlot("sin(200*x)", [0, 9], UNIT, { vmin: -1, vmax: 1 });
  const { at } = await paint(waves, [0, 0.03], UNIT);
  expectGrey(at(Math.PI / 400, 0.5), 1);
  expectGrey(at((3 * Math.PI) / 400, 0.5), 0);
});

test("the scale follows the parameters", async () => {
  const g = densityPlot("a*x", UNIT, UNIT, { colorbar: true });
  expect(wordsOf(await draw(g, { params: { a: 10 } }), "colorbar-labels")).toContain("10");
  expect(wordsOf(await draw(g, { params: { a: 500 }, xmax: 0.1 }), "colorbar-labels")).toContain(
    "500",
  );
});

test("flipped and logarithmic axes", async () => {
  const flipped = await paint(densityPlot("x + 3*y", UNIT, UNIT), UNIT, UNIT, {
    flipX: true,
    flipY: true,
  });
  expectGrey(flipped.rgbAt(0, 0), 0.25);
  const g = densityPlot("log(x)", [1, 1e4], UNIT, { scale: "semilogx" });
  expectGrey((await paint(g, [1, 1e4], UNIT)).rgbAt(100, 9), 0.25);
});

test.each(["5 + sqrt(4 - x^2 - y^2)", (x, y) => 5 + Math.sqrt(4 - x * x - y * y)])(
  "a domain is true to the pixel, and blank outside: %s",
  async (f) => {
    const { at } = await paint(densityPlot(f, WIDE, WIDE, { cmap: "winter" }), WIDE, WIDE);
    for (let angle = 0; angle < 6.3; angle += 0.1) {
      const [x, y] = [Math.cos(angle), Math.sin(angle)];
      expect(at(2.02 * x, 2.02 * y)).toEqual(WHITE);
      expect(at(1.98 * x, 1.98 * y)[0]).toBe(0);
      // The rim has the least values, and so little green.
      expect(at(1.98 * x, 1.98 * y)[1]).toBeLessThan(60);
    }
  },
);

test("one missing sample leaves no hole, and a pole is the brightest place", async () => {
  const sinc = densityPlot("sin(x^2 + y^2)/(x^2 + y^2)", WIDE, WIDE, { cmap: ["blue", "red"] });
  expect((await paint(sinc, WIDE, WIDE)).at(0, 0)).toEqual(RED);
  const { at } = await paint(densityPlot("1/(x^2 + y^2)", WIDE, WIDE), WIDE, WIDE);
  expect(gap(at(0, 0), WHITE)).toBeLessThan(3);
  expect(gap(at(2.99, 2.99), BLACK)).toBeLessThan(3);
});

test("vmin, vmax, alpha, extend and extreme values", async () => {
  const greyAt = async (f, options, x, window = UNIT) =>
    (await paint(densityPlot(f, UNIT, UNIT, options), window, UNIT)).at(x, 0.5);
  expectGrey(await greyAt("x", { vmin: 0.4, vmax: 0.6 }, 0.45), 0.255);
  expectGrey(await greyAt("x", { vmax: -1 }, 0.5), 1);
  expectGrey(await greyAt("x", { vmin: 2 }, 0.5), 0);
  expectGrey(await greyAt(7, { alpha: 0.5 }, 0.5), 0.5);
  expectGrey(await greyAt("1e308*(2*x - 1)", {}, 0.25), 0.25);
  expect(await greyAt("x", { cmap: ["red", "blue"] }, 1.5, [0, 2])).toEqual(WHITE);
  expect(await greyAt("x", { cmap: ["red", "blue"], extend: true }, 1.5, [0, 2])).toEqual(BLUE);
});

test("with plotPoints, a JavaScript function is called on the grid alone", async () => {
  let calls = 0;
  const f = (x) => (calls++, Math.sqrt(x));
  await densityPlot(f, WIDE, WIDE, { plotPoints: [7, 5] }).toSVG();
  expect(calls).toBe(35);
});

test("no value anywhere is a warning that says why", async () => {
  const { warnings } = await draw(densityPlot(() => "far", UNIT, UNIT, { colorbar: true }));
  expect(warnings).toEqual([expect.stringMatching(/no real value.*returned "far"/)]);
});

test("it has a description and a legend sample, and gives the same bytes twice", async () => {
  const make = () => densityPlot("x*y", UNIT, WIDE, { legendLabel: "xy" });
  expect(make().description()).toMatch(/^Density plot of x\*y for x from 0 to 1/);
  const fills = itemsOf(await draw(make()), "legend").map(({ fill }) => fill?.r);
  expect(new Set(fills).size).toBeGreaterThan(10);
  expect(await make().toSVG()).toBe(await make().toSVG());
});

test.each([
  [{ plotPoints: 5000 }, /plotPoints.*at most 4000/],
  [{ plotPoints: [2, 1e6] }, /plotPoints.*one direction/],
  [{ interpolation: "catmull" }, /catrom/],
  [{ vmin: 1, vmax: 0 }, /vmin/],
])("%j is refused", async (options, message) => {
  expect((await errorOf(() => densityPlot("x", UNIT, UNIT, options))).message).toMatch(message);
});
