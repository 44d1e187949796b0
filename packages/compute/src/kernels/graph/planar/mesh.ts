// Fills the faces of an embedded graph with triangles, which both ways of drawing it need.
import type { Face } from "./faces.ts";

/** A simple triangulation of the sphere. The graph's own vertices come first and keep their numbers. */
export interface Mesh {
  readonly order: number;
  /** The triangles at v are v, x, y, anticlockwise, for the pairs x, y of `fans` in v's range. */
  readonly fans: Int32Array;
  /** The range of v is from `starts[v]` up to `starts[v + 1]`. */
  readonly starts: Int32Array;
  /** The vertices of the outer face, once each and clockwise. The last vertex is joined to them. */
  readonly rim: readonly number[];
}

function fansOf(order: number, triangles: readonly number[]): Pick<Mesh, "fans" | "starts"> {
  const starts = new Int32Array(order + 1);
  for (const v of triangles) starts[v + 1] += 2;
  for (let v = 0; v < order; v++) starts[v + 1] += starts[v];
  const fans = new Int32Array(starts[order]);
  const free = starts.slice();
  triangles.forEach((v, i) => {
    const first = i - (i % 3);
    fans[free[v]++] = triangles[first + ((i + 1) % 3)];
    fans[free[v]++] = triangles[first + ((i + 2) % 3)];
  });
  return { fans, starts };
}

/** For a connected simple graph of three vertices or more. */
export function meshOf(graphOrder: number, faces: readonly Face[], outer: Face): Mesh {
  const triangles: number[] = [];
  const lastMetIn = new Array<Face | undefined>(graphOrder).fill(undefined);
  let order = graphOrder;

  // A vertex met twice separates its two neighbours on the walk, so an edge between them is new.
  function cutOffRepeats(face: Face): number[] {
    const cycle: number[] = [];
    face.forEach((v, i) => {
      if (lastMetIn[v] !== face) cycle.push(v);
      else triangles.push(cycle[cycle.length - 1], v, face[(i + 1) % face.length]);
      lastMetIn[v] = face;
    });
    return cycle;
  }

  // Unlike diagonals, a vertex in the middle doubles no edge and breaks no symmetry.
  function addHub(cycle: readonly number[]): void {
    const hub = order++;
    cycle.forEach((v, i) => triangles.push(hub, v, cycle[(i + 1) % cycle.length]));
  }

  for (const face of faces) {
    if (face === outer) continue;
    const cycle = cutOffRepeats(face);
    if (cycle.length === 3) triangles.push(...cycle);
    else addHub(cycle);
  }
  const rim = cutOffRepeats(outer);
  addHub(rim);
  return { order, rim, ...fansOf(order, triangles) };
}
