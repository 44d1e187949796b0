// A graph as users write it, and as the rest of the code reads it.
import type { Topology } from "@claryplot/compute";
import { didYouMean, PlotError, quote } from "@claryplot/core";
import type { PointLike } from "../shared/points.ts";

/** A vertex's name. */
export type Vertex = number | string;
/** What is written on an edge; null for nothing. */
export type EdgeLabel = string | number | null;
/** An edge from one vertex to another, perhaps with a label. */
export type EdgeLike = readonly [tail: Vertex, head: Vertex, label?: EdgeLabel];
/** An object or a Map whose keys are vertices. */
export type ByVertex<Value> = Readonly<Record<Vertex, Value>> | ReadonlyMap<Vertex, Value>;

/** A graph as lists of its vertices and edges. */
export interface GraphData {
  /** Defaults to the ends of the edges. */
  readonly vertices?: Iterable<Vertex>;
  /** Each as `[tail, head]` or `[tail, head, label]`. */
  readonly edges: Iterable<EdgeLike | readonly Vertex[]>;
  /** Defaults to false. */
  readonly directed?: boolean;
  /** Where the vertices lie unless a layout is asked for. */
  readonly pos?: ByVertex<PointLike>;
}

/** Each vertex's neighbours: a list, or the label of the edge to each. */
export type AdjacencyLike = ByVertex<Iterable<Vertex> | ByVertex<EdgeLabel | readonly EdgeLabel[]>>;

/** A string is in the graph6, sparse6 or dig6 format. */
export type GraphLike = GraphData | GraphData["edges"] | AdjacencyLike | string;

export interface Graph {
  readonly topology: Topology;
  readonly vertices: readonly Vertex[];
  /** By each vertex's text, since an object's keys are text. */
  readonly indices: ReadonlyMap<string, number>;
  /** One for each edge. */
  readonly labels: readonly EdgeLabel[];
  readonly isDirected: boolean;
  /** Its own positions, as they were given. */
  readonly pos?: unknown;
}

export const MOST_VERTICES = 300_000;
export const MOST_EDGES = 500_000;

export function checkSize(vertices: number, edges: number): void {
  if (vertices <= MOST_VERTICES && edges <= MOST_EDGES) return;
  const excess = vertices > MOST_VERTICES ? `${MOST_VERTICES} vertices` : `${MOST_EDGES} edges`;
  throw new PlotError("limit", `The graph has more than ${excess}. Draw a part of it.`);
}

/** `name` is the option that names the vertex. */
export function indexOfVertex({ indices }: Graph, vertex: unknown, name: string): number {
  const isName = typeof vertex === "string" || typeof vertex === "number";
  const index = isName ? indices.get(String(vertex)) : undefined;
  if (index !== undefined) return index;
  const advice = typeof vertex === "string" ? didYouMean(vertex, indices.keys()) : "";
  throw new PlotError(
    "invalid-option",
    `${name} names the vertex ${quote(vertex)}, which is not in the graph.${advice || " Add it to the graph, or leave it out."}`,
  );
}

/** The same for every edge between two vertices, whichever way it runs. */
export function pairKey({ order }: Topology, u: number, v: number): number {
  return Math.min(u, v) * order + Math.max(u, v);
}

/** The edges between each pair of vertices, by `pairKey`. */
export function bundlesOf(topology: Topology): Map<number, number[]> {
  const { edges } = topology;
  const bundles = new Map<number, number[]>();
  for (let edge = 0; 2 * edge < edges.length; edge++) {
    const key = pairKey(topology, edges[2 * edge], edges[2 * edge + 1]);
    const bundle = bundles.get(key);
    if (bundle) bundle.push(edge);
    else bundles.set(key, [edge]);
  }
  return bundles;
}
