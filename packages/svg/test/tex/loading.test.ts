import type { Typesetter } from "@claryplot/core";
import { beforeEach, expect, test, vi } from "vitest";

const parts = vi.hoisted(() => ({
  loadEngine: vi.fn(() => import("../../src/tex/engine.ts")),
  loadRareFonts: vi.fn(() => import("../../src/tex/rare-fonts.ts")),
}));
vi.mock("../../src/tex/load-parts.ts", () => parts);

let typesetTex: Typesetter;

beforeEach(async () => {
  vi.resetModules();
  vi.clearAllMocks();
  ({ typesetTex } = await import("../../src/tex/typesetter.ts"));
});

test("the engine loads once, on first use, and then boxes come at once", async () => {
  expect(parts.loadEngine).not.toHaveBeenCalled();
  await Promise.all([typesetTex("x"), typesetTex("y")]);
  expect(typesetTex(String.raw`\sum\sqrt{\frac{\pi}{2}}`)).toHaveProperty("outlines");
  expect(parts.loadEngine).toHaveBeenCalledOnce();
  expect(parts.loadRareFonts).not.toHaveBeenCalled();
});

test("the rare fonts load when a formula needs one", async () => {
  const reals = String.raw`\mathbb{R}`;
  await typesetTex(reals);
  const loading = typesetTex(reals);
  expect(loading).toBeInstanceOf(Promise);
  await loading;
  expect(typesetTex(reals)).toMatchObject({ width: 0.722, fallbacks: [] });
});

test("a failed load is reported, and can be tried again", async () => {
  parts.loadEngine.mockRejectedValueOnce(new TypeError("offline"));
  await expect(typesetTex("x")).rejects.toMatchObject({ name: "PlotError", code: "load-failed" });
  await typesetTex("x");
  expect(typesetTex("x")).toHaveProperty("outlines");
});

test("the cache keeps the boxes in use and drops the others", async () => {
  await typesetTex("x");
  const used = typesetTex("x");
  const unused = typesetTex("y");
  for (let label = 0; label < 600; label++) {
    typesetTex(String(label));
    expect(typesetTex("x")).toBe(used);
  }
  expect(typesetTex("y")).not.toBe(unused);
});
