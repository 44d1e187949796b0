// Graphviz itself, which loads on first use. It sees only numbers, never a user's text.
import { instance } from "@viz-js/viz";
import { normalized } from "../pack.ts";
import type { Positions } from "../topology.ts";
import type { GraphvizInput } from "./task.ts";

function dotOf({ graph: { order, edges }, isDirected, seed }: GraphvizInput): string {
  const lines = [
    isDirected ? "digraph {" : "graph {",
    // Edges are drawn straight, so routing them would only take time.
    `graph [start=${seed + 1}, splines=none, nodesep=0.9, nslimit=10, mclimit=0.5];`,
    'node [shape=circle, label="", width=0.4];',
  ];
  for (let vertex = 0; vertex < order; vertex++) lines.push(`${vertex};`);
  for (let i = 0; i < edges.length; i += 2)
    lines.push(`${edges[i]} ${isDirected ? "->" : "--"} ${edges[i + 1]};`);
  return `${lines.join("\n")}}`;
}

export async function runGraphviz(input: GraphvizInput): Promise<Positions> {
  // An instance keeps its random state, so each layout has a new one.
  const viz = await instance();
  const plain = viz.renderString(dotOf(input), { format: "plain", engine: input.program });
  const positions = new Float64Array(2 * input.graph.order);
  for (const [, vertex, x, y] of plain.matchAll(/^node (\d+) (\S+) (\S+)/gm))
    positions.set([Number(x), Number(y)], 2 * Number(vertex));
  return normalized(positions);
}
