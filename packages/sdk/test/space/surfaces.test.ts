import { runNow } from "@claryplot/core";
import { describe, expect, test } from "vitest";
import {
  cylindricalPlot3d,
  implicitPlot3d,
  parametricPlot3d,
  plot3d,
  plotVectorField3d,
  sphere,
  sphericalPlot3d,
} from "../../src/index.ts";
import { draw, errorOf, itemsOf, wordsOf } from "../support.ts";

const UNIT = [-1, 1];
const NAN = [NaN, NaN, NaN];

/** Its triangles, in data coordinates. */
function meshOf(figure) {
  const context = {
    compute: (task, input) => runNow(task.run(input)),
    wanted: [NAN, NAN],
    warn() {},
    theme: {},
  };
  const [{ points, triangles }] = figure.primitives[0].solid.bodies(context, false);
  const at = (i) => [...points.subarray(3 * i, 3 * i + 3)];
  return Array.from({ length: triangles.length / 3 }, (_, i) =>
    [...triangles.subarray(3 * i, 3 * i + 3)].map(at),
  );
}

function areaOf(triangles) {
  return triangles.reduce((sum, [a, b, c]) => {
    const [u, v] = [b, c].map((point) => point.map((value, i) => value - a[i]));
    return (
      sum +
      Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) /
        2
    );
  }, 0);
}

test.each([
  [
    "a hemisphere, to the edge of its domain",
    plot3d("sqrt(1 - x^2 - y^2)", [-1.3, 1.2], [-1.1, 1.4]),
    2 * Math.PI,
  ],
  [
    "the same as a JavaScript function",
    plot3d((x, y) => Math.sqrt(1 - x * x - y * y), [-1.3, 1.2], [-1.1, 1.4]),
    2 * Math.PI,
  ],
  ["steps, with no walls", plot3d("floor(x + y/3)", [-2, 2], [-2, 2]), 16],
  ["a raised disc", plot3d("sign(1 - x^2 - y^2)", [-2, 2], [-2, 2]), 16],
  ["a sphere by angles", sphericalPlot3d(2, [0, "2*pi"], [0, "pi"]), 16 * Math.PI],
  ["a cone", cylindricalPlot3d("z", [0, "2*pi"], [0, 1]), Math.SQRT2 * Math.PI],
  [
    "a torus",
    parametricPlot3d(
      ["(2 + cos(v))*cos(u)", "(2 + cos(v))*sin(u)", "sin(v)"],
      [0, "2*pi"],
      [0, "2*pi"],
    ),
    8 * Math.PI ** 2,
  ],
  [
    "an implicit sphere",
    implicitPlot3d("x^2 + y^2 + z^2 = 0.81", UNIT, UNIT, UNIT),
    3.24 * Math.PI,
  ],
  ["two levels", implicitPlot3d("z", UNIT, UNIT, UNIT, { contour: [0.1, 0.5] }), 8],
  ["a graph over a disc", plot3d(0, UNIT, UNIT, { region: "x^2 + y^2 < 0.64" }), 0.64 * Math.PI],
  [
    "a region",
    implicitPlot3d("z - 0.1", UNIT, UNIT, UNIT, { region: "x^2 + y^2 < 0.64" }),
    0.64 * Math.PI,
  ],
  ["a zero beside a pole", implicitPlot3d("1/z - 2", UNIT, UNIT, UNIT), 4],
])("%s has its true area", (_, figure, area) => {
  expect(areaOf(meshOf(figure)) / area).toBeCloseTo(1, 2);
});

test.each([
  ["1/x", ([x]) => Math.sign(x)],
  ["tan(2*x + y)", ([x, y]) => Math.round((2 * x + y) / Math.PI)],
  ["1/(x^2 + y^2 - 0.5)", ([x, y]) => Math.sign(x * x + y * y - 0.5)],
])("no face of %s spans a pole, and the box fits the body", (f, branchOf) => {
  const figure = plot3d(f, [-1.03, 1], UNIT);
  expect(meshOf(figure).filter((corners) => new Set(corners.map(branchOf)).size > 1)).toEqual([]);
  expect(figure.bounds().zmax).toBeLessThan(40);
});

test.each([
  ["exp(-900*((x - 0.123)^2 + (y - 0.31)^2))", 1],
  ["exp(20*x)", Math.exp(20)],
  ["sin(9*x)*sin(9*y)", 1],
  ["sin(x^2 + y^2)/(x^2 + y^2)", 1],
])("%s reaches its summit", (f, top) => {
  expect(plot3d(f, UNIT, UNIT).bounds().zmax / top).toBeCloseTo(1, 2);
});

test("a curve breaks at a pole", async () => {
  const lines = itemsOf(await draw(parametricPlot3d(["t", 0, "1/t"], [-1, 1.1])), "space");
  expect(lines[0].path.verbs).toMatch(/^ML+ML+$/);
});

test.each([
  [plot3d("sin(x^2 + y^2)", [-5, 5], [-5, 5])],
  [plot3d("sin(x*y)", [-4, 4], [-4, 4], { cmap: "turbo", mesh: true })],
])("rippled surface %# is under a megabyte", async (figure) => {
  expect((await figure.toSVG()).length).toBeLessThan(1e6);
});

test.each([
  [plot3d("sqrt(-1 - x^2)", UNIT, UNIT), /Nothing is drawn/],
  [implicitPlot3d("x^2 + y^2 + z^2 + 1", UNIT, UNIT, UNIT), /changes sign nowhere/],
  [plot3d("sin(300*x*y)", UNIT, UNIT, { plotPoints: 30 }), /more detail/],
  [plotVectorField3d([0, 0, 0], UNIT, UNIT, UNIT), /no direction/],
  [sphere({ flipX: true }), /flipX has no effect/],
])("warning %# says why", async (figure, message) => {
  expect((await draw(figure)).warnings.join()).toMatch(message);
});

test("a colour bar spans the heights", async () => {
  const words = wordsOf(
    await draw(plot3d("10*x", UNIT, UNIT, { colorbar: true })),
    "colorbar-labels",
  );
  expect([words[0], words.at(-1)]).toEqual(["−10", "10"]);
});

test.each([
  [plot3d("10*x", UNIT, UNIT, { colorbar: true }).translate(0, 0, 10), ["0", "20"]],
  [plot3d("x", UNIT, UNIT, { colorbar: true, colorBy: "4 + 4*y" }), ["0", "8"]],
  [sphere({ colorbar: true, vmin: -2, vmax: 2 }), ["−2.0", "2.0"]],
])("colour bar %# shows the values of the surface as it stands", async (figure, ends) => {
  const words = wordsOf(await draw(figure), "colorbar-labels");
  expect([words[0], words.at(-1)]).toEqual(ends);
});

describe("bad input", () => {
  test.each([
    [() => plot3d("x", UNIT, UNIT, { plotPoints: 401 }), /at most 400 each way/],
    [() => implicitPlot3d("x", UNIT, UNIT, UNIT, { plotPoints: 151 }), /at most 150 each way/],
    [
      () => plotVectorField3d([1, 1, 1], UNIT, UNIT, UNIT, { plotPoints: 21 }),
      /at most 20 each way/,
    ],
    [() => implicitPlot3d("x < y", UNIT, UNIT, UNIT), /region/],
    [() => parametricPlot3d(["t", "t"], UNIT), /Give three/],
    [() => parametricPlot3d(["t", "t", "t"], UNIT, { mesh: true }), /mesh is for a surface/],
    [() => plot3d("x*w", UNIT, UNIT), /"w"/],
    [() => plot3d("x", ["x", 0, 1], ["x", 0, 1]), /its own variable/],
    [() => sphere([0, 0]), /point in space/],
    [() => sphere([0, 0, 0], -1), /radius/],
    [() => sphere({ scale: "loglog" }), /linear axes only/],
    [() => sphere({ elevation: 100 }), /elevation/],
    [() => sphere({ zmin: 1, zmax: 0 }), /zmin is 1/],
  ])("%# names its cause", async (make, message) => {
    expect((await errorOf(make)).message).toMatch(message);
  });
});
