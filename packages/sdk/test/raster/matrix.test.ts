import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "vitest";
import { matrixPlot } from "../../src/index.ts";
import { BARE, dataLines, draw, errorOf, itemsOf, render, wordsOf } from "../support.ts";
import { BLACK, BLUE, gap, paint, RED, WHITE } from "./read.ts";

const PLAIN = { ...BARE, frame: false };
const TWO_COLORS = { cmap: ["red", "blue"] };

function matrixOf(rows, columns, f) {
  return Array.from({ length: rows }, (_, i) =>
    Float32Array.from({ length: columns }, (_, j) => f(i, j)),
  );
}

/** The greys of a row of values, from 0 for black to 1. */
async function greysOf(row, options) {
  const { rgbAt } = await render(matrixPlot([row], { cmap: "gray", ...options }), PLAIN);
  return row.map((_, i) => Math.round(rgbAt((400 * (i + 0.5)) / row.length, 9)[0] / 25.5) / 10);
}

// Few cells are paths, and many are an image.
test.each([4, 100])(
  "a square matrix of side %i has the right colour at every pixel",
  async (size) => {
    const isBlue = (i, j) => (i * i + 3 * j) % 5 < 2;
    const g = matrixPlot(matrixOf(size, size, isBlue), TWO_COLORS);
    for (const flipY of [true, false]) {
      const { rgbAt } = await render(g, { ...PLAIN, flipY });
      let wrong = 0;
      for (let y = 0; y < 300; y++) {
        const row = Math.floor(((flipY ? y : 299 - y) * size) / 300);
        for (let x = 0; x < 400; x++)
          wrong += gap(rgbAt(x, y), isBlue(row, Math.floor((x * size) / 400)) ? BLUE : RED);
      }
      expect(wrong).toBe(0);
    }
  },
);

test("no seam shows between cells at an awkward magnification", async () => {
  const g = matrixPlot(
    matrixOf(7, 9, (i, j) => (i * j) % 4),
    { cmap: "winter" },
  );
  const fitTo = { mode: "zoom", value: 1.37 };
  const options = { background: "white", fitTo, font: { loadSystemFonts: false } };
  const { pixels, width } = new Resvg(await g.toSVG(PLAIN), options).render();
  const reds = pixels.subarray(0, 4 * width * 400).filter((_, i) => i % 4 === 0);
  // Where four cells meet, a little may show through one pixel.
  expect(reds.filter((red) => red > 8).length).toBeLessThan(50);
});

test("a deep zoom into a large matrix shows the right cells", async () => {
  const g = matrixPlot(
    matrixOf(600, 700, (i, j) => i === 345 && j === 678),
    TWO_COLORS,
  );
  const { at } = await paint(g, [678.4999, 678.5001], [344.4999, 344.5001]);
  expect([at(678.49995, 344.50005), at(678.50005, 344.50005), at(678.49995, 344.49995)]).toEqual([
    BLUE,
    RED,
    RED,
  ]);
});

test("cells smaller than a pixel are averaged, in an output bounded by pixels", async () => {
  const g = matrixPlot(
    matrixOf(1200, 1600, (i, j) => (i + j) % 2),
    { cmap: "gray" },
  );
  expect(gap((await render(g, PLAIN)).rgbAt(123, 45), [128, 128, 128])).toBeLessThan(2);
  expect((await g.toSVG(PLAIN)).length).toBeLessThan(20_000);
});

test("missing values are blank, and infinite ones take the end colours", async () => {
  const { rgbAt } = await render(matrixPlot([[0, 1, null, NaN, Infinity]], TWO_COLORS), PLAIN);
  expect([40, 120, 200, 280, 360].map((x) => rgbAt(x, 9))).toEqual([RED, BLUE, WHITE, WHITE, BLUE]);
  expect((await draw(matrixPlot([[null]], { colorbar: true }))).warnings).toHaveLength(1);
});

test("norm, vmin and vmax", async () => {
  expect(await greysOf([2, 4, 12])).toEqual([0, 0.2, 1]);
  expect(await greysOf([2, 4, 12], { vmin: 0, vmax: 10 })).toEqual([0.2, 0.4, 1]);
  expect(await greysOf([-1, 0.3, 0.6], { norm: "value" })).toEqual([0, 0.3, 0.6]);
  expect(await greysOf([1, 10, 1e5], { norm: "log" })).toEqual([0, 0.2, 1]);
  expect(await greysOf([1, 4, 9], { norm: (value) => Math.sqrt(value) / 10 })).toEqual([
    0.1, 0.2, 0.3,
  ]);
  const bar = await draw(matrixPlot([[0, 40]], { colorbar: true, colorbarFormat: "%.1f" }));
  expect(wordsOf(bar, "colorbar-labels")).toContain("40.0");
});

test("ranges move the cells and their subdivisions", async () => {
  const g = matrixPlot(matrixOf(4, 5, Math.max), {
    xrange: [0, 10],
    yrange: [-8, 0],
    subdivisionBoundaries: [[1], [3]],
    subdivisionStyle: [{ color: "red" }, { thickness: 3 }],
  });
  expect(g.bounds()).toEqual({ xmin: 0, xmax: 10, ymin: -8, ymax: 0 });
  const drawing = await draw(g);
  expect(gap(dataLines(drawing).flat(2), [0, -6, 10, -6, 6, -8, 6, 0])).toBeLessThan(1e-9);
  const strokes = itemsOf(drawing, "data").flatMap(({ stroke }) => stroke ?? []);
  expect(strokes).toMatchObject([{ color: { r: 1, b: 0 } }, { width: 4 }]);
});

test("a sparse matrix marks its entries other than 0", async () => {
  const entries = [
    [1, 99_999, -2],
    [5, 5, 0],
  ];
  const drawing = await draw(
    matrixPlot({ rows: 1e5, columns: 1e5, entries }, { marker: "o", markersize: 6 }),
  );
  const [{ x, y }] = drawing.panels;
  const points = [x.toPixel(99_999), y.toPixel(1)].map((pixel) => expect.closeTo(pixel, 6));
  expect(itemsOf(drawing, "data")).toMatchObject([{ type: "markers", radius: 4, points }]);
});

test("a crowd of entries is one image, in which a marker keeps its shape", async () => {
  const entries = Array.from({ length: 30_000 }, (_, i) => [(i * 7919) % 100_000, i, 1]);
  entries.push([50_000, 75_000, 1]);
  const g = matrixPlot(
    { rows: 1e5, columns: 1e5, entries },
    { marker: "+", markersize: 15, color: "black" },
  );
  expect(itemsOf(await draw(g), "data").map(({ type }) => type)).toEqual(["image"]);
  const { rgbAt } = await render(g, PLAIN);
  expect([rgbAt(308, 150), rgbAt(300, 142), rgbAt(50, 50)]).toEqual([BLACK, BLACK, BLACK]);
  expect([rgbAt(305, 155), rgbAt(314, 150)]).toEqual([WHITE, WHITE]);
});

test.each([
  [[[1]], { marker: "o" }],
  [[[1]], { subdivisions: true }],
  [{ rows: 2, columns: 2, entries: [] }, { colorbar: true }],
])("an option that can do nothing is a warning: %j, %j", async (matrix, options) => {
  const { warnings } = await draw(matrixPlot(matrix, options));
  expect(warnings).toEqual([expect.stringContaining(Object.keys(options)[0])]);
});

test.each([
  [[[1, 2], [3]], {}, /matrix\[1\] has 1 value and/],
  [[1, 2], {}, /rows of numbers/],
  [[], {}, /at least one row/],
  [[[{ re: 1, im: 1 }]], {}, /absolute value/],
  [Array(5000).fill(new Int8Array(5000)), {}, /more than 16000000 cells/],
  [{ rows: 2, cols: 2, entries: [] }, {}, /columns/],
  [{ rows: 2, columns: 2, entries: [[2, 0, 1]] }, {}, /a row from 0 to 1/],
  [[[1]], { subdivisionBoundaries: [[2], []] }, /at most 1, the number of rows/],
  [[[1]], { norm: "log", vmin: 0 }, /vmin/],
  [[[1]], { norm: () => "dark" }, /norm must return a number/],
])("bad input %# is refused", async (matrix, options, message) => {
  expect((await errorOf(() => matrixPlot(matrix, options))).message).toMatch(message);
});
