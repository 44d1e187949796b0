import { expect, test } from "vitest";
import { densityPlot, plotSlopeField, regionPlot } from "../src/index.ts";
import { BARE, draw, errorOf, render } from "./support.ts";

const RANGE = [-3, 3];

test("rounding noise is one flat colour", async () => {
  const { rgbAt } = await render(
    densityPlot("sin(x)^2 + cos(x)^2", RANGE, RANGE, { plotPoints: 99 }),
    { ...BARE, frame: false },
  );
  expect(new Set(Array.from({ length: 390 }, (_, x) => String(rgbAt(x + 5, 150)))).size).toBe(1);
});

test.each([
  [regionPlot((x) => (x > 0 ? 1 : 0), RANGE, RANGE), "return true inside"],
  [densityPlot("x*y", RANGE, [1, 2], { scale: "loglog" }), "xrange above 0"],
])("what is left out is a warning (%#)", async (figure, words) => {
  expect((await draw(figure)).warnings).toEqual([expect.stringContaining(words)]);
});

test("a name with no value may be a variable that the range should name", async () => {
  expect((await errorOf(() => plotSlopeField("t - y", RANGE, RANGE))).message).toMatch(
    /variables are x and y.*\["t", 0, 1\]/,
  );
});
