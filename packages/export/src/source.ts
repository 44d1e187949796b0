// What is to be saved, whatever the format.
import type { PanelView, RawOptions, Scene } from "@claryplot/core";
import type { Film } from "./writer.ts";

export interface Drawn {
  readonly scene: Scene;
  /** The size of its picture in pixels, as a multiple of its own. */
  readonly pixelZoom: number;
}

export interface Source {
  /** The figure, or one frame of an animation. */
  draw(frame: number): Promise<Drawn>;
  /** Its stored form. */
  store(): RawOptions;
  /** How a reader has moved each panel. */
  readonly views?: readonly PanelView[];
  warn(message: string): void;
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
