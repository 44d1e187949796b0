// How densityPlot and complexPlot sample their functions.
import {
  FILTERS,
  type GridSize,
  type Interpolation,
  rasterOver,
  type Sampling,
} from "@claryplot/compute";
import { type Patch, PlotError, quote } from "@claryplot/core";
import { oneOf, type Reader } from "@claryplot/figure";
import { checkGridWork, gridSizeUpTo } from "../shared/plane.ts";

export interface InterpolationOptions {
  /** The filter that fills in the pixels between samples. Defaults to "catrom". */
  readonly interpolation?: Interpolation;
}

/** Axes that crossed the picture would be lost in it, with their labels. */
export const IMAGE_SHOW = { frame: true, axes: false };

const LONGEST_SIDE = 20_000;
/** The work of a rough picture's samples, in sines, and its limits. */
export const ROUGH_WORK = 30_000;
const ROUGH_SIDE = 100;
export const ROUGH_PIXELS = 20_000;
/** What a JavaScript function is taken to cost, where a slow one would hold the page. */
const ASSUMED_COST = 150;
/** A slower formula is not asked at each pixel along the edge of its domain. */
const SLOWEST_TRACED = 500;

export function readInterpolation(value: unknown, name: string): Interpolation {
  return oneOf(...(Object.keys(FILTERS) as Interpolation[]))(value, name);
}

export function plotPointsUpTo(most: number): Reader<GridSize> {
  return (value, name) => {
    const grid = gridSizeUpTo(most)(value, name);
    if (Math.max(...grid) <= LONGEST_SIDE) return grid;
    const cure = `Give at most ${LONGEST_SIDE} points in one direction.`;
    throw new PlotError("limit", `${name} is ${quote(value)}. ${cure}`);
  };
}

/** `cost` is that of one value, in sines; a JavaScript function's is unknown. */
export function roughGrid([across, up]: GridSize, cost: number | undefined): GridSize {
  const affordable = Math.floor(Math.sqrt(ROUGH_WORK / (cost ?? ASSUMED_COST)));
  const side = Math.max(2, Math.min(ROUGH_SIDE, affordable));
  return [Math.min(across, side), Math.min(up, side)];
}

/** The sampling for the finished picture, and for the one that is shown until then. */
export function samplingsOf(
  patch: Patch,
  grid: GridSize,
  cost: number | undefined,
  { interpolation, plotPoints }: { interpolation: Interpolation; plotPoints?: GridSize },
): [fine: Sampling, rough: Sampling] {
  checkGridWork(grid, cost);
  // With plotPoints, users can fix how often their function is called.
  const tracesEdges = cost === undefined ? plotPoints === undefined : cost <= SLOWEST_TRACED;
  const rough = { raster: rasterOver(patch, ROUGH_PIXELS), grid: roughGrid(grid, cost) };
  return [
    { patch, interpolation, raster: rasterOver(patch), grid, tracesEdges },
    { patch, interpolation, ...rough, tracesEdges: false },
  ];
}

/** `lacked` completes the sentence "It has no …". */
export function noValueWarning(phrase: string, lacked: string, fault: string | undefined): string {
  return `Nothing is drawn of ${phrase}: it has no ${lacked}. ${fault ?? "Try other ranges, or more plotPoints."}`;
}

/** Whether the options leave the sampling of a formula open. A grid or a filter of one's own is kept to. */
export function isTrueToPixels({
  plotPoints,
  interpolation,
}: {
  interpolation: Interpolation;
  plotPoints?: GridSize;
}): boolean {
  return plotPoints === undefined && interpolation === "catrom";
}
