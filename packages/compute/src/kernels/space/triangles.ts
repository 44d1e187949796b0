// The triangles of the square of a surface's parameters: how they are made, split and cut.
import { AXES, type Steps } from "@claryplot/core";
import type { Edge, Edges, Vertex } from "./edges.ts";

export type Triangle = readonly [Vertex, Vertex, Vertex];

/** As a share of the body's size: a bend that is left as it is. */
export const TOLERANCE = 8e-4;
const ROUNDS = 7;
/** A piece that is thinner than this, in the square of the parameters, is only the edge of a jump. */
const SLIVER = 1e-8;

export function edgesOf([a, b, c]: Triangle, edges: Edges): Edge[] {
  return [edges.between(a, b), edges.between(b, c), edges.between(c, a)];
}

/** Each round takes the worst, and leaves some splits for the next. */
function worstOf(all: Iterable<Edge>, splits: number): Set<Edge> {
  const wrong = [...all].filter(({ error }) => error > TOLERANCE).sort((a, b) => b.error - a.error);
  return new Set(wrong.slice(0, Math.ceil(0.6 * splits)));
}

/** Its neighbours split the same edges, so no crack opens. */
function subdivided(triangle: Triangle, middles: readonly (Vertex | undefined)[]): Triangle[] {
  const count = middles.filter(Boolean).length;
  if (count === 0) return [triangle];
  const first = Math.max(
    0,
    middles.findIndex((middle, i) => middle && !middles[(i + 2) % 3]),
  );
  const [a, b, c] = AXES.map((i) => triangle[(first + i) % 3]);
  const [ab, bc, ca] = AXES.map((i) => middles[(first + i) % 3] as Vertex);
  if (count === 1)
    return [
      [a, ab, c],
      [ab, b, c],
    ];
  if (count === 3)
    return [
      [a, ab, ca],
      [ab, b, bc],
      [ca, bc, c],
      [ab, bc, ca],
    ];
  const isShorter = Math.hypot(a.u - bc.u, a.v - bc.v) < Math.hypot(ab.u - c.u, ab.v - c.v);
  return isShorter
    ? [
        [ab, b, bc],
        [a, ab, bc],
        [a, bc, c],
      ]
    : [
        [ab, b, bc],
        [a, ab, c],
        [ab, bc, c],
      ];
}

export function* refine(triangles: Triangle[], edges: Edges, splits: number): Steps<Triangle[]> {
  for (let round = 0; round < ROUNDS && splits > 0; round++) {
    const all = new Set<Edge>();
    for (const [i, triangle] of triangles.entries()) {
      for (const edge of edgesOf(triangle, edges)) all.add(edge);
      if (i % 128 === 0) yield;
    }
    const worst = worstOf(all, splits);
    if (worst.size === 0) break;
    splits -= worst.size;
    triangles = triangles.flatMap((triangle) =>
      subdivided(
        triangle,
        edgesOf(triangle, edges).map((edge) => (worst.has(edge) ? edge.middle : undefined)),
      ),
    );
  }
  return triangles;
}

export function triangulate(rows: readonly Vertex[][], edges: Edges): Triangle[] {
  return rows.slice(1).flatMap((row, j) =>
    row.slice(1).flatMap((d, i): Triangle[] => {
      const [a, b, c] = [rows[j][i], rows[j][i + 1], row[i]];
      // The diagonal that bends less follows a ridge, where the other would saw across it.
      const isAcross = edges.between(b, c).error < 0.8 * edges.between(a, d).error - TOLERANCE / 10;
      return isAcross
        ? [
            [a, b, c],
            [b, d, c],
          ]
        : [
            [a, b, d],
            [a, d, c],
          ];
    }),
  );
}

/** The unbroken stretches of a way through some vertices. */
export function runsThrough(way: readonly Vertex[], edges: Edges): Vertex[][] {
  const runs: Vertex[][] = [[]];
  way.forEach((vertex, i) => {
    const edge = i > 0 ? edges.between(way[i - 1], vertex) : undefined;
    if (edge?.ends) {
      const [last, next] = edge.to === vertex ? edge.ends : edge.ends.toReversed();
      if (last) runs[runs.length - 1].push(last);
      runs.push(next ? [next] : []);
    }
    if (vertex.point) runs[runs.length - 1].push(vertex);
  });
  return runs;
}

/** Each starts with a corner that all its others can be joined to. */
export function piecesOf(triangle: Triangle, edges: Edges): (readonly Vertex[])[] {
  const runs = runsThrough([...triangle, triangle[0]], edges);
  if (runs.length === 1) return [runs[0].slice(1)];
  const joined = [[...runs[runs.length - 1], ...runs[0].slice(1)], ...runs.slice(1, -1)];
  return joined.map((run) => [...run.slice(run.length >> 1), ...run.slice(0, run.length >> 1)]);
}

export function hasArea(piece: readonly Vertex[]): boolean {
  const isWide = (name: "u" | "v"): boolean =>
    piece.some((vertex) => Math.abs(vertex[name] - piece[0][name]) > SLIVER);
  return isWide("u") && isWide("v");
}

/** A line of the grid, through the vertices that refining has put on it. */
export function refinedLine(
  line: readonly Vertex[],
  edges: Edges,
  used: ReadonlySet<Vertex>,
): Vertex[] {
  const after = (a: Vertex, b: Vertex): Vertex[] => {
    const { middle } = edges.between(a, b);
    return used.has(middle) ? [...after(a, middle), ...after(middle, b)] : [b];
  };
  return line.flatMap((vertex, i) => (i === 0 ? [vertex] : after(line[i - 1], vertex)));
}
