// Well-known graphs, numbered and placed as is usual.
import { integerFrom } from "@claryplot/figure";
import { checkSize, MOST_VERTICES, type Vertex } from "../graph.ts";
import { freeTrees } from "./free-trees.ts";

/** Plain data: change a copy of it to make another graph. */
export interface NamedGraph<V extends Vertex = number> {
  /** Its vertices, in their usual order. */
  vertices: V[];
  /** Each as the pair of its ends. */
  edges: [V, V][];
  /** Left out if the graph has no usual picture. */
  pos?: Record<V, [x: number, y: number]>;
}

type Pair = [number, number];

const LARGEST_CUBE = 16;
const LARGEST_TREES = 16;

function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

function readCount(value: unknown, owner: string, least = 0, most = MOST_VERTICES): number {
  return integerFrom(least, most)(value, `The argument of ${owner}`);
}

/** Anticlockwise from the top. */
function polar(radius: number, turns: number): Pair {
  return [0 - radius * Math.sin(2 * Math.PI * turns), radius * Math.cos(2 * Math.PI * turns)];
}

function ring(count: number, radius = 1): Pair[] {
  return range(count).map((i) => polar(radius, i / count));
}

/** Joins each of some vertices in a ring to the one so many steps on. */
function cycle(count: number, first = 0, step = 1): Pair[] {
  return range(count).map((i) => [first + i, first + ((i + step) % count)]);
}

function placed(points: readonly Pair[], edges: readonly Pair[]): NamedGraph {
  const ordered = edges.map(([u, v]): Pair => [Math.min(u, v), Math.max(u, v)]);
  ordered.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return {
    vertices: range(points.length),
    edges: ordered,
    pos: Object.fromEntries(points.entries()),
  };
}

/** A cycle with the chords that Lederberg, Coxeter and Frucht's notation lists. */
function withChords(order: number, jumps: readonly number[]): Pair[] {
  const chords = range(order).map((v): Pair => [v, (v + jumps[v % jumps.length] + order) % order]);
  return [...cycle(order), ...chords.filter(([u, v]) => u < v)];
}

/** A pentagon round a pentagram. */
export function petersenGraph(): NamedGraph {
  const spokes = range(5).map((i): Pair => [i, i + 5]);
  return placed([...ring(5), ...ring(5, 0.5)], [...cycle(5), ...cycle(5, 5, 2), ...spokes]);
}

/** The smallest graph that is 4-regular, has no triangle and needs four colours. */
export function chvatalGraph(): NamedGraph {
  const inward = range(5).flatMap((i): Pair[] => [
    [i, 5 + ((i + 1) % 5)],
    [i, 5 + ((i + 4) % 5)],
  ]);
  const core: Pair[] = [
    ...[5, 6, 8, 9].map((v): Pair => [v, 10]),
    ...[5, 6, 7, 9].map((v): Pair => [v, 11]),
    [7, 8],
  ];
  return placed([...ring(5, 4), ...ring(5, 2), [1, 0], [-1, 0]], [...cycle(5), ...inward, ...core]);
}

/** The points and lines of the Fano plane, on a circle. */
export function heawoodGraph(): NamedGraph {
  return placed(ring(14), withChords(14, [5, -5]));
}

/** The dodecahedron, drawn in the plane. */
export function dodecahedralGraph(): NamedGraph {
  const rings = [
    { radius: 7, turn: 0, members: [0, 1, 2, 3, 19] },
    { radius: 4.7, turn: 0, members: [10, 8, 6, 4, 18] },
    { radius: 3.8, turn: 0.1, members: [9, 7, 5, 17, 11] },
    { radius: 1.5, turn: 0.1, members: [13, 14, 15, 16, 12] },
  ];
  const points: Pair[] = [];
  for (const { radius, turn, members } of rings)
    members.forEach((vertex, i) => (points[vertex] = polar(radius, turn + i / 5)));
  return placed(points, withChords(20, [10, 7, 4, -4, -7, 10, -4, 7, -7, 4]));
}

/** The Moore graph of degree 7, from Robertson's five pentagons and five pentagrams, on a circle. */
export function hoffmanSingletonGraph(): NamedGraph {
  // So numbered, a fifth of a turn is a symmetry of the picture.
  const pentagon = (h: number, j: number): number => 10 * (j % 5) + 2 * h;
  const pentagram = (i: number, j: number): number => pentagon(i, j) + 1;
  const edges = range(25).flatMap((k): Pair[] => {
    const [h, j] = [k % 5, Math.floor(k / 5)];
    const across = range(5).map((i): Pair => [pentagon(h, j), pentagram(i, h * i + j)]);
    return [
      [pentagon(h, j), pentagon(h, j + 1)],
      [pentagram(h, j), pentagram(h, j + 2)],
      ...across,
    ];
  });
  return placed(ring(50), edges);
}

/** n vertices on a circle, with every edge. */
export function completeGraph(n: number): NamedGraph {
  const order = readCount(n, "completeGraph");
  checkSize(order, (order * (order - 1)) / 2);
  return placed(
    ring(order),
    range(order).flatMap((v) => range(v).map((u): Pair => [u, v])),
  );
}

/** m vertices above n others, with every edge between the rows. */
export function completeBipartiteGraph(m: number, n: number): NamedGraph {
  const [upper, lower] = [m, n].map((count) => readCount(count, "completeBipartiteGraph"));
  checkSize(upper + lower, upper * lower);
  const height = Math.max(upper, lower, 2) / 2;
  const row = (count: number, y: number): Pair[] =>
    range(count).map((i) => [i - (count - 1) / 2, y]);
  const edges = range(upper).flatMap((u) => range(lower).map((v): Pair => [u, upper + v]));
  return placed([...row(upper, height), ...row(lower, 0)], edges);
}

/** n vertices on a circle. */
export function cycleGraph(n: number): NamedGraph {
  const order = readCount(n, "cycleGraph", 3);
  return placed(ring(order), cycle(order));
}

/** n vertices in a line, which winds back and forth if there are more than ten. */
export function pathGraph(n: number): NamedGraph {
  const order = readCount(n, "pathGraph");
  const width = Math.max(10, Math.ceil(Math.sqrt(order)));
  const points = range(order).map((v): Pair => {
    const row = Math.floor(v / width);
    return [row % 2 === 0 ? v % width : width - 1 - (v % width), 0 - row];
  });
  return placed(points, cycle(order).slice(0, -1));
}

/** The vertex 0, joined to n others round it. */
export function starGraph(n: number): NamedGraph {
  const leaves = readCount(n, "starGraph", 0, MOST_VERTICES - 1);
  return placed(
    [[0, 0], ...ring(leaves)],
    range(leaves).map((v) => [0, v + 1]),
  );
}

/** The vertex 0, joined to a cycle of n − 1 others round it. */
export function wheelGraph(n: number): NamedGraph {
  const rim = readCount(n, "wheelGraph", 1) - 1;
  const tyre = rim > 2 ? cycle(rim, 1) : cycle(rim, 1).slice(0, -1);
  return placed([[0, 0], ...ring(rim)], [...starGraph(rim).edges, ...tyre]);
}

/** A grid, numbered by rows from the top left. */
export function grid2dGraph(rows: number, columns: number): NamedGraph {
  const [down, across] = [rows, columns].map((count) => readCount(count, "grid2dGraph"));
  checkSize(down * across, 0);
  const vertices = range(down * across);
  const edges = [
    ...vertices.filter((v) => v % across > 0).map((v): Pair => [v - 1, v]),
    ...vertices.slice(across).map((v): Pair => [v - across, v]),
  ];
  return placed(
    vertices.map((v) => [v % across, 0 - Math.floor(v / across)]),
    edges,
  );
}

/** The n-dimensional cube. Its vertices are strings of n bits, and each bit is a step at its own angle. */
export function cubeGraph(n: number): NamedGraph<string> {
  const dimension = readCount(n, "cubeGraph", 0, LARGEST_CUBE);
  const vertices = range(2 ** dimension).map((v) => (v + 2 ** dimension).toString(2).slice(1));
  const edges: [string, string][] = [];
  const pos: Record<string, Pair> = {};
  for (const vertex of vertices) {
    const point: Pair = [0, 0];
    for (const i of range(dimension)) {
      if (vertex[i] === "0") {
        edges.push([vertex, `${vertex.slice(0, i)}1${vertex.slice(i + 1)}`]);
        continue;
      }
      // Equal steps at 0°, 60° and 120° would close a triangle, and put vertices on each other.
      const length =
        dimension % 3 === 0 ? 1 - 0.4 * Math.sin((i * Math.PI) / (dimension - 1)) ** 2 : 1;
      point[0] += length * Math.cos((i * Math.PI) / dimension);
      point[1] += length * Math.sin((i * Math.PI) / dimension);
    }
    pos[vertex] = point;
  }
  return { vertices, edges, pos };
}

/** Every tree on n vertices, once for each shape, from the path to the star. */
export function trees(n: number): NamedGraph[] {
  const order = readCount(n, "trees", 0, LARGEST_TREES);
  return freeTrees(order).map((edges) => ({ vertices: range(order), edges }));
}
