import { filterPngRows, joinBytes } from "@claryplot/core";
import { Zlib } from "fflate";
import { bytesOf } from "../raster/picture.ts";
import type { WriteContext } from "../writer.ts";

const BYTES_PER_STEP = 256 * 1024;

/** The data of a PNG picture, from bands of whole rows. */
export async function compressRows(
  bands: AsyncIterable<Int32Array> | Iterable<Int32Array>,
  width: number,
  context: WriteContext,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  const stream = new Zlib({ level: 4, mem: 4 }, (part) => parts.push(part.slice()));
  const stride = 4 * width;
  const stepLength = stride * Math.ceil(BYTES_PER_STEP / stride);
  let above: Uint8Array = new Uint8Array(stride);
  for await (const band of bands) {
    const bytes = bytesOf(band);
    for (let from = 0; from < bytes.length; from += stepLength) {
      const rows = bytes.subarray(from, from + stepLength);
      stream.push(filterPngRows(rows, stride, above));
      above = rows.subarray(-stride);
      await context.pause();
    }
  }
  stream.push(new Uint8Array(0), true);
  return joinBytes(parts);
}
