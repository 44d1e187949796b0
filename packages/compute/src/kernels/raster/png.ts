// A PNG encoder for 8-bit pictures that needs no DOM.
import type { Steps } from "@claryplot/core";
import { strFromU8, strToU8, Zlib } from "fflate";

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Top row first: an index into the palette for each pixel, or with no palette its r, g, b and a. */
  readonly pixels: Uint8Array;
  /** Up to 256 colours, as r, g, b, a. */
  readonly palette?: Uint8Array;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const [BIT_DEPTH, INDEXED_COLOR, TRUE_COLOR_WITH_ALPHA] = [8, 3, 6];
const UP_FILTER = 2;
/** The work between two yields. It is a multiple of 3, so that pieces of base 64 can be joined. */
const BYTES_PER_STEP = 48 * 1024;
const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

let crcTable: Int32Array | undefined;

function crcOfByte(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
}

function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => crcOfByte(byte)));
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

function bigEndian(value: number): number[] {
  return [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255];
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(bigEndian(data.length));
  bytes.set(strToU8(type), 4);
  bytes.set(data, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), data.length + 8);
  return bytes;
}

function headerChunks({ width, height, palette }: Bitmap): Uint8Array[] {
  const colorType = palette ? INDEXED_COLOR : TRUE_COLOR_WITH_ALPHA;
  const size = [...bigEndian(width), ...bigEndian(height)];
  const header = chunk("IHDR", [...size, BIT_DEPTH, colorType, 0, 0, 0]);
  if (!palette) return [header];
  const colors = palette.filter((_, i) => i % 4 !== 3);
  const opacities = palette.filter((_, i) => i % 4 === 3);
  const isOpaque = opacities.every((opacity) => opacity === 255);
  return [header, chunk("PLTE", colors), ...(isOpaque ? [] : [chunk("tRNS", opacities)])];
}

/** Each row as its difference from the one above, which is small in a plot, and often nothing. */
function filterRows(pixels: Uint8Array, stride: number, from: number, to: number): Uint8Array {
  const out = new Uint8Array((to - from) * (stride + 1));
  let at = 0;
  for (let row = from; row < to; row++) {
    out[at++] = UP_FILTER;
    const end = (row + 1) * stride;
    if (row === 0) for (let i = 0; i < end; i++) out[at++] = pixels[i];
    else for (let i = row * stride; i < end; i++) out[at++] = pixels[i] - pixels[i - stride];
  }
  return out;
}

function toBase64(bytes: Uint8Array): string {
  const digits = strToU8(BASE_64);
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let i = 0, at = 0; i < bytes.length; i += 3, at += 4) {
    const bits = (bytes[i] << 16) | ((bytes[i + 1] ?? 0) << 8) | (bytes[i + 2] ?? 0);
    text[at] = digits[bits >> 18];
    text[at + 1] = digits[(bits >> 12) & 63];
    text[at + 2] = digits[(bits >> 6) & 63];
    text[at + 3] = digits[bits & 63];
  }
  const padding = (3 - (bytes.length % 3)) % 3;
  return strFromU8(text.subarray(0, text.length - padding)) + "=".repeat(padding);
}

function* toDataUrl(parts: readonly Uint8Array[]): Steps<string> {
  const file = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    file.set(part, length);
    length += part.length;
  }
  let url = "data:image/png;base64,";
  for (let from = 0; from < length; from += BYTES_PER_STEP) {
    url += toBase64(file.subarray(from, from + BYTES_PER_STEP));
    yield;
  }
  return url;
}

/** The picture as a data: URL. */
export function* encodePng(bitmap: Bitmap): Steps<string> {
  const { height, pixels } = bitmap;
  const stride = pixels.length / height;
  const parts = [Uint8Array.from(SIGNATURE), ...headerChunks(bitmap)];
  const stream = new Zlib({ level: 1, mem: 4 }, (data) => parts.push(chunk("IDAT", data)));
  const rowsPerStep = Math.ceil(BYTES_PER_STEP / stride);
  for (let from = 0; from < height; from += rowsPerStep) {
    const to = Math.min(height, from + rowsPerStep);
    stream.push(filterRows(pixels, stride, from, to), to === height);
    yield;
  }
  return yield* toDataUrl([...parts, chunk("IEND", [])]);
}
