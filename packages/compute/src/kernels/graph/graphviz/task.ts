import { type Job, LazyPart, messageOf, PlotError, type Task } from "@claryplot/core";
import { startGraphvizWorker } from "../../../pool/start-graphviz-worker.ts";
import type { Positions, Topology } from "../topology.ts";
import { loadGraphviz } from "./load-parts.ts";

export type GraphvizProgram = "circo" | "dot" | "fdp" | "neato" | "twopi";

export interface GraphvizInput {
  readonly graph: Topology;
  readonly isDirected: boolean;
  readonly program: GraphvizProgram;
  readonly seed: number;
}

const engine = /* @__PURE__ */ new LazyPart("Graphviz", loadGraphviz);

function failure({ program }: GraphvizInput, reason: string): PlotError {
  if (/Content.Security.Policy|CSP/i.test(reason)) {
    const cure = `Add 'wasm-unsafe-eval' to script-src, or use another layout.`;
    return new PlotError(
      "load-failed",
      `The page's policy forbids Graphviz's WebAssembly. ${cure}`,
    );
  }
  const problem = `Graphviz's ${program} could not lay out this graph (${reason}).`;
  return new PlotError("invalid-layout", `${problem} Try another prog, or layout: "spring".`);
}

async function runHere(input: GraphvizInput): Promise<Positions> {
  const { runGraphviz } = await engine.get();
  return runGraphviz(input).catch((cause: unknown) => {
    throw failure(input, messageOf(cause));
  });
}

function runInWorker(input: GraphvizInput): Job<Positions> {
  const worker = startGraphvizWorker();
  const result = new Promise<Positions>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Positions | string>) => {
      worker.terminate();
      if (typeof data === "string") reject(failure(input, data));
      else resolve(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      resolve(runHere(input));
    };
  });
  worker.postMessage(input);
  return { result, cancel: () => worker.terminate() };
}

export const graphvizTask: Task<GraphvizInput, Positions> = {
  start(input) {
    try {
      if (typeof document !== "undefined") return runInWorker(input);
    } catch {
      // The page allows no worker.
    }
    return { result: runHere(input), cancel: () => undefined };
  },
};
