import { joinBytes, pngChunk } from "@claryplot/core";
import { paintBands } from "../raster/index.ts";
import { MOST_STILL_PIXELS, pixelSizeOf } from "../raster/size.ts";
import type { StillWriter } from "../writer.ts";
import { compressRows } from "./compress.ts";
import { openingChunks } from "./opening.ts";

export const writePng: StillWriter = async (scene, context) => {
  const size = pixelSizeOf(scene, MOST_STILL_PIXELS);
  const data = await compressRows(paintBands(scene, size, context), size.width, context);
  return joinBytes([openingChunks(size, scene.zoom), pngChunk("IDAT", data), pngChunk("IEND", [])]);
};
