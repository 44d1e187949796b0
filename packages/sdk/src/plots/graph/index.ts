export type { AdjacencyLike, EdgeLabel, EdgeLike, GraphData, GraphLike, Vertex } from "./graph.ts";
export { graphLayout } from "./graph-layout.ts";
export { graphPlot, type GraphPlotOptions } from "./graph-plot.ts";
export type { LayoutName, LayoutOptions } from "./layout-options.ts";
export type { NamedGraph } from "./input/named-graphs.ts";
/** Named graphs, with their usual positions: `graphPlot(graphs.petersenGraph())`. */
export * as graphs from "./input/named-graphs.ts";
