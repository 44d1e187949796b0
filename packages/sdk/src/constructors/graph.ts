import { type GraphLike, graphPlotKind, type GraphPlotOptions } from "@claryplot/plots";
import { type Constructor, constructorOf } from "../figure/constructor.ts";

export { graphLayout, graphs } from "@claryplot/plots";
export type {
  AdjacencyLike,
  EdgeLabel,
  EdgeLike,
  GraphData,
  GraphLike,
  GraphPlotOptions,
  LayoutName,
  LayoutOptions,
  NamedGraph,
  Vertex,
} from "@claryplot/plots";

/** A graph of vertices and edges, laid out as its options say. */
export const graphPlot: Constructor<[graph: GraphLike], GraphPlotOptions> =
  /* @__PURE__ */ constructorOf(graphPlotKind);
