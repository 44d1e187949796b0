import { expect, test } from "vitest";
import { line } from "../../src/index.ts";
import { BARE, dataLines, draw } from "../support.ts";

const COUNT = 300_000;
const x = Float64Array.from({ length: COUNT }, (_, i) => i + 1);
const y = x.map((at) => 2 + Math.sin(at / 9000) + 0.1 * Math.sin(at));
[y[123_456], y[200_001], y[250_000]] = [9, 0.01, NaN];

test.each(["linear", "loglog"])(
  "a long line keeps its lone spikes and its gap on %s axes",
  async (scale) => {
    const pieces = dataLines(await draw(line({ x, y }), { ...BARE, scale }));
    const heights = pieces.flat().map(([, height]) => height);
    expect([Math.min(...heights), Math.max(...heights)]).toEqual([
      expect.closeTo(0.01),
      expect.closeTo(9),
    ]);
    expect(pieces).toHaveLength(2);
    expect(heights.length).toBeLessThan(4000);
  },
);

test("zoomed in, it shows every point", async () => {
  const [piece] = dataLines(
    await draw(line({ x, y }), { ...BARE, xmin: 70_000.5, xmax: 70_100.5 }),
  );
  const inside = piece.filter(([at]) => at > 70_000.5 && at < 70_100.5);
  expect(inside).toHaveLength(100);
  for (const [at, height] of inside) expect(height).toBeCloseTo(y[Math.round(at) - 1], 9);
});

test("its bounds are exact, and it keeps no hold on the caller's columns", () => {
  const columns = { x: x.slice(0, 200_000), y: y.slice(0, 200_000) };
  const figure = line(columns);
  columns.y.fill(0);
  expect(figure.bounds()).toEqual({
    xmin: 1,
    xmax: 200_000,
    ymin: expect.closeTo(0.9, 3),
    ymax: 9,
  });
});

test("each column of pixels reaches as high and as low as its points", async () => {
  const noisy = x.map((at) => Math.sin(at * at) ** 15);
  const frame = { ...BARE, width: 200, xmin: 0, xmax: COUNT };
  const [piece] = dataLines(await draw(line({ x, y: noisy }), frame));
  const perPixel = COUNT / 200;
  for (let start = perPixel; start < COUNT - 2 * perPixel; start += perPixel) {
    const given = noisy.subarray(start, start + perPixel);
    const near = piece.filter(([at]) => Math.abs(at - start - perPixel / 2) < perPixel);
    const heights = near.map(([, height]) => height);
    expect(Math.max(...heights)).toBeGreaterThan(Math.max(...given) - 1e-9);
    expect(Math.min(...heights)).toBeLessThan(Math.min(...given) + 1e-9);
  }
});
