// The last pass of the left-right test, which turns sides into an order around each vertex.
import type { Steps } from "@claryplot/core";
import type { Topology } from "../topology.ts";
import { searchOf, walk } from "./search.ts";
import { sidesOf } from "./sides.ts";

/** For each vertex, the darts that leave it, in their order around it. */
export type Embedding = readonly (readonly number[])[];

/** Of a simple graph, or nothing if it is not planar. */
export function* embeddingOf(graph: Topology): Steps<Embedding | undefined> {
  const { edges } = graph;
  const search = searchOf(graph);
  yield;
  const isLeft = sidesOf(graph, search);
  if (!isLeft) return undefined;
  yield;
  const { roots, parents, outgoing } = search;
  const leftToRight = outgoing.map((darts) => [
    ...darts.filter((dart) => isLeft[dart]).reverse(),
    ...darts.filter((dart) => !isLeft[dart]),
  ]);

  const embedding = Array.from(parents, (parent) => (parent < 0 ? [] : [parent ^ 1]));
  // The back edges that have come in on either side of the tree dart being explored from a vertex.
  const leftReturns = outgoing.map((): number[] => []);
  const rightReturns = outgoing.map((): number[] => []);

  function enter(dart: number): boolean {
    const head = edges[dart ^ 1];
    if (parents[head] === dart) return true;
    embedding[edges[dart]].push(dart);
    (isLeft?.[dart] ? leftReturns : rightReturns)[head].push(dart ^ 1);
    return false;
  }

  function leave(dart: number): void {
    const tail = edges[dart];
    const [left, right] = [leftReturns[tail], rightReturns[tail]];
    for (const next of left.reverse().concat(dart, right.reverse())) embedding[tail].push(next);
    left.length = 0;
    right.length = 0;
  }

  for (const root of roots) walk(edges, leftToRight, root, { enter, leave });
  return embedding;
}
