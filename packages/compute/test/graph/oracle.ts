// Brute-force checks on drawings of graphs.

export function topologyOf(order, pairs) {
  return { order, edges: Int32Array.from(pairs.flat()) };
}

export function gridGraph(rows, columns) {
  const pairs = [];
  for (let v = 0; v < rows * columns; v++) {
    if (v % columns > 0) pairs.push([v - 1, v]);
    if (v >= columns) pairs.push([v - columns, v]);
  }
  return topologyOf(rows * columns, pairs);
}

function side(p, a, b, c) {
  const [ax, ay] = [p[2 * a], p[2 * a + 1]];
  return Math.sign((p[2 * b] - ax) * (p[2 * c + 1] - ay) - (p[2 * b + 1] - ay) * (p[2 * c] - ax));
}

function liesOn(p, a, b, c) {
  const isBetween = (axis) =>
    (p[2 * c + axis] - p[2 * a + axis]) * (p[2 * c + axis] - p[2 * b + axis]) <= 0;
  return c !== a && c !== b && side(p, a, b, c) === 0 && isBetween(0) && isBetween(1);
}

/** Counts pairs of edges that cross, vertices on other edges, and pairs of vertices in one place. */
export function countCrossings({ order, edges }, p) {
  const places = new Set(Array.from({ length: order }, (_, v) => `${p[2 * v]} ${p[2 * v + 1]}`));
  let count = order - places.size;
  for (let i = 0; i < edges.length; i += 2) {
    const [a, b] = [edges[i], edges[i + 1]];
    for (let v = 0; v < order; v++) if (liesOn(p, a, b, v)) count++;
    for (let j = 0; j < i; j += 2) {
      const [c, d] = [edges[j], edges[j + 1]];
      if (side(p, a, b, c) * side(p, a, b, d) < 0 && side(p, c, d, a) * side(p, c, d, b) < 0)
        count++;
    }
  }
  return count;
}
