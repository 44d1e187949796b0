// What one element has asked for: files, the results of programs, and the figures of its children.
import { messageOf, PlotError, quote } from "@claryplot/core";
import { checkFileSize } from "../stored/parse.ts";
import { Waiting, withoutMisses } from "./waiting.ts";

export type ReadFile = (address: string, signal: AbortSignal) => Promise<ArrayBuffer | Uint8Array>;

interface Entry {
  readonly abort: AbortController;
  /** Throws while it is on its way, and if it has failed. */
  get(): unknown;
  isReady: boolean;
  isWanted: boolean;
}

function failed(address: string, problem: string, cause?: unknown): PlotError {
  const cure = "Check the address, and that this page may fetch it.";
  return new PlotError("load-failed", `${quote(address)} did not load: ${problem}. ${cure}`, {
    cause,
  });
}

/** Counts as it reads, since a response may be endless. */
async function bytesOf(response: Response): Promise<ArrayBuffer> {
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      checkFileSize(size);
      controller.enqueue(chunk);
    },
  });
  try {
    return await new Response(response.body?.pipeThrough(counter)).arrayBuffer();
  } finally {
    // A browser reports a stream's own error as a network error.
    checkFileSize(size);
  }
}

export const fetchFile: ReadFile = async (address, signal) => {
  try {
    const response = await fetch(address, { signal, priority: "low" });
    if (!response.ok) throw failed(address, `the server answered HTTP ${response.status}`);
    return await bytesOf(response);
  } catch (error) {
    throw error instanceof PlotError ? error : failed(address, messageOf(error), error);
  }
};

export class Supplies {
  readonly #entries = new Map<string, Entry>();

  constructor(readonly readFile: ReadFile) {}

  /** Makes a value once for each key. If that takes time, this throws `Waiting` until it is there. */
  get<Value>(key: string, make: (signal: AbortSignal) => Value | Promise<Value>): Value {
    let entry = this.#entries.get(key);
    if (!entry) {
      const abort = new AbortController();
      const made = withoutMisses(() => make(abort.signal));
      const own: Entry = {
        abort,
        get: () => made,
        isReady: !(made instanceof Promise),
        isWanted: true,
      };
      if (made instanceof Promise) {
        const fail = (error: unknown) => (): never => {
          throw error;
        };
        const arrival = made.then(
          (value) => Object.assign(own, { get: () => value, isReady: true }),
          (error: unknown) => (own.get = fail(error)),
        );
        own.get = fail(new Waiting(arrival));
      }
      this.#entries.set(key, (entry = own));
    }
    entry.isWanted = true;
    return entry.get() as Value;
  }

  /** Drops what has not been asked for since the last sweep. */
  sweep(): void {
    this.#drop((entry) => !entry.isWanted);
    for (const entry of this.#entries.values()) entry.isWanted = false;
  }

  /** Gives up what has not arrived, so that it is asked for again. */
  cancel(): void {
    this.#drop((entry) => !entry.isReady);
  }

  #drop(isDropped: (entry: Entry) => boolean): void {
    for (const [key, entry] of this.#entries) {
      if (isDropped(entry) && this.#entries.delete(key)) entry.abort.abort();
    }
  }
}
