import { describe, expect, test } from "vitest";
import {
  adaptiveRefinement,
  generatePlotPoints,
  parametricPlot,
  plot,
  plotLoglog,
  plotSemilogx,
  plotSemilogy,
  polarPlot,
} from "../../src/index.ts";
import { BARE, dataLines, draw, errorOf, itemsOf, render, wordsOf } from "../support.ts";

const isCurve = (item) => item.stroke && item.stroke.color.r !== 0.8;
const curves = async (figure, options) => dataLines(await draw(figure, options), isCurve);
const asymptotes = async (figure) =>
  dataLines(await draw(figure), (item) => !isCurve(item)).map(([[x]]) => Number(x.toFixed(4)));
const warningsOf = async (figure) => (await draw(figure)).warnings;

async function filledArea(figure) {
  const rings = dataLines(await draw(figure), (item) => item.fill);
  const areaOf = (ring) =>
    ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] * y - x * ring[i][1]) / 2, 0);
  return rings.reduce((sum, ring) => sum + Math.abs(areaOf(ring)), 0);
}

describe("poles and jumps", () => {
  test.each([
    ["ceil(x) - 1/2", [-0.8, 0.8], []],
    ["x/abs(x)", [-1, 1], []],
    ["tanh(1e6*x)", [-1, 1], []],
    ["(exp(x) - 1 - x)/x^2", [-1, 1], []],
    ["1/(x^2 + 1e-8)", [-1, 1], []],
    ["real_nth_root(x, 9)", [-1, 1], []],
    ["1/(x - 1)^2", [-1, 3], [1]],
    ["1/(x^2 - 2*x + 1)", [-1, 3], [1]],
    ["log(x)", [-1, 3], [0]],
    ["exp(1/x)", [-1, 3], [0]],
    ["gamma(x)", [-2.5, 3], [-2, -1, 0]],
    ["tan(pi*x)", [-1, 2], [-0.5, 0.5, 1.5]],
    [(x) => 1 / (x - 1) ** 2, [-1, 3], [1]],
    [(x) => Math.tan(Math.PI * x), [-1, 1], [-0.5, 0.5]],
    [(x) => Math.ceil(x), [-0.8, 0.8], []],
  ])("the asymptotes of %s", async (f, range, expected) => {
    const found = await asymptotes(plot(f, range, { detectPoles: "show", ymin: -6, ymax: 20 }));
    expect(found.map((x) => x + 0)).toEqual(expected);
  });

  test("an excluded jump is no pole, and every run draws the same", async () => {
    const make = () =>
      plot("sign(x - 1)/(x + 2)", [-4, 3], {
        detectPoles: "show",
        exclude: [1],
        ymin: -6,
        ymax: 6,
      });
    expect(await asymptotes(make())).toEqual([-2]);
    const runs = await Promise.all(Array.from({ length: 50 }, () => make().toSVG()));
    expect(new Set(runs).size).toBe(1);
  });

  test.each([
    ["ceil(2*x) - x", [0.1, 1.9], 4],
    ["x + floor(x)/1e5", [0.5, 3.5], 4],
    ["sin(x)/x", [-5, 5], 1],
    ["(exp(x) - 1)/x", [-2, 2], 1],
    ["piecewise(x < 1, x, 2 - x)", [0, 2], 1],
    ["arcsin(sin(x))", [0, 20], 1],
    ["sqrt((x - 0.3)^2 - 1e-9)", [-1, 1], 2],
    [(x) => x + Math.floor(x) / 500, [0.5, 3.5], 4],
    [(x) => Math.abs(x - 0.3), [-1, 1], 1],
  ])("%s on %j has %i pieces", async (f, range, count) => {
    expect(await curves(plot(f, range))).toHaveLength(count);
  });

  test("detectPoles: false joins jumps, but not gaps", async () => {
    expect(await curves(plot("floor(x)", [0.5, 3.5], { detectPoles: false }))).toHaveLength(1);
    expect(await curves(plot("sqrt(x^2 - 1)", [-2, 2], { detectPoles: false }))).toHaveLength(2);
  });

  test.each([
    ["log(x - 1)", [0, 3], -500],
    ["gamma(x)", [-20.5, -19.5], -5],
  ])("%s runs to the window's edge, further than doubles reach", async (f, range, ymin) => {
    const heights = (await curves(plot(f, range), { ...BARE, ymin, ymax: 5 }))
      .flat()
      .map(([, y]) => y);
    expect(Math.min(...heights)).toBeLessThanOrEqual(ymin);
  });

  test.each([
    ["tan(x)", [-5, 5], [-12, -3], [3, 12]],
    ["1/x", [-1, 1], [-25, -5], [5, 25]],
    ["1/x^2", [-1, 1], [0.9, 1.1], [10, 100]],
    ["log(x)", [0, 10], [-6, -1], [2.3, 2.31]],
    ["exp(1/x)", [-2, 2], [-0.1, 0.1], [4, 30]],
    ["gamma(x)", [-4, 5], [-25, -3.5], [24, 36]],
    [Math.tan, [-5, 5], [-12, -3], [3, 12]],
    ["sec(x)", [0, "pi/2"], [1, 1], [4, 20]],
    [Math.tan, [0, "pi/2"], [0, 0], [4, 20]],
    ["1/(1 - x)", [0, 1], [1, 1], [5, 25]],
    ["zeta(x)", [-14, 5], [-3, -0.6], [1.3, 5]],
    [(x) => 1 / Math.sin(1 / x), [-1, 1], [-40, -3], [3, 40]],
    ["x^x", [-2, 2], [0.69, 0.7], [4, 4]],
  ])("the default window of %s shows its body", async (f, range, low, high) => {
    const { ymin, ymax } = plot(f, range).bounds();
    expect(ymin >= low[0] && ymin <= low[1], `ymin ${ymin}`).toBe(true);
    expect(ymax >= high[0] && ymax <= high[1], `ymax ${ymax}`).toBe(true);
  });

  test("without a pole, the bounds are the true extremes", () => {
    expect(plot("sin(x)", [0, 7]).bounds().ymax).toBeCloseTo(1, 6);
    expect(plot("5*exp(-(1e6*(x - 0.3))^2)").bounds().ymax).toBeCloseTo(5, 2);
    expect(plot("sqrt(x)", [-5, 4]).bounds()).toMatchObject({ xmin: 0, xmax: 4, ymin: 0, ymax: 2 });
  });
});

describe("where there is no value", () => {
  test.each([40, 3, 4000])("sqrt(x^2 - 5) has two branches out to %i", async (reach) => {
    const pieces = await curves(plot("sqrt(x^2 - 5)", [-reach, reach]));
    expect(pieces).toHaveLength(2);
    expect(Math.min(...pieces.flat().map(([x]) => Math.abs(x)))).toBeCloseTo(Math.sqrt(5), 5);
  });

  test("an odd root written as a power gets one warning", async () => {
    const figure = plot("x^(1/5)", [-2, 2]);
    expect(await warningsOf(figure)).toEqual([expect.stringContaining("real_nth_root")]);
    expect(figure.bounds().xmin).toBe(0);
    expect(await warningsOf(plot("real_nth_root(x, 5)", [-2, 2]))).toEqual([]);
    expect(plot("real_nth_root(x, 5)", [-2, 2]).bounds().xmin).toBe(-2);
  });

  test("a function that throws leaves a gap, and says why if nothing is left", async () => {
    const partial = (x) => {
      if (Math.abs(x) < 0.5) throw new Error("too near");
      return x;
    };
    expect(await curves(plot(partial))).toHaveLength(2);
    expect(await warningsOf(plot(partial, [0, 0.4]))).toEqual([
      expect.stringContaining("too near"),
    ]);
    expect(await warningsOf(plot("sqrt(-1 - x^2)"))).toEqual([
      expect.stringContaining("no real value"),
    ]);
  });

  test("warnings go to onWarning", async () => {
    const heard = [];
    await plot("log(-1 - x^2)", { onWarning: (message) => heard.push(message) }).toSVG();
    expect(heard).toHaveLength(1);
  });

  test.each([[[1, "sqrt(2)"]], ["(x - 1)*(x^2 - 2)^2 == 0"]])(
    "exclude: %j leaves a gap at each point",
    async (exclude) => {
      const pieces = await curves(plot("x", [0, 2], { exclude }));
      const gaps = pieces.slice(1).map((piece, i) => (pieces[i].at(-1)[0] + piece[0][0]) / 2);
      expect(gaps).toEqual([expect.closeTo(1, 4), expect.closeTo(Math.SQRT2, 4)]);
    },
  );
});

describe("work is capped", () => {
  test("in calls of a JavaScript function", async () => {
    let calls = 0;
    await draw(plot((x) => Math.sin(1e9 * x + 0 * calls++)));
    expect(calls).toBeLessThan(1e6);
  });

  test.each([
    ["sin(1e9*x)", 0],
    ["frac(1e9*x)", 0.5],
    [(x) => Math.sin(1e9 * x), 0],
  ])("%s is a solid band", async (f, middle) => {
    const { rgbAt } = await render(plot(f), {
      ...BARE,
      xmin: -1,
      xmax: 1,
      ymin: middle - 0.45,
      ymax: middle + 0.45,
    });
    for (let x = 3; x < 400; x += 7)
      expect([rgbAt(x, 5)[0], rgbAt(x, 150)[0], rgbAt(x, 295)[0]].every((red) => red < 60)).toBe(
        true,
      );
  });

  test("a fast square wave is two lines", async () => {
    const { rgbAt } = await render(plot("sign(sin(1e9*x))"), {
      ...BARE,
      xmin: -1,
      xmax: 1,
      ymin: -2,
      ymax: 2,
    });
    expect(rgbAt(200, 150)).toEqual([255, 255, 255]);
    expect(Math.max(rgbAt(200, 75)[0], rgbAt(200, 225)[0])).toBeLessThan(150);
  });

  test("the cap counts what a large argument costs", async () => {
    expect(
      await warningsOf(
        plot("abs(zeta(1/2 + I*x))", [0, 1e5], { ymin: 0, ymax: 9, xmin: 0, xmax: 1e5 }),
      ),
    ).toEqual([expect.stringContaining("more detail")]);
  });

  test("reaching the cap, or drawing rounding noise, is a warning", async () => {
    expect(await warningsOf(parametricPlot(["cos(1e9*t)", "sin(1e9*t)"], [0, 1]))).toEqual([
      expect.stringContaining("more detail"),
    ]);
    expect(await warningsOf(plot("(x + 1)^2 - x^2 - 2*x - 1", [0, 1]))).toEqual([
      expect.stringContaining("rounding"),
    ]);
  });
});

describe("fills", () => {
  test.each([
    [plot("sin(x)", [0, "pi"], { fill: true }), 2],
    [plot("x^2", [1, 2], { fill: "min" }), 4 / 3],
    [plot("x^2", [1, 2], { fill: "max" }), 5 / 3],
    [plot("x^2", [0, 1], { fill: -1 }), 4 / 3],
    [plot("x^2", [0, 1], { fill: "x" }), 1 / 6],
    [plot("x^2", [0, 1], { fill: Math.sqrt }), 1 / 3],
    [plot(["x^2", "x"], [0, 1], { fill: { 0: [1] } }), 1 / 6],
    [plot(["x^2", "x"], [0, 1], { fill: new Map([[0, 1]]) }), 2 / 3],
    [plot("floor(x)", [0, 4], { fill: "axis" }), 6],
    [plot("sqrt(1 - x^2)", [-3, 3], { fill: "axis" }), Math.PI / 2],
    [plot(2, [-3, 3], { fill: "sqrt(1 - x^2)" }), 4 - Math.PI / 2],
    [parametricPlot(["2*cos(t)", "sin(t)"], [0, "2*pi"], { fill: true }), 2 * Math.PI],
    [polarPlot("1 + cos(t)", { fill: true }), 1.5 * Math.PI],
    [polarPlot(2, [0, "pi"], { fill: 1 }), 1.5 * Math.PI],
  ])("have the right area (%#)", async (figure, area) => {
    expect((await filledArea(figure)) / area).toBeCloseTo(1, 2);
  });

  test("reach the edge on both sides of a pole, and the bottom of a log axis", async () => {
    const isGrey = ([red, , blue]) => red === blue && red < 250;
    const pole = await render(plot("1/x", [-1, 1], { fill: true }), { ...BARE, ymin: -5, ymax: 5 });
    expect([pole.rgbAt(201, 2), pole.rgbAt(198, 297), pole.rgbAt(198, 2)].map(isGrey)).toEqual([
      true,
      true,
      false,
    ]);
    const log = await render(plotSemilogy("exp(x)", [0, 5], { fill: true }), BARE);
    expect([log.rgbAt(390, 298), log.rgbAt(10, 10)].map(isGrey)).toEqual([true, false]);
  });
});

describe("sampling options", () => {
  const xsOf = async (options) =>
    (await curves(plot("x^3", [0, 3], options)))[0].map(([x]) => Number(x.toFixed(6)) + 0);

  test("adaptiveRecursion: 0 keeps exactly the grid", async () => {
    expect(await xsOf({ plotPoints: 4, adaptiveRecursion: 0 })).toEqual([0, 1, 2, 3]);
    expect(await xsOf({ plotPoints: 4, adaptiveRecursion: 1 })).toEqual([
      0, 0.5, 1, 1.5, 2, 2.5, 3,
    ]);
    expect(await xsOf({ plotPoints: 4, adaptiveTolerance: 1.5 })).toEqual([0, 1, 2, 2.5, 3]);
    expect((await xsOf({ plotPoints: 4 })).length).toBeGreaterThan(15);
  });

  test("a fixed grid still breaks at a formula's poles, and calls a function nowhere else", async () => {
    expect(
      await curves(plot("1/x", [-1, 1], { plotPoints: 10, adaptiveRecursion: 0 })),
    ).toHaveLength(2);
    const seen = new Set();
    await draw(plot((x) => seen.add(x) && x, [0, 2], { plotPoints: 3, adaptiveRecursion: 0 }));
    expect([...seen]).toEqual([0, 1, 2]);
  });

  test("randomize follows its seed", async () => {
    const grid = (seed) => xsOf({ plotPoints: 4, adaptiveRecursion: 0, randomize: true, seed });
    expect(await grid(1)).toEqual(await grid(1));
    expect(await grid(1)).not.toEqual(await grid(2));
  });

  test("markers stand on the grid", async () => {
    const [markers] = itemsOf(
      await draw(
        plot("sin(x)", [0, 9], {
          plotPoints: 12,
          adaptiveRecursion: 0,
          marker: "o",
          linestyle: "",
        }),
      ),
      "data",
    );
    expect(markers.points).toHaveLength(24);
  });

  test("extend follows the window", async () => {
    const reach = async (extend) =>
      (await curves(plot("x", [0, 1], { extend }), { ...BARE, xmax: 5, ymax: 9 }))[0].at(-1)[0];
    expect(await reach(false)).toBeCloseTo(1, 6);
    expect(await reach(true)).toBeGreaterThanOrEqual(5);
  });

  test("generatePlotPoints and adaptiveRefinement give points of the graph", () => {
    const points = generatePlotPoints("x^2", [0, 4], {
      randomize: false,
      adaptiveRecursion: 0,
      initialPoints: [0.5],
    });
    expect(points).toEqual([0, 0.5, 1, 2, 3, 4].map((x) => [x, x * x]));
    expect(generatePlotPoints(Math.sin, [0, 3]).every(([x, y]) => y === Math.sin(x))).toBe(true);
    // A parabola strays from a chord of width w by w²/4.
    expect(
      adaptiveRefinement("x^2", [0, 0], [1, 1], { adaptiveTolerance: 0.05 }).map(([x]) => x),
    ).toEqual([0.25, 0.5, 0.75]);
    expect(adaptiveRefinement("x^2", [0, 0], [1, 1], { level: 5 })).toEqual([]);
  });
});

describe("lists of functions", () => {
  test("take their styles one by one", async () => {
    const options = { color: { 1: "red" }, linestyle: ["--"], thickness: [3, null, 6] };
    const strokes = itemsOf(await draw(plot(["x", "x^2", "x^3"], options)), "data").map(
      ({ stroke }) => stroke,
    );
    expect(strokes.map(({ width }) => width)).toEqual([4, 4 / 3, 8]);
    expect(strokes.map(({ dash }) => dash !== undefined)).toEqual([true, false, false]);
    expect(strokes.slice(0, 2).map(({ color }) => color)).toMatchObject([
      { r: 0, b: 1 },
      { r: 1, b: 0 },
    ]);
  });

  test("label themselves", async () => {
    expect(
      wordsOf(await draw(plot(["sin(x)", "1/x"], { legendLabel: "automatic" })), "legend"),
    ).toEqual(["sin(x)", "1/x"]);
  });
});

describe("log axes", () => {
  test("a knee is smooth over ten decades", async () => {
    const [points] = await curves(plotSemilogx("1/sqrt(1 + (x/5)^2)", [0.01, 1e8]));
    const after = points.findIndex(([x]) => x > 5);
    const [[x0, y0], [x1, y1]] = [points[after - 1], points[after]];
    expect(y0 + ((y1 - y0) * Math.log(5 / x0)) / Math.log(x1 / x0)).toBeCloseTo(Math.SQRT1_2, 2);
  });

  test("a range with no power of ten is labelled", async () => {
    const drawing = await draw(plotLoglog("x^2", [3.1, 3.6]));
    for (const part of ["x-tick-labels", "y-tick-labels"])
      expect(new Set(wordsOf(drawing, part)).size).toBeGreaterThan(1);
  });

  test("the base labels the ticks", async () => {
    const drawing = await draw(plot("x", [1, 8], { scale: ["loglog", 2, "e"] }));
    expect(wordsOf(drawing, "x-tick-labels")).toEqual(["2^0", "2^1", "2^2", "2^3"]);
    expect(wordsOf(drawing, "y-tick-labels")).toEqual(["e^0", "e^1", "e^2"]);
  });

  test("a range that reaches 0 is cut, with a warning", async () => {
    const drawing = await draw(plotSemilogx("x", [0, 10]));
    expect(drawing.warnings).toEqual([expect.stringContaining("above 0")]);
    expect(dataLines(drawing)[0].at(-1)[1]).toBeCloseTo(10, 6);
  });
});

test("withDefaults makes a new constructor and leaves the old", async () => {
  const thick = plot.withDefaults({ thickness: 3, frame: true });
  expect([thick.options.thickness, plot.options.thickness]).toEqual([3, 1]);
  expect(await thick("x").toSVG()).toBe(await plot("x", { thickness: 3, frame: true }).toSVG());
  expect(await thick("x", { thickness: 1, frame: false }).toSVG()).toBe(await plot("x").toSVG());
  expect(() => (plot.options.alpha = 0)).toThrow(TypeError);
});

test("parameters may be given at any time", async () => {
  const expected = plot("3*sin(x)", [0, 7]).bounds();
  expect(plot("a*sin(x)", [0, 7], { params: { a: 3 } }).bounds()).toEqual(expected);
  expect(
    plot("amp*sin(t)", [0, 7])
      .with({ params: { amp: { value: 3, min: 0, max: 5 } } })
      .bounds(),
  ).toEqual(expected);
  expect(plot("asin(x)", [0, 1], { params: { a: 3 } }).bounds().ymax).toBeCloseTo(Math.PI / 2);
});

test.each([
  [() => plot("x", [1, 1]), "invalid-range", /empty/],
  [() => plot("x", [0, NaN]), "invalid-range", /finite/],
  [() => plot("x", [0, "2*pie"]), "unknown-name", /Did you mean "pi"/],
  [() => plot("x", 0, 1), "invalid-argument", /plot\(f, range\?, options\?\)/],
  [() => plot("x", ["t", 0, 1]), "unknown-name", /variable is t/],
  [() => plot("x = y^2"), "invalid-argument", /equation/],
  [() => plot("y = mx + 1"), "unknown-name", /params: \{ m: 1 \}/],
  [() => plot("x", { linewidth: 2 }), "unknown-option", /"thickness"/],
  [() => plot(undefined), "invalid-argument", /formula/],
  [() => plot("x", { legend_label: "a" }), "unknown-option", /"legendLabel"/],
  [() => plot("x", { colour: "red" }), "unknown-option", /"color"/],
  [() => plot("x", { color: "purpel" }), "invalid-color", /"purple"/],
  [() => plot("x", { color: [255, 0, 0] }), "invalid-color", /0 to 1/],
  [() => plot("x", { linestyle: "dashd" }), "invalid-option", /"dashed"/],
  [() => plot("x", { thickness: -1 }), "invalid-option", /thickness/],
  [() => plot("x", { fill: "axsi" }), "invalid-option", /"axis"/],
  [() => plot(["x", "1"], { fill: { 0: [2] } }), "invalid-option", /from 0/],
  [() => plot("x", { exclude: "x - 1" }), "invalid-argument", /equation/],
  [() => plotLoglog("x", [1, 2], { base: 1 }), "invalid-option", /above 1/],
  [() => plotLoglog("x", [1, 2], { ymin: 0 }), "invalid-range", /logarithmic/],
  [() => plot("x", { title: "$\\frak{$" }), "invalid-tex", /frak/],
])("bad input is named (%#)", async (make, code, message) => {
  const error = await errorOf(make);
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
});

test.each([
  [plotSemilogx, [0.01, 100]],
  [plot, [0, 10]],
])("the window of a narrow logarithmic pole shows its depth (%#)", async (make, range) => {
  const { panels } = await draw(make("20*log10(abs((1 - x^2)/(1 + I*x/5 - x^2)))", range));
  expect(panels[0].window.ymin).toBeLessThan(-6);
  expect(panels[0].window.ymin).toBeGreaterThan(-40);
});

test("on a log axis, a pole's branches are measured in decades", async () => {
  const { ymin, ymax } = (await draw(plotSemilogx("1/(x - 1)", [0.01, 100]))).panels[0].window;
  expect(ymax).toBeGreaterThan(1.5);
  expect(ymin).toBeLessThan(-1.5);
});
