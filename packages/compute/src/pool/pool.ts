// The workers that all figures share. They are an optimisation: without them, the same kernels run here.
import { type Job, PlotError } from "@claryplot/core";
import type { Kernel } from "../kernel.ts";
import { Link } from "./link.ts";
import { runInSlices } from "./slices.ts";

const MOST_WORKERS = 4;
/** A job that has lost this many workers runs on the calling thread. */
const ATTEMPTS = 2;

const links = new Set<Link>();
/** After a worker has failed to load, none is tried for so many milliseconds. */
const RETRY_AFTER = 3000;

let failedAt = -Infinity;
let jobsMade = 0;

/** The least busy worker, or a new one if all are busy and a core is free. */
function freeLink(): Link | undefined {
  if (Date.now() - failedAt < RETRY_AFTER) return undefined;
  const [idlest] = [...links].sort((a, b) => a.load - b.load);
  const most = Math.min(MOST_WORKERS, Math.max(1, navigator.hardwareConcurrency - 1));
  if (idlest && (idlest.load === 0 || links.size >= most)) return idlest;
  try {
    const link: Link = new Link((hasFailed) => {
      links.delete(link);
      if (hasFailed && !link.hasAnswered) failedAt = Date.now();
    });
    links.add(link);
    return link;
  } catch {
    failedAt = Date.now();
    return undefined;
  }
}

function holdsFunction(value: unknown): boolean {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value))
    return typeof value === "function";
  return Object.values(value).some(holdsFunction);
}

export function startJob<Input, Output>(kernel: Kernel<Input, Output>, input: Input): Job<Output> {
  const id = ++jobsMade;
  let isCancelled = false;
  let stop: (() => void) | undefined;
  const never = (): Promise<never> => new Promise(() => undefined);

  async function run(): Promise<Output> {
    for (let attempt = holdsFunction(input) ? ATTEMPTS : 0; attempt < ATTEMPTS; attempt++) {
      const link = freeLink();
      if (!link) break;
      stop = () => link.cancel(id);
      const reply = await link.run(id, kernel.name, input);
      if (isCancelled || reply === undefined) return never();
      if (reply === "lost") continue;
      if ("output" in reply) return reply.output as Output;
      if (reply.code) throw new PlotError(reply.code, reply.message);
      // Any other fault is the worker's own, or will happen again here with a useful stack.
      break;
    }
    const job = runInSlices(kernel.run(input));
    stop = job.cancel;
    return job.result;
  }
  return {
    result: run(),
    cancel() {
      isCancelled = true;
      stop?.();
    },
  };
}
