import { hullOf, lengthWithin, overlaps, roughPolylines } from "@claryplot/core";
import { drawFigure, readShowOptions } from "@claryplot/figure";
import { newHost, SHEET } from "@claryplot/svg";
import { describe, expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { BARE, dataLines, draw, errorOf, groupsOf, itemsOf, render, wordsOf } from "../support.ts";

const { angleMark, brace, circle, hline, odePlot, plot, point, riemannSum, tangentLine } = api;
const WINDOW = { ...BARE, xmin: -4, xmax: 4, ymin: -3, ymax: 3 };
const rounded = (points) =>
  points.map((pair) => pair.map((value) => Math.round(100 * value) / 100 + 0));
const linesOf = async (figure, options = WINDOW) => dataLines(await draw(figure, options));

test.each([
  [
    hline(1),
    [
      [-4, 1],
      [4, 1],
    ],
  ],
  [
    api.vline("pi"),
    [
      [3.14, -3],
      [3.14, 3],
    ],
  ],
  [
    api.infiniteLine([0, 1], [1, 2]),
    [
      [-4, -3],
      [2, 3],
    ],
  ],
  [
    tangentLine("x^2", 1),
    [
      [-1, -3],
      [2, 3],
    ],
  ],
  [
    tangentLine((x) => x * x, 1),
    [
      [-1, -3],
      [2, 3],
    ],
  ],
  [
    hline(1).transform([
      [0, -1],
      [1, 0],
    ]),
    [
      [-1, -3],
      [-1, 3],
    ],
  ],
])("line %# crosses the window, and does not widen it", async (figure, ends) => {
  expect(rounded((await linesOf(figure))[0])).toEqual(ends);
  expect(figure.add(circle([0, 0], 0.5)).bounds()).toEqual(circle([0, 0], 0.5).bounds());
});

test("there is no tangent at a corner", async () => {
  expect((await draw(tangentLine("piecewise(x < 1, x, 1)", 1))).warnings[0]).toMatch(/no slope/);
});

test.each([
  ["left", [1, 0]],
  ["right", [0, 4]],
  ["midpoint", [0.25, 1]],
  ["trapezoid", [1, 0, 0, 4]],
  ["upper", [1, 4]],
  ["lower", [0, 0]],
])("the %s rule gives its heights", (rule, heights) => {
  const formula = "piecewise(x < 1, (x - 1)^2, 4*(x - 1)^2)";
  const [{ ydata }] = riemannSum(formula, [0, 2], { n: 2, rule }).primitives;
  expect((rule === "trapezoid" ? [1, 2, 5, 6] : [1, 5]).map((i) => ydata[i])).toEqual(heights);
});

test("an upper sum finds a peak between its samples", () => {
  const [{ ydata }] = riemannSum("exp(-1e8*(x - 0.3137)^2) + sin(x)/9", [0, 1], {
    n: 2,
    rule: "upper",
  }).primitives;
  expect(ydata[1]).toBeCloseTo(1 + Math.sin(0.3137) / 9, 5);
});

describe("odePlot", () => {
  async function errorAgainst(figure, exact, options = {}) {
    const drawing = await draw(figure, options);
    expect(drawing.warnings).toEqual([]);
    const points = dataLines(drawing).flat();
    return { points, error: Math.max(...points.map((pair) => Math.abs(exact(...pair)))) };
  }

  test("runs both ways", async () => {
    const { points, error } = await errorAgainst(
      odePlot({ y: "-2*t*y" }, { t: 1, y: "1/e" }, [-2, 3]),
      (t, y) => y - Math.exp(-t * t),
    );
    expect(rounded([points[0], points.at(-1)]).map(([t]) => t)).toEqual([-2, 3]);
    expect(error).toBeLessThan(1e-5);
  });

  test("keeps a pendulum's energy", async () => {
    const figure = odePlot({ u: "v", v: "-sin(u)" }, { t: 0, u: 3, v: 0 }, ["t", 0, 100], {
      draw: ["u", "v"],
    });
    expect(
      (await errorAgainst(figure, (u, v) => (v * v) / 2 - Math.cos(u) + Math.cos(3))).error,
    ).toBeLessThan(1e-4);
  });

  test("copes with stiff systems", async () => {
    const follower = odePlot({ y: "-1e7*(y - cos(t)) - sin(t)" }, { t: 0, y: 1 }, [0, 10]);
    expect((await errorAgainst(follower, (t, y) => y - Math.cos(t))).error).toBeLessThan(1e-4);
    // Van der Pol's period tends to (3 − 2 ln 2)μ.
    const { points } = await errorAgainst(
      odePlot({ x: "v", v: "1000*(1 - x^2)*v - x" }, { t: 0, x: 2, v: 0 }, [0, 3000]),
      () => 0,
    );
    const falls = points.filter(([, x], i) => x < 0 && points[i - 1][1] >= 0).map(([t]) => t);
    expect(falls[1] - falls[0]).toBeCloseTo(1614.4, -0.5);
    const robertson = { a: "-0.04*a + 1e4*b*c", b: "0.04*a - 1e4*b*c - 3e7*b^2", c: "3e7*b^2" };
    expect(odePlot(robertson, { t: 0, a: 1, b: 0, c: 0 }, [0, 40]).bounds().ymin).toBeCloseTo(
      0.715827,
      5,
    );
  });

  test("stops at a blow-up", async () => {
    const figure = odePlot({ y: "y^2" }, { t: 0, y: 1 }, [0, 3]);
    const { points, error } = await errorAgainst(figure, (t, y) => t - (1 - 1 / y));
    expect(error).toBeLessThan(2e-3);
    expect(points.at(-1)[1]).toBeGreaterThan(figure.bounds().ymax);
    expect(figure.bounds().ymax).toBeLessThan(50);
  });

  test.each([
    [{ t: 0 }, /lacks y/],
    [{ t: 0, y: 1, w: 2 }, /has w/],
    [[0, 1], /Give an object/],
  ])("refuses the state %j", async (initial, cause) => {
    expect((await errorOf(() => odePlot({ y: "y" }, initial, ["t", 0, 1]))).message).toMatch(cause);
  });
});

test.each([
  [
    "floor(x)",
    [0.5, 2.5],
    [
      [1, 0],
      [2, 1],
    ],
    [
      [1, 1],
      [2, 2],
    ],
  ],
  ["(x^2 - 1)/(x - 1)", [-2, 2], [[1, 2]], []],
  ["sin(x)/x + 1/(x - 2)", [-1, 3], [[0, 0.5]], []],
  ["piecewise(x < pi, 1, 2)", [0, 4], [[3.14, 1]], [[3.14, 2]]],
  ["piecewise(x^2 <= 2, 1, 2)", [0, 4], [[1.41, 2]], [[1.41, 1]]],
  [
    "sqrt(4 - x^2)",
    [-3, 3],
    [],
    [
      [-2, 0],
      [2, 0],
    ],
  ],
  ["x*log(x)", [-1, 2], [[0, 0]], []],
  [
    "sgn(x)",
    [-1, 1],
    [
      [0, -1],
      [0, 1],
    ],
    [[0, 0]],
  ],
  ["piecewise(0 < x <= 2, x)", [-1, 3], [[0, 0]], [[2, 2]]],
  ["piecewise(x < 1, x, x^2)", [0, 1.5], [], []],
])("the endpoints of %s", async (formula, range, open, closed) => {
  const drawing = await draw(plot(formula, range, { endpoints: true }), WINDOW);
  const [{ x, y }] = drawing.panels;
  const dots = itemsOf(drawing, "data").filter(
    ({ type, radius }) => type === "markers" && radius > 2.5,
  );
  const placesOf = (isOpen) =>
    rounded(
      dots
        .filter(({ stroke }) => Boolean(stroke) === isOpen)
        .flatMap(({ points }) =>
          points.flatMap((pixel, i) =>
            i % 2 === 0 ? [[x.toValue(pixel), y.toValue(points[i + 1])]] : [],
          ),
        ),
    );
  expect([placesOf(true), placesOf(false)]).toEqual([open, closed]);
});

test("an angle has an arc, and a right angle a square", async () => {
  const [arc] = await linesOf(angleMark([2, 0], [0, 0], [1, 2]));
  for (const [x, y] of arc) expect(Math.hypot(x, y)).toBeCloseTo(Math.hypot(...arc[0]));
  expect(arc.at(-1)[1] / arc.at(-1)[0]).toBeCloseTo(2);
  const [square] = await linesOf(angleMark([2, 0], [0, 0], [0, 2], { size: 60 }));
  expect(rounded(square)).toEqual([
    [0.99, 0],
    [0.99, 0.99],
    [0, 0.99],
  ]);
});

test("a brace spans its side, on the right", async () => {
  const [line] = await linesOf(brace([-2, 1], [2, 1]));
  expect([line[0][0], line.at(-1)[0]]).toEqual([-2, 2]);
  expect(line.reduce((low, next) => (next[1] < low[1] ? next : low))[0]).toBeCloseTo(0);
  expect(line.every(([, y]) => y < 1)).toBe(true);
});

describe("transform", () => {
  const MAP = [
    [1, 1],
    [-0.5, 1],
  ];
  const back = (x, y) => [(x - 0.5 - y) / 1.5, (0.5 * (x - 0.5) + y) / 1.5];

  test.each([
    ["circle", circle([0, 0], 1)],
    ["polarPlot", api.polarPlot(1)],
    ["arc", api.arc([0, 0], 1)],
    ["implicitPlot", api.implicitPlot("x^2 + y^2 == 1", [-2, 2], [-2, 2])],
  ])("maps a %s, and keeps its width", async (_, figure) => {
    const drawing = await draw(figure.transform(MAP, [0.5, 0]), WINDOW);
    const [{ path, stroke }] = itemsOf(drawing, "data");
    const [{ x, y }] = drawing.panels;
    expect(stroke).toEqual(itemsOf(await draw(figure, WINDOW), "data")[0].stroke);
    expect(x.toValue(hullOf(path).right)).toBeGreaterThan(0.49 + Math.SQRT2);
    const [first] = roughPolylines(path);
    expect(Math.hypot(...back(x.toValue(first[0]), y.toValue(first[1])))).toBeCloseTo(1, 2);
  });

  test("maps an image", async () => {
    const { rgbAt } = await render(
      api.matrixPlot([[1, 0]], { flipY: false, frame: false }).transform([
        [0, 2],
        [2, 0],
      ]),
      WINDOW,
    );
    expect([rgbAt(200, 150)[0], rgbAt(200, 50)[0]]).toEqual([0, 255]);
  });

  test("may flatten the plane", async () => {
    const points = (
      await linesOf(
        api.arc([0, 0], 1).transform([
          [1, 1],
          [1, 1],
        ]),
      )
    ).flat();
    for (const [x, y] of points) expect(x).toBeCloseTo(y);
    expect(points.length).toBeGreaterThan(2);
  });
});

describe("labels", () => {
  const boxesOf = ({ scene }) =>
    groupsOf(groupsOf(scene.items, "labels"), "labels").flatMap(({ items }) =>
      items.filter(({ part }) => part === "tex").map(({ items: [glyph] }) => hullOf(glyph.path)),
    );

  test("keep clear of lines, of each other and of the edge", async () => {
    const corners = [
      [0, 0],
      [3, 0],
      [0, 2],
    ];
    const figure = api
      .polygon(corners, { fill: false })
      .add(
        point(corners, { label: ["$A$", "$B$", "$C$"] }),
        plot("x^2/4", [0, 3], { label: "$f$" }),
        api.arrow([0, 0], [2, 2], { label: "$v$" }),
        angleMark(corners[0], corners[1], corners[2], { label: "$b$" }),
        brace(corners[0], corners[1], { label: "$c$" }),
      );
    const drawing = await draw(figure, { axes: false });
    const boxes = boxesOf(drawing);
    const lines = itemsOf(drawing, "data").flatMap(({ path }) =>
      path ? roughPolylines(path) : [],
    );
    expect(boxes).toHaveLength(7);
    for (const box of boxes) {
      expect(lengthWithin(lines, box)).toBe(0);
      expect(boxes.filter((other) => overlaps(box, other))).toHaveLength(1);
      expect(
        box.left > 0 &&
          box.top > 0 &&
          box.right < drawing.scene.width &&
          box.bottom < drawing.scene.height,
      ).toBe(true);
    }
  });

  test("seldom jump while a slider moves", async () => {
    const figure = plot("sin(x)", [-4, 4]).add(point(["a", "sin(a)"], { label: "$P$" }));
    await draw(figure, { params: { a: 0 } });
    const host = newHost();
    let [held, last, jumps] = [undefined, undefined, 0];
    for (let a = -3; a < 3; a += 0.02) {
      const drawing = drawFigure(
        figure[SHEET](readShowOptions({ ...WINDOW, params: { a } }, "draw"), host.cache),
        host,
        { panels: [{ held }] },
      );
      const [box] = boxesOf(drawing);
      if (last && Math.hypot(box.left - last.left, box.top - last.top) > 4) jumps++;
      [held, last] = [drawing.panels[0], box];
    }
    expect(jumps).toBeLessThanOrEqual(2);
  });
});

test("arrows point the way that a curve runs", async () => {
  const drawing = await draw(api.parametricPlot(["-t", "0"], [-3, 3], { arrows: 3 }), WINDOW);
  const heads = dataLines(drawing, ({ fill }) => fill);
  expect(heads).toHaveLength(3);
  for (const corners of heads)
    expect(corners.reduce((tip, next) => (next[0] < tip[0] ? next : tip))[1]).toBeCloseTo(0);
});

test("a normalized field has arrows of one length", async () => {
  const drawing = await draw(
    api.plotVectorField(["x + 5", 0], [-3, 3], [-2, 2], { normalize: true }),
    WINDOW,
  );
  const lengths = dataLines(drawing, ({ fill }) => fill).map(
    (ring) => Math.max(...ring.map(([x]) => x)) - Math.min(...ring.map(([x]) => x)),
  );
  expect(Math.max(...lengths)).toBeCloseTo(Math.min(...lengths));
});

test("thickness stands for every other name of a stroke's width", async () => {
  const R = [-1, 1];
  const makers = [
    [(options) => api.arrow([0, 0], [1, 1], options), "width"],
    [(options) => api.barChart([1], options), "linewidth"],
    [(options) => api.histogram([1, 2], options), "linewidth"],
    [(options) => api.implicitPlot("x", R, R, options), "linewidth"],
    [(options) => api.contourPlot("x", R, R, options), "linewidths"],
  ];
  for (const [make, name] of makers)
    expect(await make({ thickness: 4 }).toSVG()).toBe(await make({ [name]: 4 }).toSVG());
});

describe("axes", () => {
  test("may be shown singly, and a number line is low", async () => {
    const drawing = await draw(
      point([
        [-2, 0],
        [2, 0],
      ]),
      { axes: [true, false] },
    );
    expect(wordsOf(drawing, "y-tick-labels")).toEqual([]);
    expect(wordsOf(drawing, "x-tick-labels")).toContain("0.0");
    expect(drawing.scene.height).toBeLessThan(120);
  });

  test("have arrows and names in a textbook", async () => {
    const drawing = await draw(plot("t^2", { stylesheet: "textbook" }));
    expect([...wordsOf(drawing, "x-label"), ...wordsOf(drawing, "y-label")]).toEqual(["t", "y"]);
    expect(itemsOf(drawing, "axes").filter(({ fill }) => fill)[0].path.verbs).toBe("MLLLZMLLLZ");
    expect(
      itemsOf(
        await draw(plot("t^2", { stylesheet: "textbook", axesArrows: false })),
        "axes",
      ).filter(({ fill }) => fill),
    ).toEqual([]);
  });

  test("a polar grid has only circles round the origin and rays from it", async () => {
    const drawing = await draw(api.polarPlot("1 + cos(theta)", { gridlines: "polar" }));
    const [{ x, y }] = drawing.panels;
    const lines = roughPolylines(itemsOf(drawing, "grid")[0].path).map((line) =>
      [0, line.length - 2].map((i) => [x.toValue(line[i]), y.toValue(line[i + 1])]),
    );
    const rays = lines.filter(([start]) => Math.hypot(...start) < 1e-9);
    expect(rays).toHaveLength(12);
    for (const [start, end] of lines.filter((line) => !rays.includes(line)))
      expect(Math.hypot(...start)).toBeCloseTo(Math.hypot(...end), 2);
  });
});

describe("in a textbook", () => {
  const TEXTBOOK = { stylesheet: "textbook" };

  test("a formula keeps its colour where it is shaded", async () => {
    const figure = plot("x^2", [0, 1], { fill: true }).add(plot("x^2", [-1, 2]), plot("x"));
    const colors = itemsOf(await draw(figure, TEXTBOOK), "data").flatMap(
      ({ stroke }) => stroke?.color ?? [],
    );
    expect(colors[1]).toEqual(colors[0]);
    expect(colors[2]).not.toEqual(colors[0]);
  });

  test("a tick label gives way to a text", async () => {
    const figure = plot("x", [-5, 5]).add(api.text("slope", [0, 4]));
    expect(wordsOf(await draw(figure, TEXTBOOK), "y-tick-labels")).toEqual(["−4", "−2", "2"]);
  });

  test("an axis has no name that is false of some plot", async () => {
    const curves = ["u", "v"].map((name) =>
      odePlot({ u: "v", v: "-u" }, { u: 1, v: 0 }, [0, 1], { draw: ["t", name] }),
    );
    expect(wordsOf(await draw(api.graphics(curves), TEXTBOOK), "y-label")).toEqual([]);
  });
});

test("a parameter called x does not flatten a graph", () => {
  expect(
    plot("x^2", [0, 3])
      .with({ params: { x: 2 } })
      .bounds(),
  ).toMatchObject({ ymin: 0, ymax: 9 });
  expect(
    plot("x*t", [0, 3])
      .with({ params: { x: 2 } })
      .bounds(),
  ).toMatchObject({ ymax: 6 });
});
