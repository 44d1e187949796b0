// An animation's frames on their common axes, for the player and for files.
import { overrideOptions, type RawOptions, type Sheet, steadied } from "@claryplot/core";
import type { Source } from "@claryplot/export";
import { newHost, type Reel, SHEET } from "@claryplot/svg";
import { drawForExport, warningsOnce } from "../figure/export.ts";
import { Figure } from "../figure/figure.ts";
import type { Graphics } from "../figure/graphics.ts";
import { type MultiGraphics, SIZE_OPTIONS } from "../figure/multi-graphics.ts";
import type { StoredFigure } from "../stored/format.ts";
import { takeOptions, TIMING_DEFAULTS, TIMING_READERS } from "./options.ts";

/** What an animation shows at one time. */
export type Frame = Graphics | MultiGraphics;

/** Milliseconds of measuring between chances for the thread to do something else. */
const SLICE = 20;

/** A frame as its animation shows it. */
class SteadyFrame extends Figure {
  readonly #frame: Frame;
  readonly #steady: (sheet: Sheet) => Sheet;

  constructor(frame: Frame, steady: (sheet: Sheet) => Sheet) {
    super();
    this.#frame = frame;
    this.#steady = steady;
  }

  with(options: RawOptions): SteadyFrame {
    return new SteadyFrame(this.#frame.with(options), this.#steady);
  }

  toJSON(): StoredFigure {
    return this.#frame.toJSON();
  }

  [SHEET](overrides: RawOptions): Sheet {
    return this.#steady(this.#frame[SHEET](overrides));
  }
}

/** All frames take the size of the first, untrimmed. */
function commonOptions([first]: readonly Frame[], show: RawOptions): RawOptions {
  const own: RawOptions = first.options;
  const size = Object.fromEntries(SIZE_OPTIONS.map((name) => [name, own[name] ?? null]));
  return overrideOptions(size, { ...show, figTight: false });
}

/** There must be a frame. */
export function reelOf(frames: readonly Frame[], options: RawOptions): Reel {
  const { taken, rest: show } = takeOptions(TIMING_READERS, options);
  const common = commonOptions(frames, show);
  return {
    ...TIMING_DEFAULTS,
    ...taken,
    length: frames.length,
    poster: frames[0].with(common),
    async prepare(signal) {
      let lastPause = performance.now();
      async function pause(): Promise<void> {
        if (performance.now() - lastPause < SLICE) return;
        await new Promise((resolve) => setTimeout(resolve));
        lastPause = performance.now();
        signal?.throwIfAborted();
      }
      const steady = await steadied(
        frames.length,
        (i) => frames[i][SHEET](common),
        newHost(),
        pause,
      );
      return (frame) => new SteadyFrame(frames[frame].with(common), steady);
    },
  };
}

export function sourceOf(
  reel: Reel,
  store: () => StoredFigure,
  signal: AbortSignal | undefined,
): Source {
  const warn = warningsOnce(() => reel.poster[SHEET]({}).settings);
  let prepared: ReturnType<Reel["prepare"]> | undefined;
  return {
    timing: reel,
    store,
    warn,
    async draw(frame) {
      prepared ??= reel.prepare(signal);
      const frameAt = await prepared;
      return drawForExport(frameAt(frame)[SHEET]({}), warn);
    },
  };
}
