// Moves vertices sideways, off the edges that pass their level. The drawing is 1 high.
import { hash, type Steps } from "@claryplot/core";
import { type Comfort, crowdingAt } from "../crowding.ts";
import { crossingsOf } from "../geometry.ts";
import { neighboursOf, type Positions } from "../topology.ts";
import type { LevelledGraph } from "./levels.ts";

const ROUNDS = 6;
/** The moves that a vertex tries, in units of the room it wants. */
const SHIFTS = [0.5, 1, 1.5, 2, 3, 4, 6].flatMap((shift) => [shift, -shift]);
const MOST_ROOM = 0.06;
/** The largest product of the numbers of vertices and edges for which moves are searched. */
const MOST_SEARCHED = 60_000;

function moveClear(graph: LevelledGraph, positions: Positions, v: number, comfort: Comfort): void {
  const home = positions[2 * v];
  let [best, least] = [home, Infinity];
  for (const shift of [0, ...SHIFTS]) {
    positions[2 * v] = home + shift * comfort.edgeRoom;
    if (shift !== 0 && Math.abs(positions[2 * v]) > 1) continue;
    let cost = crowdingAt(graph, positions, v, comfort) + 0.01 * Math.abs(shift);
    for (const u of neighboursOf(graph, v)) cost += 0.1 * crossingsOf(graph.edges, positions, u, v);
    if (cost < least) [best, least] = [positions[2 * v], cost];
  }
  positions[2 * v] = best;
}

/** `spacing` is the least distance between the vertices of a level. */
export function* clearEdges(
  graph: LevelledGraph,
  positions: Positions,
  spacing: number,
): Steps<void> {
  const { order, edges, levels } = graph;
  if (edges.every((end, i) => Math.abs(levels[end] - levels[edges[i ^ 1]]) <= 1)) return;
  if ((order * edges.length) / 2 > MOST_SEARCHED) {
    // Breaking up the columns at least keeps edges off the centres of vertices.
    for (let v = 0; v < order; v++) {
      positions[2 * v] += (spacing * (hash(0, levels[v]) - 0.5)) / 2;
    }
    return;
  }
  const room = Math.min(MOST_ROOM, 0.6 * spacing);
  const comfort = { vertexRoom: 1.6 * room, edgeRoom: room, vertexHit: 4, edgeHit: 1 };
  for (let round = 0; round < ROUNDS; round++) {
    for (let v = 0; v < order; v++) {
      if (crowdingAt(graph, positions, v, comfort) > 0.05) moveClear(graph, positions, v, comfort);
      yield;
    }
  }
}
