// An animation's frames on their common axes, for the player and for files.
import { nextTask } from "@claryplot/core";
import {
  type Cache,
  NO_OPTIONS,
  type OptionSet,
  overrideGiven,
  type RawOptions,
  readOptionSet,
  type Sheet,
  steadied,
} from "@claryplot/figure";
import { newHost, type Reel, SHEET } from "@claryplot/svg";
import { SIZE_OPTIONS } from "../figure/composition.ts";
import { AT_WINDOWS, Figure, type PanelWindows } from "../figure/figure.ts";
import type { Graphics, MultiGraphics } from "../figure/graphics.ts";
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

  [SHEET](overrides: OptionSet, cache?: Cache): Sheet {
    return this.#steady(this.#frame[SHEET](overrides, cache));
  }

  [AT_WINDOWS](windows: PanelWindows): Frame {
    return this.#frame[AT_WINDOWS](windows);
  }
}

/** All frames take the size of the first, untrimmed. */
function commonOptions([first]: readonly Frame[], show: RawOptions): RawOptions {
  const own: RawOptions = first.options;
  const size = Object.fromEntries(SIZE_OPTIONS.map((name) => [name, own[name] ?? null]));
  return overrideGiven(size, { ...show, figTight: false });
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
        await nextTask();
        lastPause = performance.now();
        signal?.throwIfAborted();
      }
      const [host, overrides] = [newHost(), readOptionSet(common, "An animation")];
      const steady = await steadied(
        frames.length,
        (i) => frames[i][SHEET](overrides, host.cache),
        host,
        pause,
      );
      return (frame) => new SteadyFrame(frames[frame].with(common), steady);
    },
  };
}

export async function* sheetsOf(
  reel: Reel,
  signal: AbortSignal | undefined,
): AsyncGenerator<Sheet> {
  const frameAt = await reel.prepare(signal);
  for (let frame = 0; frame < reel.length; frame++) yield frameAt(frame)[SHEET](NO_OPTIONS);
}
