// The push of every vertex on every other, falling as 1 / distance. A distant group pushes as one
// body: Barnes and Hut, "A hierarchical O(N log N) force-calculation algorithm" (1986).
import type { Steps } from "@claryplot/core";
import type { Positions } from "../topology.ts";

/** The vertices from `first` up to `end` of a sorted list, with their centroid. */
interface Cell {
  readonly first: number;
  readonly end: number;
  readonly x: number;
  readonly y: number;
  readonly squaredDiagonal: number;
  readonly halves: readonly [Cell, Cell] | undefined;
}

/** Up to this order every push is exact, which keeps symmetric graphs symmetric. */
const MOST_EXACT = 100;
const LEAF_SIZE = 6;
/** Bounds the recursion, however the vertices cluster. */
const MOST_DEPTH = 60;
const SOFTENING = 1e-12;

/** Halves the box of the vertices across its longer side, sorting them as it goes. */
function cellOf(
  positions: Positions,
  sorted: Int32Array,
  first: number,
  end: number,
  depth: number,
): Cell {
  let [x, y] = [0, 0];
  let [xmin, xmax, ymin, ymax] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let i = first; i < end; i++) {
    const ownX = positions[2 * sorted[i]];
    const ownY = positions[2 * sorted[i] + 1];
    x += ownX / (end - first);
    y += ownY / (end - first);
    xmin = Math.min(xmin, ownX);
    xmax = Math.max(xmax, ownX);
    ymin = Math.min(ymin, ownY);
    ymax = Math.max(ymax, ownY);
  }
  const squaredDiagonal = (xmax - xmin) ** 2 + (ymax - ymin) ** 2;
  const isLeaf = end - first <= LEAF_SIZE || depth === MOST_DEPTH || sorted.length <= MOST_EXACT;
  if (isLeaf) return { first, end, x, y, squaredDiagonal, halves: undefined };

  const axis = xmax - xmin > ymax - ymin ? 0 : 1;
  const divide = axis === 0 ? (xmin + xmax) / 2 : (ymin + ymax) / 2;
  let middle = first;
  for (let i = first; i < end; i++) {
    const v = sorted[i];
    if (positions[2 * v + axis] >= divide) continue;
    sorted[i] = sorted[middle];
    sorted[middle++] = v;
  }
  if (middle === first) middle = (first + end) >> 1;
  const lower = cellOf(positions, sorted, first, middle, depth + 1);
  const upper = cellOf(positions, sorted, middle, end, depth + 1);
  return { first, end, x, y, squaredDiagonal, halves: [lower, upper] };
}

export function* repulsionOn(positions: Positions): Steps<Float64Array> {
  const sorted = new Int32Array(positions.length / 2).map((_, v) => v);
  const root = cellOf(positions, sorted, 0, sorted.length, 0);
  const forces = new Float64Array(positions.length);

  function pushFrom(cell: Cell, v: number): void {
    const x = positions[2 * v];
    const y = positions[2 * v + 1];
    const squared = (x - cell.x) ** 2 + (y - cell.y) ** 2 + SOFTENING;
    if (cell !== root && squared > cell.squaredDiagonal) {
      const push = (cell.end - cell.first) / squared;
      forces[2 * v] += push * (x - cell.x);
      forces[2 * v + 1] += push * (y - cell.y);
    } else if (cell.halves) {
      pushFrom(cell.halves[0], v);
      pushFrom(cell.halves[1], v);
    } else {
      for (let i = cell.first; i < cell.end; i++) {
        const dx = x - positions[2 * sorted[i]];
        const dy = y - positions[2 * sorted[i] + 1];
        const push = 1 / (dx * dx + dy * dy + SOFTENING);
        forces[2 * v] += push * dx;
        forces[2 * v + 1] += push * dy;
      }
    }
  }

  for (let i = 0; i < sorted.length; i++) {
    pushFrom(root, sorted[i]);
    if (i % 1024 === 0) yield;
  }
  return forces;
}
