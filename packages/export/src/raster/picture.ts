import type { PixelSize } from "./size.ts";

export interface Picture extends PixelSize {
  /** Top row first. The bytes of each are r, g, b and a, and the colour is not multiplied by a. */
  readonly pixels: Int32Array;
}

export function bytesOf({ buffer, byteOffset, byteLength }: Int32Array): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}
