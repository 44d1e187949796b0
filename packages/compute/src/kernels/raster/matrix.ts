// A dense matrix as a picture of its cells.
import { type AxisData, clamp, type Extent, type Patch, scaleOf, type Span } from "@claryplot/core";
import type { Kernel } from "../../kernel.ts";
import { forEachIndex } from "./batches.ts";
import { ShadedPicture, shareOn } from "./shades.ts";
import { centersOf, type Raster } from "./raster.ts";

/** Where a matrix lies: its columns share `x` equally, and its rows `y`, each from the low end. */
export interface MatrixLayout {
  readonly rows: number;
  readonly columns: number;
  readonly x: Span;
  readonly y: Span;
}

export interface MatrixInput {
  /** Row by row. As a function it keeps the job on this thread: a copy would cost more than the work. */
  readonly cells: () => Float64Array;
  readonly layout: MatrixLayout;
  readonly patch: Patch;
  readonly raster: Raster;
  readonly scale: Extent;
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

/** Returns a PNG. */
export const matrixKernel: Kernel<MatrixInput, string> = {
  name: "matrix",
  *run({ cells, layout, patch, raster, scale, palette, isRough }) {
    const { box, width, height } = raster;
    const values = cells();
    const [xs, ys] = centersOf(raster);
    const pixelWidth = isRough ? 0 : (box.right - box.left) / width;
    const pixelHeight = isRough ? 0 : (box.bottom - box.top) / height;
    const across = coverOf(patch.x, xs, pixelWidth, layout.x, layout.columns);
    const down = coverOf(patch.y, ys, pixelHeight, layout.y, layout.rows);
    const shareOf = shareOn(scale);

    function meanShare(column: number, row: number): number {
      let sum = 0;
      let count = 0;
      for (let line = down.from[row]; line < down.to[row]; line++) {
        const start = line * layout.columns;
        for (let i = start + across.from[column]; i < start + across.to[column]; i++) {
          if (Number.isNaN(values[i])) continue;
          sum += clamp(shareOf(values[i]), 0, 1);
          count++;
        }
      }
      return sum / count;
    }
    const repeats = ({ from, to }: Cover, i: number): boolean =>
      i > 0 && from[i] === from[i - 1] && to[i] === to[i - 1];

    const picture = new ShadedPicture(raster, palette);
    const shares = new Float64Array(width);
    yield* forEachIndex(height, (row) => {
      if (repeats(down, row)) {
        picture.repeatRowAbove(row);
        return;
      }
      for (let i = 0; i < width; i++)
        shares[i] = repeats(across, i) ? shares[i - 1] : meanShare(i, row);
      picture.setRow(row, shares);
    });
    return yield* picture.toPng();
  },
};
