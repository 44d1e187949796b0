// Turns and scales a finished drawing to sit well on the page and beside others.
import { alignmentOf, edgeVectors, turnedFrom } from "../alignment.ts";
import { normalized } from "../pack.ts";
import type { Positions, Topology } from "../topology.ts";
import type { Face } from "./faces.ts";

/** How far edges must agree on a direction, from 0 to 1, for a drawing to be turned by it. */
const LATTICE_AGREEMENT = 0.7;
const AXIS_AGREEMENT = 0.1;

/** Turned so that the vectors' mean direction points right, if they agree enough on one. */
function turnedAlong(
  positions: Positions,
  vectors: Float64Array,
  folds: number,
  agreement: number,
): Positions {
  const { angle, strength } = alignmentOf(vectors, folds);
  return strength > agreement ? turnedFrom(positions, angle) : positions;
}

function centred(positions: Positions): Positions {
  const sums = [0, 0];
  positions.forEach((value, i) => (sums[i % 2] += value));
  return positions.map((value, i) => value - (2 * sums[i % 2]) / positions.length);
}

/** Stands a drawing on the longest side of its triangular outer face. */
export function upright(outer: Face, positions: Positions): Positions {
  const sides = outer.map((v, i) => {
    const previous = outer[(i + 2) % 3];
    const x = positions[2 * previous] - positions[2 * v];
    const y = positions[2 * previous + 1] - positions[2 * v + 1];
    return { length: Math.hypot(x, y), angle: Math.atan2(y, x) };
  });
  const base = sides.reduce((longest, side) => (side.length > longest.length ? side : longest));
  return turnedFrom(positions, base.angle);
}

/** A long drawing lies flat, and one like a lattice lines up with the axes. */
export function levelled(graph: Topology, positions: Positions): Positions {
  const flat = turnedAlong(positions, centred(positions), 2, AXIS_AGREEMENT);
  return turnedAlong(flat, edgeVectors(graph, flat), 4, LATTICE_AGREEMENT);
}

/** So that a vertex's nearest neighbour is 1 away on average, unless that would dwarf the others. */
export function withUnitSpacing(graph: Topology, positions: Positions): Positions {
  const unit = normalized(positions);
  const vectors = edgeVectors(graph, unit);
  const nearest = new Float64Array(graph.order).fill(Infinity);
  graph.edges.forEach((v, dart) => {
    nearest[v] = Math.min(nearest[v], Math.hypot(vectors[dart], vectors[dart ^ 1]));
  });
  const spacing = nearest.reduce((sum, length) => sum + length, 0) / graph.order;
  const scale = Math.min(1 / spacing, 2 * Math.sqrt(graph.order));
  return unit.map((value) => value * scale);
}
