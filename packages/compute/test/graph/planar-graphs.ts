// Graphs whose planarity is known from how they are made, and a measure of their drawings.
import { topologyOf } from "./oracle.ts";

/** Gives whole numbers below a limit. */
export function seededPicker(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export function range(length) {
  return Array.from({ length }, (_, i) => i);
}

function shuffled(items, pick) {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = pick(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/** With its vertices renamed, and its edges reordered and turned. */
export function disguised(order, pairs, pick) {
  const names = shuffled(range(order), pick);
  const renamed = pairs.map((pair) => shuffled(pair, pick).map((v) => names[v]));
  return topologyOf(order, shuffled(renamed, pick));
}

/** Splits random triangles and then flips random edges, which can reach any triangulation. */
export function triangulationPairs(order, pick) {
  const apexes = new Map();
  const key = (a, b) => a * order + b;
  const ends = (dart) => [Math.floor(dart / order), dart % order];
  const setTriangle = (a, b, c) => apexes.set(key(a, b), c).set(key(b, c), a).set(key(c, a), b);
  const pickEdge = () => ends([...apexes.keys()][pick(apexes.size)]);
  setTriangle(0, 1, 2);
  setTriangle(2, 1, 0);
  for (let v = 3; v < order; v++) {
    const [a, b] = pickEdge();
    const c = apexes.get(key(a, b));
    setTriangle(a, b, v);
    setTriangle(b, c, v);
    setTriangle(c, a, v);
  }
  for (let flips = pick(3 * order); flips > 0; flips--) {
    const [a, b] = pickEdge();
    const [c, d] = [apexes.get(key(a, b)), apexes.get(key(b, a))];
    if (c === d || apexes.has(key(c, d))) continue;
    apexes.delete(key(a, b));
    apexes.delete(key(b, a));
    setTriangle(a, d, c);
    setTriangle(b, c, d);
  }
  return [...apexes.keys()].map(ends).filter(([a, b]) => a < b);
}

export function randomPlanarGraph(order, keptPercent, pick) {
  const pairs = triangulationPairs(order, pick).filter(() => pick(100) < keptPercent);
  return disguised(order, pairs, pick);
}

export function completePairs(order) {
  return range(order).flatMap((a) => range(a).map((b) => [a, b]));
}

/** A subdivision of the given edges, laid over a sparse planar graph. */
export function graphHiding(obstruction, pick) {
  const pairs = [];
  let order = 6;
  for (const [from, to] of obstruction) {
    const path = [from, ...range(pick(4)).map(() => order++), to];
    pairs.push(...path.slice(1).map((v, i) => [path[i], v]));
  }
  order += pick(20);
  const keptPercent = pick(40);
  pairs.push(...triangulationPairs(order, pick).filter(() => pick(100) < keptPercent));
  return disguised(order, pairs, pick);
}

/** The prism for a skip of 1; for a skip of 2, Petersen's graph at 5 and the dodecahedron at 10. */
export function generalizedPetersen(n, skip) {
  const pairs = range(n).flatMap((i) => [
    [i, (i + 1) % n],
    [i, n + i],
    [n + i, n + ((i + skip) % n)],
  ]);
  return topologyOf(2 * n, pairs);
}

export function nestedTriangles(depth) {
  const pairs = range(3 * depth).flatMap((v) => {
    const next = v - (v % 3) + ((v + 1) % 3);
    return (v < 3 ? [next] : [next, v - 3, next - 3]).map((w) => [v, w]);
  });
  return topologyOf(3 * depth, pairs);
}

/** The least distance from a vertex to an edge that does not end at it. */
export function clearance({ order, edges }, p) {
  let least = Infinity;
  for (let i = 0; i < edges.length; i += 2) {
    const [a, b] = [edges[i], edges[i + 1]];
    const [dx, dy] = [p[2 * b] - p[2 * a], p[2 * b + 1] - p[2 * a + 1]];
    for (let v = 0; v < order; v++) {
      if (v === a || v === b) continue;
      const [x, y] = [p[2 * v] - p[2 * a], p[2 * v + 1] - p[2 * a + 1]];
      const t = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
      least = Math.min(least, Math.hypot(x - t * dx, y - t * dy));
    }
  }
  return least;
}
