// Connected graphs whose best drawing is known beforehand.
import { hash } from "@claryplot/core";
import { type IndexedGraph, neighboursOf, type Positions } from "../topology.ts";
import { searchFrom } from "./distances.ts";

/** The discs of a longer path would touch if it were drawn straight. */
const LONGEST_STRAIGHT_PATH = 20;
/** No more discs than this fit around a circle. */
const MOST_ON_RIM = 60;

function shuffledVertices(order: number, seed: number): number[] {
  const vertices = Array.from({ length: order }, (_, v) => v);
  return vertices.sort((u, v) => hash(seed, u) - hash(seed, v));
}

/** Any vertex that is not a corner lies at the centre. */
function regularPolygon(order: number, corners: readonly number[]): Positions {
  const positions = new Float64Array(2 * order);
  corners.forEach((v, i) => {
    positions[2 * v] = Math.cos((2 * Math.PI * i) / corners.length);
    positions[2 * v + 1] = Math.sin((2 * Math.PI * i) / corners.length);
  });
  return positions;
}

/** The vertices around the hub of a star, a fan or a wheel, in order. */
function rimOf(graph: IndexedGraph, seed: number): number[] | undefined {
  const { order, starts } = graph;
  const degreeOf = (v: number): number => starts[v + 1] - starts[v];
  const vertices = shuffledVertices(order, seed).sort((u, v) => degreeOf(u) - degreeOf(v));
  const [next, hub] = vertices.slice(-2);
  if (degreeOf(hub) < order - 1 || degreeOf(next) > 3) return undefined;
  const seen = new Set([hub]);
  for (const first of vertices) {
    let v: number | undefined = first;
    while (v !== undefined && !seen.has(v)) {
      seen.add(v);
      v = neighboursOf(graph, v).find((u) => !seen.has(u));
    }
  }
  return [...seen].slice(1);
}

/** Steps of 1 along a spiral whose turns are about 2 apart. */
function coil(path: Int32Array, seed: number): Positions {
  const positions = new Float64Array(2 * path.length);
  let radius = 1.5 + hash(seed, 0);
  let angle = 0;
  for (const v of path) {
    positions[2 * v] = radius * Math.cos(angle);
    positions[2 * v + 1] = radius * Math.sin(angle);
    angle += 1 / radius;
    radius += 1 / (Math.PI * radius);
  }
  return positions;
}

/** For complete graphs, stars, fans, wheels and long paths. */
export function knownShapeOf(graph: IndexedGraph, seed: number): Positions | undefined {
  const { order, edges, starts } = graph;
  if (edges.length === order * (order - 1))
    return regularPolygon(order, shuffledVertices(order, seed));
  const rim = order > 5 && order <= MOST_ON_RIM ? rimOf(graph, seed) : undefined;
  if (rim) return regularPolygon(order, rim);
  if (order <= LONGEST_STRAIGHT_PATH || edges.length !== 2 * (order - 1)) return undefined;
  const leaf = starts.findIndex((start, v) => starts[v + 1] === start + 1);
  const { queue, distances } = searchFrom(graph, [leaf]);
  return distances.includes(order - 1) ? coil(queue, seed) : undefined;
}
