// From data coordinates to pixels.
import { concatenated, FAR, keepsLines, PlotError, type XY } from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import type { Columns } from "./points.ts";
import { counted } from "./wording.ts";

const MOST_PROJECTED = 3_000_000;

export function checkProjected({ length }: Float64Array): void {
  if (length <= MOST_PROJECTED) return;
  const problem = `The plot has more than ${MOST_PROJECTED} points to draw one by one.`;
  throw new PlotError("limit", `${problem} Give fewer, or a line in order of x with no markers.`);
}

/** The points as polylines in pixels, broken at gaps and at points that a log axis cannot show. */
export function projectRuns({ xdata, ydata }: Columns, viewport: Viewport): number[][] {
  checkProjected(xdata);
  const { x, y } = viewport;
  const runs: number[][] = [];
  let run: number[] | undefined;
  let dropped = 0;
  for (let i = 0; i < xdata.length; i++) {
    const isMissing = Number.isNaN(xdata[i]) || Number.isNaN(ydata[i]);
    if (isMissing || xdata[i] <= x.mapping.floor || ydata[i] <= y.mapping.floor) {
      if (!isMissing) dropped++;
      run = undefined;
      continue;
    }
    if (!run) {
      run = [];
      runs.push(run);
    }
    run.push(x.toPixel(xdata[i]), y.toPixel(ydata[i]));
  }
  if (dropped > 0)
    viewport.warn(
      `${counted(dropped, "point")} left out: a logarithmic axis shows only values above 0.`,
    );
  return runs;
}

/** The pixels of the points that the axes can show, as x, y, x, y, … */
export function projectPoints(columns: Columns, viewport: Viewport): readonly number[] {
  const { xdata, ydata } = columns;
  const { x, y, mappings } = viewport;
  if (!keepsLines(mappings)) return concatenated(projectRuns(columns, viewport));
  checkProjected(xdata);
  // Made whole at once, since growing it would take longer than filling it.
  const pixels = new Array<number>(2 * xdata.length);
  let length = 0;
  for (let i = 0; i < xdata.length; i++) {
    pixels[length] = x.toPixel(xdata[i]);
    pixels[length + 1] = y.toPixel(ydata[i]);
    if (!Number.isNaN(xdata[i] + ydata[i])) length += 2;
  }
  pixels.length = length;
  return pixels;
}

/** The pixel of a value on an axis. What a log axis cannot show lies far beyond its low end. */
export function pixelOrBeyond(scale: Viewport["x"], value: number): number {
  return value <= scale.mapping.floor && scale.mapping.floor > -Infinity
    ? Math.sign(scale.start - scale.end) * FAR
    : scale.toPixel(value);
}

export function toPixel({ x, y }: XY, viewport: Viewport): XY {
  return { x: viewport.x.toPixel(x), y: viewport.y.toPixel(y) };
}
