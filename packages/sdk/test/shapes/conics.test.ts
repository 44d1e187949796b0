import { describe, expect, test } from "vitest";
import { arc, bezierPath, circle, disk, ellipse, graphics } from "../../src/index.ts";
import { BARE, draw, itemsOf, render } from "../support.ts";
import { areaOf, dataItems, expectBounds, shownPoints, windowOf, worst } from "./measure.ts";

const { PI, SQRT1_2, cos, sin, hypot } = Math;
const WIDE = windowOf(-4, 4, -3, 3);
const RED = { r: 1, g: 0, b: 0, a: 1 };

describe("areas", () => {
  test.each([
    ["a circle", circle([1, 0], "sqrt(2)"), 2 * PI],
    ["a tilted ellipse", ellipse([0, 0], 3, 1, { angle: "pi/7" }), 3 * PI],
    ["a sector", disk([0, 0], 2, ["pi/6", "pi/2"]), (2 * PI) / 3],
    ["a sector whose angles fall", disk([0, 0], 2, ["pi/2", 0]), 3 * PI],
    ["a sector of more than a turn", disk([0, 0], 2, [1, 9]), 4 * PI],
    [
      "a parabola's segment",
      bezierPath(
        [
          [
            [-1, 0],
            [0, 2],
            [1, 0],
          ],
        ],
        { fill: true },
      ),
      4 / 3,
    ],
  ])("%s, on plain and on flipped axes", async (_, figure, area) => {
    for (const flips of [{}, { flipX: true }, { flipY: true }])
      expect(areaOf(await shownPoints(figure, { ...WIDE, ...flips })) / area).toBeCloseTo(1, 2);
  });
});

describe("bounds", () => {
  test("of an ellipse touch it", () => {
    const [dx, dy] = [hypot(3 * cos(1), sin(1)), hypot(3 * sin(1), cos(1))];
    expectBounds(ellipse([1, 2], 3, 1, { angle: 1 }), [1 - dx, 1 + dx, 2 - dy, 2 + dy]);
    expectBounds(arc([1, 2], 3, { r2: 1, angle: 1 }), [1 - dx, 1 + dx, 2 - dy, 2 + dy]);
  });

  test("of an arc take in only the extremes that it passes, in either order", () => {
    expectBounds(arc([0, 0], 1, { sector: [1, 3] }), [cos(3), cos(1), sin(3), 1]);
    expectBounds(arc([0, 0], 1, { sector: [3, 1] }), [cos(3), cos(1), sin(3), 1]);
  });

  test("of an elliptic arc end at its polar angle", () => {
    const corner = 2 / Math.sqrt(5);
    expectBounds(arc([0, 0], 2, { r2: 1, sector: [0, "pi/4"] }), [corner, 2, 0, corner]);
  });

  test("of a disk are its circle's, and of a Bézier path its control points'", () => {
    expectBounds(disk([1, 1], 2, [0, 0.1]), [-1, 3, -1, 3]);
    expectBounds(
      bezierPath([
        [
          [0, 0],
          [1, 5],
          [2, 0],
        ],
        [[3, -1]],
      ]),
      [0, 3, -1, 5],
    );
  });

  test("on a log axis cover only what it can show", async () => {
    const { panels, warnings } = await draw(circle([0, -3], 5), { ...BARE, scale: "semilogy" });
    const { xmin, xmax, ymin, ymax } = panels[0].window;
    expect([xmin, xmax, ymin, ymax]).toEqual([-4, 4, 0.02, 2].map((v) => expect.closeTo(v, 9)));
    expect(warnings).toEqual([expect.stringContaining("logarithmic")]);
  });

  test.each([
    arc([0, 0], 1, { sector: [0, "pi/2"] }),
    circle([0.3, 0.3], 0.3),
    bezierPath([
      [
        [-0.7, -0.1],
        [2.1, 0.3],
      ],
    ]),
  ])("on log axes do not reach down to rounding errors (%#)", async (figure) => {
    const { xmin, ymin } = (await draw(figure, { ...BARE, scale: "loglog" })).panels[0].window;
    expect(Math.min(xmin, ymin)).toBeGreaterThan(1e-3);
  });
});

describe("truth at any scale", () => {
  test.each([1, 1e2, 1e4, 1e6, 1e9, 1e12])("a circle's rim, %d times enlarged", async (zoom) => {
    for (const angle of [0, 0.4, PI / 2, 2.5, 4, 6.2]) {
      const [x, y, unit] = [cos(angle), sin(angle), 0.01 / zoom];
      const window = windowOf(x - 200 * unit, x + 200 * unit, y - 150 * unit, y + 150 * unit);
      const figure = circle([0, 0], 1, { fill: true });
      const pixelsOff = ([px, py]) => (hypot(px, py) - 1) / unit;
      expect(worst(await shownPoints(figure, window), pixelsOff)).toBeLessThan(0.25);
      const { coords } = (await dataItems(figure, window))[0].path;
      expect(coords.length).toBeLessThan(200);
      expect(Math.max(...coords.map(Math.abs))).toBeLessThan(1000);
    }
  });

  test("the fill stays on the inner side of an enlarged rim", async () => {
    const [lo, hi] = [SQRT1_2 - 1e-9, SQRT1_2 + 1e-9];
    const { rgbAt } = await render(circle([0, 0], 1, { fill: true }), windowOf(lo, hi, lo, hi));
    expect(rgbAt(190, 160)).toEqual([0, 0, 255]);
    expect(rgbAt(210, 140)).toEqual([255, 255, 255]);
  });

  test("a window inside a filled shape is all fill, and one far from it is empty", async () => {
    const figure = circle([0, 0], 1e200, { fill: true });
    expect((await render(figure, WIDE)).rgbAt(1, 1)).toEqual([0, 0, 255]);
    expect(await dataItems(circle([50, 0], 1, { fill: true }), WIDE)).toEqual([]);
  });

  test.each([1e-300, 1, 1e300])("a circle of radius %d is four cubics", async (radius) => {
    const [{ path }] = await dataItems(circle([0, 0], radius), BARE);
    expect(path.verbs).toBe("MCCCCZ");
  });

  test("a circle and a straight Bézier path bend on log axes", async () => {
    const window = windowOf(0.05, 20, 0.05, 20, { scale: "loglog" });
    const rim = await shownPoints(circle([5, 5], 4.9), window);
    expect(worst(rim, ([x, y]) => hypot(x - 5, y - 5) - 4.9)).toBeLessThan(0.03);
    const line = await shownPoints(
      bezierPath([
        [
          [-1, 11],
          [11, -1],
        ],
      ]),
      window,
    );
    expect(worst(line, ([x, y]) => x + y - 10)).toBeLessThan(0.03);
  });

  test("an enlarged Bézier curve is still its parabola", async () => {
    const figure = bezierPath([
      [
        [-1, 1],
        [0, -1],
        [1, 1],
      ],
    ]);
    const window = windowOf(0.3 - 2e-8, 0.3 + 2e-8, 0.09 - 1.5e-8, 0.09 + 1.5e-8);
    expect(worst(await shownPoints(figure, window), ([x, y]) => y - x * x)).toBeLessThan(2e-11);
  });

  test("shapes with no extent draw without fault", async () => {
    const figure = graphics(
      circle([0, 0], 0),
      disk([0, 0], 1, [1, 1]),
      arc([0, 0], 1, { sector: [2, 2] }),
      bezierPath([
        [
          [1, 1],
          [1, 1],
          [1, 1],
        ],
      ]),
    );
    expect(await figure.toSVG()).not.toMatch(/NaN|Infinity/);
  });
});

describe("looks", () => {
  test("hue wins over color, which wins over edgecolor and facecolor", async () => {
    const parts = { fill: true, edgecolor: "red", facecolor: "black" };
    const paintOf = async (options) =>
      (await dataItems(circle([0, 0], 1, { ...parts, ...options }), WIDE))[0];
    expect(await paintOf({})).toMatchObject({ stroke: { color: RED }, fill: { r: 0, g: 0, b: 0 } });
    expect(await paintOf({ color: "lime" })).toMatchObject({
      stroke: { color: { g: 1 } },
      fill: { g: 1 },
    });
    expect(await paintOf({ color: "lime", hue: 0 })).toMatchObject({
      stroke: { color: RED },
      fill: RED,
    });
  });

  test("shapes with legend entries take turns in a stylesheet's palette, and a Bézier path its ink", async () => {
    const figure = graphics(
      circle([0, 0], 1, { legendLabel: "a" }),
      arc([0, 0], 2, { legendLabel: "b" }),
      bezierPath([
        [
          [0, 0],
          [1, 1],
        ],
      ]),
    );
    const items = await dataItems(figure, { ...WIDE, stylesheet: "dark" });
    const [path, first, second] = items.map(({ stroke }) => stroke.color);
    expect(path.r).toBeGreaterThan(0.5);
    expect(first).not.toEqual(second);
  });

  test("an open path's chord is filled but not stroked", async () => {
    const figure = bezierPath(
      [
        [
          [0, 0],
          [1, 2],
          [2, 0],
        ],
      ],
      { fill: true },
    );
    const [inside, line] = await dataItems(figure, WIDE);
    expect(inside.stroke).toBeUndefined();
    expect(line.path.verbs).toMatch(/^MC+$/);
  });

  test("an unclipped circle shows outside the data area", async () => {
    const window = { ...windowOf(-1, 1, -1, 1), margin: 50 };
    const outside = async (clip) =>
      (await render(circle([1, 0], 0.2, { fill: true, clip }), window)).rgbAt(360, 150);
    expect(await outside(true)).toEqual([255, 255, 255]);
    expect(await outside(false)).toEqual([0, 0, 255]);
  });

  test("a disk that would be invisible warns", async () => {
    const { warnings } = await draw(disk([0, 0], 1, [0, 1], { fill: false }));
    expect(warnings).toEqual([expect.stringContaining("thickness")]);
  });

  test.each([
    [(options) => circle([0, 0], 1, options), "MCCCCZ"],
    [(options) => ellipse([0, 0], 2, 1, options), "MCCCCZ"],
    [(options) => disk([0, 0], 1, [0, 1], options), "MLQZ"],
    [(options) => arc([0, 0], 1, options), "ML"],
    [
      (options) =>
        bezierPath(
          [
            [
              [0, 0],
              [1, 1],
            ],
          ],
          options,
        ),
      "ML",
    ],
  ])("the legend's sample has the shape and the colour (%#)", async (make, verbs) => {
    const [sample] = itemsOf(await draw(make({ legendLabel: "it", color: "red" })), "legend-entry");
    expect(sample.path.verbs).toBe(verbs);
    expect(sample.fill ?? sample.stroke.color).toEqual(RED);
  });
});
