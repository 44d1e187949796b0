import { integerFrom, NO_OPTIONS } from "@claryplot/figure";
import { PlayerBar } from "../controls/player-bar.ts";
import type { Drawable } from "../drawable.ts";
import { setStyle } from "./styles.ts";
import { View } from "./view.ts";

export interface Reel {
  readonly length: number;
  /** Of each frame, in hundredths of a second. */
  readonly delay: number;
  /** How many times it plays. 0 is for ever. */
  readonly iterations: number;
  readonly autoPlay: boolean;
  /** Stands in until the frames are ready. */
  readonly poster: Drawable;
  /** Resolves to what gives each frame on the common axes. */
  prepare(signal?: AbortSignal): Promise<(frame: number) => Drawable>;
}

/** An animation in a page. It is a `View` of its current frame, with a button and a scrubber. */
export class Player extends View {
  readonly #reel: Reel;
  readonly #bar: PlayerBar;
  readonly #ready: Promise<void>;
  #frameAt: ((frame: number) => Drawable) | undefined;
  #frame = 0;
  #laps = 0;
  /** Set while it plays. A new play gets a new one, so that the last one's timer stops. */
  #run: { timer?: ReturnType<typeof setTimeout> } | undefined;

  /** Players are made by an animation's `show`. @internal */
  constructor(reel: Reel, target: Element | string | null | undefined) {
    super(reel.poster, target, NO_OPTIONS);
    this.#reel = reel;
    const { signal } = this.parts;
    this.#bar = new PlayerBar(this.parts, reel.length, {
      toggle: () => (this.isPlaying ? this.pause() : this.play()),
      seek: (frame) => {
        this.pause();
        this.seek(frame);
      },
    });
    this.#bar.show(0, false);
    // The poster holds the place, but its axes are not yet the common ones.
    setStyle(this.svg, { opacity: "0" });
    this.#ready = reel
      .prepare(signal)
      .then((frameAt) => {
        this.#frameAt = frameAt;
        this.seek(this.#frame);
        return super.settled();
      })
      .catch((error: unknown) => {
        if (signal.aborted) return;
        this.pause();
        if (!this.#frameAt) this.failWith(error);
        throw error;
      })
      .finally(() => setStyle(this.svg, { opacity: "1" }));
    // The view has shown and reported any failure already.
    this.#ready.catch(() => undefined);
    signal.addEventListener("abort", () => this.pause());
    if (reel.autoPlay && !matchMedia("(prefers-reduced-motion: reduce)").matches) this.play();
  }

  /** The index of the frame that is shown. */
  get frame(): number {
    return this.#frame;
  }

  /** Whether it has been started, and has neither been paused nor ended. */
  get isPlaying(): boolean {
    return this.#run !== undefined;
  }

  /** From the current frame, or from the first if it has played to its end. */
  play(): void {
    if (this.#run || this.parts.signal.aborted) return;
    const { length, iterations } = this.#reel;
    if (iterations > 0 && this.#laps >= iterations) {
      this.#laps = 0;
      if (this.#frame === length - 1) this.seek(0);
    }
    const run = {};
    this.#run = run;
    this.#bar.show(this.#frame, true);
    this.#advanceAfter(run, undefined);
  }

  /** Stops at the current frame. */
  pause(): void {
    clearTimeout(this.#run?.timer);
    this.#run = undefined;
    this.#bar.show(this.#frame, false);
  }

  /** Shows a frame, in the window that the reader has chosen. */
  seek(frame: number): void {
    this.#frame = integerFrom(0, this.#reel.length - 1)(frame, "The frame");
    this.#bar.show(this.#frame, this.isPlaying);
    if (!this.#frameAt) return;
    this.replaceFigure(this.#frameAt(this.#frame));
    this.parts.events.emit("frame", this.#frame);
  }

  override async settled(): Promise<void> {
    await this.#ready;
    return super.settled();
  }

  /** No frame is skipped: one that is slow to draw delays the rest. */
  #advanceAfter(run: { timer?: ReturnType<typeof setTimeout> }, shownAt: number | undefined): void {
    const wait = (): void => {
      if (this.#run !== run) return;
      const now = performance.now();
      const due = Math.max(now, (shownAt ?? now) + 10 * this.#reel.delay);
      run.timer = setTimeout(() => {
        if (this.#isInSight()) this.#advance();
        this.#advanceAfter(run, due);
      }, due - now);
    };
    this.settled().then(wait, () => this.pause());
  }

  #advance(): void {
    const { length, iterations } = this.#reel;
    const isLast = this.#frame === length - 1;
    if (isLast && iterations > 0 && ++this.#laps >= iterations) this.pause();
    else this.seek((this.#frame + 1) % length);
  }

  #isInSight(): boolean {
    const { top, bottom, width } = this.element.getBoundingClientRect();
    return !document.hidden && width > 0 && bottom > 0 && top < innerHeight;
  }
}
