import { geodesics, regularVertices } from "@claryplot/plots";
import { describe, expect, test } from "vitest";
import {
  hyperbolicArc,
  hyperbolicPolygon,
  hyperbolicRegularPolygon,
  hyperbolicTriangle,
} from "../../src/index.ts";
import { render } from "../support.ts";
import { dataItems, expectBounds, shownPoints, windowOf, worst } from "./measure.ts";

const { PI, hypot } = Math;
const DISC = windowOf(-1.4, 1.4, -1.05, 1.05);
const PLANE = windowOf(-4, 4, -1, 5);

function poincareToKlein([x, y]) {
  return [x, y].map((value) => (2 * value) / (1 + x * x + y * y));
}

/** The Cayley transform, (z − i)/(z + i). */
function planeToPoincare([x, y]) {
  return [x * x + y * y - 1, -2 * x].map((value) => value / (x * x + (y + 1) ** 2));
}

function distanceFromLine([x, y], [ax, ay], [bx, by]) {
  return ((x - ax) * (by - ay) - (y - ay) * (bx - ax)) / hypot(bx - ax, by - ay);
}

describe("geodesics", () => {
  test("in the half plane lie on circles centred on the real axis", async () => {
    const points = await shownPoints(hyperbolicArc("-2 + I", { re: 2, im: 3 }), PLANE);
    expect(worst(points, ([x, y]) => hypot(x - 1, y) - Math.sqrt(10))).toBeLessThan(0.003);
    expectBounds(hyperbolicArc([-2, 1], [2, 3]), [-2, 2, 1, Math.sqrt(10)]);
  });

  test("in the Poincaré disc meet the boundary at right angles", async () => {
    const points = await shownPoints(hyperbolicArc(1, "exp(2*I)", { model: "PD" }), DISC);
    const radius = Math.tan(1);
    expect(worst(points, ([x, y]) => hypot(x - 1, y - radius) - radius)).toBeLessThan(0.001);
    expect(worst(points, ([x, y]) => hypot(x, y))).toBeLessThan(1 + 1e-9);
  });

  test.each([
    [
      [-2, 1],
      [2, 3],
    ],
    [
      [3, 0],
      [-1, 0],
    ],
    [
      [1, 4],
      [1, 0],
    ],
  ])("from %j to %j agree between the three models", async (a, b) => {
    const inPoincare = [a, b].map(planeToPoincare);
    const inKlein = inPoincare.map(poincareToKlein);
    const drawn = [
      (await shownPoints(hyperbolicArc(a, b), PLANE)).map(planeToPoincare).map(poincareToKlein),
      (await shownPoints(hyperbolicArc(...inPoincare, { model: "PD" }), DISC)).map(poincareToKlein),
      await shownPoints(hyperbolicArc(...inKlein, { model: "KM" }), DISC),
    ];
    for (const points of drawn)
      expect(worst(points, (point) => distanceFromLine(point, ...inKlein))).toBeLessThan(0.002);
  });

  test.each([1e-6, 1e-12, 1e-15, 1e-300])(
    "that are within %d of straight stay put",
    async (offset) => {
      const upright = await shownPoints(hyperbolicArc([0, 1], [offset, 4]), PLANE);
      expect(worst(upright, ([x]) => x)).toBeLessThan(2e-6);
      const diameter = await shownPoints(hyperbolicArc(-1, [0.5, offset], { model: "PD" }), DISC);
      expect(worst(diameter, ([, y]) => y)).toBeLessThan(2e-6);
    },
  );
});

describe("regular polygons", () => {
  test.each([
    ["UHP", 5, PI / 2, { x: 3, y: 2 }],
    ["UHP", 3, 0.2, { x: 0, y: 1 }],
    ["PD", 7, (2 * PI) / 3, { x: 0.4, y: -0.5 }],
  ])("in %s with %d sides have the interior angle %f", (model, sides, angle, center) => {
    const vertices = regularVertices(sides, angle, center, model);
    const ring = geodesics([...vertices, vertices[0]], model, Infinity);
    ring.forEach((side, i) => {
      const back = side.handle(1, -0.1);
      const on = ring[(i + 1) % sides].handle(0, 0.1);
      const between = Math.atan2(on.x * back.y - on.y * back.x, on.x * back.x + on.y * back.y);
      expect(between).toBeCloseTo(angle, 9);
    });
  });

  test("in the Klein disc are those of the Poincaré disc", () => {
    const [x, y] = poincareToKlein([0.3, 0.4]);
    const expected = regularVertices(5, 1, { x: 0.3, y: 0.4 }, "PD").map((vertex) =>
      poincareToKlein([vertex.x, vertex.y]).map((value) => expect.closeTo(value, 12)),
    );
    const vertices = regularVertices(5, 1, { x, y }, "KM");
    expect(vertices.map((vertex) => [vertex.x, vertex.y])).toEqual(expected);
  });

  test("have a vertex one circumradius above the centre", () => {
    const radius = Math.acosh(1 / Math.tan(PI / 8) / Math.tan(PI / 6));
    const { ymin, ymax } = hyperbolicRegularPolygon(8, "pi/3", { center: "1 + 2*I" }).bounds();
    expect(ymax).toBeCloseTo(2 * Math.exp(radius), 9);
    expect(ymin).toBeCloseTo(2 * Math.exp(-radius), 9);
  });
});

describe("ideal points", () => {
  test.each([
    hyperbolicTriangle(Infinity, -1, 1, { fill: true }),
    hyperbolicPolygon([-1, Infinity, 1], { fill: true }),
  ])("sides run up to infinity in any window (%#)", async (figure) => {
    const low = await render(figure, PLANE);
    expect(low.rgbAt(200, 225)).toEqual([255, 255, 255]);
    const high = await render(figure, windowOf(-4, 4, 1e50, 2e50));
    for (const { rgbAt } of [low, high]) {
      expect(rgbAt(155, 0)).toEqual([0, 0, 255]);
      expect(rgbAt(145, 0)).toEqual([255, 255, 255]);
    }
    expectBounds(figure, [-1, 1, 0, 2]);
  });

  test.each(["UHP", "PD", "KM"])("an angle of 0 gives an ideal polygon in %s", async (model) => {
    const figure = hyperbolicRegularPolygon(4, 0, { model, boundary: false });
    expectBounds(figure, model === "UHP" ? [-1, 1, 0, 1.5] : [-1, 1, -1, 1]);
    expect(await figure.toSVG()).not.toMatch(/NaN|Infinity/);
  });
});

test("the discs draw their boundary and count it, unless told not to", async () => {
  const figure = (options) => hyperbolicArc(0, [0.5, 0.25], { model: "KM", ...options });
  expect(await dataItems(figure(), DISC)).toHaveLength(2);
  expectBounds(figure(), [-1, 1, -1, 1]);
  expect(await dataItems(figure({ boundary: false }), DISC)).toHaveLength(1);
  expectBounds(figure({ boundary: false }), [0, 0.5, 0, 0.25]);
});

test("a polygon takes columns", () => {
  expectBounds(hyperbolicPolygon({ x: [-1, 1, 0], y: [0, 0, 3] }), [-1, 1, 0, 3]);
});
