// Carries out a plan, once, wherever is best.
import {
  graphLayoutKernel,
  graphvizTask,
  type LayoutInput,
  type Positions,
  taskOf,
} from "@claryplot/compute";
import type { Compute } from "@claryplot/figure";
import type { Plan } from "./plan.ts";

const layoutTask = /* @__PURE__ */ taskOf(graphLayoutKernel);

/** Up to this many vertices and edges together, a layout is quicker than a worker's reply. */
const SMALL = { searched: 60, direct: 10_000 };

export class GraphPositions {
  private input: LayoutInput | undefined;
  private positions: Positions | undefined;

  constructor(private readonly plan: Plan) {
    if (!plan.graphviz) this.input = { graph: plan.graph, plan: plan.plan, springs: plan.springs };
  }

  /** Undefined while they are being computed. Once found they are kept, since nothing can change them. */
  find(compute: Compute): Positions | undefined {
    const { graphviz } = this.plan;

    if (graphviz && !this.input) this.startFrom(compute(graphvizTask, graphviz));
    const { input } = this;
    if (!input) return undefined;
    this.positions ??= compute(layoutTask, input, isQuick(input) ? "now" : undefined);
    return this.positions;
  }

  private startFrom(positions: Positions | undefined): void {
    const { graph, springs } = this.plan;
    if (positions) this.input = { graph, plan: { name: "given", positions }, springs };
  }
}

function isQuick({ graph, plan, springs }: LayoutInput): boolean {
  const size = graph.order + graph.edges.length / 2;
  if (springs) return size <= SMALL.searched;
  if (plan.name === "planar") return false;
  if (plan.name === "given" || plan.name === "circular") return true;
  return size <= (plan.name === "forest" ? SMALL.direct : SMALL.searched);
}
