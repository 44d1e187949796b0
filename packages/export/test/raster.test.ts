import { BLACK, PathBuilder, rect, rgba, WHITE } from "@claryplot/core";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { writePng } from "../src/png/still.ts";
import { box, pixelAt, QUIET, RED, sceneOf } from "./pixel-support.ts";

async function paint(items, zoom = 1) {
  return PNG.sync.read(Buffer.from(await writePng(sceneOf(items, 60, 40, zoom), QUIET)));
}

/** The painted area, in the scene's pixels. */
async function inkOf(items, zoom = 1) {
  const { data } = await paint(items, zoom);
  let sum = 0;
  for (let i = 3; i < data.length; i += 4) sum += data[i];
  return sum / 255 / zoom ** 2;
}

function stroked(points, stroke, isClosed = false) {
  const builder = new PathBuilder().polyline(points);
  if (isClosed) builder.close();
  return { type: "path", path: builder.build(), stroke: { color: BLACK, width: 4, ...stroke } };
}

const SLANT = [10, 5, 50, 35];
const SQUARE = [10, 10, 30, 10, 30, 30, 10, 30];
const TURN = [0.8, 0.6, -0.6, 0.8, 30, 5];
const ARCH = new PathBuilder().moveTo(0, 0).quadraticTo(15, 60, 30, 0).build();
const SPOT = box(-1.5, -1.5, 3, 3).path;
const clipped = { type: "group", clip: rect(0, 0, 10, 20), items: [box(-9, -9, 99, 99, RED)] };

test.each([
  ["a box between pixels", box(3.3, 4.75, 20.5, 10.25, RED), 20.5 * 10.25],
  ["a box far larger than the picture", box(-1e12, -1e12, 2e12, 2e12, RED), 2400],
  ["a parabola", { type: "path", path: ARCH, fill: RED }, 600],
  ["butt caps", stroked(SLANT), 200],
  ["square caps", stroked(SLANT, { cap: "square" }), 216],
  ["round caps", stroked(SLANT, { cap: "round" }), 200 + 4 * Math.PI],
  ["a hairline", stroked([5, 20, 55, 20], { width: 0.1 }), 5],
  ["dashes", stroked(SLANT, { dash: [6, 4] }), 120],
  ["an odd list of dashes", stroked(SLANT, { dash: [5] }), 100],
  ["dashes of no length", stroked(SLANT, { dash: [0, 11], cap: "square" }), 80],
  ["miters", stroked(SQUARE, { join: "miter" }, true), 320],
  ["round joins", stroked(SQUARE, {}, true), 304 + 4 * Math.PI],
  [
    "a pen wider than its ring",
    stroked([28, 18, 32, 18, 32, 22, 28, 22], { width: 20, join: "miter" }, true),
    576,
  ],
  ["a line that doubles back", stroked([...SLANT, 10, 5]), 200 + 2 * Math.PI],
  ["a turned clip", { type: "group", transform: TURN, items: [clipped] }, 200],
  [
    "markers",
    { type: "markers", shape: SPOT, points: [9.3, 9.6, 0, 20, 30, 20.1], fill: RED },
    22.5,
  ],
])("the ink of %s is its area, in one band or in many", async (_, item, area) => {
  for (const zoom of [1, 30])
    expect((await inkOf([item], zoom)) / area).toBeCloseTo(1, area <= 5 ? 1 : 1.9);
});

test("a translucent stroke is no darker where it crosses itself, however often", async () => {
  const scribble = Array.from({ length: 800 }, (_, i) => 20 + 15 * Math.sin(i * i));
  const { data } = await paint([stroked(scribble, { color: rgba(0, 0, 0, 0.4) })]);
  expect(Math.max(...data)).toBe(102);
  expect(pixelAt(data, 60, 20, 20)).toEqual([0, 0, 0, 102]);
});

test("a group fades as one picture, and what is not painted is clear", async () => {
  const items = [box(0, 0, 20, 20, WHITE), box(10, 10, 20, 20, RED)];
  const { data } = await paint([{ type: "group", opacity: 0.6, items }]);
  expect(pixelAt(data, 60, 15, 15)).toEqual([255, 0, 0, 153]);
  expect(pixelAt(data, 60, 50, 15)).toEqual([0, 0, 0, 0]);
});

test("a PNG has the rounded size, is filled to its edges, and prints at its true size", async () => {
  const file = Buffer.from(
    await writePng(sceneOf([box(0, 0, 61, 41, WHITE)], 61, 41, 300 / 96), QUIET),
  );
  const { width, height, data } = PNG.sync.read(file);
  expect([width, height]).toEqual([191, 128]);
  expect(data.every((byte) => byte === 255)).toBe(true);
  expect(file.readUInt32BE(file.indexOf("pHYs") + 4) * 0.0254).toBeCloseTo(300, 1);
});

test("too many pixels are refused, and a cancelled picture stops", async () => {
  await expect(writePng(sceneOf([], 640, 480, 40), QUIET)).rejects.toMatchObject({ code: "limit" });
  const pause = () => Promise.reject(new Error("stop"));
  await expect(writePng(sceneOf([]), { ...QUIET, pause })).rejects.toThrow("stop");
});

test("a very long stroke is whole, and no darker where it overlaps itself", async () => {
  const laps = Array.from({ length: 120_000 }, (_, i) => (6 * Math.PI * i) / 120_000);
  const ring = laps.flatMap((angle) => [30 + 15 * Math.cos(angle), 20 + 15 * Math.sin(angle)]);
  const ink = await inkOf([stroked(ring, { color: rgba(0, 0, 0, 0.5) }, true)], 8);
  expect(ink / (0.5 * 4 * 30 * Math.PI)).toBeCloseTo(1, 1);
});
