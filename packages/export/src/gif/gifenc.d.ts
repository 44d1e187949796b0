// The part of gifenc that we use. It has no types, and its main file hides its exports from Node.
declare module "gifenc/dist/gifenc.esm.js" {
  interface FrameOptions {
    /** Colours as r, g, b. */
    palette: number[][];
    first: boolean;
    transparent: boolean;
    transparentIndex: number;
    /** In milliseconds. */
    delay: number;
    /** Plays after the first; -1 for none, and 0 for ever. */
    repeat: number;
    dispose: number;
  }

  interface Encoder {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    /** A copy of what has been written since the last reset. */
    bytes(): Uint8Array;
    reset(): void;
  }

  export function GIFEncoder(options: { auto: boolean }): Encoder;
  /** Reads the whole of the buffer behind `rgba`. */
  export function quantize(
    rgba: Uint8Array,
    mostColors: number,
    options: { format: "rgb565" | "rgb444" },
  ): number[][];
}
