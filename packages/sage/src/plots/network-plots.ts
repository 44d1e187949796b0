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

function edgeOf(edge: Value): unknown[] {
  return itemsOf(edge).map((part, i) =>
    i < 2 ? vertexOf(part) : part === null ? null : vertexOf(part),
  );
}

function plainGraphOptions(graph: Network, given: Named): Record<string, unknown> {
  const options = new Map(given);
  const own = [...given].flatMap(([name, value]) => {
    let plain: unknown;
    if (value instanceof Dict && /^(pos|vertex_labels)$/.test(name)) plain = byVertex(value);
    else if (value instanceof Dict)
      plain = /^(vertex_colors|heights|edge_colors)$/.test(name)
        ? byKey(value, name === "edge_colors" ? edgeOf : vertexOf)
        : undefined;
    else if (value instanceof Callable)
      plain = new Map(
        itemsOf(graph).map((vertex) => [vertexOf(vertex), textOf(callNow(value, vertex))]),
      );
    else if (name === "partition")
      plain = itemsOf(value).map((cell) => itemsOf(cell).map(vertexOf));
    return plain !== undefined && options.delete(name) ? [[toCamelCase(name), plain]] : [];
  });
  return { ...plainOptions(options), ...Object.fromEntries(own) };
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
