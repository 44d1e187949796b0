// What the options say of each vertex and edge. Undefined is what they leave to the defaults.
import { fromHsv, PlotError, quote, readColor, type Rgba } from "@claryplot/core";
import {
  invalid,
  isList,
  itemsOf,
  type Marker,
  orNull,
  type RawOptions,
  readText,
} from "@claryplot/figure";
import { bundlesOf, type EdgeLabel, type Graph, indexOfVertex, pairKey } from "./graph.ts";
import { readVertexList } from "./layout-options.ts";
import type { LookSettings, PerVertex } from "./look-options.ts";

type Each<T> = readonly (T | undefined)[];

export interface Look {
  readonly options: LookSettings;
  readonly names: Each<string>;
  readonly sizes: Each<number>;
  readonly shapes: Each<Marker>;
  readonly vertexColors: Each<Rgba>;
  readonly edgeColors: Each<Rgba>;
  /** The edges between each pair of vertices. */
  readonly bundles: ReadonlyMap<number, readonly number[]>;
}

function spread<T>(graph: Graph, given: PerVertex<T> | undefined, name: string): Each<T> {
  if (!given) return [];
  if ("all" in given) return graph.vertices.map(() => given.all);
  const values = new Array<T | undefined>(graph.vertices.length);
  for (const [vertex, value] of given.each) values[indexOfVertex(graph, vertex, name)] = value;
  return values;
}

function namesOf(graph: Graph, { vertexLabels = true }: LookSettings): Each<string> {
  if (typeof vertexLabels === "boolean") return vertexLabels ? graph.vertices.map(String) : [];
  const entries =
    typeof vertexLabels === "function"
      ? graph.vertices.map((vertex) => [String(vertex), vertexLabels(vertex)] as const)
      : Object.entries(vertexLabels);
  const each = entries.map(([vertex, text]): [string, string | undefined] => [
    vertex,
    orNull(readText)(text, `The label of the vertex ${vertex}`),
  ]);
  return spread(graph, { each }, "vertexLabels");
}

/** A Map's key arrives as text, which for [r, g, b] and for a Color lists the channels. */
function colorGroups(given: RawOptions | undefined, name: string): [Rgba, unknown, string][] {
  return Object.entries(given ?? {}).map(([key, items]) => {
    const channels = /^(?:RGB color \()?([\d.e-]+(?:, ?[\d.e-]+){2,3})\)?$/.exec(key)?.[1];
    const color = readColor(channels?.split(",").map(Number) ?? key, `A key of ${name}`);
    return [color, items, `${name}[${quote(key)}]`];
  });
}

function vertexColorsOf(graph: Graph, { partition = [], vertexColors }: LookSettings): Each<Rgba> {
  const colors = new Array<Rgba | undefined>(graph.vertices.length);
  partition.forEach((cell, i) => {
    const color = fromHsv(i / partition.length);
    for (const vertex of cell) colors[indexOfVertex(graph, vertex, "partition")] = color;
  });
  for (const [color, vertices, name] of colorGroups(vertexColors, "vertexColors")) {
    for (const vertex of readVertexList(vertices, name))
      colors[indexOfVertex(graph, vertex, "vertexColors")] = color;
  }
  return colors;
}

function colorsByLabel({ labels }: Graph, { colorByLabel }: LookSettings): (Rgba | undefined)[] {
  if (!colorByLabel) return new Array<undefined>(labels.length);
  const distinct = [...new Set(labels)];
  const colorOf = (label: EdgeLabel, i: number): Rgba | undefined => {
    if (colorByLabel === true) return fromHsv(i / distinct.length);
    const key = String(label);
    const given =
      typeof colorByLabel === "function"
        ? colorByLabel(label)
        : Object.getOwnPropertyDescriptor(colorByLabel, key)?.value;
    return orNull(readColor)(given, `The colour for the label ${quote(label)}`);
  };
  const colors = new Map(distinct.map((label, i) => [label, colorOf(label, i)]));
  return labels.map((label) => colors.get(label));
}

function edgesNamed(
  graph: Graph,
  bundles: Look["bundles"],
  edge: unknown,
  name: string,
): readonly number[] {
  if (!Array.isArray(edge) || edge.length < 2 || edge.length > 3)
    throw invalid(`An item of ${name}`, edge, "an edge as [u, v] or [u, v, label]");
  const { topology, labels, isDirected } = graph;
  const [tail, head] = [0, 1].map((end) => indexOfVertex(graph, edge[end], "edgeColors"));
  const label: unknown = edge[2] ?? null;
  const between = (bundles.get(pairKey(topology, tail, head)) ?? []).filter(
    (i) => !isDirected || topology.edges[2 * i] === tail,
  );
  const found = between.filter((i) => label === null || String(labels[i]) === String(label));
  if (found.length > 0) return found;
  throw new PlotError(
    "invalid-option",
    `edgeColors names the edge ${quote(edge)}, which is not in the graph. Check its ends, its direction and its label.`,
  );
}

export function lookOf(graph: Graph, options: LookSettings): Look {
  const bundles = bundlesOf(graph.topology);
  const edgeColors = colorsByLabel(graph, options);
  for (const [color, edges, name] of colorGroups(options.edgeColors, "edgeColors")) {
    if (!isList(edges)) throw invalid(name, edges, "a list of edges");
    for (const edge of itemsOf(edges, name)) {
      for (const index of edgesNamed(graph, bundles, edge, name)) edgeColors[index] = color;
    }
  }
  return {
    options,
    names: namesOf(graph, options),
    sizes: spread(graph, options.vertexSize, "vertexSize"),
    shapes: spread(graph, options.vertexShape, "vertexShape"),
    vertexColors: vertexColorsOf(graph, options),
    edgeColors,
    bundles,
  };
}
