import { describe, expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { dataLines, draw, errorOf, itemsOf, wordsOf } from "../support.ts";

const { circle, fromJSON, graphics, line, plot, point, repeat, text } = api;
const WINDOW = { xmin: -4, xmax: 4, ymin: -4, ymax: 4 };
const dataOf = async (figure) => itemsOf(await draw(figure, WINDOW), "data");

/** Each is called with a number, and with a formula that comes to it. */
const FOLLOWERS = {
  plot: (n) => plot("x^2", [0, n], { plotPoints: n, adaptiveRecursion: 0 }),
  parametricPlot: (n) => api.parametricPlot(["cos(t)", "sin(t)"], [0, n]),
  point: (n) => point([n, 1]),
  line: (n) => line({ x: [0, n], y: [n, 1] }, { arrows: n }),
  polygon: (n) =>
    api.polygon([
      [0, 0],
      [n, 0],
      [1, n],
    ]),
  text: (n) => text("A", [n, 0], { offset: [n, 0] }),
  arrow: (n) => api.arrow([0, 0], [n, 1]),
  circle: (n) => circle([n, 0], n),
  ellipse: (n) => api.ellipse([0, 0], n, 1, { angle: n }),
  arc: (n) => api.arc([0, 0], n, { sector: [0, n] }),
  disk: (n) => api.disk([0, 0], n, [1, n]),
  bezierPath: (n) =>
    api.bezierPath([
      [
        [0, 0],
        [n, 1],
        [1, n],
      ],
    ]),
  hyperbolicArc: (n) => api.hyperbolicArc([0, 1], [n, n]),
  hyperbolicRegularPolygon: (n) => api.hyperbolicRegularPolygon(n, 0.5),
  listPlot: (n) => api.listPlot([1, n, 2]),
  scatterPlot: (n) => api.scatterPlot([[n, 1]]),
  plotStepFunction: (n) =>
    api.plotStepFunction([
      [0, 1],
      [n, 2],
    ]),
  barChart: (n) => api.barChart([1, n]),
  histogram: (n) => api.histogram([1, 2, n], { bins: n, range: [0, n] }),
  contourPlot: (n) => api.contourPlot("x*y", [0, n], [0, 1], { contours: n }),
  implicitPlot: (n) => api.implicitPlot("x*y", [0, n], [0, n], { contours: [n] }),
  regionPlot: (n) => api.regionPlot("x < y", [0, n], [0, 1]),
  densityPlot: (n) => api.densityPlot("x*y", [0, n], [0, 1], { plotPoints: n, vmax: n }),
  complexPlot: (n) => api.complexPlot("z", [0, n], [0, 1]),
  matrixPlot: (n) =>
    api.matrixPlot(
      [
        [1, 2],
        [n, 0],
      ],
      { xrange: [0, n] },
    ),
  plotVectorField: (n) => api.plotVectorField(["y", "1"], [0, n], [0, 1], { plotPoints: n }),
  streamlinePlot: (n) =>
    api.streamlinePlot(["y", "1"], [0, 4], [0, 1], { startPoints: [[n, 0.5]] }),
  graphPlot: (n) => api.graphPlot({ 0: [1] }, { pos: { 0: [0, 0], 1: [n, 1] } }),
  riemannSum: (n) => api.riemannSum("x", [0, n], { n }),
  odePlot: (n) => api.odePlot({ y: "-y" }, { t: 0, y: n }, [0, n]),
  brace: (n) => api.brace([0, 0], [n, 0]),
  transform: (n) =>
    circle([0, 0], 1).transform(
      [
        [n, 0],
        [0, 1],
      ],
      [0, n],
    ),
};

test.each(Object.keys(FOLLOWERS))("%s follows the parameters", async (name) => {
  const exact = await dataOf(FOLLOWERS[name](3));
  expect(exact.length).toBeGreaterThan(0);
  for (const formula of ["count", "k + 1"]) {
    const figure = FOLLOWERS[name](formula);
    expect((await errorOf(() => figure)).code).toBe("unknown-name");
    expect(await dataOf(figure.with({ params: { count: "2*k - 1", k: 2 } }))).toEqual(exact);
  }
});

describe("parameters", () => {
  const valueOf = (formula, params) => point([formula, 0]).with({ params }).primitives[0].xdata[0];

  test.each([
    ["c", { c: "b + 1", b: "a^2", a: 3 }, 10],
    ["f'(a) + f''(a)", { "f(x)": "x^3", a: 2 }, 24],
    ["area(2, g(1, 2))", { "area(w, h)": "w*h", "g(x, y)": "x - y" }, -2],
    ["diff(m, a)", { m: "a^2", a: 3 }, 6],
    ["F(t)", { "F(x)": "integral(x*t, t, 0, 1)", t: 4 }, 2],
    ["T(1, 2)", { "T(x, n)": "taylor(exp(x), x, 0, n)", n: 7 }, 2.5],
    ["f(3)", { f: { value: "x^2", input: true } }, 9],
    ["gamma(3) + beta", { "gamma(t)": "2*t", beta: 1 }, 7],
    ["psi(1 + 1)", { psi: 3 }, 6],
    ["on + k", { on: { value: true }, k: { value: "two", choices: { one: 1, two: 2 } } }, 3],
  ])("%s is worked out", (formula, params, value) => {
    expect(valueOf(formula, params)).toBeCloseTo(value, 10);
  });

  test.each([
    [{ a: "b", b: "c + 1", c: "a" }, /cycle: a → b → c → a/],
    [{ a: 1, "f(x)": "g(x)", "g(x)": "f(x)" }, /cycle: f → g → f/],
    [{ a: "b + 1" }, /"b" has no value/],
    [{ a: "f(1, 2)", "f(x)": "x" }, /takes 1 argument, not 2/],
    [{ a: "g'(1)" }, /no function "g"/],
    [{ a: { value: 3, choices: [1, 2] } }, /one of its choices/],
    [{ a: { value: 1, play: true } }, /min, max/],
    [
      {
        a: "f20(1)",
        "f0(x)": "x",
        ...Object.fromEntries(
          Array.from({ length: 20 }, (_, i) => [`f${i + 1}(x)`, `f${i}(x) + f${i}(2*x)`]),
        ),
      },
      /Nest fewer/,
    ],
  ])("%j are refused", async (params, cause) => {
    expect((await errorOf(() => point(["a", 0]).with({ params }))).message).toMatch(cause);
  });

  test("reach the window, the ticks and every label", async () => {
    const figure = plot("x", {
      xmin: 0,
      xmax: "2*a",
      label: "\\val{a}",
      legendLabel: "\\val{-a/3}",
    }).with({
      params: { a: 2 },
      title: "\\val[2]{a} and \\val{1000*a + 0.4} and \\val[1]{-a/100}",
      ticks: [["a"], []],
      tickFormatter: [["a = \\val{a}"], null],
      axesPad: 0,
    });
    const drawing = await draw(figure);
    expect(dataLines(drawing)[0].at(-1)[0]).toBeCloseTo(4);
    const parts = ["title", "x-tick-labels", "labels", "legend"];
    expect(parts.flatMap((part) => wordsOf(drawing, part))).toEqual([
      "2.00 and 2000 and 0.0",
      "a = 2",
      "2",
      "−0.6667",
    ]);
  });

  test("that are undefined hide their marks, and print no NaN", async () => {
    const params = { h: 0, m: "sin(h)/h" };
    const marks = [
      text("\\val{m}", [0, 0]),
      point(["m", 0]),
      plot("m*x"),
      plot("x", [0, "h"]),
      api.infiniteLine([0, 0], ["h", "h"]),
      api.tangentLine("abs(x)", "h"),
    ];
    const figure = graphics(marks).with({ params, title: "m is \\val{m}" });
    const drawing = await draw(figure);
    expect([itemsOf(drawing, "data"), drawing.warnings]).toEqual([[], []]);
    expect(await figure.toSVG()).not.toMatch(/NaN/);
    expect(itemsOf(await draw(figure, { params: { h: 1 } }), "data")).toHaveLength(marks.length);
  });

  test("that do not suit their place give a warning", async () => {
    expect((await draw(circle([0, 0], "r"), { params: { r: -1 } })).warnings[0]).toMatch(
      /radius is "r", which is now -1/,
    );
  });
});

test("visible hides a plot, and leaves the colours of the others", async () => {
  const figure = plot("x", [-9, 9], { visible: "a > 0", legendLabel: "one" })
    .add(plot("-x"))
    .with({ stylesheet: "modern" });
  const [shown, hidden] = await Promise.all([1, 0].map((a) => draw(figure, { params: { a } })));
  expect(itemsOf(hidden, "data").map(({ stroke }) => stroke)).toEqual([
    itemsOf(shown, "data")[1].stroke,
  ]);
  expect(wordsOf(hidden, "legend")).toEqual([]);
  expect(figure.with({ params: { a: 0 } }).bounds().xmax).toBe(1);
});

describe("repeat", () => {
  const places = (figure) => figure.primitives.map(({ xdata, ydata }) => [xdata[0], ydata[0]]);

  test("takes each whole value, and nests", () => {
    const triangle = repeat(["i", 0.5, "n"], repeat(["j", 1, "i"], point(["i", "half"]))).with({
      params: { n: 2, half: "j/2" },
    });
    expect(places(triangle)).toEqual([
      [1, 0.5],
      [2, 0.5],
      [2, 1],
    ]);
    expect(places(triangle.with({ params: { n: 0 } }))).toEqual([]);
  });

  test.each([[["k", 0, "oo"]], [["k", 0, Infinity]], [["k", 0, "n"]]])(
    "over %j is refused",
    async (range) => {
      const inner = repeat(["j", 0, 1000], point(["j", "k"]));
      expect((await errorOf(() => repeat(range, inner).with({ params: { n: 1000 } }))).code).toBe(
        "limit",
      );
    },
  );
});

test("styled restyles all that have the option, and is refused if none has", async () => {
  const sum = (options) =>
    line(
      [
        [0, 0],
        [1, 1],
      ],
      options,
    ).add(repeat(["k", 1, 2], circle([0, 0], "k", options)));
  const style = { color: "red", linestyle: "--" };
  expect(await dataOf(sum({ hue: 0.3 }).styled(style))).toEqual(await dataOf(sum(style)));
  expect(await dataOf(sum({ visible: "1 > 2" }).styled({ visible: "2 > 1" }))).toEqual([]);
  expect((await errorOf(() => sum().styled({ colour: "red" }))).message).toMatch(/"color"/);
});

test("a whole scene is stored", async () => {
  const params = {
    "f(x)": { value: "x^2", input: true },
    n: { value: 2, choices: [1, 2] },
    on: { value: true },
    m: "f'(n)",
  };
  const figure = repeat(["k", 1, "n"], point(["k", "f(k)"], { label: "\\val{k}", visible: "on" }))
    .transform([
      [1, "m"],
      [0, 1],
    ])
    .styled({ color: "red" })
    .with({ params, alt: "Points" });
  const opened = fromJSON(JSON.stringify(figure));
  expect(opened.toJSON()).toEqual(figure.toJSON());
  expect(await opened.toSVG()).toBe(await figure.toSVG());
  expect(await opened.toSVG()).toContain('aria-label="Points"');
});
