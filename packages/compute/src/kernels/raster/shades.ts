// From values to their shares of a colour scale.
import { clamp, type Extent } from "@claryplot/core";

/** The ends of a colour scale that the user has fixed. */
export interface ScaleEnds {
  readonly vmin?: number;
  readonly vmax?: number;
}

/** The values that take the first colour and the last. One fixed end may lie beyond all the values. */
export function colorScale([min, max]: Extent, { vmin, vmax }: ScaleEnds): Extent {
  if (min > max) return [vmin ?? vmax ?? 0, vmax ?? vmin ?? 0];
  return [vmin ?? Math.min(min, vmax ?? min), vmax ?? Math.max(max, vmin ?? max)];
}

/**
 * Replaces each value by how far along the scale it lies, held between two limits. On a scale of
 * one value, that value has the first colour.
 */
export function toShares(values: Float64Array, scale: Extent, limits: Extent): void {
  const { 0: min, 1: max } = scale;
  const { 0: least, 1: most } = limits;
  // Halves, because the whole span may overflow.
  const halfMin = min * 0.5;
  const halfSpan = max * 0.5 - halfMin;
  if (halfSpan <= 1e-15 * Math.max(-min, max)) {
    for (let i = 0; i < values.length; i++)
      values[i] = clamp(Math.sign(values[i] - clamp(values[i], min, max)), least, most);
    return;
  }
  for (let i = 0; i < values.length; i++) {
    const share = (values[i] * 0.5 - halfMin) / halfSpan;
    values[i] = share;
    if (share < least) values[i] = least;
    if (share > most) values[i] = most;
  }
}
