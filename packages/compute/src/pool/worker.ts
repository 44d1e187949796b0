// What runs inside a worker.
import { messageOf, PlotError, type PlotErrorCode } from "@claryplot/core";
import { expose, transfer } from "comlink";
import type { Kernel } from "../kernel.ts";
import * as kernels from "../kernels/all.ts";
import { runInSlices } from "./slices.ts";

/** Nothing, if the job was cancelled. */
export type Reply =
  | { readonly output: unknown }
  | { readonly message: string; readonly code?: PlotErrorCode }
  | undefined;

const ALL: readonly Kernel<never, unknown>[] = Object.values(kernels);
const cancels = new Map<number, () => void>();

function buffersOf(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === "object" && value !== null) {
    for (const part of Object.values(value)) buffersOf(part, found);
  }
  return found;
}

const service = {
  async run(id: number, name: string, input: unknown): Promise<Reply> {
    try {
      const kernel = ALL.find((candidate) => candidate.name === name);
      if (!kernel)
        throw new Error(`The worker has no kernel "${name}". Is it from another version?`);
      const job = runInSlices(kernel.run(input as never));
      const cancelled = new Promise<undefined>((resolve) =>
        cancels.set(id, () => resolve(void job.cancel())),
      );
      const reply = await Promise.race([job.result.then((output) => ({ output })), cancelled]);
      return reply && transfer(reply, [...buffersOf(reply.output)]);
    } catch (error) {
      return {
        message: messageOf(error),
        code: error instanceof PlotError ? error.code : undefined,
      };
    } finally {
      cancels.delete(id);
    }
  },
  cancel(id: number): void {
    cancels.get(id)?.();
  },
  /** Its answer shows that the worker is alive. */
  ping(): boolean {
    return true;
  },
};

export type Service = typeof service;
expose(service);
