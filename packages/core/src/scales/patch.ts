import { type Rect, rect } from "../geometry/rect.ts";
import { AxisScale } from "./axis-scale.ts";
import type { Bounds } from "./bounds.ts";
import { type MappingName, MAPPINGS, type Mappings } from "./mapping.ts";

/** An AxisScale as plain data, which can cross to a worker. */
export interface AxisData extends Pick<AxisScale, "min" | "max" | "start" | "end"> {
  readonly mapping: MappingName;
}

/** A rectangle of the plane, and the pixels that it covers. `start` may exceed `end`, as it does for an upward y. */
export interface Patch {
  readonly x: AxisData;
  readonly y: AxisData;
}

export function scaleOf({ min, max, start, end, mapping }: AxisData): AxisScale {
  return new AxisScale(min, max, start, end, MAPPINGS[mapping]);
}

/** The part of an axis between two values; by default, all of it. */
export function partOf(scale: AxisScale, min = scale.min, max = scale.max): AxisData {
  const [start, end] = [scale.toPixel(min), scale.toPixel(max)];
  return { min, max, start, end, mapping: scale.mapping.name };
}

/** A rectangle that is in no window, laid over so many pixels each way. */
export function patchOver(bounds: Bounds, { x, y }: Mappings, [across, up] = [1, 1]): Patch {
  return {
    x: { min: bounds.xmin, max: bounds.xmax, start: 0, end: across, mapping: x.name },
    y: { min: bounds.ymin, max: bounds.ymax, start: 0, end: up, mapping: y.name },
  };
}

export function pixelsOf({ x, y }: Patch): Rect {
  return rect(
    Math.min(x.start, x.end),
    Math.min(y.start, y.end),
    Math.max(x.start, x.end),
    Math.max(y.start, y.end),
  );
}

/** `count` values from `min` to `max`, evenly spread on the page. */
export function valuesAlong(axis: AxisData, count: number): Float64Array {
  const scale = scaleOf({ ...axis, start: 0, end: count - 1 });
  return Float64Array.from({ length: count }, (_, i) => scale.toValue(i));
}
