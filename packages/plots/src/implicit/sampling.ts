// How finely implicit curves and regions are sampled, and what is said when that goes wrong.
import type { ImplicitSampling, Region } from "@claryplot/compute";
import { clamp, type Patch, PlotError, quote } from "@claryplot/core";
import { integerFrom, type Read, type ReadersFor, type Viewport } from "@claryplot/figure";
import { type FieldSource, toField } from "@claryplot/formula";
import {
  checkGridWork,
  EXTEND_READERS,
  type ExtendOptions,
  gridSizeUpTo,
  type PlaneFunction,
} from "../shared/plane.ts";

/** The options of sampling that `implicitPlot` and `regionPlot` share. */
export interface ImplicitSamplingOptions extends ExtendOptions {
  /**
   * The points of the starting grid in each direction, or `[across, up]`, up to 2000. By default the
   * grid suits the figure's size. Either way it is then refined to the pixel.
   */
  readonly plotPoints?: number | readonly [across: number, up: number];
  /** The most times that a cell of the starting grid is halved; 0 keeps exactly that grid. By default, as often as the pixels need. */
  readonly adaptiveRecursion?: number;
}

const MOST_PLOT_POINTS = 2000;
/** The work of a rough picture, in multiples of a sine's time, and its most points each way. */
const ROUGH_WORK = 12_000;
const ROUGH_POINTS = 40;
/** What a cell takes besides its value, in sines. */
const CELL_COST = 30;

function readPlotPoints(value: unknown, name: string): [number, number] {
  const grid = gridSizeUpTo(MOST_PLOT_POINTS ** 2)(value, name);
  if (Math.max(...grid) <= MOST_PLOT_POINTS) return grid;
  const cure = `Give at most ${MOST_PLOT_POINTS} each way.`;
  throw new PlotError("limit", `${name} is ${quote(value)}. ${cure}`);
}

export const SAMPLING_READERS = {
  ...EXTEND_READERS,
  plotPoints: readPlotPoints,
  adaptiveRecursion: integerFrom(0, 60),
} satisfies ReadersFor<ImplicitSamplingOptions>;

/** Of a point of a picture that evaluates each of the sources there. */
function costOfAll(sources: readonly FieldSource[]): number {
  let cost = 0;
  for (const source of new Set(sources))
    cost += toField(source).cost * sources.filter((other) => other === source).length;
  return cost;
}

/** `usualPoints` is Sage's grid, which `adaptiveRecursion` starts from unless another is given. */
export function fineSampling(
  patch: Patch,
  sources: readonly FieldSource[],
  { plotPoints, adaptiveRecursion }: Read<typeof SAMPLING_READERS>,
  usualPoints: number,
): ImplicitSampling {
  // The cap on work spares no point of a grid that was asked for.
  if (plotPoints) checkGridWork(plotPoints, costOfAll(sources) + CELL_COST * sources.length);
  if (adaptiveRecursion === undefined) return { patch, grid: plotPoints };
  return { patch, grid: plotPoints ?? [usualPoints, usualPoints], halvings: adaptiveRecursion };
}

export function roughSampling(patch: Patch, sources: readonly FieldSource[]): ImplicitSampling {
  const points = clamp(Math.round(Math.sqrt(ROUGH_WORK / costOfAll(sources))), 2, ROUGH_POINTS);
  return { patch, grid: [points, points], halvings: 0, isRough: true };
}

export function warnOfShortfalls(
  viewport: Viewport,
  functions: readonly PlaneFunction[],
  { hasValue, isCapped, isNoisy }: Pick<Region, "hasValue" | "isCapped" | "isNoisy">,
): void {
  const phrase = functions.map((f) => f.phrase).join(" and ");
  if (isCapped) {
    const cure = "Zoom in, or give smaller ranges.";
    viewport.warn(
      `The plot of ${phrase} has more detail than can be worked out, so it is rough. ${cure}`,
    );
  }
  if (isNoisy) {
    const problem = `In places, the sides of ${phrase} differ by less than rounding errors.`;
    const rule =
      "They are taken as equal where they never part gradually, and are left out where they do.";
    viewport.warn(`${problem} ${rule} Rewrite it so that less cancels.`);
  }
  if (hasValue) return;
  const fault = functions.map((f) => f.fault()).find((reason) => reason !== undefined);
  viewport.warn(
    `Nothing is drawn for ${phrase}: it has no real value here. ${fault ?? "Check the ranges."}`,
  );
}
