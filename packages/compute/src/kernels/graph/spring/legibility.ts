// What makes a small drawing hard to read: crossings, and discs that touch each other or an edge.
import { scatter, type Steps } from "@claryplot/core";
import type { Adjacency, Positions, Topology } from "../topology.ts";
import {
  crossingsOf,
  distanceBetween,
  distanceToEdge,
  intrusion,
  longerSideOf,
} from "./geometry.ts";
import type { MoveRule } from "./stress.ts";

export type IndexedGraph = Topology & Adjacency;

/** The room wanted around the centre of a vertex, as shares of the drawing's longer side. */
const VERTEX_ROOM = 0.07;
const EDGE_ROOM = 0.036;
/** The cost of a direct hit, where a crossing costs 1. */
const VERTEX_HIT = 40;
const EDGE_HIT = 8;
const MOVES_PER_ROUND = 8;

/** The cost of all that is too near to v or to its edges, in a drawing of this size. */
function crowdingAt(graph: IndexedGraph, positions: Positions, v: number, size: number): number {
  const { order, edges, starts, targets } = graph;
  let cost = 0;
  for (let u = 0; u < order; u++) {
    if (u === v) continue;
    cost += VERTEX_HIT * intrusion(distanceBetween(positions, u, v), VERTEX_ROOM * size);
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      if (targets[i] === u) continue;
      cost += EDGE_HIT * intrusion(distanceToEdge(positions, u, v, targets[i]), EDGE_ROOM * size);
    }
  }
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] === v || edges[i + 1] === v) continue;
    const distance = distanceToEdge(positions, v, edges[i], edges[i + 1]);
    cost += EDGE_HIT * intrusion(distance, EDGE_ROOM * size);
  }
  return cost;
}

function crossingsAt(graph: IndexedGraph, positions: Positions, v: number): number {
  let count = 0;
  for (let i = graph.starts[v]; i < graph.starts[v + 1]; i++) {
    count += crossingsOf(graph.edges, positions, v, graph.targets[i]);
  }
  return count;
}

/** Roughly the number of crossings, with crowding counted as so many more. */
export function flawsOf(graph: IndexedGraph, positions: Positions): number {
  const size = longerSideOf(positions);
  let flaws = 0;
  for (let v = 0; v < graph.order; v++) {
    flaws += crossingsAt(graph, positions, v) / 4 + crowdingAt(graph, positions, v, size) / 3;
  }
  return flaws;
}

export function hasCrossing(graph: IndexedGraph, positions: Positions): boolean {
  for (let v = 0; v < graph.order; v++) if (crossingsAt(graph, positions, v) > 0) return true;
  return false;
}

/** Allows the moves after which no edge of the vertex crosses another. */
export function withoutCrossing(graph: IndexedGraph, positions: Positions): MoveRule {
  return (v, x, y) => {
    const [oldX, oldY] = [positions[2 * v], positions[2 * v + 1]];
    positions[2 * v] = x;
    positions[2 * v + 1] = y;
    const count = crossingsAt(graph, positions, v);
    positions[2 * v] = oldX;
    positions[2 * v + 1] = oldY;
    return count === 0;
  };
}

/** Tries short random moves of crowded vertices. A drawing with no crossing gains none. */
export function* uncrowd(
  graph: IndexedGraph,
  positions: Positions,
  rounds: number,
  seed: number,
): Steps<void> {
  const size = longerSideOf(positions);
  const crossingCost = hasCrossing(graph, positions) ? 0.5 : 1e9;
  const homes = positions.slice();
  let draws = 0;

  function costAt(v: number): number {
    const strayed = Math.hypot(
      positions[2 * v] - homes[2 * v],
      positions[2 * v + 1] - homes[2 * v + 1],
    );
    const crossings = crossingCost * crossingsAt(graph, positions, v);
    return crowdingAt(graph, positions, v, size) + crossings + 100 * (strayed / size) ** 2;
  }

  for (let round = 0; round < rounds; round++) {
    const reach = size * (0.02 + 0.1 * (1 - round / rounds));
    for (let v = 0; v < graph.order; v++) {
      if (crowdingAt(graph, positions, v, size) < 0.3) continue;
      let least = costAt(v);
      for (let move = 0; move < MOVES_PER_ROUND; move++) {
        const place = positions.slice(2 * v, 2 * v + 2);
        positions[2 * v] += reach * (scatter(seed, draws++) - 0.5);
        positions[2 * v + 1] += reach * (scatter(seed, draws++) - 0.5);
        const cost = costAt(v);
        if (cost < least) least = cost;
        else positions.set(place, 2 * v);
      }
      yield;
    }
  }
}
