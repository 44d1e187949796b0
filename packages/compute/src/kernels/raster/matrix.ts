// A dense matrix as a picture of its cells.
import { type AxisData, clamp, type Patch, scaleOf, type Span } from "@claryplot/core";
import type { Kernel } from "../../kernel.ts";
import { forEachIndex } from "./batches.ts";
import { centersOf, type Raster } from "./raster.ts";
import { ShadedPicture } from "./shaded-picture.ts";

/** Where a matrix lies: its columns share `x` equally, and its rows `y`, each from the low end. */
export interface MatrixLayout {
  readonly rows: number;
  readonly columns: number;
  readonly x: Span;
  readonly y: Span;
}

export interface MatrixInput {
  /**
   * Row by row, the place of each in the palette, from 0 to 1; NaN is blank. As a function it keeps
   * the job on this thread: a copy for a worker would cost more than the work.
   */
  readonly cells: () => Float64Array;
  readonly layout: MatrixLayout;
  readonly patch: Patch;
  readonly raster: Raster;
  /** Four bytes for each colour: r, g, b, a. */
  readonly palette: Uint8Array;
  /** Whether a pixel over many cells shows only one of them, and not their mean. */
  readonly isRough: boolean;
}

/** For each pixel along an axis, its first cell and the one after its last. */
interface Cover {
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** A pixel has the cells whose middles lie in it, or else the one that its own middle lies in. */
function coverOf(
  axis: AxisData,
  centers: Float64Array,
  pixelSize: number,
  [min, max]: Span,
  count: number,
): Cover {
  const scale = scaleOf(axis);
  const cellAt = (pixel: number): number => ((scale.toValue(pixel) - min) / (max - min)) * count;
  const from = new Int32Array(centers.length);
  const to = new Int32Array(centers.length);
  centers.forEach((center, i) => {
    const [one, other] = [center - pixelSize / 2, center + pixelSize / 2].map((edge) =>
      clamp(Math.round(cellAt(edge)), 0, count),
    );
    const own = clamp(Math.floor(cellAt(center)), 0, count - 1);
    from[i] = one === other ? own : Math.min(one, other);
    to[i] = one === other ? own + 1 : Math.max(one, other);
  });
  return { from, to };
}

function addToPixels(
  shares: Float64Array,
  { from, to }: Cover,
  sums: Float64Array,
  counts: Float64Array,
): void {
  for (let pixel = 0; pixel < sums.length; pixel++) {
    for (let cell = from[pixel]; cell < to[pixel]; cell++) {
      if (Number.isNaN(shares[cell])) continue;
      sums[pixel] += shares[cell];
      counts[pixel]++;
    }
  }
}

/** Returns a PNG. */
export const matrixKernel: Kernel<MatrixInput, string> = {
  name: "matrix",
  *run({ cells, layout, patch, raster, palette, isRough }) {
    const { box, width, height } = raster;
    const values = cells();
    const [xs, ys] = centersOf(raster);
    const pixelWidth = isRough ? 0 : (box.right - box.left) / width;
    const pixelHeight = isRough ? 0 : (box.bottom - box.top) / height;
    const across = coverOf(patch.x, xs, pixelWidth, layout.x, layout.columns);
    const down = coverOf(patch.y, ys, pixelHeight, layout.y, layout.rows);

    const [sums, counts] = [new Float64Array(width), new Float64Array(width)];
    const picture = new ShadedPicture(raster, palette);
    yield* forEachIndex(height, (row) => {
      if (down.from[row] === down.from[row - 1] && down.to[row] === down.to[row - 1]) {
        picture.repeatRowAbove(row);
        return;
      }
      sums.fill(0);
      counts.fill(0);
      for (let index = down.from[row]; index < down.to[row]; index++) {
        addToPixels(values.subarray(index * layout.columns), across, sums, counts);
      }
      for (let i = 0; i < width; i++) sums[i] /= counts[i];
      picture.setRow(row, sums);
    });
    return yield* picture.toPng();
  },
};
