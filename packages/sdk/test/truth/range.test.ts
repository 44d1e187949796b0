// Steps that overflow or underflow, and rounding errors, must not show in a picture.
import { describe, expect, test } from "vitest";
import {
  complexPlot,
  implicitPlot,
  parametricPlot,
  plot,
  plotLoglog,
  plotSemilogy,
  regionPlot,
} from "../../src/index.ts";
import { along, areaOf, drawOver, faultsOf, linesOf, NO_FAULTS } from "../implicit/oracle.ts";
import { gap, paint } from "../raster/read.ts";
import { dataLines, draw } from "../support.ts";

const square = (size) => ({ xmin: -size, xmax: size, ymin: -size, ymax: size });

/** Stirling's series, good to 1e-9 from 10 on. */
function logGamma(x) {
  if (x < 10) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

const softplus = (x) => x + Math.log1p(Math.exp(-x));

describe("a step beyond the range of doubles", () => {
  test.each([
    [
      "100^x*exp(-100)/factorial(x)",
      [50, 200],
      (x) => Math.exp(x * Math.log(100) - 100 - logGamma(x + 1)),
    ],
    ["log(1 + exp(x))", [0, 1000], softplus],
    ["log(gamma(x))", [1, 400], logGamma],
    [
      "factorial(2*x)/(factorial(x)^2*4^x)",
      [0, 200],
      (x) => Math.exp(logGamma(2 * x + 1) - 2 * logGamma(x + 1) - x * Math.log(4)),
    ],
    [
      "binomial(2000, x)/2^2000",
      [900, 1100],
      (x) => Math.exp(logGamma(2001) - logGamma(x + 1) - logGamma(2001 - x) - 2000 * Math.LN2),
    ],
    ["exp(x)/(1 + exp(x))", [0, 2000], (x) => 1 / (1 + Math.exp(-x))],
    ["log(cosh(x))", [-2000, 2000], (x) => softplus(Math.abs(2 * x)) - Math.abs(x) - Math.LN2],
  ])("leaves %s whole", async (formula, range, exact) => {
    const drawing = await draw(plot(formula, range));
    const lines = dataLines(drawing);
    const { ymin, ymax } = drawing.panels[0].window;
    expect([...drawing.warnings]).toEqual([]);
    expect(lines).toHaveLength(1);
    expect(lines[0][0][0]).toBeCloseTo(range[0], 3);
    expect(lines[0].at(-1)[0]).toBeCloseTo(range[1], 3);
    for (const [x, y] of lines[0])
      expect(Math.abs(y - exact(x))).toBeLessThan(1e-4 * (ymax - ymin));
  });

  test("leaves parametric and implicit curves whole", async () => {
    const [line] = dataLines(await draw(parametricPlot(["t", "log(1 + exp(t))"], [0, 1000])));
    expect(line.at(-1)[1]).toBeCloseTo(1000, 3);
    const window = { xmin: 0, xmax: 1000, ymin: 0, ymax: 1100 };
    const drawing = await drawOver(implicitPlot, "y == log(1 + exp(x))", window);
    expect(
      faultsOf(
        drawing,
        along((x) => [x, softplus(x)], 0, 1000),
      ),
    ).toEqual(NO_FAULTS);
  });

  test("keeps the colours of a complex function", async () => {
    const range = [-1000, 1000];
    const { at } = await paint(complexPlot("tan(z)", range, range), range, range);
    for (const sign of [1, -1]) expect(gap(at(0, sign * 900), at(0, sign * 300))).toBeLessThan(3);
    expect(gap(at(0, 900), at(0, -900))).toBeGreaterThan(100);
  });

  test("gives a parabola on a log axis", async () => {
    const [line] = dataLines(await draw(plotSemilogy("exp(-x^2)", [-28, 28])));
    expect(line[0][0]).toBeLessThan(-26);
    for (const [x, y] of line) expect(Math.abs(Math.log(y) + x * x)).toBeLessThan(1);
  });

  test("is named where the value itself is too large", async () => {
    const { warnings } = await draw(plot("exp(exp(x))", [0, 10]));
    expect([...warnings].join()).toMatch(/overflow/);
  });

  test("keeps its sign in a region", async () => {
    expect(areaOf(await drawOver(regionPlot, "exp(-x^2 - y^2) > 0", square(40)))).toBeCloseTo(
      6400,
      0,
    );
  });
});

describe("rounding", () => {
  test("is not a region", async () => {
    const drawing = await drawOver(regionPlot, "sin(x)^2 + cos(x)^2 < 1", square(3));
    expect(areaOf(drawing)).toBe(0);
    expect(linesOf(drawing)).toEqual([]);
  });

  test("does not break up an identity", async () => {
    const drawing = await drawOver(implicitPlot, "(x + y)^2 == x^2 + 2*x*y + y^2", square(3));
    expect(areaOf(drawing)).toBeCloseTo(36, 1);
  });

  test("is named where it hides a curve, and is not drawn", async () => {
    const drawing = await drawOver(implicitPlot, "tanh(x) == tanh(y)", square(25));
    expect(areaOf(drawing)).toBe(0);
    expect(
      faultsOf(
        drawing,
        along((t) => [t, t], -25, 25),
      ).invented,
    ).toEqual([]);
    expect([...drawing.warnings].join()).toMatch(/rounding/);
  });

  test("makes no upright lines in a graph", async () => {
    const drawing = await draw(plotLoglog("sqrt(x^2 + 1) - x", [1, 1e10]));
    expect([...drawing.warnings].join()).toMatch(/rounding/);
    for (const [x, y] of dataLines(drawing).flat())
      expect(Math.abs(Math.log10(y * (Math.hypot(x, 1) + x)))).toBeLessThan(0.35);
  });
});
