import { itemsOf } from "../support.ts";
import { describe, expect, test } from "vitest";
import { implicitPlot, regionPlot } from "../../src/constructors/implicit.ts";
import { along, circleOf, drawOver, faultsOf, integers, NO_FAULTS, shaken } from "./oracle.ts";

const { abs, atan, cos, cosh, exp, floor, hypot, log, PI, sin, sqrt, tan } = Math;
const SQUARE = [-3, 3, -3, 3];
const SEEDS = integers(0, Number(process.env.RUNS ?? 2) - 1);

const graph = (f, from = -3, to = 3) => along((x) => [x, f(x)], from, to);
const sideways = (f, from = -3, to = 3) => along((y) => [f(y), y], from, to);
const diagonal = graph((x) => x);
const lattice = (step) =>
  integers(-4, 4).flatMap((i) => integers(-4, 4).map((j) => [i * step, j * step]));

// Each case is a formula, the same in JavaScript where numbers alone can tell, a window and the true set.
// prettier-ignore
const CURVES = [
  ["x^3 + y^3 == 3*x*y", (x, y) => x ** 3 + y ** 3 - 3 * x * y, SQUARE,
    along((t) => [cos(t), sin(t)].map((c) => (3 * c * sin(t) * cos(t)) / (cos(t) ** 3 + sin(t) ** 3)), 0, PI, 30_000)],
  ["(x^2 + y^2)^2 == 6*(x^3 - 3*x*y^2)/2.5", (x, y) => (x * x + y * y) ** 2 - 2.4 * (x ** 3 - 3 * x * y * y), SQUARE,
    along((t) => [cos(t), sin(t)].map((c) => 2.4 * c * cos(3 * t)), 0, PI)],
  ["(y - x/20)*(y + x/20)", (x, y) => (y - x / 20) * (y + x / 20), SQUARE,
    [...graph((x) => x / 20), ...graph((x) => -x / 20)]],
  ["(y - x^2)^2 == x^5", (x, y) => (y - x * x) ** 2 - x ** 5, [-0.5, 1.2, -0.5, 1.5],
    along((t) => [t * t, t ** 4 + t ** 5], -1.2, 1.2)],
  ["abs(x)^(2/3) + abs(y)^(2/3) == 2^(2/3)", (x, y) => abs(x) ** (2 / 3) + abs(y) ** (2 / 3) - 2 ** (2 / 3), SQUARE,
    along((t) => [2 * cos(t) ** 3, 2 * sin(t) ** 3], 0, 2 * PI)],
  ["y^2 == x^2*(x - 1)", (x, y) => y * y - x * x * (x - 1), SQUARE,
    [[0, 0], ...along((t) => [t * t + 1, t * (t * t + 1)], -1.5, 1.5)]],
  ["sin(2*x)^2 + sin(2*y)^2 == 1e-6", (x, y) => sin(2 * x) ** 2 + sin(2 * y) ** 2 - 1e-6, SQUARE, lattice(PI / 2)],
  ["abs(sin(2*x)) + abs(sin(2*y))", (x, y) => abs(sin(2 * x)) + abs(sin(2 * y)), SQUARE, lattice(PI / 2)],
  ["x^2 + 1.9*x*y + y^2", (x, y) => x * x + 1.9 * x * y + y * y, SQUARE, [[0, 0]]],
  ["y^2 + x^10", null, SQUARE, [[0, 0]]],
  ["y^2 == x^11", null, SQUARE, along((t) => [t * t, t ** 11], -1.11, 1.11, 30_000)],
  ["(x - y)^2 + 1e-14", null, SQUARE, []],
  ["exp(-1e9*((x - 1)^2 + y^2)) == 1/2", null, SQUARE, [[1, 0]]],
  ["(x^2 + y^2 - 3)^2", (x, y) => (x * x + y * y - 3) ** 2, SQUARE, circleOf(sqrt(3))],
  ["-(x^2 + y^2 - 3)^4", (x, y) => -((x * x + y * y - 3) ** 4), SQUARE, circleOf(sqrt(3))],
  ["x^2 - 2*x*y + y^2", (x, y) => x * x - 2 * x * y + y * y, SQUARE, diagonal],
  ["x^2 + y^2 == 2*x*y", null, [0.9999, 1.0001, 0.9999, 1.0001], graph((x) => x, 0.9999, 1.0001)],
  ["sin(x^2 + y^2) == 1", (x, y) => sin(x * x + y * y) - 1, SQUARE,
    integers(0, 3).flatMap((k) => circleOf(sqrt(PI / 2 + 2 * PI * k)))],
  ["abs(y - sin(2*x))", (x, y) => abs(y - sin(2 * x)), SQUARE, graph((x) => sin(2 * x))],
  ["(y - x)^2*(x^2 + y^2 - 4)", (x, y) => (y - x) ** 2 * (x * x + y * y - 4), SQUARE, [...diagonal, ...circleOf(2)]],
  ["(x^2 + y^2 - 4)^3", (x, y) => (x * x + y * y - 4) ** 3, SQUARE, circleOf(2)],
  ["(x - y)^2 + 1e-5", (x, y) => (x - y) ** 2 + 1e-5, SQUARE, []],
  ["sqrt(4 - x^2 - y^2)", (x, y) => sqrt(4 - x * x - y * y), SQUARE, circleOf(2)],
  ["y == sqrt(4 - x^2)", (x, y) => y - sqrt(4 - x * x), SQUARE, circleOf(2).filter(([, y]) => y >= 0)],
  ["y == log(x)", null, [-1, 3, -60, 10], [...sideways(exp, -60, 2), ...graph(log, 0.01)]],
  ["y == abs(log(x))", null, [-3, 3, -1, 5],
    [...sideways((y) => exp(-y), 0, 5), ...graph(log, 1), ...along((t) => [-exp(t), hypot(t, PI)], -4, 1.2)]],
  ["y == tan(2*x)", (x, y) => y - tan(2 * x), [-3, 3, -200, 200],
    integers(-2, 2).flatMap((k) => along((t) => [(atan(t ** 3) + k * PI) / 2, t ** 3], -6, 6))],
  ["y == 1/x^2", (x, y) => y - 1 / (x * x), SQUARE, [...graph((x) => x ** -2, 0.5), ...graph((x) => x ** -2, -3, -0.5)]],
  ["1/(x^2 + y^2 - 1) == 1", (x, y) => 1 / (x * x + y * y - 1) - 1, SQUARE, circleOf(sqrt(2))],
  ["1/(x*y)", (x, y) => 1 / (x * y), SQUARE, []],
  ["y == floor(2*x)/2", (x, y) => y - floor(2 * x) / 2, SQUARE, graph((x) => floor(2 * x) / 2)],
  ["atan2(y, x) == 1", (x, y) => Math.atan2(y, x) - 1, SQUARE, along((r) => [r * cos(1), r * sin(1)], 0, 5)],
  ["y == sin(x)/x", (x, y) => y - sin(x) / x, SQUARE, graph((x) => (x === 0 ? 1 : sin(x) / x))],
  ["y == tanh(1e6*x)", (x, y) => y - Math.tanh(1e6 * x), SQUARE, [...graph(Math.sign), ...sideways(() => 0, -1, 1)]],
  ["y == 2/cosh(3000*(x - 1))", null, SQUARE, [...graph((x) => 2 / cosh(3000 * (x - 1))), ...sideways(() => 1, 0, 2)]],
  ["1e-150*(x - y)", (x, y) => 1e-150 * (x - y), SQUARE, diagonal],
  ["-exp(-300*(x^2 + y^2))", (x, y) => -exp(-300 * (x * x + y * y)), SQUARE, []],
  ["x^2 == y^2", (x, y) => x * x - y * y, [-1e-40, 1e-40, -1e-40, 1e-40],
    [1, -1].flatMap((slope) => graph((x) => slope * x, -1e-40, 1e-40))],
  ["(x^2 + y^2 - 25)^2", (x, y) => (x * x + y * y - 25) ** 2, [3 - 1e-9, 3 + 1e-9, 4 - 1e-9, 4 + 1e-9],
    along((t) => [3 + 4 * t, 4 - 3 * t], -3e-10, 3e-10)],
  ["(x - 1e9)^2 + y^2 == 4", (x, y) => hypot(x - 1e9, y) - 2, [1e9 - 3, 1e9 + 3, -3, 3],
    circleOf(2).map(([x, y]) => [x + 1e9, y])],
];

// prettier-ignore
const THIN_REGIONS = [
  ["abs(y - cos(2*x)) < 1e-5", (x, y) => abs(y - cos(2 * x)) - 1e-5, SQUARE, graph((x) => cos(2 * x))],
  ["3.999 < x^2 + y^2 < 4", null, SQUARE, circleOf(2)],
  ["x < y < x + 1e-4 and abs(x) < 2", null, SQUARE, graph((x) => x, -2, 2)],
  ["(x^2 + y^2 - 4)^2 <= 0", null, SQUARE, circleOf(2)],
  ["(x^2 + y^2 - 4)^2 < 0", null, SQUARE, []],
  ["sqrt(4 - x^2 - y^2) < 0.01", (x, y) => sqrt(4 - x * x - y * y) - 0.01, SQUARE, circleOf(2)],
  ["1/(x - y) > 300", null, SQUARE, diagonal],
  ["x^2 + y^2 == 4 and y > 0", null, SQUARE, circleOf(2).filter(([, y]) => y >= 0)],
  ["x == y and x^2 + y^2 == 2", null, SQUARE, [[1, 1], [-1, -1]]],
  ["cos(4*x) + cos(4*y) > 1.9999", (x, y) => 1.9999 - cos(4 * x) - cos(4 * y), SQUARE, lattice(PI / 2)],
  ["x > 1 and x < 1", null, SQUARE, []],
];

describe.each([
  ["implicitPlot", implicitPlot, CURVES],
  ["regionPlot", regionPlot, THIN_REGIONS],
])("%s is true to the pixel", (_, plot, cases) => {
  async function check(f, window, truth) {
    for (const seed of SEEDS) {
      const drawing = await drawOver(plot, f, shaken(window, seed));
      expect(faultsOf(drawing, truth), `seed ${seed}`).toEqual(NO_FAULTS);
      const isBlank = itemsOf(drawing, "data").length === 0;
      expect(drawing.warnings).toEqual(
        isBlank ? [expect.stringContaining("Nothing is drawn")] : [],
      );
    }
  }
  test.each(cases)("%s", (formula, _, window, truth) => check(formula, window, truth));
  test.each(cases.filter(([, f]) => f))("%s in JavaScript", (_, f, window, truth) =>
    check(f, window, truth),
  );
});
