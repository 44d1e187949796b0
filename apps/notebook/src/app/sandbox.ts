// The app's side of the sandbox: the frame, and the queue of cells that wait to run in it.
import { element } from "../dom.ts";
import { readReport, type Report, type Request } from "../protocol.ts";

/** Milliseconds that a cell has to obey Stop before its frame is thrown away. */
const PATIENCE = 1500;
/** Milliseconds that a frame has to report for work: in all, and once it has loaded. */
const TIME_TO_START = { loading: 60_000, loaded: 3000 };

export interface SandboxListener {
  onReport(report: Report): void;
  /** The queue has changed. */
  onProgress(): void;
  /** The frame had to be replaced, and its names and outputs are gone. */
  onLost(): void;
  /** The frame's files did not load, or did not run. */
  onUnstarted(): void;
}

type Job = Omit<Extract<Request, { type: "run" }>, "type">;

export class Sandbox {
  readonly #host: HTMLElement;
  readonly #listener: SandboxListener;
  /** The latest theme and places, for a new frame. */
  readonly #settings = new Map<string, Request>();
  #frame: HTMLIFrameElement | undefined;
  #port: MessagePort | undefined;
  #isReady = false;
  #queue: Job[] = [];
  #running: number | undefined;
  #stopTimer: number | undefined;
  #startTimer: number | undefined;

  constructor(host: HTMLElement, listener: SandboxListener) {
    this.#host = host;
    this.#listener = listener;
  }

  get isBusy(): boolean {
    return this.#running !== undefined || this.#queue.length > 0;
  }

  /** The cell that is running now, and not merely waiting. */
  get running(): number | undefined {
    return this.#running;
  }

  get hasFocus(): boolean {
    return document.activeElement === this.#frame;
  }

  has(cell: number): boolean {
    return this.#running === cell || this.#queue.some((job) => job.cell === cell);
  }

  /** Forgets every name, timer and output. The next run makes a new frame. */
  reset(): void {
    clearTimeout(this.#startTimer);
    clearTimeout(this.#stopTimer);
    this.#port?.close();
    this.#frame?.remove();
    this.#frame = this.#port = this.#running = undefined;
    this.#isReady = false;
    this.#queue = [];
    this.#listener.onProgress();
  }

  run(jobs: readonly Job[]): void {
    const others = this.#queue.filter(({ cell }) => !jobs.some((job) => job.cell === cell));
    this.#queue = [...others, ...jobs];
    if (!this.#frame) this.#open();
    this.#advance();
  }

  stop(): void {
    this.#queue = [];
    this.#interrupt();
    this.#listener.onProgress();
  }

  clear(cell: number): void {
    this.#queue = this.#queue.filter((job) => job.cell !== cell);
    if (this.#running === cell) this.#interrupt();
    this.#send({ type: "clear", cell });
    this.#listener.onProgress();
  }

  focus(cell: number, isBackwards: boolean): void {
    this.#frame?.contentWindow?.focus();
    this.#send({ type: "focus", cell, isBackwards });
  }

  set(request: Extract<Request, { type: "theme" | "place" }>): void {
    this.#settings.set(request.type, request);
    this.#send(request);
  }

  #send(request: Request): void {
    this.#port?.postMessage(request);
  }

  #interrupt(): void {
    if (this.#running === undefined) return;
    this.#send({ type: "stop" });
    clearTimeout(this.#stopTimer);
    this.#stopTimer = window.setTimeout(() => this.#abandon(), PATIENCE);
  }

  #abandon(): void {
    this.reset();
    this.#listener.onLost();
  }

  #expectStart(within: number): void {
    clearTimeout(this.#startTimer);
    this.#startTimer = window.setTimeout(() => {
      this.reset();
      this.#listener.onUnstarted();
    }, within);
  }

  #open(): void {
    const { port1, port2 } = new MessageChannel();
    const frame = element("iframe", { title: "Outputs", tabIndex: -1, src: "sandbox.html" });
    // With no allow-same-origin it has an origin of its own, and no storage.
    frame.sandbox.add("allow-scripts", "allow-downloads");
    this.#expectStart(TIME_TO_START.loading);
    frame.onload = () => {
      this.#expectStart(TIME_TO_START.loaded);
      frame.contentWindow?.postMessage(null, "*", [port2]);
      // Only a cell can make it load again, by going to another page.
      frame.onload = () => this.#abandon();
    };
    port1.onmessage = ({ data }) => this.#receive(readReport(data));
    this.#frame = frame;
    this.#port = port1;
    for (const request of this.#settings.values()) this.#send(request);
    this.#host.prepend(frame);
  }

  #receive(report: Report | undefined): void {
    if (!report) return;
    if (report.type === "ready") {
      clearTimeout(this.#startTimer);
      this.#isReady = true;
      this.#frame?.classList.add("is-ready");
      this.#advance();
    } else if (report.type === "done" && report.cell === this.#running) {
      clearTimeout(this.#stopTimer);
      this.#running = undefined;
      this.#advance();
    }
    this.#listener.onReport(report);
  }

  #advance(): void {
    const job = this.#isReady && this.#running === undefined ? this.#queue.shift() : undefined;
    if (job) {
      this.#running = job.cell;
      this.#send({ type: "run", ...job });
    }
    this.#listener.onProgress();
  }
}
