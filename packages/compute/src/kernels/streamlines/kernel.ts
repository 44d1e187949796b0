import {
  clipPolyline,
  grow,
  heightOf,
  type Patch,
  pixelsOf,
  scaleOf,
  type Steps,
  widthOf,
  type XY,
} from "@claryplot/core";
import { type FieldSource, toField } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { flowOf } from "./flow.ts";
import { Placer } from "./place.ts";

export interface StreamlinesInput {
  readonly field: readonly [u: FieldSource, v: FieldSource];
  /** What is in view. */
  readonly patch: Patch;
  /** Lines through given points are followed over all of this, so that they stay the same as the view moves. */
  readonly whole: Patch;
  readonly density: number;
  /** In data coordinates. */
  readonly startPoints?: readonly XY[];
  readonly grid?: readonly number[];
  /** Whether this is only a first look, which does little work and has nothing to report. */
  readonly isRough?: boolean;
}

export interface Streamlines {
  /** Polylines in pixels, running with the flow. */
  readonly lines: readonly Float64Array[];
  readonly wasCutShort: boolean;
  /** Whether the field had no direction at any start. */
  readonly isBlank: boolean;
}

/** At density 1, about this many lines would fit across the view. */
const LINES_ACROSS = 28;
const LEAST_SPACING = 2.5;
/** The cap on work, in steps of the integrator and in the time of one sine. */
const MOST_STEPS = 1e6;
const MOST_SINES = 1e8;
const ROUGH_SHARE = 0.002;
const ROUGH_GRID = 20;

function mostStepsFor({ field, grid, isRough }: StreamlinesInput): number {
  const cost = grid ? 1 : field.reduce((sum, source) => sum + 3 * toField(source).cost, 0);
  return Math.floor((isRough ? ROUGH_SHARE : 1) * Math.min(MOST_STEPS, MOST_SINES / cost));
}

function* run(input: StreamlinesInput): Steps<Streamlines> {
  const { field, patch, whole, density, startPoints, grid, isRough } = input;
  const view = pixelsOf(patch);
  const covered = startPoints ? whole : patch;
  const usedGrid = isRough ? grid?.map((count) => Math.min(count, ROUGH_GRID)) : grid;
  const flow = yield* flowOf(field, covered, usedGrid);
  // The slack lets a line start on the very edge.
  const course = { view, domain: grow(pixelsOf(covered), 1e-6) };
  const placer = new Placer(flow, course, mostStepsFor(input));
  if (startPoints) {
    const [x, y] = [scaleOf(patch.x), scaleOf(patch.y)];
    const seeds = startPoints.map((point) => ({ x: x.toPixel(point.x), y: y.toPixel(point.y) }));
    yield* placer.through(seeds);
  } else {
    const side = Math.sqrt(widthOf(view) * heightOf(view));
    yield* placer.evenly(Math.max(LEAST_SPACING, side / LINES_ACROSS / density));
  }
  const lines = placer.lines
    .filter((line) => line.length > 1)
    .map((line) => line.flatMap(({ x, y }) => [x, y]));
  const visible = lines.flatMap((line) => clipPolyline(line, grow(view, 1)));
  return {
    lines: visible.map((line) => Float64Array.from(line)),
    wasCutShort: !isRough && placer.stepsLeft <= 0,
    isBlank: !isRough && startPoints?.length !== 0 && lines.length === 0,
  };
}

export const streamlinesKernel: Kernel<StreamlinesInput, Streamlines> = {
  name: "streamlines",
  run,
};
