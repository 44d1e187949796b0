// The outline of the values between two levels: the lines of both, joined by stretches of the rim.
import type { Chain } from "./chains.ts";
import type { March } from "./march.ts";
import { simplify } from "../polylines.ts";

/** In pixels. It is small, since the lines in a ring have been simplified once already. */
const TOLERANCE = 0.02;

/** A part of an outline, which leads to the node `to`. */
interface Piece {
  readonly to: number;
  readonly points: readonly number[];
}

// Nodes are vertices, and the places where the lower or the upper level crosses an edge.
const vertexNode = (vertex: number): number => 3 * vertex;
const lowerNode = (edge: number): number => 3 * edge + 1;
const upperNode = (edge: number): number => 3 * edge + 2;

function reversed(points: readonly number[]): number[] {
  const back: number[] = [];
  for (let i = points.length - 2; i >= 0; i -= 2) back.push(points[i], points[i + 1]);
  return back;
}

/**
 * Rings that enclose the bands from `first` to `last`, by the nonzero rule. Band i lies between the
 * levels i − 1 and i, and `chains` has the lines of each level.
 */
export function ringsOf(
  { rim, vertices }: March,
  chains: readonly (readonly Chain[])[],
  first: number,
  last: number,
): (readonly number[])[] {
  const rings: (readonly number[])[] = [];
  // Two parts of the rim may touch at a vertex, so that more than one piece leaves it.
  const leaving = new Map<number, Piece[]>();
  function add(from: number, to: number, points: readonly number[]): void {
    leaving.set(from, [...(leaving.get(from) ?? []), { to, points }]);
  }

  for (const { firstEdge, lastEdge, points } of chains[first - 1] ?? []) {
    if (firstEdge === lastEdge) rings.push(points);
    else add(lowerNode(firstEdge), lowerNode(lastEdge), points);
  }
  for (const { firstEdge, lastEdge, points } of chains[last] ?? []) {
    if (firstEdge === lastEdge) rings.push(reversed(points));
    else add(upperNode(lastEdge), upperNode(firstEdge), reversed(points));
  }
  function nodeOf(vertex: number, edge: number): number {
    const band = vertices.band(vertex);
    if (band < first) return lowerNode(edge);
    return band > last ? upperNode(edge) : vertexNode(vertex);
  }
  for (const { edge, from, to } of rim) {
    const start = nodeOf(from, edge);
    const end = nodeOf(to, edge);
    if (start === end) continue;
    add(start, end, end === vertexNode(to) ? [vertices.x(to), vertices.y(to)] : []);
  }

  for (const pieces of leaving.values()) {
    const ring: number[] = [];
    for (let piece = pieces.pop(); piece; piece = leaving.get(piece.to)?.pop()) {
      for (const value of piece.points) ring.push(value);
    }
    if (ring.length > 0) rings.push(simplify([...ring, ring[0], ring[1]], TOLERANCE));
  }
  return rings;
}
