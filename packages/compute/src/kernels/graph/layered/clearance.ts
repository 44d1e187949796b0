// Moves vertices sideways, off the edges that pass their level. The drawing is 1 high.
import { scatter, type Steps } from "@claryplot/core";
import { crossingsOf, distanceBetween, distanceToEdge, intrusion } from "../spring/geometry.ts";
import type { Positions } from "../topology.ts";
import { type LevelledGraph, neighboursOf } from "./levels.ts";

const ROUNDS = 6;
/** The moves that a vertex tries, in units of the room it wants. */
const SHIFTS = [0.5, 1, 1.5, 2, 3, 4, 6].flatMap((shift) => [shift, -shift]);
const MOST_ROOM = 0.06;
/** The largest product of the numbers of vertices and edges for which moves are searched. */
const MOST_SEARCHED = 60_000;

function crowdingAt(graph: LevelledGraph, positions: Positions, v: number, room: number): number {
  const { order, edges, starts, targets } = graph;
  let crowding = 0;
  for (let u = 0; u < order; u++) {
    if (u === v) continue;
    crowding += 4 * intrusion(distanceBetween(positions, u, v), 1.6 * room);
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      if (targets[i] !== u)
        crowding += intrusion(distanceToEdge(positions, u, v, targets[i]), room);
    }
  }
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] === v || edges[i + 1] === v) continue;
    crowding += intrusion(distanceToEdge(positions, v, edges[i], edges[i + 1]), room);
  }
  return crowding;
}

function moveClear(graph: LevelledGraph, positions: Positions, v: number, room: number): void {
  const home = positions[2 * v];
  let [best, least] = [home, Infinity];
  for (const shift of [0, ...SHIFTS]) {
    positions[2 * v] = home + shift * room;
    if (shift !== 0 && Math.abs(positions[2 * v]) > 1) continue;
    let cost = crowdingAt(graph, positions, v, room) + 0.01 * Math.abs(shift);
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
      positions[2 * v] += (spacing * (scatter(0, levels[v]) - 0.5)) / 2;
    }
    return;
  }
  const room = Math.min(MOST_ROOM, 0.6 * spacing);
  for (let round = 0; round < ROUNDS; round++) {
    for (let v = 0; v < order; v++) {
      if (crowdingAt(graph, positions, v, room) > 0.05) moveClear(graph, positions, v, room);
      yield;
    }
  }
}
