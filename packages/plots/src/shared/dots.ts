// Dots that mark a place.
import { POINT, type Rgba, solid } from "@claryplot/core";
import { groundOf, type MarkerStyle, readMarker, type Styling } from "@claryplot/figure";

/** A dot that stands for one thing and not for data: its size, and the most that there may be. */
export const DOT = { size: 34, most: 30 };

let disc: MarkerStyle["marker"] | undefined;

/** A closed dot, or an open one that hides what lies under it. Both are as large. */
export function dotStyle(
  color: Rgba,
  isOpen: boolean,
  { theme }: Styling,
  size = DOT.size,
): MarkerStyle {
  const marker = (disc ??= readMarker("o", "marker"));
  const diameter = Math.sqrt(size) * POINT;
  if (!isOpen) return { marker, diameter, fill: color };
  const stroke = solid(color, Math.min(1.1, diameter / 6));
  return {
    marker,
    diameter: diameter - (stroke?.width ?? 0),
    fill: theme.areaBackground ?? groundOf(theme),
    stroke,
  };
}
