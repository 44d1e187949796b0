import { expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { PAST } from "./past.ts";

test.each(PAST)("past its limit, %s is a PlotError that says %j", async (_, words, call) => {
  const outcome = (async () => call())();
  await expect(outcome).rejects.toBeInstanceOf(api.PlotError);
  await expect(outcome).rejects.toThrow(words);
});

test("a sum may have 120,000 primitives, and empty figures do not count", () => {
  let empty = api.graphics();
  for (let i = 0; i < 60; i++) empty = empty.add(empty);
  const full = empty.add(new Array(120_000).fill(api.point([0, 0]))).with({ title: "Full" });
  expect(full.primitives).toHaveLength(120_000);
  expect(() => full.add(api.point([0, 0]))).toThrow(/more than 120000/);
});

test("brackets in a stored string are not counted as values", () => {
  const file = JSON.stringify(api.text('\\"[{,:'.repeat(1000), [0, 0]));
  const [plot] = JSON.parse(file).plots;
  const many = JSON.stringify({ ...JSON.parse(file), plots: new Array(1500).fill(plot) });
  expect(api.fromJSON(many).primitives).toHaveLength(1500);
});

test("a hole in a list is refused as a missing value is", () => {
  const withHole = (item) => Object.assign([item], { length: 2 });
  expect(() => api.text("a", withHole(1))).toThrow(api.PlotError);
  expect(() => api.plot("x", withHole(1))).toThrow(api.PlotError);
  expect(() => api.histogram(withHole([1]))).toThrow(api.PlotError);
  expect(() => api.regionPlot(withHole("x < y"), [0, 1], [0, 1])).toThrow(api.PlotError);
});

test("a margin of −0 is no margin", async () => {
  const svgWith = (margin) => api.plot("x", [0, 1], { margin }).toSVG();
  expect(await svgWith(-0)).toBe(await svgWith(0));
});
