// Sage's sampler: a grid, halved a fixed number of times where it strays from its chords.
import { PlotError } from "../errors.ts";
import { hash } from "../numbers/hash.ts";
import type { Mapping } from "../scales/mapping.ts";
import type { Span } from "./curve.ts";

export const MOST_PLOT_POINTS = 1_000_000;

/** A parameter, and the values of one or two functions there. */
export type GridPoint = readonly [t: number, ...values: number[]];

export interface Refinement {
  /** The largest departure from a chord that is let pass, in data units. */
  readonly tolerance: number;
  readonly levels: number;
  readonly mapping: Mapping;
}

/** With a seed, each inner point moves by up to half a step. */
export function startingGrid(
  [from, to]: Span,
  count: number,
  mapping: Mapping,
  seed?: number,
): number[] {
  return Array.from({ length: count }, (_, i) => {
    const isInner = i > 0 && i < count - 1;
    const position = isInner && seed !== undefined ? i + hash(seed, i) - 0.5 : i;
    if (!mapping.isUniform || i === count - 1)
      return mapping.between(from, to, position / (count - 1));
    return from + ((to - from) * position) / (count - 1);
  });
}

/** The given points, with those between them that the refinement adds. */
export function refineGrid(
  at: (t: number) => GridPoint,
  starts: readonly GridPoint[],
  { tolerance, levels, mapping }: Refinement,
): GridPoint[] {
  const points = starts.slice(0, 1);

  function refine(a: GridPoint, b: GridPoint, level: number): void {
    if (level >= levels) return;
    const middle = at(mapping.between(a[0], b[0], 0.5));
    const strays = middle.some(
      (value, i) => i > 0 && Math.abs(value - (a[i] + b[i]) / 2) > tolerance,
    );
    if (!strays) return;
    if (points.length > 2 * MOST_PLOT_POINTS) {
      const cure = "Lower adaptiveRecursion, or raise adaptiveTolerance.";
      throw new PlotError("limit", `Refinement passed ${2 * MOST_PLOT_POINTS} points. ${cure}`);
    }
    refine(a, middle, level + 1);
    points.push(middle);
    refine(middle, b, level + 1);
  }
  for (let i = 1; i < starts.length; i++) {
    refine(starts[i - 1], starts[i], 0);
    points.push(starts[i]);
  }
  return points;
}
