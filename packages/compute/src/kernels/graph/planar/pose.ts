// Turns and scales a finished drawing to sit well on the page and beside others.
import { normalized } from "../pack.ts";
import type { Positions, Topology } from "../topology.ts";
import type { Face } from "./faces.ts";

/** How far edges must agree on a direction, from 0 to 1, for a drawing to be turned by it. */
const LATTICE_AGREEMENT = 0.7;
const AXIS_AGREEMENT = 0.1;

function turned(positions: Positions, angle: number): Positions {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return positions.map((value, i) => cos * value + (i % 2 ? sin : -sin) * positions[i ^ 1]);
}

/** The mean direction of vectors, taken modulo 1 / `fold` of a turn, if they agree enough on it. */
function commonAngle(vectors: Float64Array, fold: number, agreement: number): number | undefined {
  let [cos, sin, total] = [0, 0, 0];
  for (let i = 0; i < vectors.length; i += 2) {
    const weight = vectors[i] ** 2 + vectors[i + 1] ** 2;
    const angle = fold * Math.atan2(vectors[i + 1], vectors[i]);
    cos += weight * Math.cos(angle);
    sin += weight * Math.sin(angle);
    total += weight;
  }
  return Math.hypot(cos, sin) > agreement * total ? Math.atan2(sin, cos) / fold : undefined;
}

function edgeVectors({ edges }: Topology, positions: Positions): Float64Array {
  return new Float64Array(edges.length).map((_, i) => {
    const axis = i % 2;
    return positions[2 * edges[i - axis + 1] + axis] - positions[2 * edges[i - axis] + axis];
  });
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
  return turned(positions, -base.angle);
}

/** A long drawing lies flat, and one like a lattice lines up with the axes. */
export function levelled(graph: Topology, positions: Positions): Positions {
  const flat = turned(positions, -(commonAngle(centred(positions), 2, AXIS_AGREEMENT) ?? 0));
  return turned(flat, -(commonAngle(edgeVectors(graph, flat), 4, LATTICE_AGREEMENT) ?? 0));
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
