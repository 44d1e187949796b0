// Puts separately drawn components side by side, and scales a drawing to its usual size.
import { type Bounds, NO_BOUNDS } from "@claryplot/core";
import type { Component, Positions } from "./topology.ts";

export interface DrawnComponent {
  readonly component: Component;
  readonly positions: Positions;
}

/** The width over the height of a default figure. */
const PAGE_SHAPE = 4 / 3;

export function boundsOfPositions(positions: Positions): Bounds {
  let { xmin, xmax, ymin, ymax } = NO_BOUNDS;
  for (let i = 0; i < positions.length; i += 2) {
    xmin = Math.min(xmin, positions[i]);
    xmax = Math.max(xmax, positions[i]);
    ymin = Math.min(ymin, positions[i + 1]);
    ymax = Math.max(ymax, positions[i + 1]);
  }
  return { xmin, xmax, ymin, ymax };
}

/** In rows, tallest first, with `gap` between their boxes. They are moved but not scaled. */
export function packComponents(
  order: number,
  parts: readonly DrawnComponent[],
  gap: number,
): Positions {
  const boxes = parts.map((part) => {
    const bounds = boundsOfPositions(part.positions);
    const width = bounds.xmax - bounds.xmin + gap;
    return { ...part, bounds, width, height: bounds.ymax - bounds.ymin + gap };
  });
  boxes.sort((a, b) => b.height - a.height);
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const widest = boxes.reduce((most, { width }) => Math.max(most, width), 0);
  const rowWidth = Math.max(widest, Math.sqrt(area * PAGE_SHAPE));

  const packed = new Float64Array(2 * order);
  let [left, top, rowHeight] = [0, 0, 0];
  for (const { component, positions, bounds, width, height } of boxes) {
    if (left + width / 2 > rowWidth) [left, top, rowHeight] = [0, top - rowHeight, 0];
    rowHeight = Math.max(rowHeight, height);
    const rise = top - (rowHeight - height) / 2 - bounds.ymax;
    component.members.forEach((vertex, i) => {
      packed[2 * vertex] = positions[2 * i] + left - bounds.xmin;
      packed[2 * vertex + 1] = positions[2 * i + 1] + rise;
    });
    left += width;
  }
  return packed;
}

/** Centred on the origin, with its longer side from −1 to 1. */
export function normalized(positions: Positions): Positions {
  const { xmin, xmax, ymin, ymax } = boundsOfPositions(positions);
  const middle = [(xmin + xmax) / 2, (ymin + ymax) / 2];
  const reach = Math.max(xmax - xmin, ymax - ymin) / 2 || 1;
  return positions.map((value, i) => (value - middle[i % 2]) / reach);
}
