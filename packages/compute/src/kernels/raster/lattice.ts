// A grid of samples over a patch, in the order of the page, and the pixels between them.
import { type AxisData, clamp, type Patch, scaleOf, valuesAlong } from "@claryplot/core";
import type { Interpolation } from "./filters.ts";
import { type Taps, tapsFor } from "./resample.ts";
import { centersOf, type Raster } from "./raster.ts";

export type GridSize = readonly [across: number, up: number];

/** How a function becomes a picture. */
export interface Sampling {
  readonly patch: Patch;
  readonly raster: Raster;
  readonly grid: GridSize;
  readonly interpolation: Interpolation;
  /** Whether the function is asked at each pixel along the edge of its domain. */
  readonly tracesEdges: boolean;
}

export interface LatticeAxis {
  /** The coordinates of the samples. */
  readonly samples: Float64Array;
  /** Where each pixel lies among the samples. */
  readonly places: Float64Array;
  /** The coordinates of the pixels. */
  readonly pixels: Float64Array;
  readonly taps: Taps;
}

export interface Lattice {
  /** From the left. */
  readonly x: LatticeAxis;
  /** From the top. */
  readonly y: LatticeAxis;
}

export function latticeOf({ patch, raster, grid, interpolation }: Sampling): Lattice {
  function along(axis: AxisData, centers: Float64Array, size: number): LatticeAxis {
    const [near, far] = [Math.min(axis.start, axis.end), Math.max(axis.start, axis.end)];
    const scale = scaleOf(axis);
    const inside = centers.map((center) => clamp(center, near, far));
    const places = inside.map((center) => ((center - near) / (far - near)) * (size - 1));
    const ascending = valuesAlong(axis, size);
    return {
      samples: axis.start < axis.end ? ascending : ascending.reverse(),
      places,
      pixels: inside.map((center) => scale.toValue(center)),
      taps: tapsFor(interpolation, places, size),
    };
  }
  const [xs, ys] = centersOf(raster);
  return { x: along(patch.x, xs, grid[0]), y: along(patch.y, ys, grid[1]) };
}
