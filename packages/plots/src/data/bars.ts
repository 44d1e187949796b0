// Upright bars, from data coordinates to a picture.
import {
  type Bounds,
  boundsOf,
  clamp,
  type Extent,
  extentOf,
  grow,
  holdsPoint,
  LINEAR,
  type Mapping,
  type Mappings,
  overlaps,
  PathBuilder,
  pathItems,
  type Rect,
  rect,
  type SceneItem,
  type Stroke,
  union,
  widthOf,
} from "@claryplot/core";
import { hatchItems, type Probe, type Viewport } from "@claryplot/figure";
import { AREA_DISTANCE, pointsProbe } from "../shared/probes.ts";
import { pixelOrBeyond } from "../shared/project.ts";
import { counted } from "../shared/wording.ts";
import type { BarLook } from "./bar-style.ts";

/** Columns of equal length, in order of x. A bar whose top is NaN is missing. */
export interface Bars {
  readonly lefts: Float64Array;
  readonly rights: Float64Array;
  readonly bases: Float64Array;
  /** Below the base for a negative value. */
  readonly tops: Float64Array;
}

/** A bar narrower than this many pixels would fade away, and takes its whole column of pixels. */
const THINNEST = 0.5;
/** The most of a bar's width that an outline with no width of its own may cover. */
const OUTLINE_SHARE = 1 / 4;
/** On bars narrower than this many pixels, such an outline would only muddy their colour. */
const NARROWEST_OUTLINED = 2;
/** A log axis, which has no 0, reaches down to this share of the least value. */
const LOG_FLOOR = 1 / 2;

/** Of the bars' ends or sides. On a log axis, a bar that starts at 0 gets room to show. */
function extentOn({ floor }: Mapping, columns: readonly Float64Array[]): Extent {
  const extent = extentOf(columns.flatMap((column) => extentOf(column)));
  if (extent[0] > floor) return extent;
  const positives = columns.map((column) => column.filter((value) => value > floor));
  const [min, max] = extentOn(LINEAR, positives);
  return [min * LOG_FLOOR, max];
}

/** Across, it is `span` if that is given, and else fits the bars. */
export function boundsOfBars(series: readonly Bars[], mappings: Mappings, span?: Extent): Bounds {
  const sides = series.flatMap(({ lefts, rights }) => [lefts, rights]);
  const ends = series.flatMap(({ bases, tops }) => [bases, tops]);
  return boundsOf(span ?? extentOn(mappings.x, sides), extentOn(mappings.y, ends));
}

function boxOf(bars: Bars, i: number, { x, y }: Viewport): Rect {
  const x1 = pixelOrBeyond(x, bars.lefts[i]);
  const x2 = pixelOrBeyond(x, bars.rights[i]);
  const y1 = pixelOrBeyond(y, bars.bases[i]);
  const y2 = pixelOrBeyond(y, bars.tops[i]);
  return rect(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
}

function cutTo(box: Rect, { left, top, right, bottom }: Rect): Rect {
  return rect(
    clamp(box.left, left, right),
    clamp(box.top, top, bottom),
    clamp(box.right, left, right),
    clamp(box.bottom, top, bottom),
  );
}

interface Projected {
  /** At most one for each column of pixels. */
  readonly boxes: readonly Rect[];
  /** The width of the widest bar in view, before it was cut or merged. */
  readonly widest: number;
}

function project(bars: Bars, reach: Rect, viewport: Viewport): Projected {
  const { mappings } = viewport;
  const columns = new Map<number, Rect>();
  let widest = 0;
  let dropped = 0;
  for (let i = 0; i < bars.tops.length; i++) {
    if (Number.isNaN(bars.tops[i])) continue;
    const isOffAxis =
      bars.rights[i] <= mappings.x.floor ||
      Math.max(bars.bases[i], bars.tops[i]) <= mappings.y.floor;
    if (isOffAxis && bars.tops[i] !== bars.bases[i]) dropped++;
    const whole = boxOf(bars, i, viewport);
    if (isOffAxis || !overlaps(whole, reach)) continue;
    widest = Math.max(widest, widthOf(whole));
    const cut = cutTo(whole, reach);
    const column = Math.floor((cut.left + cut.right) / 2);
    const box = widthOf(whole) < THINNEST ? { ...cut, left: column, right: column + 1 } : cut;
    columns.set(column, union(box, columns.get(column) ?? box));
  }
  if (dropped > 0)
    viewport.warn(
      `${counted(dropped, "bar")} left out: a logarithmic axis shows only values above 0.`,
    );
  return { boxes: [...columns.values()], widest };
}

function outlineOf({ stroke, hasFreeWidth }: BarLook, barWidth: number): Stroke | undefined {
  if (!stroke || !hasFreeWidth) return stroke;
  if (barWidth < NARROWEST_OUTLINED) return undefined;
  return { ...stroke, width: Math.min(stroke.width, OUTLINE_SHARE * barWidth) };
}

export function barItems(bars: Bars, look: BarLook, viewport: Viewport): SceneItem[] {
  const { fill, hatching } = look;
  // Bars are cut far enough outside the area that no false edge shows in it.
  const reach = grow(viewport.area, 2 + (look.stroke?.width ?? 0));
  const { boxes, widest } = project(bars, reach, viewport);
  const builder = new PathBuilder();
  for (const { left, top, right, bottom } of boxes)
    builder.polyline([left, bottom, right, bottom, right, top, left, top]).close();
  const path = builder.build();
  const stroke = outlineOf(look, widest);
  if (!hatching) return pathItems(path, { fill, stroke });
  return [
    ...pathItems(path, { fill }),
    ...boxes.flatMap((box) => hatchItems(hatching, cutTo(box, viewport.area))),
    ...pathItems(path, { stroke }),
  ];
}

/** It finds the bar under the pointer, and gives the middle of its top. A bar in a group reads as its place. */
export function barsProbe(
  bars: Bars,
  labelOf: (bar: number) => string | undefined,
  viewport: Viewport,
  places?: Float64Array,
): Probe {
  const { lefts, rights, bases, tops } = bars;
  const middles = (): Float64Array => lefts.map((left, i) => (left + rights[i]) / 2);
  return {
    pick({ x, y }) {
      const index = tops.findIndex((_, i) =>
        holdsPoint(grow(boxOf(bars, i, viewport), 0, 3), x, y),
      );
      if (index < 0 || !holdsPoint(viewport.area, x, y)) return undefined;
      const at = { x: (lefts[index] + rights[index]) / 2, y: tops[index] };
      const reads = places && { x: places[index], y: at.y };
      const value = bases[index] === 0 ? undefined : tops[index] - bases[index];
      return { at, reads, index, label: labelOf(index), value, distance: AREA_DISTANCE };
    },
    stops: () => pointsProbe({ xdata: middles(), ydata: tops }, {}, viewport).stops(),
  };
}
