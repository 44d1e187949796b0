// Graphviz cannot be paused, so it has a worker of its own, which is ended to cancel it.
import { messageOf } from "@claryplot/core";
import { runGraphviz } from "../kernels/graph/graphviz/engine.ts";
import type { GraphvizInput } from "../kernels/graph/graphviz/task.ts";

onmessage = ({ data }: MessageEvent<GraphvizInput>) => {
  runGraphviz(data).then(
    (positions) => postMessage(positions),
    (error: unknown) => postMessage(messageOf(error)),
  );
};
