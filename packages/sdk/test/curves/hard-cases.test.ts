// Hard plots at default settings. The right values are from mpmath.
import { describe, expect, it } from "vitest";
import { implicitPlot, plot, plotSemilogx } from "../../src/index.ts";
import { dataLines, draw } from "../support.ts";

type Point = [x: number, y: number];

/** The drawn points that lie in the window, and the warnings. */
async function shown(figure: unknown): Promise<{ points: Point[]; warnings: string }> {
  const drawing = await draw(figure);
  const [{ y, area }] = drawing.panels;
  const isInside = ([, value]: Point): boolean =>
    y.toPixel(value) > area.top - 1 && y.toPixel(value) < area.bottom + 1;
  return { points: dataLines(drawing).flat().filter(isInside), warnings: drawing.warnings.join() };
}

async function windowOf(figure: unknown): Promise<[bottom: number, top: number]> {
  const [{ y, area }] = (await draw(figure)).panels;
  return [y.toValue(area.bottom), y.toValue(area.top)];
}

describe("rounding", () => {
  it.each<[string, number, number, (x: number) => number]>([
    ["arctanh(tanh(x))", -40, 40, (x) => x],
    ["arctanh(tanh(x))", -400, 400, (x) => x],
    ["elliptic_kc(1 - exp(-x))", 10, 60, (x) => x / 2 + Math.log(4)],
    ["log(1 - exp(-exp(-x)))", 10, 80, (x) => -x],
  ])("makes no pole of %s on [%d, %d], and warns", async (formula, from, to, truth) => {
    const figure = plot(formula, [from, to]);
    const { points, warnings } = await shown(figure);
    expect(warnings).toContain("rounding");
    expect(points.length).toBeGreaterThan(1);
    for (const [x, y] of points) expect(Math.abs(y - truth(x))).toBeLessThan(1);
    const reach = Math.max(...points.map(([, y]) => Math.abs(y)));
    for (const end of await windowOf(figure)) expect(Math.abs(end)).toBeLessThan(1.1 * reach);
  });

  it("warns where a large power magnifies it", async () => {
    const { warnings } = await shown(plot("(1 + x^2/1e16)^(-5e15)", [-4, 4]));
    expect(warnings).toContain("rounding");
  });

  it("leaves out the false fall of (1 + 1/x)^x from e to 1", async () => {
    const { points, warnings } = await shown(plotSemilogx("(1 + 1/x)^x", [1e3, 1e18]));
    expect(warnings).toContain("rounding");
    for (const [, y] of points) expect(Math.abs(y - Math.E)).toBeLessThan(0.1);
  });

  it.each(["sin(x^3)", "log(floor(x/30))", "log(abs(sin(x)))"])(
    "is not blamed for %s",
    async (formula) => {
      expect((await shown(plot(formula, [0, 50]))).warnings).not.toContain("rounding");
    },
  );
});

it("shows a third of the short branch of 1/log(x)", async () => {
  const [bottom] = await windowOf(plot("1/log(x)", [0, 50]));
  expect(bottom).toBeLessThan(-0.9102);
  expect(bottom).toBeGreaterThan(-3);
});

it("finds no zero of a Bessel function before its order", async () => {
  const { points, warnings } = await shown(implicitPlot("bessel_J(y, x) == 0", [3, 40], [0, 300]));
  expect(warnings).toBe("");
  expect(points.length).toBeGreaterThan(0);
  // The first zero of J_ν is beyond ν + 2.4048.
  for (const [x, y] of points) expect(x - y).toBeGreaterThan(2);
}, 30_000);

it.each<[string, number]>([
  ["bessel_J(0, 5 + 900*I)", 896.966],
  ["bessel_Y(1, 5 - 900*I)", 897.535],
  ["bessel_I(2.5, -900 + 5*I)", 898.533],
  ["bessel_K(1, 900 + 5*I)", -901.895],
  ["bessel_K(1, -900 + 5*I)", 896.539],
  ["airy_ai(200*I)", 1329.053],
  ["airy_bi(-100 + 150*I)", 1603.207],
  ["zeta(-400 + 5*I)", 1270.981],
])("follows %s beyond the range of doubles", async (value, truth) => {
  const { points } = await shown(plot(`x*(real_part(log(${value})) + arg(${value}))`, [0, 1]));
  expect(points.at(-1)?.[1]).toBeCloseTo(truth, 1);
});
