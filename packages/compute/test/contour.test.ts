import { runNow } from "@claryplot/core";
import { contours as d3Contours } from "d3-contour";
import { describe, expect, test } from "vitest";
import { contourKernel } from "../src/kernels/contour/contours.ts";

function seeded(seed) {
  let state = seed;
  return () => (state = (state * 16807) % 2147483647) / 2147483647;
}

/** A patch whose pixels are its coordinates. */
function patchOf(min, max) {
  const axis = { min, max, start: min, end: max, mapping: "linear" };
  return { x: axis, y: axis };
}

function trace(source, levels, rest = {}) {
  const input = { source, levels, patch: patchOf(0, 400), size: [100, 100], bands: "abutting" };
  return runNow(contourKernel.run({ ...input, ...rest }));
}

function pointsOf({ coords, ends }) {
  return Array.from(ends, (end, i) => {
    const flat = coords.slice(ends[i - 1] ?? 0, end);
    return Array.from({ length: flat.length / 2 }, (_, k) => [flat[2 * k], flat[2 * k + 1]]);
  });
}

function areaOfRings(rings) {
  let twice = 0;
  for (const ring of rings) {
    for (const [i, [x, y]] of ring.entries())
      twice += ring.at(i - 1)[0] * y - x * ring.at(i - 1)[1];
  }
  return Math.abs(twice) / 2;
}

const areaOf = (band) => areaOfRings(pointsOf(band));
const totalOf = (bands) => bands.reduce((sum, band) => sum + areaOf(band), 0);
const functionOf = (field) => ({ type: "function", field });
const radius = (x, y) => Math.hypot(x - 200, y - 200);

function gridOf(count, valueAt) {
  const values = Float64Array.from({ length: count ** 2 }, (_, i) =>
    valueAt(i % count, Math.floor(i / count)),
  );
  return { type: "grid", values, columns: count, x: [0, 400], y: [0, 400] };
}

function samplesOf(points) {
  const [xs, ys, values] = [0, 1, 2].map((i) => Float64Array.from(points, (point) => point[i]));
  return { type: "samples", xs, ys, values };
}

describe("a grid", () => {
  test.each([1, 2, 3])("has the areas that d3-contour finds, with seed %i", (seed) => {
    const random = seeded(1000 * seed);
    const bumps = Array.from({ length: 12 }, () => [15 + 51 * random(), 15 + 51 * random()]);
    const grid = gridOf(81, (i, j) =>
      bumps.reduce((sum, [x, y]) => sum + Math.exp(-((i - x) ** 2 + (j - y) ** 2) / 30), 0),
    );
    const levels = [0.2, 0.5, 0.8];
    const { bands } = trace(grid, levels);
    const theirs = d3Contours().size([81, 81]).thresholds(levels)(grid.values);
    for (const [i, { coordinates }] of theirs.entries()) {
      const expected = 25 * areaOfRings(coordinates.flat());
      expect(totalOf(bands.slice(i + 1)) / expected).toBeCloseTo(1, 2);
    }
  });

  test.each([1, 2, 3, 4])(
    "of ties, saddles and holes is tiled by its bands, with seed %i",
    (seed) => {
      const random = seeded(777 * seed);
      const grid = gridOf(21, () => (random() < 0.15 ? NaN : Math.floor(4 * random())));
      let expected = 0;
      for (let i = 0; i < 420; i++) {
        if (i % 21 === 20) continue;
        const missing = [0, 1, 21, 22].filter((step) => Number.isNaN(grid.values[i + step])).length;
        expected += [400, 200][missing] ?? 0;
      }
      expect(totalOf(trace(grid, [0.5, 1, 2, 2.5]).bands) / expected).toBeCloseTo(1, 3);
    },
  );

  test("is cut down to the patch", () => {
    const { bands } = trace(
      gridOf(5, (i) => i),
      [1.5],
      { patch: patchOf(130, 180) },
    );
    expect(areaOf(bands[0])).toBeCloseTo(20 * 50);
    expect(areaOf(bands[1])).toBeCloseTo(30 * 50);
  });

  test("with too much detail is thinned, and still covered", () => {
    const { bands, isCoarsened } = trace(gridOf(300, seeded(5)), [0.3, 0.5, 0.7], {
      size: [300, 300],
    });
    expect(isCoarsened).toBe(true);
    expect(totalOf(bands) / 400 ** 2).toBeCloseTo(1, 2);
  });
});

describe("a function", () => {
  test("has rings with the areas of its circles", () => {
    const { bands, lines } = trace(functionOf(radius), [50, 150]);
    expect(lines.map(({ ends }) => ends.length)).toEqual([1, 1]);
    expect(areaOf(bands[1]) / (Math.PI * (150 ** 2 - 50 ** 2))).toBeCloseTo(1, 2);
  });

  test("has overlapping bands that each cover the next", () => {
    const [apart, overlapping] = ["abutting", "overlapping"].map(
      (bands) => trace(functionOf(radius), [50, 150, 230], { bands }).bands,
    );
    for (const [i, band] of overlapping.entries())
      expect(areaOf(band) / totalOf(apart.slice(i, i + 2))).toBeCloseTo(1, 3);
  });

  test("ends smoothly where its values do, with no line there", () => {
    const dome = functionOf((x, y) => Math.sqrt(150 ** 2 - radius(x, y) ** 2));
    const { bands, lines } = trace(dome, [-1, 30]);
    expect(lines[0].ends).toHaveLength(0);
    for (const [x, y] of pointsOf(lines[1]).flat())
      expect(Math.abs(radius(x, y) - Math.sqrt(150 ** 2 - 30 ** 2))).toBeLessThan(0.15);
    expect(totalOf(bands) / (Math.PI * 150 ** 2)).toBeCloseTo(1, 2);
  });

  test("has no line along a pole", () => {
    const { lines } = trace(
      functionOf((x, y) => 1 / (radius(x, y) - 100)),
      [0, 0.02],
    );
    expect(lines[0].ends).toHaveLength(0);
    for (const [x, y] of pointsOf(lines[1]).flat()) expect(radius(x, y)).toBeCloseTo(150, 0);
  });

  test("has its lines on a jump, with no staircase", () => {
    const { lines } = trace(
      functionOf((x, y) => Number(radius(x, y) < 100)),
      [0.1],
    );
    expect(lines[0].ends).toHaveLength(1);
    for (const [x, y] of pointsOf(lines[0]).flat()) expect(radius(x, y)).toBeCloseTo(100, 2);
  });

  test("in JavaScript is called only a few times between pauses", () => {
    let calls = 0;
    const source = functionOf((x, y) => {
      calls++;
      return Math.log(150 - radius(x, y));
    });
    const input = { source, levels: [1, 4], patch: patchOf(0, 400), size: [50, 50], bands: "none" };
    const steps = contourKernel.run(input);
    for (; !steps.next().done; calls = 0) expect(calls).toBeLessThanOrEqual(64);
  });
});

describe("samples", () => {
  const corners = [0, 400].flatMap((x) => [0, 400].map((y) => [x, y]));

  test("of a plane give straight lines, and bands that fill their hull", () => {
    const random = seeded(99);
    const inner = Array.from({ length: 200 }, () => [400 * random(), 400 * random()]);
    const source = samplesOf([...corners, ...inner].map(([x, y]) => [x, y, x + y]));
    const { bands, lines } = trace(source, [200, 500]);
    for (const [x, y] of pointsOf(lines[1]).flat()) expect(x + y).toBeCloseTo(500);
    for (const [i, area] of [20_000, 95_000, 45_000].entries())
      expect(areaOf(bands[i]) / area).toBeCloseTo(1, 3);
    expect(totalOf(trace(source, [200], { patch: patchOf(90, 120) }).bands)).toBeCloseTo(900, 1);
  });

  test("at one place are averaged", () => {
    const twins = [1, 2, 9, NaN].map((value) => [200, 200, value]);
    const { bands } = trace(samplesOf([...twins, ...corners.map(([x, y]) => [x, y, 0])]), [2]);
    expect(areaOf(bands[1])).toBeCloseTo(200 ** 2);
  });

  test.each([0, 1, 2, 5])("%i on a line give nothing", (length) => {
    const source = samplesOf(Array.from({ length }, (_, i) => [50 * i, 50 * i, i]));
    expect(totalOf(trace(source, [0.5]).bands)).toBe(0);
  });
});
