import type { Steps } from "@claryplot/core";
import type { Kernel } from "../../kernel.ts";
import { acyclicLayout, rankedLayout } from "./layered/index.ts";
import { planarLayout } from "./planar/index.ts";
import { springLayout, type SpringOptions } from "./spring/index.ts";
import type { Positions, Topology } from "./topology.ts";
import { forestLayout, type Orientation } from "./tree.ts";

/** A layout that is known to apply to its graph. Given positions are NaN for a vertex with none. */
export type LayoutPlan =
  | { readonly name: "circular" | "acyclic" | "planar" }
  | { readonly name: "given"; readonly positions: Positions | undefined }
  | { readonly name: "ranked"; readonly heights: Float64Array }
  | { readonly name: "forest"; readonly roots: number[]; readonly orientation: Orientation };

export interface LayoutInput {
  readonly graph: Topology;
  readonly plan: LayoutPlan;
  /** Springs then move the vertices, or place those that have no position. */
  readonly springs?: Omit<SpringOptions, "start">;
}

/** The unit circle, anticlockwise from the top. */
function circularLayout(order: number): Positions {
  return Float64Array.from({ length: 2 * order }, (_, i) => {
    const angle = (2 * Math.PI * (i >> 1)) / order;
    return i % 2 === 0 ? 0 - Math.sin(angle) : Math.cos(angle);
  });
}

function* follow(graph: Topology, plan: LayoutPlan): Steps<Positions | undefined> {
  switch (plan.name) {
    case "given":
      return plan.positions?.slice();
    case "circular":
      return circularLayout(graph.order);
    case "forest":
      return forestLayout(graph, plan.roots, plan.orientation);
    case "ranked":
      return yield* rankedLayout(graph, plan.heights);
    case "acyclic":
      return yield* acyclicLayout(graph);
    case "planar":
      return yield* planarLayout(graph);
  }
}

export const graphLayoutKernel: Kernel<LayoutInput, Positions> = {
  name: "graph-layout",
  *run({ graph, plan, springs }) {
    const start = yield* follow(graph, plan);
    if (springs) return yield* springLayout(graph, { ...springs, start });
    return start ?? new Float64Array(2 * graph.order);
  },
};
