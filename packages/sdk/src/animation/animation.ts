import { PlotError, quote } from "@claryplot/core";
import { needsStored, saving } from "@claryplot/export";
import {
  integerFrom,
  isRecord,
  itemsOf,
  NO_OPTIONS,
  overrideGiven,
  type RawOptions,
  readRecord,
  snapshotOptions,
} from "@claryplot/figure";
import { Player, type Reel, SHEET } from "@claryplot/svg";
import { type GraphicsArray, graphicsArray, type GraphicsArrayOptions } from "../figure/arrays.ts";
import { drawForExport, splitExportOptions, warningsOnce } from "../figure/export.ts";
import { Graphics, readPanel } from "../figure/graphics.ts";
import type { StoredFigure } from "../stored/format.ts";
import { writeFigure, writeOptions } from "../stored/write.ts";
import { combined, indicesOf, onCommonAxes, withOwnLook } from "./frames.ts";
import {
  type AnimationOptions,
  type AnimationSaveOptions,
  checkAnimationOptions,
  FILE_READERS,
  takeOptions,
  TIMING_READERS,
} from "./options.ts";
import { type Frame, reelOf, sheetsOf } from "./reel.ts";

export const MOST_FRAMES = 10_000;
const COLUMNS = 3;

/** The options of an animation's `gif` and `apng`. */
type NamedSaveOptions = AnimationSaveOptions & {
  /** The file's name. Defaults to "animation", with the format's extension. */
  readonly savefile?: string | null;
};

function readAnimation(value: unknown, method: string): Animation {
  if (value instanceof Animation) return value;
  throw new PlotError(
    "invalid-argument",
    `${method}() was given ${quote(value)}. Give an animation.`,
  );
}

function hasExtension(name: string, extension: string): boolean {
  const plain = name.toLowerCase().replace(/\.apng$/, ".png");
  return plain.endsWith(`.${extension.toLowerCase()}`);
}

/** Figures that are shown in turn, on common axes. It never changes; its methods return new ones. */
export class Animation implements Iterable<Frame> {
  /** The options that have been set. */
  readonly options: AnimationOptions;
  readonly #frames: readonly Frame[];

  /** `animate` makes these. @internal */
  constructor(frames: readonly Frame[], options: RawOptions) {
    this.#frames = itemsOf(frames, "The animation", MOST_FRAMES) as readonly Frame[];
    this.options = Object.freeze(options);
    Object.freeze(this);
  }

  /** The number of frames. */
  get length(): number {
    return this.#frames.length;
  }

  /** A frame; a negative index counts from the end. */
  at(index: number): Frame {
    const { length } = this;
    const checked = integerFrom(-length, length - 1)(index, "The frame's index");
    return this.#frames[(checked + length) % length];
  }

  [Symbol.iterator](): Iterator<Frame> {
    return this.#frames.values();
  }

  /** The frames from `start` up to `end`, at every `step`. A negative index counts from the end, and a negative step runs backwards. */
  slice(start?: number | null, end?: number | null, step?: number | null): Animation {
    const frames = indicesOf(this.length, start, end, step).map((i) => this.#frames[i]);
    return new Animation(frames, this.options);
  }

  /** Lays others over it, frame by frame; the longest goes on alone. A figure is laid over every frame. */
  add(...others: (Animation | Graphics)[]): Animation {
    return others.reduce<Animation>((sum, other) => sum.#under(other), this);
  }

  /** Others play after it. */
  concat(...others: Animation[]): Animation {
    const all = [this, ...others.map((other) => readAnimation(other, "concat"))];
    const { frames, options } = withOwnLook(
      all.map((one) => ({ frames: one.#frames, options: one.options })),
    );
    return new Animation(frames, options);
  }

  /** A copy with some options set. */
  with(options: AnimationOptions): Animation {
    return new Animation(this.#frames, this.#optionsWith(options, "with"));
  }

  /** The frames side by side, in three columns unless it is told otherwise. */
  graphicsArray(options?: GraphicsArrayOptions): GraphicsArray {
    const { rest } = takeOptions(TIMING_READERS, this.options);
    const cells = onCommonAxes(
      this.#frames.map((frame, i) => readPanel(frame, `Frame ${i}`).with(rest)),
    );
    if (options !== undefined && !isRecord(options)) return graphicsArray(cells, options);
    return graphicsArray(cells, { ncols: options?.nrows ? null : COLUMNS, ...options });
  }

  /** What it shows, in words. */
  description(): string {
    return `Animation with ${this.length} frame${this.length === 1 ? "" : "s"}.`;
  }

  /** Mounts a player in an element or a selector. With no target, place `player.element` yourself. */
  show(target?: Element | string | null, options?: AnimationOptions): Player;
  show(options: AnimationOptions): Player;
  show(target?: Element | string | null | AnimationOptions, options?: AnimationOptions): Player {
    if (isRecord(target) && options === undefined) return this.show(null, target);
    return new Player(
      this.#reel(this.#optionsWith(options, "show")),
      target as Element | string | null | undefined,
    );
  }

  /** An SVG document that plays by itself. */
  async toSVG(options?: AnimationSaveOptions): Promise<string> {
    return new TextDecoder().decode(await this.toBytes("svg", options));
  }

  /**
   * Saves it by the name's extension: gif, png or apng, svg, zip (of numbered PNG files), html, json,
   * webm, mp4, and in Node ffmpeg's other formats. Resolves to the file's path, or a download's name.
   */
  save(name: string, options?: AnimationSaveOptions): Promise<string> {
    return this.#export("save", name, options);
  }

  /** The bytes that `save` would write for this extension. */
  toBytes(format: string, options?: AnimationSaveOptions): Promise<Uint8Array> {
    return this.#export("toBytes", format, options);
  }

  /** Saves numbered PNG files in a folder, by default a new temporary one, and resolves to its path. A browser downloads them as one ZIP file. */
  png(dir?: string | null, options?: AnimationSaveOptions): Promise<string> {
    return this.#export("saveFrames", dir, options);
  }

  /** Saves a GIF. */
  gif(options?: NamedSaveOptions): Promise<string> {
    return this.#saveAs("gif", options);
  }

  /** Saves an animated PNG. */
  apng(options?: NamedSaveOptions): Promise<string> {
    return this.#saveAs("png", options);
  }

  /** Saves a film by ffmpeg: in `outputFormat`, else that of `savefile`, else mpg. */
  async ffmpeg(
    options?: NamedSaveOptions & {
      /** The format, as an extension. Defaults to that of `savefile`, else "mpg". */
      readonly outputFormat?: string | null;
    },
  ): Promise<string> {
    const { outputFormat, ...rest } = readRecord(options ?? {}, "The options of ffmpeg");
    const extension = outputFormat ?? /\.(\w+)$/.exec(String(rest.savefile))?.[1] ?? "mpg";
    return this.#saveAs(String(extension).replace(/^\./, ""), { ...rest, useFfmpeg: true });
  }

  /** The animation as plain data, which `fromJSON` opens. It must hold no JavaScript function. */
  toJSON(): StoredFigure {
    const frames = this.#frames.map((frame) =>
      Object.fromEntries(
        Object.entries(frame.toJSON()).filter(([key]) => key !== "format" && key !== "version"),
      ),
    );
    return writeFigure("animation", {
      frames,
      options: writeOptions(this.options, "The animation"),
    });
  }

  #under(other: unknown): Animation {
    const over =
      other instanceof Graphics
        ? new Animation(new Array<Frame>(this.length).fill(other), {})
        : readAnimation(other, "add");
    const longer = over.length > this.length ? over : this;
    const frames = longer.#frames.map((frame, i) => {
      if (i >= Math.min(this.length, over.length)) return frame;
      const name = `Frame ${i}`;
      return readPanel(this.#frames[i], name).add(readPanel(over.#frames[i], name));
    });
    return new Animation(frames, combined(this.options, over.options));
  }

  #optionsWith(given: unknown, owner: string): RawOptions {
    const options = snapshotOptions(given, `The options of ${owner}`);
    return overrideGiven(this.options, checkAnimationOptions(options, owner));
  }

  #reel(options: RawOptions): Reel {
    if (this.length > 0) return reelOf(this.#frames, options);
    throw new PlotError("invalid-argument", "The animation has no frames. Give it at least one.");
  }

  /** A name that lacks the extension is given it. */
  async #saveAs(extension: string, options: unknown): Promise<string> {
    const { savefile, ...rest } = readRecord(options ?? {}, "The options");
    const name = savefile ?? "animation";
    const lacksIt = typeof name === "string" && !hasExtension(name, extension);
    return this.#export("save", lacksIt ? `${name}.${extension}` : name, rest);
  }

  async #export<Way extends "save" | "saveFrames" | "toBytes">(
    way: Way,
    name: unknown,
    given: unknown,
  ): Promise<Way extends "toBytes" ? Uint8Array : string> {
    const { own, rest } = splitExportOptions(given, "save");
    const { taken, rest: others } = takeOptions(FILE_READERS, rest);
    const whole = this.with(others);
    const reel = whole.#reel(whole.options);
    const onWarning = warningsOnce(reel.poster[SHEET](NO_OPTIONS).settings);
    const source = {
      timing: reel,
      frames: drawForExport(sheetsOf(reel, own.signal), onWarning),
      stored: way !== "saveFrames" && needsStored(name) ? whole.toJSON() : undefined,
    };
    const { useFfmpeg, pixFmt, showPath, ffmpegOptions = [] } = taken;
    const extra = [...ffmpegOptions, ...(pixFmt ? ["-pix_fmt", pixFmt] : [])];
    const options = {
      ...own,
      onWarning,
      useFfmpeg,
      ffmpegOptions: extra.length > 0 ? extra : undefined,
    };
    const result = await (await saving.get())[way](source, name, options);
    if (showPath && typeof result === "string") console.log(`Animation saved to ${result}.`);
    return result as Way extends "toBytes" ? Uint8Array : string;
  }
}
