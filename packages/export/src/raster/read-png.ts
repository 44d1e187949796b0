// Reads the images in a Scene. They are written by claryplot, always with 8 bits and the Up filter.
import { joinBytes, PNG_SIGNATURE } from "@claryplot/core";
import { strFromU8, strToU8, unzlibSync } from "fflate";
import type { Picture } from "./picture.ts";

function chunksOf(file: Uint8Array, type: string): Uint8Array {
  const view = new DataView(file.buffer, file.byteOffset);
  const parts: Uint8Array[] = [];
  for (let at = PNG_SIGNATURE.length; at < file.length; at += view.getUint32(at) + 12) {
    if (strFromU8(file.subarray(at + 4, at + 8)) === type)
      parts.push(file.subarray(at + 8, at + 8 + view.getUint32(at)));
  }
  return joinBytes(parts);
}

function unfilter(rows: Uint8Array, height: number): Uint8Array {
  const stride = rows.length / height - 1;
  const bytes = new Uint8Array(stride * height);
  bytes.set(rows.subarray(1, stride + 1));
  for (let y = 1; y < height; y++) {
    for (let at = y * stride; at < (y + 1) * stride; at++)
      bytes[at] = rows[at + y + 1] + bytes[at - stride];
  }
  return bytes;
}

export function readPng(dataUrl: string): Picture {
  const file = strToU8(atob(dataUrl.slice(dataUrl.indexOf(",") + 1)), true);
  const header = new DataView(chunksOf(file, "IHDR").buffer);
  const [width, height] = [header.getUint32(0), header.getUint32(4)];
  const bytes = unfilter(unzlibSync(chunksOf(file, "IDAT")), height);
  const colors = chunksOf(file, "PLTE");
  if (colors.length === 0) return { width, height, pixels: new Int32Array(bytes.buffer) };
  const opacities = chunksOf(file, "tRNS");
  const palette = Int32Array.from({ length: colors.length / 3 }, (_, i) => {
    const [r, g, b] = colors.subarray(3 * i);
    return r | (g << 8) | (b << 16) | ((opacities[i] ?? 255) << 24);
  });
  return { width, height, pixels: new Int32Array(bytes).map((index) => palette[index]) };
}
