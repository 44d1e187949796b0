import type { Positions } from "../topology.ts";

export interface SpringOptions {
  /** How many times each vertex is moved towards rest. */
  readonly iterations: number;
  readonly seed: number;
  /** Whether components are packed in rows. Otherwise they gather around the largest. */
  readonly byComponent: boolean;
  /** Where refinement begins, with NaN for a vertex that has no given place. */
  readonly start?: Positions;
  /** Whether the vertices that `start` places never move. */
  readonly isPinned?: boolean;
}
