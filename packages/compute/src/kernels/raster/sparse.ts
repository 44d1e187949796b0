// The entries of a sparse matrix as points, or as a picture where they are too many.
import { encodePng, heightOf, type Patch, scaleOf, widthOf } from "@claryplot/core";
import type { Kernel } from "../../kernel.ts";
import { inBatches } from "./batches.ts";
import { MOST_SPARSE_MARKERS, type Raster } from "./raster.ts";
import { type Stamp, stampAll } from "./stamp.ts";

export interface SparseInput {
  /** As x, y, x, y, … As a function it keeps the job on this thread: a copy would cost more than the work. */
  readonly points: () => Float64Array;
  /** Of so many points, one is drawn. */
  readonly stride: number;
  readonly axes: Patch;
  /** Points outside it are left out. */
  readonly raster: Raster;
  readonly stamp: Stamp;
  /** As r, g, b, a. */
  readonly color: readonly number[];
}

/** Points are in pixels, as x, y, x, y, … */
export type SparseOutput = { readonly points: Float64Array } | { readonly png: string };

export const sparseKernel: Kernel<SparseInput, SparseOutput> = {
  name: "sparse",
  *run({ points, stride, axes, raster, stamp, color }) {
    const { box, width, height } = raster;
    const data = points();
    const [xScale, yScale] = [scaleOf(axes.x), scaleOf(axes.y)];
    const [xDetail, yDetail] = [width / widthOf(box), height / heightOf(box)];
    const centers = new Uint8Array(width * height);
    const shown: number[] = [];
    yield* inBatches(Math.ceil(data.length / 2 / stride), (from, to) => {
      for (let i = 2 * stride * from; i < 2 * stride * to; i += 2 * stride) {
        const x = xScale.toPixel(data[i]);
        const y = yScale.toPixel(data[i + 1]);
        if (!(x >= box.left && x < box.right && y >= box.top && y < box.bottom)) continue;
        const row = Math.floor((y - box.top) * yDetail);
        const pixel = row * width + Math.floor((x - box.left) * xDetail);
        if (centers[pixel] === 0 && shown.length <= 2 * MOST_SPARSE_MARKERS) shown.push(x, y);
        centers[pixel] = 1;
      }
    });
    if (shown.length <= 2 * MOST_SPARSE_MARKERS) return { points: Float64Array.from(shown) };
    const pixels = yield* stampAll(centers, raster, stamp);
    const palette = Uint8Array.of(...color.slice(0, 3), 0, ...color);
    return { png: yield* encodePng({ width, height, pixels, palette }) };
  },
};
