import {
  type Compute,
  JobBoard,
  type Nullable,
  readSettings,
  readTable,
  reportWarnings,
  type ShowOptions,
  snapshotOptions,
} from "@claryplot/core";
import type { GraphLike, Vertex } from "./graph.ts";
import { LAYOUT_READERS, type LayoutOptions } from "./layout-options.ts";
import { Placement } from "./placement.ts";
import { planLayout } from "./plan.ts";
import { readGraph } from "./input/read-graph.ts";

/** Where `graphPlot` would put each vertex, in the form that its option `pos` takes. */
export async function graphLayout(
  graph: GraphLike,
  options?: Nullable<LayoutOptions> & Pick<ShowOptions, "onWarning">,
): Promise<Map<Vertex, [x: number, y: number]>> {
  const { onWarning, ...own } = snapshotOptions(options, "The options of graphLayout");
  const settings = readTable(LAYOUT_READERS, own, "graphLayout");
  const read = readGraph(graph, settings.directed);
  const plan = planLayout(read, settings);
  reportWarnings(readSettings({ onWarning }), plan.warnings);

  const jobs = new JobBoard();
  let pending: Promise<void> | undefined;
  const compute: Compute = (task, input) => {
    const answer = jobs.request(task, input, "background");
    if (!(answer instanceof Promise)) return answer.value;
    pending = answer;
    return undefined;
  };
  const placement = new Placement(plan);
  for (;;) {
    const at = placement.find(compute);
    if (at) return new Map(read.vertices.map((vertex, i) => [vertex, [at[2 * i], at[2 * i + 1]]]));
    await pending;
  }
}
