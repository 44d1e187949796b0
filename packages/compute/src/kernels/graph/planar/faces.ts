// Chooses, among the embeddings of a graph, one with room to draw in, and lists its faces.
import type { Steps } from "@claryplot/core";
import type { Topology } from "../topology.ts";
import { type Embedding, embeddingOf } from "./embedding.ts";
import { NONE } from "./search.ts";

/** The vertices met on a walk round a face. A cut vertex may be met more than once. */
export type Face = readonly number[];

interface Tracing {
  readonly faces: Face[];
  /** The face of each dart, which fills the corner just before the dart at its tail. */
  readonly owners: Int32Array;
}

function trace(edges: Int32Array, embedding: Embedding): Tracing {
  const successors = new Int32Array(edges.length);
  for (const darts of embedding) {
    darts.forEach((dart, i) => (successors[dart ^ 1] = darts[(i + 1) % darts.length]));
  }
  const faces: Face[] = [];
  const owners = new Int32Array(edges.length).fill(NONE);
  for (const darts of embedding) {
    for (const first of darts) {
      const face: number[] = [];
      for (let dart = first; owners[dart] === NONE; dart = successors[dart]) {
        owners[dart] = faces.length;
        face.push(edges[dart]);
      }
      if (face.length > 0) faces.push(face);
    }
  }
  return { faces, owners };
}

/** A graph is outerplanar if it stays planar with a new vertex joined to all the others. */
function* outerplanarEmbeddingOf({ order, edges }: Topology): Steps<Embedding | undefined> {
  if (edges.length / 2 > 2 * order - 3) return undefined;
  const joined = new Int32Array(edges.length + 2 * order).fill(order);
  joined.set(edges);
  for (let v = 0; v < order; v++) joined[edges.length + 2 * v] = v;
  const embedding = yield* embeddingOf({ order: order + 1, edges: joined });
  return embedding?.slice(0, order).map((darts) => darts.filter((dart) => dart < edges.length));
}

/** A bridge may leave its vertex through any corner, so it is given that of the longest face. */
function withRoomyBridges(edges: Int32Array, embedding: Embedding): Embedding {
  const { owners } = trace(edges, embedding);
  const isBridge = (dart: number): boolean => owners[dart] === owners[dart ^ 1];
  const bridgeless = embedding.map((darts) => darts.filter((dart) => !isBridge(dart)));
  const rest = trace(edges, bridgeless);
  return bridgeless.map((darts, v) => {
    if (darts.length === embedding[v].length) return darts;
    const lengths = darts.map((dart) => rest.faces[rest.owners[dart]].length);
    const roomiest = lengths.reduce((best, length, i) => (length > lengths[best] ? i : best), 0);
    return darts.slice(0, roomiest).concat(embedding[v].filter(isBridge), darts.slice(roomiest));
  });
}

/**
 * Of a connected simple planar graph, with the most promising outer faces first: the longest, and
 * then those with the most edges to fan out.
 */
export function* facesOf(graph: Topology): Steps<Face[]> {
  let embedding = yield* outerplanarEmbeddingOf(graph);
  yield;
  if (!embedding) {
    const arbitrary = yield* embeddingOf(graph);
    if (!arbitrary) throw new RangeError("A planar layout needs a planar graph.");
    yield;
    embedding = withRoomyBridges(graph.edges, arbitrary);
    yield;
  }
  const degrees = embedding.map((darts) => darts.length);
  return trace(graph.edges, embedding)
    .faces.map((face) => ({ face, degree: face.reduce((sum, v) => sum + degrees[v], 0) }))
    .sort((a, b) => b.face.length - a.face.length || b.degree - a.degree)
    .map(({ face }) => face);
}
