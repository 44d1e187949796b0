// Input is read as it was meant, or refused by name.
import { expect, test } from "vitest";
import { circle, contourPlot, listPlot, matrixPlot, plot } from "../../src/index.ts";
import { draw, errorOf, itemsOf, wordsOf } from "../support.ts";

const R = [1, 3];
const dataOf = async (figure) => itemsOf(await draw(figure), "data");

test.each([
  [String.raw`\frac{\sin x}{x}`, "sin(x)/x"],
  [String.raw`\sqrt[3]{x - 2}`, "real_nth_root(x - 2, 3)"],
  [String.raw`\left(x + 1\right)^{2} \cdot e^{-x}`, "(x + 1)^2*e^(-x)"],
  [String.raw`$y = \frac12 \left|x - 2\right| \ln x$`, "(1/2)*abs(x - 2)*ln(x)"],
  ["Log[2, x]", "log(x, 2)"],
  ["Piecewise((0, x < 2), (x, True))", "piecewise(x < 2, 0, x)"],
])("%s is %s", async (given, plain) => {
  expect(await dataOf(plot(given, R))).toEqual(await dataOf(plot(plain, R)));
});

test.each([
  ["f(y, x) = y", "x"],
  ["f(u, v) = u*v^2", "x*y^2"],
  ["f(u, v) := u - v", "x - y"],
])("the head of %s names the axes in order", async (given, plain) => {
  expect(await dataOf(contourPlot(given, R, R))).toEqual(await dataOf(contourPlot(plain, R, R)));
});

test("other spellings of an option or a colour draw the same", async () => {
  const rows = [
    [1, 2],
    [3, 4],
  ];
  expect(await dataOf(matrixPlot(rows, { origin: "lower" }))).toEqual(
    await dataOf(matrixPlot(rows, { flipY: false })),
  );
  expect(await circle([0, 0], 1, { color: "color(srgb-linear 1 0 0)" }).toSVG()).toBe(
    await circle([0, 0], 1, { color: "red" }).toSVG(),
  );
});

test("prices are not TeX", async () => {
  const title = "Tickets from $5 to $20";
  expect(wordsOf(await draw(plot("x", { title })), "title")).toEqual([title]);
});

const ON_A_POWER = [
  [1, 1, 0],
  [10, 100, 1],
  [100, 10000, 2],
];

test.each([
  [() => listPlot([["3/14/2024", 3]]), /date/],
  [() => plot("xy = 1"), /implicitPlot/],
  [() => plot("x") + plot("1"), /add/],
  [() => listPlot([["", 3]]), /empty/],
  [() => listPlot([["NaN", 3]]), /missing/],
  [() => plot("x", [0, {}]), /range is .*ends/],
  [() => contourPlot(ON_A_POWER, { scale: "loglog" }), /no area/],
])("%s is refused", async (make, cause) => {
  expect((await errorOf(make)).message).toMatch(cause);
});
