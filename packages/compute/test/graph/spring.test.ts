import { hash } from "@claryplot/core";
import { describe, expect, test } from "vitest";
import { boundsOfPositions } from "../../src/kernels/graph/pack.ts";
import { springLayout } from "../../src/kernels/graph/spring/index.ts";
import { repulsionOn } from "../../src/kernels/graph/spring/repulsion.ts";
import { countCrossings, gridGraph, topologyOf } from "./oracle.ts";

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const layOut = (graph, options = {}) =>
  finish(springLayout(graph, { iterations: 50, seed: 0, byComponent: false, ...options }));
const range = (length) => Array.from({ length }, (_, i) => i);
const pick = (seed, index, count) => Math.floor(hash(seed, index) * count);
const shuffled = (items, seed) =>
  range(items.length)
    .sort((i, j) => hash(seed, i) - hash(seed, j))
    .map((i) => items[i]);
const distance = (p, u, v) => Math.hypot(p[2 * u] - p[2 * v], p[2 * u + 1] - p[2 * v + 1]);

function graphWhere(order, isEdge) {
  const pairs = range(order).flatMap((v) => range(v).map((u) => [u, v]));
  return topologyOf(
    order,
    pairs.filter(([u, v]) => isEdge(u, v)),
  );
}

function renumbered({ order, edges }, seed) {
  const names = shuffled(range(order), seed);
  const pairs = range(edges.length / 2).map((i) => [names[edges[2 * i]], names[edges[2 * i + 1]]]);
  return topologyOf(order, shuffled(pairs, seed + 1));
}

function leastDistance(p) {
  let least = Infinity;
  for (let v = 0; 2 * v < p.length; v++)
    for (let u = 0; u < v; u++) least = Math.min(least, distance(p, u, v));
  return least;
}

const isAcross = (u, v) => v === u + 1 && v % 9 > 0;
const TRIANGLES = graphWhere(18, (u, v) => u < 12 && v < 12 && u % 4 === v % 4);

describe("from nothing", () => {
  test.each([
    ["a 10 × 10 grid", gridGraph(10, 10), 25],
    ["an 18 × 20 grid", gridGraph(18, 20), 2],
    ["a ladder", gridGraph(2, 25), 5],
    ["a path", gridGraph(1, 60), 3],
    ["a cycle", graphWhere(30, (u, v) => v - u === 1 || v - u === 29), 5],
    ["a wheel", graphWhere(13, (u, v) => u === 0 || v - u === 1 || v - u === 11), 5],
    [
      "a hexagonal mesh",
      graphWhere(54, (u, v) => isAcross(u, v) || (v === u + 9 && u % 2 === 0)),
      5,
    ],
    [
      "a triangular mesh",
      graphWhere(54, (u, v) => isAcross(u, v) || v === u + 9 || isAcross(u + 9, v)),
      5,
    ],
    ["a tree", graphWhere(40, (u, v) => u === pick(1, v, v)), 4],
    ["triangles and lone vertices", TRIANGLES, 5],
  ])("%s has no crossing, however it is numbered", (_, original, runs) => {
    for (const seed of range(runs)) {
      const graph = renumbered(original, seed);
      expect(countCrossings(graph, layOut(graph, { seed, byComponent: seed % 2 === 1 }))).toBe(0);
    }
  });

  test("a grid stands upright, wide and normalized", () => {
    const p = layOut(gridGraph(9, 4));
    const { xmin, xmax, ymax } = boundsOfPositions(p);
    expect(xmin).toBeCloseTo(-1);
    expect(xmax).toBeCloseTo(1);
    expect(ymax).toBeLessThan(0.6);
    expect(p[1]).toBeCloseTo(p[2 * 32 + 1], 1);
  });

  test("the seed and the iterations decide the picture", () => {
    const graph = gridGraph(5, 5);
    expect(layOut(graph, { seed: 3 })).toEqual(layOut(graph, { seed: 3 }));
    expect(layOut(graph, { seed: 3 })).not.toEqual(layOut(graph, { seed: 4 }));
    expect(layOut(graph, { iterations: 2 })).not.toEqual(layOut(graph));
  });

  test("discs of 19 px stay apart in a picture of 450 px", () => {
    const twins = graphWhere(14, (u, v) => u < 2 && v >= 2);
    const random = range(4).map((seed) => graphWhere(25, (u, v) => hash(seed, 25 * u + v) < 0.15));
    for (const graph of [twins, TRIANGLES, ...random])
      expect(225 * leastDistance(layOut(graph))).toBeGreaterThan(19);
  });

  test("components have edges of one length", () => {
    const p = layOut(
      graphWhere(7, (u, v) => v === u + 1 && v !== 2),
      { byComponent: true },
    );
    expect(distance(p, 0, 1) / distance(p, 3, 4)).toBeCloseTo(1, 1);
  });

  test("an empty graph has no places", () => {
    expect(layOut(topologyOf(0, []))).toHaveLength(0);
  });
});

describe("from a start", () => {
  const grid = gridGraph(5, 5);
  const start = Float64Array.from(
    range(25).flatMap((v) => [100 + 7 * (v % 5) + hash(0, v), 7 * Math.floor(v / 5)]),
  );

  test("the drawing keeps its place and scale", () => {
    const p = layOut(grid, { start });
    expect(p).not.toEqual(start);
    p.forEach((value, i) => expect(Math.abs(value - start[i])).toBeLessThan(2));
  });

  test.each([{ iterations: 0 }, { isPinned: true }])("%o keeps the given places", (options) => {
    const p = layOut(grid, { ...options, start: start.slice().fill(NaN, 30) });
    expect(p.slice(0, 30)).toEqual(start.slice(0, 30));
    expect(leastDistance(p)).toBeGreaterThan(0);
  });

  test.each([0, 1e-300, 1, 1e300])(
    "a line with steps of %d gives finite, distinct places",
    (step) => {
      for (const seed of range(20)) {
        const order = 1 + pick(seed, 100, 12);
        const pairs = range(seed).map((i) => [pick(seed, i, order), pick(seed, 50 + i, order)]);
        const line = Float64Array.from(
          range(order).flatMap((v) => (v % 3 === 2 ? [NaN, NaN] : [v * step, 0])),
        );
        const p = layOut(topologyOf(order, pairs), { seed, start: line });
        expect(p.every(Number.isFinite)).toBe(true);
        expect(leastDistance(p)).toBeGreaterThan(0);
      }
    },
  );
});

test("grouped repulsion is within a few percent of the sum over all pairs", () => {
  const p = Float64Array.from(range(1000), (i) => hash(0, i));
  const forces = finish(repulsionOn(p));
  let [error, total] = [0, 0];
  for (const v of range(500)) {
    const others = range(500).filter((u) => u !== v);
    const exact = others.reduce(
      (sum, u) => sum + (p[2 * v] - p[2 * u]) / distance(p, u, v) ** 2,
      0,
    );
    error += Math.abs(forces[2 * v] - exact);
    total += Math.abs(exact);
  }
  expect(error / total).toBeLessThan(0.03);
});
