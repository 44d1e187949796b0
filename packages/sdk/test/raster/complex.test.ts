import { expect, test } from "vitest";
import { colormaps, complexPlot, complexToRgb } from "../../src/index.ts";
import { draw, errorOf, itemsOf } from "../support.ts";
import { gap, paint, WHITE } from "./read.ts";

const RANGE = [-2, 2];

const colorOf = (z, options) => complexToRgb([[z]], options)[0][0];
const bytesOf = (z, options) => colorOf(z, options).map((channel) => 255 * channel);
const polar = (r, turns) => [r * Math.cos(2 * Math.PI * turns), r * Math.sin(2 * Math.PI * turns)];

async function pngOf(f, options) {
  const drawing = await draw(complexPlot(f, RANGE, RANGE, options), { width: 120, height: 120 });
  return itemsOf(drawing, "data")[0].png;
}

test("the argument is the hue, and the modulus the lightness", () => {
  const pure = (Math.E - 1) ** 2;
  expect(gap(colorOf(pure), [1, 0, 0])).toBeLessThan(1e-12);
  expect(gap(colorOf(polar(pure, 1 / 3)), [0, 1, 0])).toBeLessThan(1e-12);
  expect(gap(colorOf({ re: 0, im: -pure }), [0.5, 0, 1])).toBeLessThan(1e-12);
  expect(complexToRgb([[0], [Infinity, NaN]]).flat(2)).toEqual([0, 0, 0, 1, 1, 1, 1, 1, 1]);
  expect(gap(colorOf(3, { darkRate: 1 }), colorOf(9))).toBeLessThan(1e-12);
});

test("bands repeat at each contour, and tiles at each phase", () => {
  const differs = (one, other, options) => gap(colorOf(one, options), colorOf(other, options));
  expect(differs(1.3, 2.6, { contoured: true })).toBeLessThan(1e-9);
  expect(differs(3.99, 4.01, { contoured: true })).toBeGreaterThan(0.3);
  expect(differs(3.99, 4.01, { contoured: true, darkRate: 0.1 })).toBeLessThan(0.1);
  expect(differs(1.3, 6.5, { contoured: true, contourBase: 5 })).toBeLessThan(1e-9);
  expect(differs(3, 13, { contoured: true, contourType: "linear" })).toBeLessThan(1e-9);
  const [before, after] = [polar(1.5, 0.2499), polar(1.5, 0.2501)];
  expect(differs(before, after, { tiled: true, nphases: 4 })).toBeGreaterThan(0.15);
  expect(differs(before, after, { tiled: true })).toBeLessThan(0.01);
});

test("a colour map runs from the argument −π to π", () => {
  const z = polar((Math.E - 1) ** 2, -0.2);
  expect(gap(colorOf(z, { cmap: "viridis" }), colormaps.viridis.at(0.3))).toBeLessThan(1e-9);
  expect(colorOf(z, { cmap: "matplotlib" })).toEqual(colorOf(z, { cmap: "turbo" }));
});

test.each([{}, { tiled: true, cmap: "twilight" }])(
  "a picture has the colours of its values: %j",
  async (options) => {
    const { at } = await paint(complexPlot("z^2", RANGE, RANGE, options), RANGE, RANGE);
    for (const [x, y] of [
      [1.1, 0.5],
      [-0.7, 1.5],
      [0.3, -1.2],
    ])
      expect(gap(at(x, y), bytesOf([x * x - y * y, 2 * x * y], options))).toBeLessThan(6);
  },
);

test("every way to give a function draws the same", async () => {
  // By default a formula is refined beyond the grid, and a JavaScript function is not.
  const GRID = { plotPoints: 100 };
  const expected = await pngOf("2*z", GRID);
  const forms = [
    "2*x",
    "2*w",
    "f(s) = 2*s",
    ({ re, im }) => [2 * re, 2 * im],
    ({ re, im }) => ({ re: 2 * re, im: 2 * im }),
  ];
  for (const f of forms) expect(await pngOf(f, GRID)).toBe(expected);
  expect(await pngOf("a*w", { ...GRID, params: { a: 2 } })).toBe(expected);
  expect(await pngOf(({ re }) => re, GRID)).toBe(await pngOf("real(z)", GRID));
  expect(await pngOf("zeta")).toBe(await pngOf("zeta(z)"));
  expect(await pngOf("gamma")).toBe(await pngOf("gamma(z)"));
});

test("zeta is dark at its first zero, and gamma pale at a pole", async () => {
  const around = async (f, x, y) => {
    const ranges = [x, y].map((middle) => [middle - 1e-5, middle + 1e-5]);
    return (await paint(complexPlot(f, ...ranges), ...ranges)).at(x, y);
  };
  expect(Math.max(...(await around("zeta", 0.5, 14.134725)))).toBeLessThan(3);
  expect(Math.min(...(await around("gamma", -1, 0)))).toBeGreaterThan(200);
});

test("no value is blank, and alpha fades the rest", async () => {
  const g = complexPlot(({ re }) => (re > 0.5 ? 0 : null), RANGE, RANGE, { alpha: 0.5 });
  const { at } = await paint(g, RANGE, RANGE);
  expect(at(0.49, 0)).toEqual(WHITE);
  expect(gap(at(0.51, 0), [127, 127, 127])).toBeLessThan(2);
  const { warnings } = await draw(complexPlot((z) => z.missing.re, RANGE, RANGE));
  expect(warnings).toEqual([expect.stringMatching(/no value.*It threw/)]);
});

test.each([
  [() => complexPlot("x + I*y", RANGE, RANGE), /"y" has no value/],
  [() => complexPlot([1, 2], RANGE, RANGE), /Give a formula/],
  [() => complexPlot("z", RANGE, RANGE, { contourBase: 1 }), /contourBase/],
  [() => complexPlot("z", RANGE, RANGE, { plotPoints: 2001 }), /plotPoints/],
  [() => complexToRgb([1, 2]), /zValues\[0\]/],
  [() => complexToRgb([["red"]]), /zValues\[0\]\[0\]/],
])("bad input %# is refused", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});
