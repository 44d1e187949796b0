// Chooses the part of the plane that a figure shows.
import {
  type Bounds,
  boundsOf,
  type Extent,
  LINEAR_AXES,
  type Mapping,
  type Mappings,
  NO_BOUNDS,
  PlotError,
  unionOfBounds,
} from "@claryplot/core";
import { Pass } from "../drawing/pass.ts";
import { themeOf } from "../layout/panel.ts";
import { axesOf, planeRatioOf, type Settings } from "../options/settings.ts";
import { dataContext, type DataContext, type Primitive } from "../recipes/primitive.ts";
import { isClassic } from "../style/theme.ts";
import { type Axis, LARGEST, LINEAR_AXIS, mappingsOf, SMALLEST } from "./axis.ts";

/** The least span of a window, beside the size of its ends: about a double for each ten pixels. */
export const LEAST_RELATIVE_SPAN = 1e-14;
/** Sage's limit on the ratio of a figure's sides. */
const LOPSIDED = 1e15;
/** A polar grid is centred on the origin, and reaches so much further than the data. */
const POLAR_ROOM = 1.12;

function hasExtent([min, max]: Extent): boolean {
  return max - min > Math.max(LEAST_RELATIVE_SPAN * Math.max(-min, max), SMALLEST);
}

/** An extent that can be drawn, for data that are one value or none. */
export function widened([min, max]: Extent, axis = LINEAR_AXIS): Extent {
  if (min > max) return axis.emptyExtent;
  if (hasExtent([min, max])) return [min, max];
  const reach = Math.max(1, 1e-6 * Math.abs(min));
  return [axis.beyond(min, -reach), axis.beyond(max, reach)];
}

/** What lies against the second y axis counts only across. */
function withoutHeight(bounds: Bounds): Bounds {
  return { ...bounds, ymin: Infinity, ymax: -Infinity };
}

/** The extent of a figure's data, whatever its window and scale. */
export function figureBounds(primitives: readonly Primitive[], settings: Settings): Bounds {
  const context = dataContext(LINEAR_AXES, new Pass());
  const { xmin, xmax, ymin, ymax } = unionOfBounds(
    primitives.map((primitive) =>
      primitive.twin ? withoutHeight(primitive.bounds(context)) : primitive.bounds(context),
    ),
  );
  const x = widened([xmin, xmax]);
  const y = widened([ymin, ymax]);
  const ratio = planeRatioOf(settings);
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

function extentIn(primitive: Primitive, context: DataContext): Bounds {
  const { twin } = primitive;
  const mappings = twin ? { ...context.mappings, y: axesOf(twin).y.mapping } : context.mappings;
  const extent = context.remember(primitive, mappings, () =>
    (primitive.extent ?? primitive.bounds)({ ...context, mappings }),
  );
  return twin ? withoutHeight(extent) : extent;
}

/** Whether only the horizontal axis is drawn, and the data has no height to show. */
export function isNumberLine(
  primitives: readonly Primitive[],
  settings: Settings,
  pass: Pass,
): boolean {
  const { axes, frame, ymin, ymax } = settings;
  if (!axes?.[0] || axes[1] || frame || (ymin ?? ymax) !== undefined) return false;
  const context = dataContext(mappingsOf(axesOf(settings)), pass);
  const data = unionOfBounds(primitives.map((primitive) => extentIn(primitive, context)));
  return data.ymin >= data.ymax;
}

/** The window before any pan or zoom. */
export function homeWindow(
  primitives: readonly Primitive[],
  settings: Settings,
  pass: Pass,
): Bounds {
  const axes = axesOf(settings);
  const isGiven = [settings.xmin, settings.xmax, settings.ymin, settings.ymax].every(
    (end) => end !== undefined,
  );
  const context = dataContext(mappingsOf(axes), pass);
  const extentOf = (primitive: Primitive): Bounds => extentIn(primitive, context);
  let data = isGiven ? NO_BOUNDS : unionOfBounds(primitives.map(extentOf));
  if (settings.gridlines === "polar" && data.xmin <= data.xmax) {
    const reach = POLAR_ROOM * Math.max(...Object.values(data).map(Math.abs));
    data = boundsOf([-reach, reach], [-reach, reach]);
  }
  // Only the classic look leaves a gap between a picture and its frame.
  const pictures = isClassic(themeOf(settings, pass))
    ? []
    : primitives.filter(({ isFlush }) => isFlush).map(extentOf);
  const [x, y] = (["x", "y"] as const).map((name) => {
    const axis = axes[name];
    const content = settings[`${name}Content`];
    // Each name has a slot of its own.
    const slots = Array.isArray(content) ? [-0.5, content.length - 0.5] : [Infinity, -Infinity];
    const own = widened(
      [Math.min(data[`${name}min`], slots[0]), Math.max(data[`${name}max`], slots[1])],
      axis,
    );
    const extent = withGivenEnds(own, axis, settings[`${name}min`], settings[`${name}max`]);
    checkExtent(name, extent, axis.mapping);
    const fills = (bounds: Bounds): boolean =>
      bounds[`${name}min`] <= extent[0] && bounds[`${name}max`] >= extent[1];
    const padded = axis.padded(extent, settings.axesPad ?? (pictures.some(fills) ? 0 : undefined));
    // Beside dates or names, values that start at 0 stand on the frame.
    const rests =
      extent[0] === 0 &&
      !content &&
      (settings.xContent ?? settings.yContent) &&
      settings.axesPad === undefined;
    return rests ? ([0, padded[1]] as const) : padded;
  });
  return boundsOf(x, y);
}

/** One given end may lie beyond all the data. The other end then keeps its distance. */
export function withGivenEnds(
  [min, max]: Extent,
  axis: Axis,
  givenMin?: number,
  givenMax?: number,
): Extent {
  const extent: Extent = [givenMin ?? min, givenMax ?? max];
  if (hasExtent(extent) || (givenMin !== undefined && givenMax !== undefined)) return extent;
  const end = givenMin ?? givenMax ?? min;
  const reach = Math.max(max - min, 1e-6 * Math.abs(end));
  return givenMin === undefined ? [axis.beyond(end, -reach), end] : [end, axis.beyond(end, reach)];
}

/** Throws unless an axis can show this extent. */
export function checkExtent(axis: string, [min, max]: Extent, mapping: Mapping): void {
  const ends = `The ${axis} axis would run from ${min} to ${max}`;
  if (min <= mapping.floor) {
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

/** Whether a window is one that doubles can draw. */
export function isDrawable(
  window: Bounds,
  mappings: Mappings,
  leastRelativeSpan = LEAST_RELATIVE_SPAN,
): boolean {
  return (["x", "y"] as const).every((axis) => {
    const [min, max] = [window[`${axis}min`], window[`${axis}max`]];
    const least = Math.max(leastRelativeSpan * Math.max(-min, max), 1e-300);
    return (
      max - min > least &&
      min >= Math.max(mappings[axis].floor + SMALLEST, -LARGEST) &&
      max <= LARGEST
    );
  });
}
