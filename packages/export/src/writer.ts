// What every writer is given.
import type { Scene } from "@claryplot/core";

export interface WriteContext {
  readonly warn: (message: string) => void;
  /** Await it often in long work. It lets the page breathe, and throws once the export is cancelled. */
  readonly pause: () => Promise<void>;
}

/**
 * A scene's true size is its width and height in CSS pixels, of which an inch has 96. A picture in
 * pixels is `zoom` times that.
 */
export type StillWriter = (scene: Scene, context: WriteContext) => Promise<Uint8Array>;

export interface Film {
  /** At least 1. */
  readonly length: number;
  /** All of one size. Each is drawn when it is asked for; keep none. */
  readonly frames: AsyncIterable<Scene>;
  /** Of each frame, in hundredths of a second. It is from 1 to 60,000, and need not be whole. */
  readonly delay: number;
  /** How many times it plays, up to 65,535. 0 is for ever. */
  readonly iterations: number;
}

/** Gives the file's bytes in order, as they become ready. */
export type FilmWriter = (film: Film, context: WriteContext) => AsyncIterable<Uint8Array>;
