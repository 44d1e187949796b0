import { messageOf, PlotError, quote } from "@claryplot/core";
import { type AnyFigure, fromJSON } from "../stored/from-json.ts";
import { checkFileSize } from "../stored/parse.ts";

function failed(src: string, problem: string, cause?: unknown): PlotError {
  const cure = "Check the address, and that this page may fetch it.";
  return new PlotError("load-failed", `${quote(src)} did not load: ${problem}. ${cure}`, { cause });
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

/** The fetching of one stored figure. */
export class Download {
  readonly #abort = new AbortController();
  #bytes: ArrayBuffer | undefined;
  #figure: AnyFigure | undefined;
  #error: PlotError | undefined;

  /** `onDone` is called when it has arrived or failed, unless it was cancelled. */
  constructor(
    readonly src: string,
    onDone: () => void,
  ) {
    void this.#fetch().then(() => this.#abort.signal.aborted || onDone());
  }

  get hasArrived(): boolean {
    return this.#bytes !== undefined || this.#figure !== undefined;
  }

  /** Null while it is on its way. Throws if it did not come, or does not open. */
  figure(): AnyFigure | null {
    if (this.#error) throw this.#error;
    if (this.#bytes) this.#figure = fromJSON(this.#bytes);
    this.#bytes = undefined;
    return this.#figure ?? null;
  }

  cancel(): void {
    this.#abort.abort();
  }

  async #fetch(): Promise<void> {
    try {
      const response = await fetch(this.src, { signal: this.#abort.signal, priority: "low" });
      if (!response.ok) throw failed(this.src, `the server answered HTTP ${response.status}`);
      this.#bytes = await bytesOf(response);
    } catch (error) {
      this.#error = error instanceof PlotError ? error : failed(this.src, messageOf(error), error);
    }
  }
}
