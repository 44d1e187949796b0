// Draws a graph of vertices and edges.
import { type GraphData, graphPlot } from "@claryplot/sdk";
import { callNow } from "../runtime/calls.ts";
import { itemsOf, pairsOf } from "../runtime/containers.ts";
import { spend } from "../runtime/machine.ts";
import { textOf } from "../runtime/text.ts";
import { Callable, Dict, type Named, type Network, Plot, type Value } from "../runtime/values.ts";
import { inSageWords, plainOptions, toCamelCase, toPlain } from "./convert.ts";

/** A tuple, as in a grid, is known by its text. */
export function vertexOf(value: Value): string | number {
  return typeof value === "bigint" ? Number(value) : textOf(value);
}

function byVertex(table: Value): Map<unknown, unknown> {
  return new Map(pairsOf(table).map(([vertex, value]) => [vertexOf(vertex), toPlain(value)]));
}

function byKey(table: Value, convert: (item: Value) => unknown): Map<unknown, unknown> {
  return new Map(pairsOf(table).map(([key, items]) => [toPlain(key), itemsOf(items).map(convert)]));
}

/** Its two ends, and perhaps a label or None. */
function edgeOf(edge: Value): unknown[] {
  return itemsOf(edge).map((part, i) => (i >= 2 && part === null ? null : vertexOf(part)));
}

/** Undefined unless the option names vertices. */
function plainGraphOption(graph: Network, name: string, value: Value): unknown {
  if (value instanceof Dict) {
    if (name === "pos" || name === "vertex_labels") return byVertex(value);
    if (name === "vertex_colors" || name === "heights") return byKey(value, vertexOf);
    return name === "edge_colors" ? byKey(value, edgeOf) : undefined;
  }
  if (value instanceof Callable)
    return new Map(
      itemsOf(graph).map((vertex) => [vertexOf(vertex), textOf(callNow(value, vertex))]),
    );
  return name === "partition"
    ? itemsOf(value).map((cell) => itemsOf(cell).map(vertexOf))
    : undefined;
}

function plainGraphOptions(graph: Network, given: Named): Record<string, unknown> {
  const others = new Map<string, Value>();
  const own: [string, unknown][] = [];
  for (const [name, value] of given) {
    const plain = plainGraphOption(graph, name, value);
    if (plain === undefined) others.set(name, value);
    else own.push([toCamelCase(name), plain]);
  }
  return { ...plainOptions(others), ...Object.fromEntries(own) };
}

export function plotNetwork(graph: Network, given: Named): Plot {
  const data = {
    vertices: itemsOf(graph).map(vertexOf),
    edges: graph.edges.map(edgeOf),
    directed: graph.isDirected,
    ...(graph.positions && { pos: byVertex(graph.positions) }),
  };
  let options: Record<string, unknown> = {};
  const restyle = (more: Named): ReturnType<typeof graphPlot> => {
    spend(250 + 20 * data.edges.length);
    options = { ...options, ...plainGraphOptions(graph, more) };
    return inSageWords(() => graphPlot(data as GraphData, options));
  };
  return Object.assign(new Plot(restyle(given)), { restyle });
}
