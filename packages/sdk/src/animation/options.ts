import {
  filterKeys,
  integerFrom,
  invalid,
  listOf,
  type Nullable,
  numberFrom,
  type RawOptions,
  type Read,
  readBoolean,
  type ReadersFor,
  type ReaderTable,
  readOptionSet,
  readText,
  type ShowOptions,
  tidyOptions,
} from "@claryplot/figure";
import type { SaveOptions } from "../figure/export.ts";

/** The options of an animation's timing. */
export interface TimingOptions {
  /** The time of each frame, in hundredths of a second. Defaults to 20. */
  readonly delay?: number;
  /** How many times it plays. Defaults to 0, which is for ever. */
  readonly iterations?: number;
  /** Whether a player starts by itself, unless the reader asks for less motion. Defaults to true. */
  readonly autoPlay?: boolean;
}

/** Its show options override those of each frame. */
export type AnimationOptions = ShowOptions & Nullable<TimingOptions>;

/** The options of an animation's file. */
interface FileOptions {
  /** Whether ffmpeg also writes a GIF. Defaults to false. */
  readonly useFfmpeg?: boolean;
  /** Further arguments for ffmpeg: a list, or a string to split at its spaces. No shell reads them. Defaults to none. */
  readonly ffmpegOptions?: string | readonly string[];
  /** The pixel format that ffmpeg is to write, such as "yuv444p". By default it suits the format. */
  readonly pixFmt?: string;
  /** Whether the saved file's path is printed. Defaults to false. */
  readonly showPath?: boolean;
}

/** The options of an animation's `save` and `toBytes`. */
export type AnimationSaveOptions = SaveOptions & Nullable<TimingOptions & FileOptions>;

export const TIMING_READERS = {
  delay: numberFrom(1, 60_000),
  iterations: integerFrom(0, 65_535),
  autoPlay: readBoolean,
} satisfies ReadersFor<TimingOptions>;

export const TIMING_DEFAULTS = { delay: 20, iterations: 0, autoPlay: true };

function readArguments(value: unknown, name: string): string[] {
  if (typeof value === "string") return value.split(/\s+/).filter(Boolean);
  if (Array.isArray(value)) return listOf(readText)(value, name);
  throw invalid(name, value, 'a list of arguments, such as ["-crf", "18"]');
}

export const FILE_READERS = {
  useFfmpeg: readBoolean,
  ffmpegOptions: readArguments,
  pixFmt: readText,
  showPath: readBoolean,
} satisfies ReadersFor<FileOptions>;

/** Reads the options that a table knows, and leaves the rest. */
export function takeOptions<Table extends ReaderTable>(
  table: Table,
  options: RawOptions,
): { taken: Read<Table>; rest: RawOptions } {
  const part = (isOwn: boolean): RawOptions =>
    filterKeys(options, (name) => Object.hasOwn(table, name) === isOwn);
  return { taken: tidyOptions(table, part(true), "An animation"), rest: part(false) };
}

export function checkAnimationOptions(options: RawOptions, owner: string): RawOptions {
  const { taken, rest } = takeOptions(TIMING_READERS, options);
  return Object.freeze({
    ...readOptionSet(rest, owner, Object.keys(TIMING_READERS)).given,
    ...taken,
  });
}
