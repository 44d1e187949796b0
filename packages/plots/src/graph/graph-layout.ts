import {
  Cache,
  type Nullable,
  readOptionSet,
  reportWarnings,
  type ShowOptions,
  snapshotOptions,
  tidyOptions,
  untilComplete,
} from "@claryplot/figure";
import type { GraphLike, Vertex } from "./graph.ts";
import { readGraph } from "./input/read-graph.ts";
import { LAYOUT_READERS, type LayoutOptions } from "./layout-options.ts";
import { GraphPositions } from "./placement.ts";
import { planLayout } from "./plan.ts";

/** Where `graphPlot` would put each vertex, in the form that its option `pos` takes. */
export async function graphLayout(
  graph: GraphLike,
  options?: Nullable<LayoutOptions> & Pick<ShowOptions, "onWarning">,
): Promise<Map<Vertex, [x: number, y: number]>> {
  const { onWarning, ...own } = snapshotOptions(options, "The options of graphLayout");
  const settings = tidyOptions(LAYOUT_READERS, own, "graphLayout");
  const read = readGraph(graph, settings.directed);
  const plan = planLayout(read, settings);
  reportWarnings(readOptionSet({ onWarning }, "graphLayout").settings, plan.warnings);

  const placement = new GraphPositions(plan);
  const at =
    (await untilComplete({ cache: new Cache() }, ({ compute }) => placement.find(compute))) ?? [];
  return new Map(read.vertices.map((vertex, i) => [vertex, [at[2 * i], at[2 * i + 1]]]));
}
