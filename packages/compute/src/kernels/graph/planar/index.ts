import type { Steps } from "@claryplot/core";
import { type DrawnComponent, normalized, packComponents } from "../pack.ts";
import { type Positions, type Topology, componentsOf, simplified } from "../topology.ts";
import { connectedDrawing } from "./connected.ts";
import { searchOf } from "./search.ts";
import { sidesOf } from "./sides.ts";

const COMPONENT_GAP = 1;

export function isPlanar(graph: Topology): boolean {
  const simple = simplified(graph);
  const exceedsEulerBound = simple.order > 2 && simple.edges.length / 2 > 3 * simple.order - 6;
  return !exceedsEulerBound && sidesOf(simple, searchOf(simple)) !== undefined;
}

/** A straight-line drawing of a planar graph, in which edges meet only at their ends. */
export function* planarLayout(graph: Topology): Steps<Positions> {
  const simple = simplified(graph);
  yield;
  const parts: DrawnComponent[] = [];
  for (const component of componentsOf(simple)) {
    const share = component.edges.length / simple.edges.length;
    parts.push({ component, positions: yield* connectedDrawing(component, share) });
  }
  return normalized(packComponents(graph.order, parts, COMPONENT_GAP));
}
