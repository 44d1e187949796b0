// Times the spring layout beside d3-force run to rest, and both layouts as graphs grow.
import { forceCenter, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { acyclicLayout } from "../packages/compute/src/kernels/graph/layered/index.ts";
import { springLayout } from "../packages/compute/src/kernels/graph/spring/index.ts";
import type { Topology } from "../packages/compute/src/kernels/graph/topology.ts";
import { hash, type Steps } from "../packages/core/src/index.ts";

const COMPARED_ORDER = 5000;
const ORDERS = [COMPARED_ORDER, 50_000];
const TICKS_TO_REST = 300;

function graphOf(order: number, edgesAt: (v: number) => number[][]): Topology {
  const pairs = Array.from({ length: order }, (_, v) => edgesAt(v)).flat();
  const inside = pairs.filter(([u, v]) => u >= 0 && u < v);
  return { order, edges: Int32Array.from(inside.flat()) };
}

function randomPair(order: number, index: number): number[] {
  const ends = [1, 2].map((seed) => Math.floor(hash(seed, index) * order));
  return ends.sort((u, v) => u - v);
}

/** Every edge points to its greater end, so each of these is acyclic too. */
const FAMILIES: Record<string, (order: number) => Topology> = {
  random: (order) => graphOf(order, (v) => [randomPair(order, v), randomPair(order, order + v)]),
  grid: (order) =>
    graphOf(order, (v) => [
      [v - 100, v],
      [v % 100 > 0 ? v - 1 : -1, v],
    ]),
  tree: (order) => graphOf(order, (v) => [[Math.floor(hash(0, v) * v), v]]),
  star: (order) => graphOf(order, (v) => [[0, v]]),
  "paths of 5": (order) => graphOf(order, (v) => [[v % 5 > 0 ? v - 1 : -1, v]]),
};

function timeSteps(steps: Steps<unknown>): string {
  const start = performance.now();
  let [last, longest, isDone] = [start, 0, false];
  while (!isDone) {
    isDone = steps.next().done === true;
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  }
  return `${(last - start).toFixed(0)} ms (longest step ${longest.toFixed(0)})`;
}

function timeD3({ order, edges }: Topology): string {
  const nodes = Array.from({ length: order }, () => ({}));
  const links = Array.from({ length: edges.length / 2 }, (_, i) => ({
    source: edges[2 * i],
    target: edges[2 * i + 1],
  }));
  const start = performance.now();
  forceSimulation(nodes)
    .force("link", forceLink(links))
    .force("charge", forceManyBody())
    .force("center", forceCenter())
    .stop()
    .tick(TICKS_TO_REST);
  return `${(performance.now() - start).toFixed(0)} ms`;
}

for (const [name, make] of Object.entries(FAMILIES)) {
  for (const order of ORDERS) {
    const graph = make(order);
    const spring = timeSteps(springLayout(graph, { iterations: 50, seed: 0, byComponent: false }));
    console.log(`${name}, ${order} vertices, ${graph.edges.length / 2} edges`);
    console.log(`  spring    ${spring}`);
    console.log(`  acyclic   ${timeSteps(acyclicLayout(graph))}`);
    const isCompared = order === COMPARED_ORDER && (name === "random" || name === "grid");
    if (isCompared) console.log(`  d3-force  ${timeD3(graph)}`);
  }
}
