// Chooses the part of the plane that a figure shows.
import { PlotError } from "../errors.ts";
import { clamp } from "../numbers/statistics.ts";
import { basesOf, logAxesOf, type Settings } from "../options/settings.ts";
import { logRatio } from "../scales/axis-scale.ts";
import {
  type Bounds,
  boundsOf,
  type Extent,
  LINEAR_AXES,
  type LogAxes,
  NO_BOUNDS,
  unionOfBounds,
} from "../scales/bounds.ts";
import type { Compute } from "./pass.ts";
import type { DataContext, Primitive } from "./primitive.ts";

const DEFAULT_PAD = 0.02;
const WIDEST_LOG_PAD = 0.05;
/** Small enough that the span between −LARGEST and LARGEST is finite. */
const LARGEST = 8e307;
const SMALLEST = 1e-320;
/** The least span of a window, beside the size of its ends: about a double for each ten pixels. */
export const LEAST_RELATIVE_SPAN = 1e-14;
/** The manual's limit on the ratio of a figure's sides. */
const LOPSIDED = 1e15;

function contextOf({ params = new Map(), controls }: Settings, log: LogAxes): DataContext {
  return { log, params, controls };
}

function hasExtent([min, max]: Extent): boolean {
  return max - min > Math.max(LEAST_RELATIVE_SPAN * Math.max(-min, max), SMALLEST);
}

/** Nothing spans −1 to 1, and a single value grows by 1 each way, or by a factor on a log axis. */
function widened([min, max]: Extent, logBase?: number): Extent {
  if (min > max) return logBase ? [1, logBase] : [-1, 1];
  if (hasExtent([min, max])) return [min, max];
  if (logBase) return [min / logBase, max * logBase];
  const reach = Math.max(1, 1e-6 * Math.abs(min));
  return [min - reach, max + reach];
}

/** The extent of a figure's data, whatever its window and scale. */
export function figureBounds(primitives: readonly Primitive[], settings: Settings): Bounds {
  const context = contextOf(settings, LINEAR_AXES);
  const { xmin, xmax, ymin, ymax } = unionOfBounds(
    primitives.map((primitive) => primitive.bounds(context)),
  );
  const x = widened([xmin, xmax]);
  const y = widened([ymin, ymax]);
  const ratio = settings.aspectRatio;
  if (ratio === undefined) return boundsOf(x, y);
  const width = x[1] - x[0];
  const height = (y[1] - y[0]) * ratio;
  return boundsOf(
    spanningAtLeast(x, height / LOPSIDED),
    spanningAtLeast(y, width / LOPSIDED / ratio),
  );
}

export function spanningAtLeast([min, max]: Extent, span: number): Extent {
  const extra = (span - (max - min)) / 2;
  return extra > 0 ? [Math.max(min - extra, -LARGEST), Math.min(max + extra, LARGEST)] : [min, max];
}

/** The window before any pan or zoom. */
export function homeWindow(
  primitives: readonly Primitive[],
  settings: Settings,
  compute?: Compute,
): Bounds {
  const log = logAxesOf(settings);
  const isGiven = [settings.xmin, settings.xmax, settings.ymin, settings.ymax].every(
    (end) => end !== undefined,
  );
  const context = { ...contextOf(settings, log), compute };
  const extentOf = (primitive: Primitive): Bounds =>
    primitive.extent?.(context) ?? primitive.bounds(context);
  const data = isGiven ? NO_BOUNDS : unionOfBounds(primitives.map(extentOf));
  const [x, y] = (["x", "y"] as const).map((axis, i) => {
    const logBase = log[axis] ? basesOf(settings)[i] : undefined;
    const [min, max] = widened([data[`${axis}min`], data[`${axis}max`]], logBase);
    const extent = withGivenEnds(
      [min, max],
      settings[`${axis}min`],
      settings[`${axis}max`],
      logBase,
    );
    checkExtent(axis, extent, log[axis]);
    return padded(extent, settings.axesPad, logBase);
  });
  return boundsOf(x, y);
}

/** One given end may lie beyond all the data. The other end then keeps its distance. */
function withGivenEnds(
  [min, max]: Extent,
  givenMin?: number,
  givenMax?: number,
  logBase?: number,
): Extent {
  const extent: Extent = [givenMin ?? min, givenMax ?? max];
  if (hasExtent(extent) || (givenMin !== undefined && givenMax !== undefined)) return extent;
  const end = givenMin ?? givenMax ?? min;
  const reach = Math.max(max - min, 1e-6 * Math.abs(end));
  if (givenMin !== undefined) return [end, logBase ? end * logBase : end + reach];
  return [logBase ? end / logBase : end - reach, end];
}

/** Throws unless an axis can show this extent. */
export function checkExtent(axis: "x" | "y", [min, max]: Extent, isLog: boolean): void {
  const ends = `The ${axis} axis would run from ${min} to ${max}`;
  if (isLog && min <= 0) {
    throw new PlotError(
      "invalid-range",
      `${ends}, but it is logarithmic. Keep ${axis}min and ${axis}max above 0.`,
    );
  }
  if (!hasExtent([min, max])) {
    const cure = `Make ${axis}max larger than ${axis}min, by at least ${LEAST_RELATIVE_SPAN} of their size.`;
    throw new PlotError("invalid-range", `${ends}. ${cure}`);
  }
}

function padded([min, max]: Extent, pad: number | undefined, logBase: number | undefined): Extent {
  if (logBase === undefined) {
    const extra = (pad ?? DEFAULT_PAD) * 2 * (max / 2 - min / 2);
    return [Math.max(min - extra, -LARGEST), Math.min(max + extra, LARGEST)];
  }
  if (pad === 0) return [min, max];
  const share = logBase ** -(pad ?? 1);
  // The manual's rule would leave a narrow range lost in its padding.
  const widest = pad === undefined ? Math.exp(WIDEST_LOG_PAD * logRatio(max, min)) : Infinity;
  const ends = [min * Math.max(1 - share, 1 / widest), max * Math.min(1 + share, widest)];
  return [clamp(ends[0], SMALLEST, LARGEST), clamp(ends[1], SMALLEST, LARGEST)];
}

/** Whether a window is one that doubles can draw. */
export function isDrawable(
  window: Bounds,
  log: LogAxes,
  leastRelativeSpan = LEAST_RELATIVE_SPAN,
): boolean {
  return (["x", "y"] as const).every((axis) => {
    const [min, max] = [window[`${axis}min`], window[`${axis}max`]];
    const least = Math.max(leastRelativeSpan * Math.max(-min, max), 1e-300);
    return max - min > least && min >= (log[axis] ? SMALLEST : -LARGEST) && max <= LARGEST;
  });
}
