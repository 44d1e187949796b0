// Moves one vertex at a time to where its springs would have it: Gansner, Koren and North,
// "Graph drawing by stress majorization" (2004).
import type { Steps } from "@claryplot/core";
import type { Positions } from "../topology.ts";
import { distanceBetween } from "../geometry.ts";
import type { Springs } from "./springs.ts";

/** Whether vertex v may go to (x, y). */
export type MoveRule = (v: number, x: number, y: number) => boolean;

/** Overshooting by less than 2 still lowers the stress, and gets there sooner. */
const OVERSHOOT = 1.6;
const STRIDES = [OVERSHOOT, 0.5, 0.15];

function relaxVertex(springs: Springs, positions: Positions, v: number, mayMove?: MoveRule): void {
  const { starts, targets, lengths, weights } = springs;
  const x = positions[2 * v];
  const y = positions[2 * v + 1];
  let pullX = 0;
  let pullY = 0;
  let totalWeight = 0;
  for (let i = starts[v]; i < starts[v + 1]; i++) {
    const dx = positions[2 * targets[i]] - x;
    const dy = positions[2 * targets[i] + 1] - y;
    const pull = weights[i] * (1 - lengths[i] / (Math.sqrt(dx * dx + dy * dy) + 1e-12));
    pullX += pull * dx;
    pullY += pull * dy;
    totalWeight += weights[i];
  }
  if (totalWeight === 0) return;
  for (const stride of STRIDES) {
    const newX = x + (stride * pullX) / totalWeight;
    const newY = y + (stride * pullY) / totalWeight;
    if (mayMove && !mayMove(v, newX, newY)) continue;
    positions[2 * v] = newX;
    positions[2 * v + 1] = newY;
    return;
  }
}

export function* relaxStress(
  springs: Springs,
  positions: Positions,
  sweeps: number,
  mayMove?: MoveRule,
): Steps<void> {
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let v = 0; 2 * v < positions.length; v++) {
      relaxVertex(springs, positions, v, mayMove);
      if (v % 2048 === 0) yield;
    }
  }
}

/** For each spring between two placed vertices, its length in the drawing over its length at rest. */
export function stretchesOf(springs: Springs, positions: Positions): number[] {
  const { starts, targets, lengths } = springs;
  const order = starts.length - 1;
  const stretches: number[] = [];
  for (let v = 0; v < order; v++) {
    // A sample is enough in a large graph.
    const step = order > 1000 ? 7 : 1;
    for (let i = starts[v]; i < starts[v + 1]; i += step) {
      const stretch = distanceBetween(positions, v, targets[i]) / lengths[i];
      if (stretch > 0) stretches.push(stretch);
    }
  }
  return stretches;
}

/** Scales the drawing so that its springs are at rest on average. */
export function scaleToRest(springs: Springs, positions: Positions): void {
  const stretches = stretchesOf(springs, positions);
  const mean = stretches.reduce((sum, stretch) => sum + stretch, 0) / stretches.length || 1;
  for (let i = 0; i < positions.length; i++) positions[i] /= mean;
}
