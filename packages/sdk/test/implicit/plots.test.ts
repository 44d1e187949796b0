import { equify } from "@claryplot/plots";
import { describe, expect, test } from "vitest";
import { implicitPlot, regionPlot } from "../../src/constructors/implicit.ts";
import { BARE, draw, errorOf, itemsOf, render, wordsOf } from "../support.ts";
import {
  along,
  areaOf,
  dotsOf,
  drawOver,
  faultsOf,
  lengthOf,
  linesOf,
  NO_FAULTS,
} from "./oracle.ts";

const RANGE = [-3, 3];
/** 50 pixels to the unit. */
const WINDOW = { xmin: -4, xmax: 4, ymin: -3, ymax: 3 };
const [RED, BLUE] = [
  { r: 1, g: 0, b: 0, a: 1 },
  { r: 0, g: 0, b: 1, a: 1 },
];

const curve = (f, options) => drawOver(implicitPlot, f, WINDOW, options);
const region = (f, options) => drawOver(regionPlot, f, WINDOW, options);
const strokesOf = (drawing) => itemsOf(drawing, "data").flatMap((item) => item.stroke ?? []);

describe("implicitPlot", () => {
  test.each(["x^2 + y^2 == 3", "(x^2 + y^2 - 3)^2", (x, y) => Math.abs(x * x + y * y - 3)])(
    "%s is one closed line, drawn once",
    async (f) => {
      const lines = linesOf(await curve(f));
      expect(lines).toHaveLength(1);
      expect(lines[0].at(-1)).toEqual(lines[0][0]);
      expect(lines[0].length).toBeLessThan(200);
      expect(lengthOf(lines[0]) / (100 * Math.PI * Math.sqrt(3))).toBeCloseTo(1, 2);
    },
  );

  test("lines go straight on where they cross", async () => {
    const lines = linesOf(await curve("sin(2*x)*sin(2*y)"));
    expect(lines.map((line) => Math.round(lengthOf(line))).sort()).toEqual([
      300, 300, 300, 300, 300, 400, 400, 400,
    ]);
  });

  test("a curve along the edge of the ranges is drawn", async () => {
    const drawing = await draw(implicitPlot("x*y", [0, 1], [0, 1]), { ...BARE, ...WINDOW });
    const sides = along((t) => [Math.max(t, 0), Math.max(-t, 0)], -1, 1);
    expect(faultsOf(drawing, sides)).toEqual(NO_FAULTS);
  });

  test("an equation that holds on whole squares fills them", async () => {
    expect(areaOf(await curve("floor(x) == floor(y)"))).toBeCloseTo(6, 1);
  });

  test("log and flipped axes are sampled in their own scale", async () => {
    const figure = implicitPlot("x*y == 1", [1e-6, 1e6], [1e-6, 1e6], { scale: "loglog" });
    const drawing = await draw(figure, { ...BARE, flipX: true });
    expect(linesOf(drawing).map((line) => line.length)).toEqual([2]);
    expect(
      faultsOf(
        drawing,
        along((t) => [10 ** t, 10 ** -t], -6, 6),
      ),
    ).toEqual(NO_FAULTS);
  });

  test("it keeps to its ranges unless it is extended", async () => {
    const lengthWith = async (extend) => {
      const figure = implicitPlot("y == a", [-1, 1], RANGE, { extend, params: { a: 1 } });
      return lengthOf(linesOf(await draw(figure, { ...BARE, ...WINDOW }))[0]);
    };
    expect(await lengthWith(false)).toBeCloseTo(100);
    expect(await lengthWith(true)).toBeCloseTo(400);
  });

  test("levels take their colours from cmap, and widths and dashes in turn", async () => {
    const options = { contours: [1, 2, 4], cmap: ["red", "blue"], linewidth: [3, 6] };
    const drawing = await curve("x^2 + y^2", { ...options, linestyle: ["-", "--"] });
    const radii = linesOf(drawing).map((line) => lengthOf(line) / (100 * Math.PI));
    [1, Math.SQRT2, 2].forEach((r, i) => expect(radii[i]).toBeCloseTo(r, 2));
    expect(strokesOf(drawing).map(({ color, width, dash }) => [color, width, !!dash])).toEqual([
      [RED, 4, false],
      [RED, 8, true],
      [BLUE, 4, false],
    ]);
  });

  test("fill paints where the function is negative", async () => {
    const drawing = await curve("x^2 + y^2 == 4", { fill: true, fillcolor: "red", alpha: 0.5 });
    expect(areaOf(drawing)).toBeCloseTo(4 * Math.PI, 1);
    expect(itemsOf(drawing, "data")[0].fill).toEqual({ ...RED, a: 0.5 });
    expect(strokesOf(drawing)[0].color).toEqual({ ...BLUE, a: 0.5 });
  });

  test("plotPoints is a starting grid, which adaptiveRecursion: 0 keeps", async () => {
    const cornersWith = async (options) =>
      linesOf(await curve("x^2 + y^2 == 5", options))[0].length;
    expect(await cornersWith({ plotPoints: 2 })).toBeGreaterThan(60);
    expect(await cornersWith({ plotPoints: [700, 3] })).toBeGreaterThan(60);
    expect(await cornersWith({ plotPoints: 3, adaptiveRecursion: 0 })).toBeLessThan(7);
  });

  test("its legend entry is one line in its colour", async () => {
    const options = { color: "red", legendLabel: "oval" };
    const drawing = await draw(implicitPlot("x^4 + y^2 == 2", [-2, 2], [-2, 2], options));
    expect(wordsOf(drawing, "legend")).toEqual(["oval"]);
    const samples = itemsOf(drawing, "legend").filter(({ stroke }) => stroke?.color.g === 0);
    expect(samples.map(({ stroke }) => stroke.color)).toEqual([RED]);
  });
});

describe("regionPlot", () => {
  test.each([
    ["x^2 + y^2 < 4", 4 * Math.PI],
    ["x^2 + y^2 - 4", 4 * Math.PI],
    ["not x^2 + y^2 < 4", 48 - 4 * Math.PI],
    ["1 < x^2 + y^2 <= 4", 3 * Math.PI],
    [["x^2 + y^2 < 4", "x > 0", (x, y) => y > x], Math.PI / 2],
    ["x^2 + y^2 < 1 or x < 0", 24 + Math.PI / 2],
    ["not (x < 0 or y < 0)", 12],
    ["sqrt(x) < 1 or x < -3", 12],
    ["x*y > 0", 24],
    ["1/x > 1", 6],
    ["floor(x) <= 0", 30],
    ["floor(x) < 0", 24],
    ["x != y", 48],
    ["True", 48],
    ["False", 0],
    [(x, y) => x * x + y * y < 4, 4 * Math.PI],
    [(x, y) => Math.hypot(x, y) - 2, 4 * Math.PI],
  ])("%s has the right area", async (f, area) => {
    const drawing = await region(f);
    expect(areaOf(drawing)).toBeCloseTo(area, 1);
    expect(dotsOf(drawing)).toEqual([]);
  });

  test("a triangle is little more than its exact corners", async () => {
    const [ring, ...others] = linesOf(await region(["y > x/7", "y < x/3", "x + y < 4"]), "fill");
    expect(others).toEqual([]);
    expect(ring.length).toBeLessThan(7);
    for (const [x, y] of [
      [200, 150],
      [375, 125],
      [350, 100],
    ])
      expect(Math.min(...ring.map(([a, b]) => Math.hypot(a - x, b - y)))).toBeLessThan(0.07);
  });

  test("a pole bounds a region", async () => {
    const figure = regionPlot("y > (x^2 + 2)/(x - 1)", [-6, 8], [-12, 14]);
    const { rgbAt } = await render(figure, { ...BARE, width: 1400, height: 260 });
    const isFilled = (x, y) => rgbAt(100 * (x + 6), 10 * (14 - y))[0] < 128;
    expect([isFilled(0, 0), isFilled(0.9, -11), isFilled(3, 10)]).toEqual([true, true, true]);
    expect([isFilled(2, 0), isFilled(1.1, 13)]).toEqual([false, false]);
  });

  test("a reversed range gives the same region", async () => {
    const svgOver = (range) => regionPlot("x < y^2", [-1, 4], range).toSVG();
    expect(await svgOver([3, -3])).toBe(await svgOver([-3, 3]));
  });

  test("outcol does not show through a translucent inside", async () => {
    const figure = regionPlot("x^2 + y^2 < 4", RANGE, RANGE, { outcol: "red", alpha: 0.4 });
    const { rgbAt } = await render(figure, BARE);
    expect(rgbAt(200, 150)).toEqual([153, 153, 255]);
    expect(rgbAt(5, 5)).toEqual([255, 153, 153]);
  });

  test("a border is black by default, and leaves out the edge of the ranges", async () => {
    const drawing = await region("y > 1", { borderstyle: "--" });
    expect(linesOf(drawing).map(lengthOf)).toEqual([expect.closeTo(400)]);
    expect(strokesOf(drawing)[0]).toMatchObject({ color: { r: 0, g: 0, b: 0 }, width: 2 });
    const wide = await region("y > 1", { bordercol: "red", borderwidth: 6 });
    expect(strokesOf(wide)[0]).toMatchObject({ color: RED, width: 8 });
  });
});

describe("equify", () => {
  test.each([
    ["x^2 < 3", "x^2 - 3"],
    ["x*y >= 5", "5 - x*y"],
    ["t > 0", "-t"],
    ["x == y", "x - y"],
    ["0 < x < 1", "max(-x, x - 1)"],
    ["not (x < 1 and y != 2)", "min(1 - x, abs(y - 2))"],
  ])("%s gives %s", (condition, formula) => expect(equify(condition)).toBe(formula));

  test("a predicate gives -1 where it holds", () => {
    const f = equify((x, y) => x < 2 * y);
    expect([f(1, 3), f(3, 1)]).toEqual([-1, 1]);
  });
});

describe("what goes wrong is said", () => {
  test.each([
    [() => implicitPlot("x < y", RANGE, RANGE), /regionPlot/],
    [() => implicitPlot("x + q", RANGE, RANGE), /"q"/],
    [() => implicitPlot("x", RANGE, RANGE, { plotPoints: 1e5 }), /plotPoints/],
    [() => implicitPlot("x", RANGE, RANGE, { plotPoints: [2, 1e6] }), /plotPoints/],
    [() => implicitPlot("x", RANGE, RANGE, { contours: [] }), /contours/],
    [() => implicitPlot("x", RANGE, RANGE, { color: "red", cmap: "jet" }), /cmap/],
    [() => regionPlot([], RANGE, RANGE), /empty list/],
    [() => regionPlot(["x < y", null], RANGE, RANGE), /f\[1\]/],
    [() => equify(3), /formula/],
  ])("error %#", async (make, message) => expect((await errorOf(make)).message).toMatch(message));

  test.each([
    [curve, "log(-1 - x^2) == y", /no real value/],
    [curve, (x, y) => x < y, /regionPlot/],
    [region, () => JSON.parse("{"), /It threw/],
    [curve, "sin(1e4*x*y)", /more detail/],
  ])("warning %#", { timeout: 60_000 }, async (make, f, message) => {
    expect([...(await make(f)).warnings]).toEqual([expect.stringMatching(message)]);
  });
});
