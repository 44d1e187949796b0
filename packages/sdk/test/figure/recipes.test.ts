// A drawing does again only what depends on something that has changed.
import { drawFigure, readShowOptions } from "@claryplot/figure";
import { FormulaTree, parseFormula } from "@claryplot/formula";
import { newHost, SHEET } from "@claryplot/svg";
import { describe, expect, test, vi } from "vitest";
import * as api from "../../src/index.ts";
import { CALLS } from "../stored/every-kind.ts";
import { errorOf, groupsOf } from "../support.ts";

const SIDE = [-1, 1];
const WINDOW = { xmin: -2, xmax: 2, ymin: -2, ymax: 2, margin: 40 };

/** Draws a figure again and again with one cache, as a view does. */
function drawer(figure) {
  const host = newHost();
  return (options, viewing) => {
    const sheet = figure[SHEET](readShowOptions({ ...WINDOW, ...options }, "draw"), host.cache);
    const { scene } = drawFigure(sheet, host, viewing);
    const items = groupsOf(scene.items, "data").flatMap((group) => group.items);
    return { primitives: sheet.panels[0].primitives, items };
  };
}

const isEachSame = (a, b) =>
  a.length > 0 && a.length === b.length && a.every((item, i) => item === b[i]);

const READERS_OF_A = {
  plot: () => api.plot("a*x"),
  "a fill": () => api.plot("x", SIDE, { fill: "a*x^2" }),
  "an exclusion": () => api.plot("x", SIDE, { exclude: "4*x == a" }),
  parametricPlot: () => api.parametricPlot(["t", "a*t"], SIDE),
  contourPlot: () => api.contourPlot("x^2 + a*y", SIDE, SIDE),
  "a region of contours": () => api.contourPlot("x", SIDE, SIDE, { region: "a*x - y" }),
  densityPlot: () => api.densityPlot("x^2 + a*y", SIDE, SIDE),
  complexPlot: () => api.complexPlot("z - a/4", SIDE, SIDE),
  implicitPlot: () => api.implicitPlot("y == a*x", SIDE, SIDE),
  regionPlot: () => api.regionPlot("y < a*x", SIDE, SIDE),
  plotSlopeField: () => api.plotSlopeField("a*x", SIDE, SIDE),
  streamlinePlot: () => api.streamlinePlot(["1", "a"], SIDE, SIDE),
  handle: () => api.handle("a", 0),
};

describe.each(Object.keys(READERS_OF_A))("%s", (name) => {
  test("is built and drawn again for a parameter that it reads, and for no other", () => {
    const draw = drawer(READERS_OF_A[name]());
    const [first, other, own] = [
      [1, 1],
      [1, 2],
      [2, 2],
    ].map(([a, b]) => draw({ params: { a, b } }));
    expect(isEachSame(other.primitives, first.primitives)).toBe(true);
    expect(isEachSame(other.items, first.items)).toBe(true);
    expect(own.items).not.toEqual(first.items);
    expect(own.items).toEqual(drawer(READERS_OF_A[name]())({ params: { a: 2, b: 2 } }).items);
  });
});

test("a JavaScript function is not called for another plot's parameter", () => {
  const f = vi.fn(Math.sin);
  const draw = drawer(api.plot(f).add(api.plot("a*x")));
  draw({ params: { a: 1 } });
  f.mockClear();
  draw({ params: { a: 2 } });
  expect(f).not.toHaveBeenCalled();
  draw({ params: { a: 2 }, xmin: -1 });
  expect(f).toHaveBeenCalled();
});

test("a formula is read again when a new name changes its meaning", () => {
  const figure = api.plot("a*k");
  expect(figure.with({ params: { a: 2 } }).description()).toContain("for k from");
  expect(figure.with({ params: { k: 2 } }).description()).toContain("for a from");
});

test("one recipe serves panels with different values", async () => {
  const panels = (make) =>
    api.graphicsArray([1, 2].map((a) => make().with({ params: { a } }))).toSVG();
  const shared = api.plot("sin(a*x)");
  expect(await panels(() => shared)).toBe(await panels(() => api.plot("sin(a*x)")));
});

test("a dragged vertex is plain data", () => {
  const draw = drawer(api.graphPlot([[0, 1]], { pos: { 0: [0, 0], 1: [1, 0] } }));
  const edits = JSON.parse('[{ "0": { "moved": { "1": { "x": 1, "y": 1 } } } }]');
  const placed = drawer(api.graphPlot([[0, 1]], { pos: { 0: [0, 0], 1: [1, 1] } }));
  expect(draw({}, { edits }).items).toEqual(placed({}).items);
});

test("options are read once, however often the figure is drawn", () => {
  const rgb = vi.fn(() => [1, 0, 0]);
  const draw = drawer(api.plot("x", SIDE, { axesColor: { rgb } }).add(api.point(SIDE)));
  rgb.mockClear();
  for (const a of [1, 2]) draw({ params: { a } });
  expect(rgb).not.toHaveBeenCalled();
});

test.each(Object.keys(CALLS).filter((name) => CALLS[name].some(Array.isArray)))(
  "%s keeps its own copy of its arguments",
  async (name) => {
    const args = CALLS[name].map((arg) => (Array.isArray(arg) ? structuredClone(arg) : arg));
    const figure = api[name](...args);
    for (const list of args.filter(Array.isArray)) list.length = 0;
    const options = { params: { unused: 1 }, onWarning() {} };
    expect(await figure.toSVG(options)).toBe(await api[name](...CALLS[name]).toSVG(options));
  },
);

describe("one front end", () => {
  const USES = {
    plot: (f) => api.plot(f),
    complexPlot: (f) => api.complexPlot(f, SIDE, SIDE),
    contourPlot: (f) => api.contourPlot(f, SIDE, SIDE),
    implicitPlot: (f) => api.implicitPlot(f, SIDE, SIDE),
    plotSlopeField: (f) => api.plotSlopeField(f, SIDE, SIDE),
  };

  test.each(Object.keys(USES))("%s takes a ready tree, and stores its text", async (name) => {
    const [ofTree, ofText] = [new FormulaTree(parseFormula("x^2 - 1/4")), "x^2 - 1/4"].map(
      USES[name],
    );
    expect(await ofTree.toSVG()).toBe(await ofText.toSVG());
    expect(ofTree.toJSON()).toEqual(ofText.toJSON());
  });

  test.each(["f(u, v) = u + 2*v", "f(y, x) := y + 2*x", "g(θ, r) == theta + 2r", "w = x + 2y"])(
    "the head of %s names the variables in order",
    (f) => {
      const itemsOf = (formula) => drawer(USES.contourPlot(formula))({}).items;
      expect(itemsOf(f)).toEqual(itemsOf("x + 2*y"));
    },
  );

  test.each(["plot", "contourPlot"])("%s sends an equation to implicitPlot", async (name) => {
    expect((await errorOf(() => USES[name]("x^2 == 1 - x"))).message).toContain("implicitPlot");
  });
});
