// A PNG encoder for 8-bit pictures that needs no DOM.
import { borrow, giveBack } from "../scratch.ts";
import type { Steps } from "../steps.ts";
import { filterPngRows, joinBytes, PNG_SIGNATURE, pngChunk, pngHeader } from "./chunks.ts";
import { deflateRuns } from "./deflate.ts";

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Top row first: an index into the palette for each pixel, or with no palette its r, g, b and a. */
  readonly pixels: Uint8Array;
  /** Up to 256 colours, as r, g, b, a. */
  readonly palette?: Uint8Array;
}

/** The work between two yields. It is a multiple of 3, so that pieces of base 64 can be joined. */
const BYTES_PER_STEP = 48 * 1024;
const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function headerChunks({ width, height, palette }: Bitmap): Uint8Array[] {
  const header = pngHeader(width, height, palette !== undefined);
  if (!palette) return [header];
  const colors = palette.filter((_, i) => i % 4 !== 3);
  const opacities = palette.filter((_, i) => i % 4 === 3);
  const isOpaque = opacities.every((opacity) => opacity === 255);
  return [header, pngChunk("PLTE", colors), ...(isOpaque ? [] : [pngChunk("tRNS", opacities)])];
}

function toBase64(bytes: Uint8Array & { toBase64?(): string }): string {
  if (bytes.toBase64) return bytes.toBase64();
  const digits = new TextEncoder().encode(BASE_64);
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let i = 0, at = 0; i < bytes.length; i += 3, at += 4) {
    const bits = (bytes[i] << 16) | ((bytes[i + 1] ?? 0) << 8) | (bytes[i + 2] ?? 0);
    text[at] = digits[bits >> 18];
    text[at + 1] = digits[(bits >> 12) & 63];
    text[at + 2] = digits[(bits >> 6) & 63];
    text[at + 3] = digits[bits & 63];
  }
  const padding = (3 - (bytes.length % 3)) % 3;
  return new TextDecoder().decode(text.subarray(0, text.length - padding)) + "=".repeat(padding);
}

function* toDataUrl(parts: readonly Uint8Array[]): Steps<string> {
  const file = joinBytes(parts);
  let url = "data:image/png;base64,";
  for (let from = 0; from < file.length; from += BYTES_PER_STEP) {
    url += toBase64(file.subarray(from, from + BYTES_PER_STEP));
    yield;
  }
  return url;
}

/** The picture as a data: URL. */
export function* encodePng(bitmap: Bitmap): Steps<string> {
  const { height, pixels } = bitmap;
  const stride = pixels.length / height;
  const parts = [Uint8Array.from(PNG_SIGNATURE), ...headerChunks(bitmap)];
  const filtered = borrow(Uint8Array, pixels.length + height);
  const rowsPerStep = Math.ceil(BYTES_PER_STEP / stride);
  for (let from = 0; from < height; from += rowsPerStep) {
    const to = Math.min(height, from + rowsPerStep);
    const above = pixels.subarray(Math.max(0, from - 1) * stride, from * stride);
    const rows = pixels.subarray(from * stride, to * stride);
    filtered.set(filterPngRows(rows, stride, above), from * (stride + 1));
    yield;
  }
  parts.push(pngChunk("IDAT", yield* deflateRuns(filtered)));
  giveBack(filtered);
  return yield* toDataUrl([...parts, pngChunk("IEND", [])]);
}

// Every JavaScript runtime has these, though the language does not.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };
