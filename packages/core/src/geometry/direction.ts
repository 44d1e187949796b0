import type { AxisScale } from "../scales/axis-scale.ts";
import type { XY } from "./rect.ts";

/** The unit vector on the page along which the data vector (u, v) at a data point runs. Undefined if it has no direction. */
export function pageDirection(
  scales: Readonly<Record<"x" | "y", AxisScale>>,
  at: XY,
  u: number,
  v: number,
): XY | undefined {
  // Scaled first, so that a huge or tiny vector neither overflows nor vanishes.
  const size = Math.max(Math.abs(u), Math.abs(v));
  const x = (u / size) * scales.x.slopeAt(at.x);
  const y = (v / size) * scales.y.slopeAt(at.y);
  const length = Math.hypot(x, y);
  return length > 0 && length < Infinity ? { x: x / length, y: y / length } : undefined;
}
