import { describe, expect, test } from "vitest";
import { contourPlot } from "../../src/index.ts";
import { BARE, dataLines, draw, errorOf, groupsOf, itemsOf, render, wordsOf } from "../support.ts";

const R = [-3, 3];
const SQUARE = { ...BARE, frame: false, width: 300, height: 300 };
const WHITE = [255, 255, 255];

async function levelsOf(f, options = {}, show = {}) {
  const figure = contourPlot(f, R, R, { colorbar: true, colorbarFormat: String, ...options });
  return wordsOf(await draw(figure, show), "colorbar-labels").map(Number);
}

async function warningsOf(figure) {
  return [...(await draw(figure)).warnings];
}

/** The colour at a point of a figure over R by R. */
async function colorsOf(figure, show = {}) {
  const { rgbAt } = await render(figure, {
    ...SQUARE,
    xmin: -3,
    xmax: 3,
    ymin: -3,
    ymax: 3,
    ...show,
  });
  return (x, y) => rgbAt(150 + 50 * x, 150 - 50 * y);
}

describe("levels", () => {
  test("are round, by count or by list", async () => {
    expect(await levelsOf("x")).toEqual([-3.2, -2.4, -1.6, -0.8, 0, 0.8, 1.6, 2.4, 3.2]);
    expect(await levelsOf("x", { contours: 2 })).toEqual([-4, -2, 0, 2, 4]);
    expect(await levelsOf("x", { contours: [2, "1/2", 2, -1] })).toEqual([-1, 0.5, 2]);
  });

  test("stay put in a zoom, while the grid follows it", async () => {
    const window = { xmin: 0.7, xmax: 0.72, ymin: 0.7, ymax: 0.72 };
    expect(await levelsOf("x*y", {}, window)).toEqual(await levelsOf("x*y"));
    const circle = contourPlot("x^2 + y^2", R, R, { contours: [1], plotPoints: 20 });
    const points = dataLines(await draw(circle, window)).flat();
    expect(points.length).toBeGreaterThan(1);
    for (const [x, y] of points) expect(Math.hypot(x, y)).toBeCloseTo(1, 5);
  });

  test("follow the parameters", async () => {
    const figure = contourPlot("a*x", R, R, { colorbar: true, contours: 5, params: { a: 1 } });
    expect(wordsOf(await draw(figure), "colorbar-labels").at(-1)).toBe("3");
    expect(wordsOf(await draw(figure, { params: { a: 10 } }), "colorbar-labels").at(-1)).toBe("30");
  });

  test.each([
    "1/(x^2 + y^2)",
    "1/(x - y)",
    "tan(x*y)",
    "exp(1/(x^2 + y^2))",
    (x, y) => -1 / Math.hypot(x - 1, y),
  ])("are not spent on the pole of %s", async (f) =>
    expect(Math.max(...(await levelsOf(f)).map(Math.abs))).toBeLessThan(10),
  );

  test("reach the top of a narrow peak", async () => {
    expect((await levelsOf("exp(-30*(x^2 + y^2))")).at(-1)).toBeGreaterThan(0.9);
  });

  test.each(["1e308*sin(x)", "1e-310*x", "1e9 + x/1000", "sin(x)^2 + cos(x)^2", 0])(
    "cover %s",
    async (f) => {
      const figure = contourPlot(f, R, R, { colorbar: true, labels: true });
      expect(await figure.toSVG()).not.toMatch(/NaN|Infinity/);
      expect(itemsOf(await draw(figure), "data").some(({ fill }) => fill)).toBe(true);
    },
  );
});

describe("places with no value", () => {
  test("are blank, and do not stretch the levels", async () => {
    const dome = "5 + sqrt(4 - x^2 - y^2)";
    const levels = await levelsOf(dome);
    expect([levels[0], levels.at(-1)]).toEqual([5, 7]);
    const colorAt = await colorsOf(contourPlot(dome, R, R));
    for (let angle = 0; angle < 6.28; angle += 0.1) {
      expect(colorAt(2.03 * Math.cos(angle), 2.03 * Math.sin(angle))).toEqual(WHITE);
      expect(colorAt(1.97 * Math.cos(angle), 1.97 * Math.sin(angle))[0]).toBeLessThan(80);
    }
  });

  test.each([
    ["a formula", "x", "1 - x^2 - y^2"],
    ["a condition", "x", "x^2 + y^2 < 1"],
    [
      "a grid",
      Array.from({ length: 61 }, () => Array.from({ length: 61 }, (_, i) => i / 10 - 3)),
      (x, y) => Math.hypot(x, y) < 1,
    ],
  ])("end the lines at the region of %s", async (_, f, region) => {
    const lines = dataLines(await draw(contourPlot(f, R, R, { region, contours: [-2, 0.55] })));
    expect(lines).toHaveLength(1);
    for (const [x] of lines[0]) expect(x).toBeCloseTo(0.55);
    expect(Math.hypot(...lines[0][0])).toBeCloseTo(1, 2);
  });

  test("everywhere are a warning, as are lines that never show", async () => {
    expect(await warningsOf(contourPlot("sqrt(-1 - x^2)", R, R, { colorbar: true }))).toEqual([
      expect.stringContaining("no real value"),
    ]);
    expect((await warningsOf(contourPlot(() => "text", R, R)))[0]).toContain("not a number");
    expect((await warningsOf(contourPlot(2, R, R, { fill: false })))[0]).toContain("2 throughout");
    const beyond = contourPlot("x", R, R, { fill: false, contours: [7] });
    expect((await warningsOf(beyond))[0]).toContain("between -3 and 3");
  });
});

describe("paint", () => {
  test("gives a band the colour of its middle, and the end colours beyond", async () => {
    const colorAt = await colorsOf(contourPlot("x", R, R, { contours: [-2, 0, 2] }));
    expect([-2.5, -1, 1, 2.5].map((x) => colorAt(x, 0)[0])).toEqual([0, 64, 192, 255]);
  });

  test.each([1, 0.5])("shows no seam at alpha %f", async (alpha) => {
    const options = { cmap: ["black"], alpha, linewidths: [0, 3] };
    const { pixels } = await render(contourPlot("sin(x*y)", R, R, options), SQUARE);
    const reds = [...new Set(pixels.filter((_, i) => i % 4 === 0))];
    for (const red of reds) expect(Math.abs(red - 255 * (1 - alpha))).toBeLessThan(3);
  });

  test("does not overlap translucent colours", async () => {
    const options = { cmap: [[0, 0, 0, 0.5]], contours: [-1, 1], linewidths: 0 };
    const colorAt = await colorsOf(contourPlot("x", R, R, options));
    expect([colorAt(0, 0), colorAt(2, 0)]).toEqual([colorAt(-2, 0), colorAt(-2, 0)]);
  });

  test("gives widths and dashes in turn, in the order of the list", async () => {
    const options = {
      fill: false,
      contours: [1, -1, 2],
      linewidths: [3, 6],
      linestyles: ["-", ":"],
    };
    const strokes = itemsOf(await draw(contourPlot("x", R, R, options)), "data").map(
      ({ stroke }) => stroke,
    );
    expect(strokes.map(({ width }) => width)).toEqual([8, 4, 4]);
    expect(strokes.map(({ dash }) => dash !== undefined)).toEqual([true, false, false]);
  });

  test("is true on log and flipped axes, and beyond the range with extend", async () => {
    const figure = contourPlot("x*y", [0.1, 10], [0.1, 10], { contours: [1], extend: true });
    const show = { scale: "loglog", flipX: true, xmax: 100, ymin: 0.01 };
    const points = dataLines(await draw(figure, show)).flat();
    for (const [x, y] of points) expect(x * y).toBeCloseTo(1, 2);
    expect(Math.max(...points.map(([x]) => x))).toBeGreaterThan(99);
  });
});

describe("labels", () => {
  const ellipses = (options) =>
    contourPlot("x^2 + 2*y^2", R, R, { fill: false, contours: [1, 4], labels: true, ...options });
  const labelsOf = (drawing) => groupsOf(drawing.scene.items, "contour-labels")[0].items;

  /** For each label, the pixels from its middle to the nearer end of its line. */
  async function gapsOf(figure) {
    const drawing = await draw(figure);
    const lines = itemsOf(drawing, "data").filter(({ stroke }) => stroke);
    return labelsOf(drawing).map(({ transform: [, , , , x, y] }, i) => {
      const { coords, verbs } = lines[i].path;
      return verbs.endsWith("Z") ? 0 : Math.hypot(coords[0] - x, coords[1] - y);
    });
  }

  test("stand in a gap of their line", async () => {
    const usual = await gapsOf(ellipses());
    const wide = await gapsOf(ellipses({ labelInlineSpacing: 10 }));
    expect(usual).toHaveLength(2);
    for (const [i, gap] of usual.entries()) {
      expect(gap).toBeCloseTo(14.7, 0);
      expect(wide[i] - gap).toBeCloseTo(7, 0);
    }
    expect(await gapsOf(ellipses({ labelInline: false }))).toEqual([0, 0]);
  });

  test.each([
    [{}, ["1.00", "4.00"]],
    [{ contours: [1, 1.001, 4], labelFontsize: 6 }, ["1", "1.001", "4"]],
    [{ labelFmt: "%d m" }, ["1 m", "4 m"]],
    [{ labelFmt: new Map([[1, "low"]]) }, ["4", "low"]],
    [{ labelFmt: (level) => 2 * level }, ["2", "8"]],
  ])("with %o read %o", async (options, words) => {
    expect(wordsOf(await draw(ellipses(options)), "contour-labels").sort()).toEqual(words);
  });

  test("take their size and colours, and a plate over a fill of their own shade", async () => {
    const bare = itemsOf(
      await draw(ellipses({ labelColors: ["red", [0, 1, 0]], labelFontsize: 12 })),
      "contour-labels",
    );
    expect(bare.map(({ color, font }) => [color.r, font.size])).toEqual([
      [1, 16],
      [0, 16],
    ]);
    const filled = itemsOf(await draw(ellipses({ fill: true })), "contour-labels");
    expect(filled.map(({ type }) => type)).toEqual(["path", "text", "path", "text"]);
  });

  test("keep inside the plot, upright, and off each other", async () => {
    const drawing = await draw(
      contourPlot("sin(x*y) + x/3", R, R, { labels: true, contours: 25, labelFmt: () => "0.00" }),
    );
    const { area } = drawing.panels[0];
    const matrices = labelsOf(drawing).map(({ transform }) => transform);
    expect(matrices.length).toBeGreaterThan(20);
    for (const own of matrices) {
      const [cos, sin, , , left, top] = own;
      expect(cos).toBeGreaterThanOrEqual(0);
      for (const [u, v] of [-11, 0, 11].flatMap((u) => [-5, 5].map((v) => [u, v]))) {
        const [x, y] = [left + u * cos - v * sin, top + u * sin + v * cos];
        expect(x > area.left && x < area.right && y > area.top && y < area.bottom).toBe(true);
        const holders = matrices.filter(
          ([c, s, , , e, f]) =>
            Math.abs((x - e) * c + (y - f) * s) < 12 && Math.abs((y - f) * c - (x - e) * s) < 6,
        );
        expect(holders).toEqual([own]);
      }
    }
  });
});

describe("data", () => {
  const triangle = [
    [-2, -2, 0],
    [2, -2, 0],
    [0, 2, 4],
    [null, 1, 9],
  ];

  test("as a grid starts at the least y", async () => {
    const figure = contourPlot(
      [
        [0, 0, 0],
        [4, 4, 4],
      ],
      R,
      [0, 8],
      { contours: [1] },
    );
    expect(figure.description()).toContain("2 by 3 grid");
    for (const [, y] of dataLines(await draw(figure)).flat()) expect(y).toBeCloseTo(2);
  });

  test("as samples needs no ranges, and is blank outside its hull", async () => {
    const figure = contourPlot(triangle, { cmap: ["red"] });
    expect(figure.bounds()).toEqual({ xmin: -2, xmax: 2, ymin: -2, ymax: 2 });
    const colorAt = await colorsOf(figure);
    expect([colorAt(0, 0), colorAt(1.5, 1)]).toEqual([[255, 0, 0], WHITE]);
  });

  test("in rows of three is what dataKind says", () => {
    expect(contourPlot(triangle, R, R).description()).toContain("3 samples");
    expect(contourPlot(triangle, R, R, { dataKind: "grid" }).description()).toContain(
      "4 by 3 grid",
    );
  });
});

test.each([true, false])("has a legend sample with fill %s", async (fill) => {
  const drawing = await draw(
    contourPlot("x", R, R, { fill, cmap: ["red"], legendLabel: "height" }),
  );
  expect(wordsOf(drawing, "legend")).toEqual(["height"]);
  const colors = itemsOf(drawing, "legend").map((item) => (fill ? item.fill : item.stroke?.color));
  expect(colors).toContainEqual({ r: 1, g: 0, b: 0, a: 1 });
});

test.each([
  [["x"], /xrange/],
  [["x", { fill: false }], /xrange/],
  [["x == y", R, R], /implicitPlot/],
  [["x*z", R, R], /z/],
  [["x", R, R, { plotPoints: 5000 }], /plotPoints/],
  [["x", R, R, { contours: [] }], /contours/],
  [["x", R, R, { contours: 0.5 }], /\[0.5\]/],
  [["x", R, R, { contours: 1e6 }], /contours/],
  [["x", R, R, { linewidths: [1, -1] }], /linewidths\[1\]/],
  [["x", R, R, { region: {} }], /region/],
  [["x", R, R, { dataKind: "grid" }], /dataKind/],
  [[[[1, 2], [3]], R, R], /Row 1/],
  [
    [
      [
        [1, 2],
        [3, "a"],
      ],
      R,
      R,
    ],
    /data\[1\]\[1\]/,
  ],
  [
    [
      [
        [1, 2],
        [3, 4],
      ],
    ],
    /xrange and yrange/,
  ],
  [
    [
      [
        [1, 2],
        [3, 4],
      ],
      R,
      R,
      { plotPoints: 9 },
    ],
    /plotPoints/,
  ],
  [[[1, 2, 3]], /rows of numbers/],
  [[[]], /no area/],
  [[[0, 1, 2, 3].map((i) => [i / 10, 0.3 * i, i])], /one line/],
])("refuses %j", async (args, message) => {
  expect((await errorOf(() => contourPlot(...args))).message).toMatch(message);
});

test("a filled plot warns if none of its listed levels is reached", async () => {
  const { warnings } = await draw(contourPlot("x*y", [0, 1], [0, 1], { contours: [5, 6] }));
  expect(warnings).toEqual([expect.stringMatching(/no lines.*between 0 and 1/)]);
});
