// What makes a small drawing hard to read: crossings, and discs that touch each other or an edge.
import { hash, type Steps } from "@claryplot/core";
import { type Comfort, crowdingAt } from "../crowding.ts";
import { crossingsOf, longerSideOf } from "../geometry.ts";
import type { IndexedGraph, Positions } from "../topology.ts";
import type { MoveRule } from "./stress.ts";

const MOVES_PER_ROUND = 8;

/** For a drawing whose longer side is `size`. A crossing costs 1. */
function comfortFor(size: number): Comfort {
  return { vertexRoom: 0.07 * size, edgeRoom: 0.036 * size, vertexHit: 40, edgeHit: 8 };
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
  const comfort = comfortFor(longerSideOf(positions));
  let flaws = 0;
  for (let v = 0; v < graph.order; v++) {
    flaws += crossingsAt(graph, positions, v) / 4 + crowdingAt(graph, positions, v, comfort) / 3;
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
  const comfort = comfortFor(size);
  const crossingCost = hasCrossing(graph, positions) ? 0.5 : 1e9;
  const homes = positions.slice();
  let draws = 0;

  function costAt(v: number): number {
    const strayed = Math.hypot(
      positions[2 * v] - homes[2 * v],
      positions[2 * v + 1] - homes[2 * v + 1],
    );
    const crossings = crossingCost * crossingsAt(graph, positions, v);
    return crowdingAt(graph, positions, v, comfort) + crossings + 100 * (strayed / size) ** 2;
  }

  for (let round = 0; round < rounds; round++) {
    const reach = size * (0.02 + 0.1 * (1 - round / rounds));
    for (let v = 0; v < graph.order; v++) {
      if (crowdingAt(graph, positions, v, comfort) < 0.3) continue;
      let least = costAt(v);
      for (let move = 0; move < MOVES_PER_ROUND; move++) {
        const place = positions.slice(2 * v, 2 * v + 2);
        positions[2 * v] += reach * (hash(seed, draws++) - 0.5);
        positions[2 * v + 1] += reach * (hash(seed, draws++) - 0.5);
        const cost = costAt(v);
        if (cost < least) least = cost;
        else positions.set(place, 2 * v);
      }
      yield;
    }
  }
}
