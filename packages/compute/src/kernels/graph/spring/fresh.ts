import type { Steps } from "@claryplot/core";
import { type DrawnComponent, packComponents } from "../pack.ts";
import { componentsOf, type Positions, type Topology } from "../topology.ts";
import { drawConnected } from "./connected.ts";
import { gatherComponents } from "./gather.ts";
import { longerSideOf } from "../geometry.ts";
import type { SpringOptions } from "./options.ts";

const MOST_RETRIES = 12;
/** Retries are shared out, since fine points cannot be seen among many vertices. */
const RETRIED_VERTICES = 500;

/** Draws a graph without loops or parallel edges, with edges of length 1 on average. */
export function* drawFresh(graph: Topology, options: SpringOptions): Steps<Positions> {
  const { iterations, seed, byComponent } = options;
  const retries = Math.min(MOST_RETRIES, Math.floor(RETRIED_VERTICES / graph.order));
  const parts: DrawnComponent[] = [];
  let gap = 0.8;
  for (const component of componentsOf(graph)) {
    const effort = { iterations, seed: seed + parts.length, retries };
    const positions = yield* drawConnected(component, effort);
    parts.push({ component, positions });
    gap = Math.max(gap, Math.min(2, longerSideOf(positions) / 12));
    yield;
  }
  return (byComponent ? packComponents : gatherComponents)(graph.order, parts, gap);
}
