import { rect, type Rect } from "../geometry/rect.ts";
import { AxisScale } from "./axis-scale.ts";

/** An AxisScale as plain data, which can cross to a worker. */
export type AxisData = Pick<AxisScale, "min" | "max" | "start" | "end" | "isLog">;

/** A rectangle of the plane, and the pixels that it covers. `start` may exceed `end`, as it does for an upward y. */
export interface Patch {
  readonly x: AxisData;
  readonly y: AxisData;
}

export function scaleOf({ min, max, start, end, isLog }: AxisData): AxisScale {
  return new AxisScale(min, max, start, end, isLog);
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
