import { describe, expect, test } from "vitest";
import { plotSlopeField, plotVectorField, streamlinePlot } from "../../src/index.ts";
import { BARE, dataLines, draw, errorOf, itemsOf, wordsOf } from "../support.ts";

const RANGE = [-3, 3];
const linesOf = async (figure, options) => dataLines(await draw(figure, options));
const spread = (values) => Math.max(...values) - Math.min(...values);

/** Each arrow's tail and tip, from its polygon of seven corners. */
async function arrowsOf(figure, options) {
  const rings = dataLines(await draw(figure, { axesPad: 0.5, ...options }), (item) => item.fill);
  return rings.map(([left, right, , , tip]) => ({
    tail: [(left[0] + right[0]) / 2, (left[1] + right[1]) / 2],
    tip,
  }));
}

describe("vector fields", () => {
  test.each([{}, { flipY: true, width: 700, height: 200 }])(
    "arrows start on the grid and follow the field (%j)",
    async (options) => {
      const arrows = await arrowsOf(
        plotVectorField(["1 - y", "x"], [2, 6], [2, 6], { plotPoints: 5 }),
        options,
      );
      expect(arrows).toHaveLength(25);
      for (const {
        tail: [x, y],
        tip,
      } of arrows) {
        expect([x, y]).toEqual([
          expect.closeTo(Math.round(x), 6),
          expect.closeTo(Math.round(y), 6),
        ]);
        expect(Math.atan2(tip[1] - y, tip[0] - x)).toBeCloseTo(Math.atan2(x, 1 - y), 6);
      }
    },
  );

  test("lengths are in proportion, and a pole does not shrink the rest", async () => {
    const lengths = async (u) =>
      (await arrowsOf(plotVectorField([u, 0], [1, 4], [0, 1], { plotPoints: [31, 2] }))).map(
        ({ tail, tip }) => tip[0] - tail[0],
      );
    const linear = await lengths("x");
    expect(linear[30] / linear[0]).toBeCloseTo(4, 6);
    expect((await lengths("1 + 1e-9/(x - 2.000000001)^2"))[0]).toBeGreaterThan(linear[0]);
  });

  test("places with no value have no arrow, and a field with none says so", async () => {
    expect(
      await arrowsOf(plotVectorField(["sqrt(x)", 1], [-1, 1], [0, 1], { plotPoints: 4 })),
    ).toHaveLength(8);
    expect((await draw(plotVectorField([0, 0], RANGE, RANGE))).warnings).toEqual([
      expect.stringContaining("no direction"),
    ]);
  });

  test("the grid is laid afresh on the window", async () => {
    const arrows = await arrowsOf(plotVectorField([1, 1], RANGE, RANGE), {
      xmin: 0,
      xmax: 1e-3,
      axesPad: 0,
    });
    expect(arrows.length).toBeGreaterThan(350);
  });
});

test("a slope mark is centred on its point and has the slope", async () => {
  const drawing = await draw(
    plotSlopeField((x, y) => x * y, [1, 2], [1, 2], {
      plotPoints: 2,
      axesPad: 0.5,
      legendLabel: "f",
    }),
  );
  const marks = dataLines(drawing, (item) => item.fill).map(([left, right, , , tip]) => {
    const tail = [(left[0] + right[0]) / 2, (left[1] + right[1]) / 2];
    return [
      (tail[0] + tip[0]) / 2,
      (tail[1] + tip[1]) / 2,
      (tip[1] - tail[1]) / (tip[0] - tail[0]),
    ].map((value) => Number(value.toFixed(4)));
  });
  expect(marks).toEqual([
    [1, 1, 1],
    [2, 1, 2],
    [1, 2, 2],
    [2, 2, 4],
  ]);
  expect(wordsOf(drawing, "legend")).toEqual(["f"]);
});

test("a slope mark on a pole is upright", async () => {
  const marks = dataLines(
    await draw(plotSlopeField("1/y", [1, 2], [-1, 1], { plotPoints: [2, 3] })),
    (item) => item.fill,
  );
  expect(marks).toHaveLength(6);
  const [left, right, , , tip] = marks[2];
  expect(tip[0]).toBeCloseTo((left[0] + right[0]) / 2, 6);
});

describe("streamlines", () => {
  test("an orbit through a point is one closed lap", async () => {
    const [lap, ...others] = await linesOf(
      streamlinePlot(["-2*y", "x"], RANGE, RANGE, { startPoints: [[1, 0]] }),
    );
    expect(others).toEqual([]);
    expect(lap.at(-1)).toEqual(lap[0]);
    for (const [x, y] of lap) expect(x * x + 2 * y * y).toBeCloseTo(1, 3);
    const turn = lap
      .slice(1)
      .reduce(
        (sum, [x, y], i) =>
          sum + Math.atan2(lap[i][0] * y - lap[i][1] * x, lap[i][0] * x + lap[i][1] * y),
        0,
      );
    expect(turn).toBeCloseTo(2 * Math.PI, 6);
  });

  test("evenly spaced orbits close, and keep their energy", async () => {
    const lines = await linesOf(streamlinePlot(["y", "-sin(x)"], [-4, 4], RANGE));
    const energies = lines.map((line) => line.map(([x, y]) => (y * y) / 2 - Math.cos(x)));
    expect(Math.max(...energies.map(spread))).toBeLessThan(2e-3);
    const swings = lines.filter((line, i) => energies[i][0] < 0.5 && Math.abs(line[0][0]) < 3);
    expect(swings.length).toBeGreaterThan(4);
    for (const swing of swings) expect(swing.at(-1)).toEqual(swing[0]);
  });

  test("a slow spiral is not mistaken for an orbit, and a limit cycle ends", async () => {
    const [spiral] = await linesOf(
      streamlinePlot(["-y - x/200", "x - y/200"], RANGE, RANGE, { startPoints: [[2, 0]] }),
    );
    expect(spread(spiral.map((point) => Math.hypot(...point)))).toBeGreaterThan(2);
    const cycle = await draw(
      streamlinePlot(["y", "(1 - x^2)*y - x"], [-4, 4], [-4, 4], { startPoints: [[0.1, 0]] }),
    );
    expect(cycle.warnings).toEqual([]);
    expect(Math.max(...dataLines(cycle)[0].map(([x]) => x))).toBeCloseTo(2.009, 2);
  });

  test("a solution of dy/dx = f is the same at any zoom, and on log axes", async () => {
    const figure = streamlinePlot("y", [0, 3], [0.5, 30], { startPoints: [[0, 1]] });
    for (const options of [
      {},
      { scale: "semilogy" },
      { ...BARE, xmin: 2, xmax: 2.01, ymin: 7.3, ymax: 7.5 },
    ]) {
      const [line] = await linesOf(figure, options);
      for (const [x, y] of line) expect(Math.log(y)).toBeCloseTo(x, 3);
    }
  });

  test("lines are evenly spaced, and density brings them closer", async () => {
    const heights = async (density) =>
      (await linesOf(streamlinePlot([1, 0], RANGE, RANGE, { density })))
        .map(([[, y]]) => y)
        .sort((a, b) => a - b);
    const [usual, dense] = [await heights(1), await heights(2)];
    expect(spread(usual.slice(1).map((y, i) => y - usual[i]))).toBeLessThan(1e-9);
    expect(dense.length / usual.length).toBeCloseTo(2, 0);
  });

  test("heads of parallel lines do not pile up", async () => {
    const figure = streamlinePlot([1, 0], RANGE, RANGE, { density: 3 });
    const tips = dataLines(await draw(figure, BARE), (item) => item.fill).map((head) => head[4]);
    const isNear = (a, b) => a !== b && Math.hypot(a[0] - b[0], a[1] - b[1]) < 0.12;
    expect(tips.filter((tip) => tips.some((other) => isNear(tip, other)))).toEqual([]);
  });

  test("heads point with the flow", async () => {
    const heads = dataLines(await draw(streamlinePlot([-1, 0], RANGE, RANGE)), (item) => item.fill);
    expect(heads.length).toBeGreaterThan(20);
    for (const [[tailX], , , , [tipX]] of heads) expect(tipX).toBeLessThan(tailX);
  });

  test("no line crosses a sink or enters a place with no value", async () => {
    for (const line of await linesOf(streamlinePlot(["-sign(x)", "sqrt(y)/9"], RANGE, RANGE))) {
      expect(Math.min(...line.map(([, y]) => y))).toBeGreaterThanOrEqual(0);
      expect(Math.min(...line.map(([x]) => x)) * Math.max(...line.map(([x]) => x))).toBeGreaterThan(
        -1e-3,
      );
    }
  });

  test("with plotPoints, a function is called only on the grid", async () => {
    let calls = 0;
    const lines = await linesOf(
      streamlinePlot([(x, y) => -y + 0 * calls++, (x) => x], RANGE, RANGE, { plotPoints: 6 }),
    );
    expect([calls, lines.length > 5]).toEqual([36, true]);
  });
});

test.each([
  [() => plotVectorField("x", RANGE, RANGE), /two components/],
  [() => plotVectorField(["x", "y", "1"], RANGE, RANGE), /plotVectorField3d/],
  [
    () => plotVectorField(["x", "y"], RANGE, RANGE, { plotPoints: 5000 }),
    /plotPoints.*at most 100/,
  ],
  [() => plotSlopeField("x + q", RANGE, RANGE), /"q" has no value/],
  [() => plotSlopeField("x", ["x", 0, 1], ["x", 0, 1]), /its own variable/],
  [() => streamlinePlot("x", RANGE, RANGE, { startPoints: [[9, 0]] }), /outside the ranges/],
  [() => streamlinePlot("x", RANGE, RANGE, { density: 0 }), /density/],
])("bad input is named (%#)", async (make, message) => {
  expect((await errorOf(make)).message).toMatch(message);
});

test("the options of the heads size them in widths of the shaft", async () => {
  const field = plotVectorField([1, 0], RANGE, RANGE, {
    plotPoints: 2,
    thickness: 0.75,
    headwidth: 6,
    headlength: 8,
    headaxislength: 5,
  });
  const { coords } = itemsOf(await draw(field), "data")[0].path;
  const [xs, ys] = [0, 1].map((side) => coords.slice(0, 14).filter((_, i) => i % 2 === side));
  expect(Math.max(...ys) - Math.min(...ys)).toBeCloseTo(6);
  expect([...new Set(xs.map((x) => Math.round(Math.max(...xs) - x)))].slice(1)).toEqual([5, 8, 0]);
});
