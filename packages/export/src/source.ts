// What is to be saved, whatever the format.
import type { Scene } from "@claryplot/core";
import type { Film } from "./writer.ts";

export interface ExportFrame {
  readonly scene: Scene;
  /** The size of its picture in pixels, as a multiple of its own. */
  readonly pixelZoom: number;
}

export interface Source {
  /** One for a figure, or the frames of an animation. They are read once, and only as they are needed. */
  readonly frames: AsyncIterator<ExportFrame>;
  /** Its stored form, if the format `needsStored`. */
  readonly stored?: object;
  /** Set for an animation. */
  readonly timing?: Omit<Film, "frames">;
}

/** The options of any export. */
export interface ExportOptions {
  /** Cancels the export, which then rejects with the signal's reason. Defaults to none. */
  readonly signal?: AbortSignal;
  /** Called at the start, and as each frame is done. A figure is one frame. Defaults to none. */
  readonly onProgress?: (done: number, total: number) => void;
}

export interface VideoOptions {
  /** Whether ffmpeg also writes a GIF. Defaults to false. */
  readonly useFfmpeg?: boolean;
  /** Further arguments for ffmpeg, which stand before the output's name. */
  readonly ffmpegOptions?: readonly string[];
}

export interface WriteOptions extends ExportOptions, VideoOptions {
  readonly onWarning: (message: string) => void;
}
