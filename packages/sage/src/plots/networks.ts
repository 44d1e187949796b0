// Graphs of vertices and edges, as far as drawing them needs.
import { type GraphData, graphs } from "@claryplot/sdk";
import { copyOf } from "../library/container-methods.ts";
import { rangeOf } from "../library/ranges.ts";
import { countOf } from "../math/scalars.ts";
import { type Body, functionsIn, namedIn, type Table } from "../runtime/calls.ts";
import { areEqual, isTrue } from "../runtime/comparisons.ts";
import {
  dictOf,
  exactly,
  isSequence,
  itemsOf,
  keyOf,
  lengthOf,
  pairsOf,
  setOf,
} from "../runtime/containers.ts";
import { itemOf, setItem } from "../runtime/indexing.ts";
import { allot, emit, Raised, spend, unsupported } from "../runtime/machine.ts";
import { Dict, type Edge, Matrix, Module, Network, Tuple, type Value } from "../runtime/values.ts";
import { fromPlain, inSageWords } from "./convert.ts";
import { plotNetwork, vertexOf } from "./network-plots.ts";

function addVertices(graph: Network, vertices: Value): void {
  for (const vertex of itemsOf(vertices)) setItem(graph.vertices, vertex, null);
}

/** A vertex may be a tuple, as in a grid. */
function isSameVertex(a: Value, b: Value): boolean {
  return a === b || (typeof a === "object" && keyOf(a) === keyOf(b));
}

function edgesBetween(graph: Network, u: Value, v: Value): Edge[] {
  const joins = (tail: Value, head: Value): boolean =>
    isSameVertex(tail, u) && isSameVertex(head, v);
  spend(graph.edges.length / 4);
  return graph.edges.filter(
    ([tail, head]) => joins(tail, head) || (!graph.isDirected && joins(head, tail)),
  );
}

function addEdges(graph: Network, edges: Value): void {
  const keyFor = (u: Value, v: Value): string =>
    (graph.isDirected ? [u, v].map(keyOf) : [u, v].map(keyOf).sort()).join();
  const known = new Map(
    graph.hasMultipleEdges ? [] : graph.edges.map((edge) => [keyFor(edge[0], edge[1]), edge]),
  );
  for (const edge of itemsOf(edges)) {
    const [u, v, label = null] = lengthOf(edge) === 3 ? itemsOf(edge) : exactly(2, edge);
    if (areEqual(u, v) && !graph.hasLoops)
      throw new Raised(
        "ValueError",
        "This graph has no loops. Make it with loops=True, or call allow_loops(True).",
      );
    addVertices(graph, [u, v]);
    const key = keyFor(u, v);
    const old = graph.hasMultipleEdges ? undefined : known.get(key);
    if (old) {
      old[2] = label;
    } else {
      const added: Edge = [u, v, label];
      graph.edges.push(added);
      known.set(key, added);
    }
  }
}

function edgesIn(adjacency: Dict): Value[] {
  return pairsOf(adjacency).flatMap(([u, others]) => {
    if (!(others instanceof Dict) || others.isSet) return itemsOf(others).map((v) => [u, v]);
    return pairsOf(others).flatMap(([v, label]) =>
      (Array.isArray(label) ? label : [label]).map((one) => [u, v, one]),
    );
  });
}

function edgesInMatrix({ rows }: Matrix, isDirected: boolean): Value[] {
  return rows.flatMap((row, i) =>
    row.flatMap((entry, j) =>
      isTrue(entry) && (isDirected || i <= j) ? [[BigInt(i), BigInt(j)]] : [],
    ),
  );
}

/** The vertices that are listed apart, and the edges, in each of the forms that Graph takes. */
function partsOfGraph(data: Value, isDirected: boolean): [vertices: Value, edges: Value] {
  if (typeof data === "bigint") return [rangeOf(data), []];
  if (data instanceof Matrix)
    return [rangeOf(BigInt(data.rows.length)), edgesInMatrix(data, isDirected)];
  if (data instanceof Dict) return [data, edgesIn(data)];
  if (data instanceof Network) return [data, data.edges];
  if (typeof data === "string")
    throw unsupported(
      "A graph from a string",
      "Give a dictionary of neighbours, or a list of edges.",
    );
  const second = lengthOf(data) === 2 ? itemOf(data, 1n) : null;
  return Array.isArray(second) && second.every(isSequence)
    ? [itemOf(data, 0n), second]
    : [[], data];
}

function makeNetwork(
  isDirected: boolean,
  data: Value = [],
  pos: Value = null,
  loops?: Value,
  multiedges?: Value,
): Network {
  const model = data instanceof Network ? data : undefined;
  const graph = new Network(isDirected);
  graph.positions = model ? model.positions : pos;
  graph.hasMultipleEdges = model ? model.hasMultipleEdges : isTrue(multiedges);
  // A loop among the first edges allows loops.
  graph.hasLoops = true;
  const [vertices, edges] = partsOfGraph(data, isDirected);
  addVertices(graph, vertices);
  addEdges(graph, edges);
  graph.hasLoops = isTrue(loops) || model?.hasLoops || graph.edges.some(([u, v]) => areEqual(u, v));
  return graph;
}

function fromData({ vertices = [], edges, pos }: GraphData): Network {
  const graph = new Network(false);
  addVertices(
    graph,
    [...vertices].map((vertex) => fromPlain(vertex, true)),
  );
  addEdges(
    graph,
    [...edges].map((edge) => fromPlain(edge, true)),
  );
  const placeOf = (vertex: Value): unknown =>
    pos instanceof Map
      ? pos.get(vertexOf(vertex))
      : (pos as Record<string, unknown>)[vertexOf(vertex)];
  if (pos)
    graph.positions = dictOf(itemsOf(graph).map((vertex) => [vertex, fromPlain(placeOf(vertex))]));
  return graph;
}

export const NETWORKS: Table = {
  "Graph(data?, pos?, loops?, multiedges?, sparse?, weighted?, format?, name?)": (
    ...args: Value[]
  ) => makeNetwork(false, ...args),
  "DiGraph(data?, pos?, loops?, multiedges?, sparse?, weighted?, format?, name?)": (
    ...args: Value[]
  ) => makeNetwork(true, ...args),
};

export function graphsModule(): Module {
  const makers = Object.entries(graphs).filter(([name]) => name.endsWith("Graph")) as [
    string,
    (...sizes: number[]) => GraphData,
  ][];
  const table = makers.map(([name, make]): [string, Body] => [
    `${name[0].toUpperCase()}${name.slice(1)}(*sizes)`,
    (sizes: Value[]) => fromData(inSageWords(() => make(...sizes.map(countOf)))),
  ]);
  return new Module("graphs", functionsIn(Object.fromEntries(table)));
}

/** The other end of each edge at a vertex. A loop is there twice. */
function farEnds(graph: Network, vertex: Value): Value[] {
  return graph.edges.flatMap(([u, v]) => [
    ...(areEqual(u, vertex) ? [v] : []),
    ...(areEqual(v, vertex) ? [u] : []),
  ]);
}

export const NETWORK_METHODS: Table = {
  "plot|graphplot(**options)": (graph: Network, options: Dict) =>
    plotNetwork(graph, namedIn(options)),
  "show(**options)": (graph: Network, options: Dict) =>
    emit({ type: "figure", figure: plotNetwork(graph, namedIn(options)).figure }),
  "add_vertex(vertex)": (graph: Network, vertex: Value) => addVertices(graph, [vertex]),
  "add_vertices(vertices)": addVertices,
  "add_edge(*edge)": (graph: Network, edge: Value[]) =>
    addEdges(graph, edge.length === 1 ? edge : [edge]),
  "add_edges(edges)": addEdges,
  "add_path(vertices)": (graph: Network, vertices: Value) =>
    addEdges(
      graph,
      itemsOf(vertices)
        .slice(1)
        .map((v, i) => [itemOf(vertices, BigInt(i)), v]),
    ),
  "delete_edge(u, v)": (graph: Network, u: Value, v: Value) => {
    const [gone] = edgesBetween(graph, u, v);
    graph.edges = graph.edges.filter((edge) => edge !== gone);
  },
  "allow_loops(flag)": (graph: Network, flag: Value) => {
    graph.hasLoops = isTrue(flag);
  },
  "allow_multiple_edges(flag)": (graph: Network, flag: Value) => {
    graph.hasMultipleEdges = isTrue(flag);
  },
  "set_edge_label(u, v, label)": (graph: Network, u: Value, v: Value, label: Value) =>
    edgesBetween(graph, u, v).forEach((edge) => (edge[2] = label)),
  "set_pos(pos)": (graph: Network, pos: Value) => {
    graph.positions = pos;
  },
  "get_pos()": (graph: Network) => graph.positions,
  "copy(sparse?)": copyOf,
  "vertices(sort?)": itemsOf,
  "edges(labels?, sort?)": ({ edges }: Network, labels: Value = true) => {
    allot(edges.length);
    return edges.map((edge) => new Tuple(edge.slice(0, isTrue(labels) ? 3 : 2)));
  },
  "has_edge(u, v)": (graph: Network, u: Value, v: Value) => edgesBetween(graph, u, v).length > 0,
  "neighbors(vertex)": (graph: Network, vertex: Value) => itemsOf(setOf(farEnds(graph, vertex))),
  "degree(vertex)": (graph: Network, vertex: Value) => BigInt(farEnds(graph, vertex).length),
  "order|num_verts()": (graph: Network) => BigInt(lengthOf(graph)),
  "size|num_edges()": ({ edges }: Network) => BigInt(edges.length),
};
