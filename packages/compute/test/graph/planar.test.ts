import { describe, expect, test } from "vitest";
import { facesOf } from "../../src/kernels/graph/planar/faces.ts";
import { isPlanar, planarLayout } from "../../src/kernels/graph/planar/index.ts";
import { meshOf } from "../../src/kernels/graph/planar/mesh.ts";
import { schnyderDrawing } from "../../src/kernels/graph/planar/schnyder.ts";
import { componentsOf } from "../../src/kernels/graph/topology.ts";
import { countCrossings, gridGraph, topologyOf } from "./oracle.ts";
import {
  clearance,
  completePairs,
  generalizedPetersen,
  graphHiding,
  nestedTriangles,
  randomPlanarGraph,
  range,
  seededPicker,
} from "./planar-graphs.ts";

const PATIENCE = { timeout: 60_000 };
/** The radius of a vertex, in a picture 450 pixels high that spans 2 units. */
const VERTEX_RADIUS = 19 / 450;

function finish(steps) {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

function expectPlaneDrawing(graph, leastClearance) {
  expect(isPlanar(graph)).toBe(true);
  const positions = finish(planarLayout(graph));
  expect(positions).toHaveLength(2 * graph.order);
  expect(positions.every((value) => Math.abs(value) <= 1 + 1e-12)).toBe(true);
  expect(countCrossings(graph, positions)).toBe(0);
  expect(clearance(graph, positions)).toBeGreaterThan(leastClearance);
}

function treeOf(order, parentOf) {
  const pairs = range(order - 1).map((i) => [parentOf(i + 1), i + 1]);
  return topologyOf(order, pairs);
}

describe("the planarity test", PATIENCE, () => {
  test.each([
    [5, 1023],
    [6, 32071],
  ])("of the labelled graphs on %i vertices, accepts %i", (order, count) => {
    const pairs = completePairs(order);
    const subsets = range(2 ** pairs.length).map((mask) => pairs.filter((_, i) => (mask >> i) & 1));
    expect(subsets.filter((subset) => isPlanar(topologyOf(order, subset)))).toHaveLength(count);
  });

  test.each([
    ["K5", completePairs(5)],
    ["K3,3", range(9).map((i) => [i % 3, 3 + Math.floor(i / 3)])],
  ])("refuses a hidden subdivision of %s", (_, obstruction) => {
    const pick = seededPicker(1);
    for (let run = 0; run < 200; run++)
      expect(isPlanar(graphHiding(obstruction, pick))).toBe(false);
  });

  test("refuses Petersen's graph, and a long Möbius ladder", () => {
    expect(isPlanar(generalizedPetersen(5, 2))).toBe(false);
    const { order, edges } = gridGraph(20_000, 2);
    const twisted = Int32Array.from([...edges, 0, order - 1, 1, order - 2]);
    expect(isPlanar({ order, edges: twisted })).toBe(false);
  });
});

describe("the planar layout", PATIENCE, () => {
  test.each([
    ["no vertices", topologyOf(0, [])],
    ["one vertex", topologyOf(1, [])],
    ["isolated vertices", topologyOf(7, [])],
    ["an edge", gridGraph(1, 2)],
    ["a path", gridGraph(1, 3)],
    ["a path too long to lie straight", gridGraph(1, 60)],
    ["a triangle", topologyOf(3, completePairs(3))],
    ["K4", topologyOf(4, completePairs(4))],
    ["the cube", generalizedPetersen(4, 1)],
    ["the dodecahedron", generalizedPetersen(10, 2)],
    ["a grid", gridGraph(10, 10)],
    ["a star", treeOf(20, () => 0)],
    ["a binary tree", treeOf(63, (v) => (v - 1) >> 1)],
  ])("keeps the vertices' discs off the edges: %s", (_, graph) => {
    expectPlaneDrawing(graph, VERTEX_RADIUS);
  });

  test("ignores loops and parallel edges", () => {
    const pairs = completePairs(4);
    const multigraph = topologyOf(4, [...pairs, [2, 2], ...pairs.map(([a, b]) => [b, a])]);
    expect(isPlanar(multigraph)).toBe(true);
    expect(finish(planarLayout(multigraph))).toEqual(finish(planarLayout(topologyOf(4, pairs))));
  });

  test("draws random planar graphs, from scattered to maximal", () => {
    const pick = seededPicker(2);
    for (let run = 0; run < 60; run++) {
      expectPlaneDrawing(randomPlanarGraph(3 + pick(30), 15 + pick(100), pick), 0.01);
    }
  });

  test("does not crowd nested triangles exponentially", () => {
    expectPlaneDrawing(nestedTriangles(100), 1e-4);
  });

  test("has a lattice drawing to fall back on, whichever face is outside", () => {
    const pick = seededPicker(3);
    const graphs = range(300).map(() => randomPlanarGraph(3 + pick(40), 20 + pick(90), pick));
    for (const graph of graphs.flatMap(componentsOf).filter(({ order }) => order > 2)) {
      const faces = finish(facesOf(graph));
      expect(graph.order - graph.edges.length / 2 + faces.length).toBe(2);
      const mesh = meshOf(graph.order, faces, faces[pick(faces.length)]);
      const positions = finish(schnyderDrawing(mesh));
      expect(countCrossings(graph, positions)).toBe(0);
      expect(clearance(graph, positions)).toBeGreaterThan(1 / mesh.order ** 2);
    }
  });

  test.each([
    ["path", 100_000, 1],
    ["ladder", 15_000, 2],
  ])("does not overflow the stack on a long %s", (_, rows, columns) => {
    const graph = gridGraph(rows, columns);
    expect(isPlanar(graph)).toBe(true);
    const positions = finish(planarLayout(graph));
    expect(positions.every(Number.isFinite)).toBe(true);
    const places = range(graph.order).map((v) => `${positions[2 * v]} ${positions[2 * v + 1]}`);
    expect(new Set(places).size).toBe(graph.order);
  });
});
