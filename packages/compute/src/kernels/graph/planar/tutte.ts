// Tutte, "How to draw a graph" (1963): the rim on a regular polygon, and every other vertex at the
// mean of its neighbours. It shows symmetry, but can crowd vertices exponentially.
import type { Steps } from "@claryplot/core";
import type { Positions } from "../topology.ts";
import type { Mesh } from "./mesh.ts";
import { addMultiple, dot } from "../vectors.ts";

const TOLERANCE = 1e-10;
/** The least doubled area of a triangle: in all, and over that of a step of Schnyder's lattice. */
const LEAST_AREA = 1e-7;
const LEAST_RELATIVE_AREA = 1e-3;
const WORK_PER_STEP = 500_000;

/** Writes the sum of the vectors to each free vertex from its neighbours. */
function applyLaplacian(
  { fans, starts }: Mesh,
  free: readonly number[],
  points: Float64Array,
  result: Float64Array,
): void {
  for (const v of free) {
    let [x, y] = [0, 0];
    for (let i = starts[v]; i < starts[v + 1]; i += 2) {
      x += points[2 * v] - points[2 * fans[i]];
      y += points[2 * v + 1] - points[2 * fans[i] + 1];
    }
    result[2 * v] = x;
    result[2 * v + 1] = y;
  }
}

/** By conjugate gradients, in place. */
function* balance(mesh: Mesh, positions: Positions, budget: number): Steps<void> {
  const pinned = new Set([...mesh.rim, mesh.order - 1]);
  const free = Array.from({ length: mesh.order }, (_, v) => v).filter((v) => !pinned.has(v));
  const residual = new Float64Array(positions.length);
  applyLaplacian(mesh, free, positions, residual);
  const direction = residual.slice();
  const response = new Float64Array(positions.length);
  const cost = mesh.fans.length;
  let error = dot(residual, residual);
  for (let spent = 0; spent < budget && error > TOLERANCE ** 2; spent += cost) {
    applyLaplacian(mesh, free, direction, response);
    const step = error / dot(direction, response);
    addMultiple(positions, -step, direction);
    addMultiple(residual, -step, response);
    const lastError = error;
    error = dot(residual, residual);
    const kept = error / lastError;
    for (let i = 0; i < direction.length; i++) direction[i] = residual[i] + kept * direction[i];
    if (spent % WORK_PER_STEP < cost) yield;
  }
}

/** If every triangle inside a convex rim runs anticlockwise, none overlap. */
function isRoomy({ order, fans, starts }: Mesh, positions: Positions): boolean {
  const least = Math.max(LEAST_AREA, LEAST_RELATIVE_AREA / order ** 2);
  const outerHub = order - 1;
  for (let v = 0; v < outerHub; v++) {
    const [x, y] = [positions[2 * v], positions[2 * v + 1]];
    for (let i = starts[v]; i < starts[v + 1]; i += 2) {
      const [a, b] = [fans[i], fans[i + 1]];
      if (a === outerHub || b === outerHub) continue;
      const [ax, ay] = [positions[2 * a] - x, positions[2 * a + 1] - y];
      const [bx, by] = [positions[2 * b] - x, positions[2 * b + 1] - y];
      if (ax * by - ay * bx < least) return false;
    }
  }
  return true;
}

/** In the unit circle, on a level base. Nothing if it is crowded, or is not found in the budget. */
export function* tutteDrawing(mesh: Mesh, budget: number): Steps<Positions | undefined> {
  const positions = new Float64Array(2 * mesh.order);
  mesh.rim.forEach((v, i) => {
    const angle = (2 * Math.PI * (i - 0.5)) / mesh.rim.length;
    positions[2 * v] = -Math.sin(angle);
    positions[2 * v + 1] = -Math.cos(angle);
  });
  yield* balance(mesh, positions, budget);
  return isRoomy(mesh, positions) ? positions : undefined;
}
