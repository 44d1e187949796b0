import { type Remote, wrap } from "comlink";
import { startWorker } from "./start-worker.ts";
import type { Reply, Service } from "./worker.ts";

/** Milliseconds between checks on a busy worker. */
const PING_EVERY = 500;
/** How many checks it may miss: once it has answered, and while its file is still loading. */
const PATIENCE = { running: 6, loading: 20 };
/** Milliseconds after which a worker with nothing to do is ended. */
const IDLE_LIFE = 10_000;

/** One worker, and the jobs that are waiting on it. */
export class Link {
  /** Whether the worker has ever replied. */
  hasAnswered = false;
  private readonly worker = startWorker();
  private readonly lifetime = new AbortController();
  private readonly service: Remote<Service>;
  private readonly waiting = new Map<number, () => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private missedPings = 0;

  constructor(private readonly onEnd: (hasFailed: boolean) => void) {
    const { worker } = this;
    const { signal } = this.lifetime;
    // comlink would leave its listener on a worker that has been ended.
    this.service = wrap<Service>({
      postMessage: (message, transfer = []) => worker.postMessage(message, transfer),
      addEventListener: (type, listener) => worker.addEventListener(type, listener, { signal }),
      removeEventListener: (type, listener) => worker.removeEventListener(type, listener),
    });
    const fail = (event: Event): void => {
      event.preventDefault();
      this.end(true);
    };
    const hear = (): void => {
      this.hasAnswered = true;
      this.missedPings = 0;
    };
    worker.addEventListener("error", fail, { signal });
    worker.addEventListener("message", hear, { signal });
  }

  get load(): number {
    return this.waiting.size;
  }

  /** Resolves to "lost" if the worker dies first. */
  run(id: number, name: string, input: unknown): Promise<Reply | "lost"> {
    return new Promise((resolve) => {
      this.waiting.set(id, () => resolve("lost"));
      if (this.load === 1) this.watch();
      void this.service
        .run(id, name, input)
        .then(resolve, () => resolve("lost"))
        .finally(() => this.forget(id));
    });
  }

  cancel(id: number): void {
    if (!this.waiting.has(id)) return;
    void this.service.cancel(id);
    this.forget(id);
  }

  private forget(id: number): void {
    if (this.waiting.delete(id) && this.load === 0) this.watch();
  }

  /** A worker that runs out of memory or is closed says nothing, so a busy one is asked. */
  private watch(): void {
    clearTimeout(this.timer);
    if (this.load === 0) {
      this.timer = setTimeout(() => this.end(false), IDLE_LIFE);
    } else if (this.missedPings > PATIENCE[this.hasAnswered ? "running" : "loading"]) {
      this.end(true);
    } else {
      this.timer = setTimeout(() => {
        this.missedPings++;
        void this.service.ping();
        this.watch();
      }, PING_EVERY);
    }
  }

  private end(hasFailed: boolean): void {
    clearTimeout(this.timer);
    this.worker.terminate();
    this.lifetime.abort();
    this.onEnd(hasFailed);
    for (const lose of this.waiting.values()) lose();
    this.waiting.clear();
  }
}
