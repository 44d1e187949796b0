import { hash } from "@claryplot/core";
import { expect, test } from "vitest";
import { distanceToEdge } from "../../src/kernels/graph/geometry.ts";
import { findCycle } from "../../src/kernels/graph/layered/directed.ts";
import { acyclicLayout, rankedLayout } from "../../src/kernels/graph/layered/index.ts";
import { boundsOfPositions } from "../../src/kernels/graph/pack.ts";
import { countCrossings, gridGraph, topologyOf } from "./oracle.ts";

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const range = (length) => Array.from({ length }, (_, i) => i);
const pick = (seed, index, count) => Math.floor(hash(seed, index) * count);
const randomPairs = (seed, order, count) =>
  range(count).map((i) => [pick(seed, 2 * i, order), pick(seed, 2 * i + 1, order)]);
const heightsOf = (p) => p.filter((_, i) => i % 2 === 1);

function isAcyclic(pairs) {
  const kept = pairs.filter(([tail]) => pairs.some(([, head]) => head === tail));
  return kept.length === 0 || (kept.length < pairs.length && isAcyclic(kept));
}

test("findCycle finds a true cycle exactly when there is one", () => {
  for (const seed of range(300)) {
    const pairs = randomPairs(seed, 10, seed % 14);
    const cycle = findCycle(topologyOf(10, pairs));
    expect(cycle === undefined).toBe(isAcyclic(pairs));
    cycle?.forEach((v, i) => expect(pairs).toContainEqual([v, cycle[(i + 1) % cycle.length]]));
  }
});

test("edges point up whole levels, and pass clear of other vertices", () => {
  const tournament = range(7).flatMap((v) => range(v).map((u) => [u, v]));
  const random = range(30).map((seed) => randomPairs(seed, 12, 40).filter(([u, v]) => u < v));
  for (const pairs of [tournament, ...random]) {
    const p = finish(acyclicLayout(topologyOf(12, pairs)));
    const heights = heightsOf(p);
    expect(heights.every(Number.isInteger)).toBe(true);
    expect(Math.min(...heights)).toBe(0);
    for (const [tail, head] of pairs) {
      expect(heights[head]).toBeGreaterThan(heights[tail]);
      const others = range(12).filter((v) => v !== tail && v !== head);
      const clearance = Math.min(...others.map((v) => distanceToEdge(p, v, tail, head)));
      expect(clearance / Math.max(...heights)).toBeGreaterThan(0.015);
    }
  }
});

test.each([1, -1])("forests ranked by %d times their depth have no crossing", (sign) => {
  for (const seed of range(20)) {
    const heights = new Float64Array(50);
    const pairs = range(50)
      .slice(3)
      .map((v) => [pick(seed, v, v), v]);
    for (const [parent, v] of pairs) heights[v] = heights[parent] + sign;
    const graph = topologyOf(50, sign > 0 ? pairs : pairs.map((pair) => pair.toReversed()));
    expect(countCrossings(graph, finish(rankedLayout(graph, heights)))).toBe(0);
    expect(countCrossings(graph, finish(acyclicLayout(graph)))).toBe(0);
  }
});

test("a grid ranked by its rows or its diagonals has no crossing", () => {
  const grid = gridGraph(6, 6);
  const rows = Float64Array.from(range(36), (v) => Math.floor(v / 6));
  expect(countCrossings(grid, finish(rankedLayout(grid, rows)))).toBe(0);
  expect(countCrossings(grid, finish(acyclicLayout(grid)))).toBe(0);
});

test.each([0, 1e-300, 0.37, 1e300])(
  "heights in steps of %d are kept, with distinct places",
  (step) => {
    for (const seed of range(15)) {
      const heights = Float64Array.from(range(15), (v) => step * pick(seed + 99, v, 4));
      const p = finish(rankedLayout(topologyOf(15, randomPairs(seed, 15, 2 * seed)), heights));
      expect(heightsOf(p)).toEqual(heights);
      expect(p.every(Number.isFinite)).toBe(true);
      expect(countCrossings(topologyOf(15, []), p)).toBe(0);
      const { xmin, xmax, ymin, ymax } = boundsOfPositions(p);
      if (step > 0) expect((xmax - xmin) / (ymax - ymin)).toBeLessThan(2.01);
    }
  },
);

test("an empty graph and a path too deep for recursion lay out", () => {
  expect(finish(acyclicLayout(topologyOf(0, [])))).toHaveLength(0);
  const path = gridGraph(1, 30_000);
  expect(findCycle(path)).toBeUndefined();
  expect(finish(acyclicLayout(path)).at(-1)).toBe(29_999);
});
