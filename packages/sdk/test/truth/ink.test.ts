// The default window shows what matters, and nothing goes missing in silence.
import { describe, expect, test } from "vitest";
import { histogram, listPlot, plot, plotSemilogy } from "../../src/index.ts";
import { dotsOf } from "../implicit/oracle.ts";
import { dataLines, draw, wordsOf } from "../support.ts";

async function windowOf(formula, range) {
  return (await draw(plot(formula, range))).panels[0].window;
}

async function lonePoints(formula, range) {
  const drawing = await draw(plot(formula, range));
  const [{ x, y }] = drawing.panels;
  return dotsOf(drawing).map(([across, up]) =>
    [x.toValue(across), y.toValue(up)].map((value) => Math.round(100 * value) / 100 + 0),
  );
}

describe("the default window", () => {
  test("shows some of a short branch", async () => {
    expect((await windowOf("1/x", [-1, 20])).ymin).toBeLessThan(-1.2);
  });

  test("shows a well beside a wall", async () => {
    const { ymin, ymax } = await windowOf("4*(x^-12 - x^-6)", [0, 3]);
    expect(ymin).toBeLessThan(-1);
    expect(ymax).toBeLessThan(10);
  });

  test("does not flatten waves beside a pole", async () => {
    const { ymin, ymax } = await windowOf("bessel_Y(5, x)", [0, 20]);
    expect(ymax).toBeGreaterThan(0.28);
    expect(ymin).toBeGreaterThan(-4);
  });
});

test("a point that stands alone is a dot", async () => {
  expect(await lonePoints("piecewise(x == 1, 3, x)", [0, 2])).toEqual([[1, 3]]);
  expect(await lonePoints("floor(x) + floor(-x)", [-1.5, 1.5])).toEqual([
    [-1, 0],
    [0, 0],
    [1, 0],
  ]);
});

test("a fill to values that a log axis lacks runs to its edge", async () => {
  const figure = plotSemilogy("exp(-x) + 0.05", [0, 6], { fill: "exp(-x) - 0.05", ymin: 1e-3 });
  const corners = dataLines(await draw(figure), (item) => item.fill).flat();
  expect(corners.some(([x, y]) => x > 5.99 && y <= 1e-3)).toBe(true);
});

test("a listed label at the origin stays", async () => {
  const figure = plot("x", [-2, 2], { ticks: [[0, 1], []], tickFormatter: [["μ", "σ"], null] });
  expect(wordsOf(await draw(figure), "x-tick-labels")).toEqual(["μ", "σ"]);
});

test.each([
  [() => listPlot([NaN, NaN]), /Nothing is drawn/],
  [() => histogram([1, 2, 3], { range: [10, 20] }), /range/],
  [() => plot("bessel_J(10001, x)", [0, 1]), /limit/],
  [() => plot((x) => x ^ 2, [0, 5]), /\^.*power/],
])("%s says why it is blank or odd", async (make, reason) => {
  expect([...(await draw(make())).warnings].join()).toMatch(reason);
});
