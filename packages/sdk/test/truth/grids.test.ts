// Contours and images of formulas do not alias, blur, or draw along a jump.
import { expect, test } from "vitest";
import { complexPlot, contourPlot, densityPlot } from "../../src/index.ts";
import { along, drawOver, faultsOf, linesOf, NO_FAULTS } from "../implicit/oracle.ts";
import { gap, paint } from "../raster/read.ts";
import { draw, wordsOf } from "../support.ts";

const LINES = { fill: false, frame: false, contours: [1] };

test("a contour does not follow a cut", async () => {
  const window = { xmin: -2, xmax: 2, ymin: -2, ymax: 2 };
  const drawing = await drawOver(contourPlot, "arctan2(y, x)", window, LINES);
  expect(
    faultsOf(
      drawing,
      along((r) => [r * Math.cos(1), r * Math.sin(1)], 0, 3),
    ),
  ).toEqual(NO_FAULTS);
});

test("a thin contour is one loop", async () => {
  const window = { xmin: -2, xmax: 2, ymin: -1, ymax: 3 };
  const drawing = await drawOver(contourPlot, "(1 - x)^2 + 100*(y - x^2)^2", window, {
    ...LINES,
    contours: [0.3],
  });
  expect(linesOf(drawing)).toHaveLength(1);
});

test("a density's steps are sharp, and at the integers", async () => {
  const range = [-3, 3];
  const { at } = await paint(densityPlot("floor(x) + floor(y)", range, range), range, range);
  for (const x of [-2, 0, 1]) {
    expect(at(x + 0.03, 0.5)).toEqual(at(x + 0.97, 0.5));
    expect(gap(at(x - 0.03, 0.5), at(x + 0.03, 0.5))).toBeGreaterThan(20);
  }
});

test("rings finer than the pixels make no false centres", async () => {
  const range = [-40, 40];
  const { at } = await paint(densityPlot("sin(x^2 + y^2)", range, range), range, range);
  const greys = along((t) => at(t, 31.4)[0], -38, 38, 300);
  const mean = greys.reduce((sum, grey) => sum + grey) / greys.length;
  expect(Math.abs(mean - 128)).toBeLessThan(15);
  expect(greys.filter((grey) => Math.abs(grey - mean) > 80).length).toBeLessThan(10);
});

test("a complex plot has all of its zeros", async () => {
  const [across, up] = [
    [-300, 300],
    [-3, 3],
  ];
  const { rgbAt } = await paint(complexPlot("sin(z)", across, up), across, up, { width: 1600 });
  // Along the real axis the sign changes at each zero, from red to cyan or back.
  const isRed = Array.from({ length: 1600 }, (_, i) => rgbAt(i, 150)).map(
    ([red, green]) => red > green,
  );
  expect(isRed.filter((now, i) => i > 0 && now !== isRed[i - 1])).toHaveLength(191);
});

test("a narrow peak is in the colour scale", async () => {
  const figure = contourPlot("exp(-1000*(x^2 + y^2))", [-5, 5], [-5, 5], { colorbar: true });
  expect(Number(wordsOf(await draw(figure), "colorbar-labels").at(-1))).toBeCloseTo(1, 0);
});

test("a pole leaves colours for the rest of a density", async () => {
  const range = [-2, 2];
  const { at } = await paint(
    densityPlot("1/((x - 0.3)^2 + (y - 0.2)^2)", range, range),
    range,
    range,
  );
  expect(gap(at(1.1, 0.2), at(1.9, 0.2))).toBeGreaterThan(30);
  expect(gap(at(1.1, 0.2), at(0.3, 1))).toBeLessThan(8);
});

test.each([densityPlot, contourPlot])("rounding errors that show are named", async (make) => {
  const range = [-1e-4, 1e-4];
  expect((await draw(make("(1 - cos(x*y))/(x*y)^2", range, range))).warnings.join()).toMatch(
    /rounding/,
  );
});
