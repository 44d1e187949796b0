import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { hash } from "../src/numbers/hash.ts";
import { encodePng } from "../src/png/encode.ts";
import { runNow } from "../src/steps.ts";

function noise(length) {
  return Uint8Array.from({ length }, (_, i) => 256 * hash(0, i));
}

function decode(url) {
  const text = url.replace("data:image/png;base64,", "");
  const file = Buffer.from(text, "base64");
  expect(file.toString("base64")).toBe(text);
  return PNG.sync.read(file);
}

const SIZES = [
  [1, 1],
  [2, 1],
  [3, 7],
  [401, 303],
  [60_000, 2],
];

test.each(SIZES)("%i × %i true colours come back as they were", (width, height) => {
  const pixels = noise(4 * width * height);
  const image = decode(runNow(encodePng({ width, height, pixels })));
  expect([image.width, image.height]).toEqual([width, height]);
  expect(image.data.equals(pixels)).toBe(true);
});

test.each(SIZES)("%i × %i indexed colours come back as they were", (width, height) => {
  const [pixels, palette] = [noise(width * height), noise(4 * 256)];
  const colors = new Uint32Array(palette.buffer);
  const expected = Uint32Array.from(pixels, (index) => colors[index]);
  const { data } = decode(runNow(encodePng({ width, height, pixels, palette })));
  expect(data.equals(new Uint8Array(expected.buffer))).toBe(true);
});

test("a large picture is compressed, a little at a time", () => {
  const bitmap = { width: 1000, height: 1000, pixels: new Uint8Array(4_000_000).fill(7) };
  expect([...encodePng(bitmap)].length).toBeGreaterThan(50);
  expect(runNow(encodePng(bitmap)).length).toBeLessThan(40_000);
});
