// Draws one connected graph from nothing, with edges of length 1 on average.
import type { Steps } from "@claryplot/core";
import { adjacencyOf, type IndexedGraph, type Positions, type Topology } from "../topology.ts";
import { equalAngleTree } from "./equal-angle.ts";
import { relaxForces } from "./forces.ts";
import { distanceBetween, shake, spreadOf } from "../geometry.ts";
import { knownShapeOf } from "./known-shapes.ts";
import { flawsOf, hasCrossing, uncrowd, withoutCrossing } from "./legibility.ts";
import { oriented } from "./orient.ts";
import { pivotMds } from "./pivot-mds.ts";
import { separate } from "./separate.ts";
import { type Springs, springsOf } from "./springs.ts";
import { relaxStress, scaleToRest } from "./stress.ts";

export interface Effort {
  readonly iterations: number;
  readonly seed: number;
  /** How many other starts a small graph may try when the first is flawed. */
  readonly retries: number;
}

/** Up to these sizes, work that grows as the square is affordable. */
const SMALL_ORDER = 100;
const SMALL_EDGE_COUNT = 300;
const GUARDED_TREE_ORDER = 600;
/** With less area than this for each vertex, in square edges, a graph is no mesh. */
const LEAST_MESH_AREA = 0.4;

function withUnitEdges({ edges }: Topology, positions: Positions): Positions {
  let total = 0;
  for (let i = 0; i < edges.length; i += 2)
    total += distanceBetween(positions, edges[i], edges[i + 1]);
  const mean = total / (edges.length / 2);
  return positions.map((value) => value / mean);
}

function* firstDrawing(graph: IndexedGraph, springs: Springs, effort: Effort): Steps<Positions> {
  const { iterations, seed } = effort;
  const isTree = graph.edges.length === 2 * (graph.order - 1);
  const positions = isTree ? equalAngleTree(graph, seed) : yield* pivotMds(springs.pivots, seed);
  if (isTree && graph.order <= GUARDED_TREE_ORDER) {
    yield* relaxStress(springs, positions, iterations, withoutCrossing(graph, positions));
    return positions;
  }
  if (isTree) {
    // Stress would fold the branches of a large tree over each other.
    yield* relaxForces(graph, positions, 2 * iterations);
    return positions;
  }
  scaleToRest(springs, positions);
  shake(positions, 1e-3, seed);
  yield* relaxStress(springs, positions, iterations);
  const area = (2 * Math.PI * spreadOf(positions).radius ** 2) / graph.order;
  const gap = Math.min(0.4, 0.6 * Math.sqrt(area));
  yield* separate(positions, gap, Math.ceil(iterations / 5));
  if (graph.order > SMALL_ORDER && area < LEAST_MESH_AREA) {
    yield* relaxForces(graph, positions, iterations);
  }
  return positions;
}

/** Whether a drawing with edges of length 1 is as clear as a lattice, so that any change harms it. */
function isEven(graph: IndexedGraph, positions: Positions): boolean {
  for (let v = 0; v < graph.order; v++) {
    for (let u = 0; u < v; u++) if (distanceBetween(positions, u, v) < 0.8) return false;
  }
  return !hasCrossing(graph, positions);
}

/** The least flawed of `first` and some other drawings, by stress and by forces in turn. */
function* bestDrawing(
  graph: IndexedGraph,
  springs: Springs,
  first: Positions,
  { iterations, seed, retries }: Effort,
): Steps<Positions> {
  let best = first;
  let fewest = flawsOf(graph, first);
  for (let retry = 0; retry < retries && fewest > 0.5; retry++) {
    const positions = first.slice();
    if (retry > 0) shake(positions, 10 * spreadOf(first).radius, seed + 7919 * retry);
    if (retry % 2 === 0) yield* relaxForces(graph, positions, 4 * iterations);
    else yield* relaxStress(springs, positions, 2 * iterations);
    const flaws = flawsOf(graph, positions);
    if (flaws >= fewest || (hasCrossing(graph, positions) && !hasCrossing(graph, best))) continue;
    [best, fewest] = [positions, flaws];
  }
  return best;
}

/** For a graph without loops or parallel edges. The result is centred on the origin. */
export function* drawConnected(topology: Topology, effort: Effort): Steps<Positions> {
  const { order, edges } = topology;
  const { iterations, seed, retries } = effort;
  if (order === 1) return new Float64Array(2);
  const graph = { order, edges, ...adjacencyOf(topology) };
  const known = knownShapeOf(graph, seed);
  if (known) return oriented(graph, withUnitEdges(graph, known), seed);

  const springs = yield* springsOf(graph, seed);
  let positions = yield* firstDrawing(graph, springs, effort);
  const isSmall = order <= SMALL_ORDER && edges.length <= 2 * SMALL_EDGE_COUNT;
  if (isSmall && iterations > 0 && retries > 0 && !isEven(graph, positions)) {
    positions = yield* bestDrawing(graph, springs, positions, effort);
    yield* uncrowd(graph, positions, Math.ceil(iterations / 4), seed);
  }
  return oriented(graph, withUnitEdges(graph, positions), seed);
}
