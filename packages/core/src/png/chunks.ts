// The parts of a PNG file with 8 bits a channel, for the images in a figure and for saved pictures.
export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const [BIT_DEPTH, INDEXED_COLOR, TRUE_COLOR_WITH_ALPHA] = [8, 3, 6];
const UP_FILTER = 2;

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

/** A number as four bytes. */
export function bigEndian(value: number): number[] {
  return [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255];
}

export function pngChunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(bigEndian(data.length));
  for (let i = 0; i < 4; i++) bytes[4 + i] = type.charCodeAt(i);
  bytes.set(data, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), data.length + 8);
  return bytes;
}

/** Without a palette, each pixel is an r, g, b and a. */
export function pngHeader(width: number, height: number, hasPalette: boolean): Uint8Array {
  const colorType = hasPalette ? INDEXED_COLOR : TRUE_COLOR_WITH_ALPHA;
  return pngChunk("IHDR", [
    ...bigEndian(width),
    ...bigEndian(height),
    BIT_DEPTH,
    colorType,
    0,
    0,
    0,
  ]);
}

/**
 * Each row as its difference from the one above, which is small in a plot, and often nothing.
 * `above` is the row before the first, and is empty at the top of the picture.
 */
export function filterPngRows(rows: Uint8Array, stride: number, above: Uint8Array): Uint8Array {
  const out = new Uint8Array(rows.length + rows.length / stride);
  let at = 0;
  for (let start = 0; start < rows.length; start += stride) {
    out[at++] = UP_FILTER;
    const end = start + stride;
    if (start === 0) for (let i = 0; i < end; i++) out[at++] = rows[i] - (above[i] ?? 0);
    else for (let i = start; i < end; i++) out[at++] = rows[i] - rows[i - stride];
  }
  return out;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    joined.set(part, length);
    length += part.length;
  }
  return joined;
}
