import type { Steps } from "@claryplot/core";
import { normalized } from "../pack.ts";
import { type Positions, simplified, type Topology } from "../topology.ts";
import { drawFresh } from "./fresh.ts";
import type { SpringOptions } from "./options.ts";
import { resumeFrom } from "./resume.ts";

export type { SpringOptions };

/** Normalized, unless `start` gives places: then it keeps about their position and scale. */
export function* springLayout(graph: Topology, options: SpringOptions): Steps<Positions> {
  const simple = simplified(graph);
  const { start } = options;
  if (start) {
    const vertices = Int32Array.from({ length: graph.order }, (_, v) => v);
    const given = vertices.filter(
      (v) => Number.isFinite(start[2 * v]) && Number.isFinite(start[2 * v + 1]),
    );
    if (given.length > 0) return yield* resumeFrom(simple, start, given, options);
  }
  return normalized(yield* drawFresh(simple, options));
}
