// One export under way: its frames, its progress and its cancelling.
import { nextTask, type Scene } from "@claryplot/core";
import type { ExportFrame, Source, WriteOptions } from "./source.ts";
import type { Film, WriteContext } from "./writer.ts";

/** Milliseconds of work between chances for the thread to do something else. */
const SLICE = 12;

export class Work implements WriteContext {
  private readonly total: number;
  private lastPause = performance.now();
  private done = -1;

  constructor(
    readonly source: Source,
    readonly options: WriteOptions,
  ) {
    this.total = source.timing?.length ?? 1;
    options.signal?.throwIfAborted();
    this.report(0);
  }

  readonly warn = (message: string): void => this.options.onWarning(message);

  readonly pause = async (): Promise<void> => {
    if (performance.now() - this.lastPause > SLICE) {
      await nextTask();
      this.lastPause = performance.now();
    }
    this.options.signal?.throwIfAborted();
  };

  /** The last chance to cancel. */
  finish(): void {
    this.report(this.total);
    this.options.signal?.throwIfAborted();
  }

  /** The next frame. */
  async scene(medium: "vectors" | "pixels"): Promise<Scene> {
    const { scene, pixelZoom }: ExportFrame = (
      await this.unlessCancelled(this.source.frames.next())
    ).value;
    await this.pause();
    return medium === "pixels" ? { ...scene, zoom: pixelZoom } : scene;
  }

  film(medium: "vectors" | "pixels"): Film {
    const { delay = 1, iterations = 0 } = this.source.timing ?? {};
    return { length: this.total, delay, iterations, frames: this.frames(medium) };
  }

  private async *frames(medium: "vectors" | "pixels"): AsyncGenerator<Scene> {
    for (let frame = 0; frame < this.total; frame++) {
      yield await this.scene(medium);
      this.report(frame + 1);
    }
  }

  private report(done: number): void {
    if (done > this.done) this.options.onProgress?.(done, this.total);
    this.done = done;
  }

  private unlessCancelled<T>(promise: Promise<T>): Promise<T> {
    const { signal } = this.options;
    return new Promise((resolve, reject) => {
      const cancel = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", cancel);
      promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", cancel));
    });
  }
}
