// Schnyder, "Embedding planar graphs on the grid" (1990). Plain to look at, but its points lie on
// a lattice with as many steps as vertices, so that nothing is ever crowded beyond rounding.
import type { Steps } from "@claryplot/core";
import type { Positions } from "../topology.ts";
import type { Mesh } from "./mesh.ts";

/** One of three trees that span the inner vertices, each from a corner of the outer triangle. */
interface Tree {
  readonly root: number;
  readonly parents: Int32Array;
  /** The inner vertices, each after its parent. */
  readonly downwards: readonly number[];
}

/** Peels vertices off the top, never one with a chord, so that the contour stays a simple path. */
function treesOf({ order, fans, starts, rim }: Mesh): Tree[] {
  const [rightCorner, leftCorner, top] = [rim[0], rim[1], order - 1];
  const [lefts, rights, aboves] = [0, 1, 2].map(() => new Int32Array(order));
  const chords = new Int32Array(order);
  const isOnContour = new Uint8Array(order);
  const nextAround = new Int32Array(order);
  const candidates = [top];
  const peeled: number[] = [];

  function link(left: number, right: number): void {
    rights[left] = right;
    lefts[right] = left;
  }

  function expose(v: number): void {
    isOnContour[v] = 1;
    candidates.push(v);
    for (let i = starts[v]; i < starts[v + 1]; i += 2) {
      const neighbour = fans[i];
      if (!isOnContour[neighbour] || neighbour === lefts[v] || neighbour === rights[v]) continue;
      chords[v]++;
      chords[neighbour]++;
    }
  }

  function peel(v: number): void {
    isOnContour[v] = 0;
    peeled.push(v);
    for (let i = starts[v]; i < starts[v + 1]; i += 2) nextAround[fans[i]] = fans[i + 1];
    const [left, right] = [lefts[v], rights[v]];
    link(left, nextAround[left]);
    if (nextAround[left] === right) {
      chords[left]--;
      chords[right]--;
      candidates.push(left, right);
    }
    for (let below = nextAround[left]; below !== right; below = nextAround[below]) {
      aboves[below] = v;
      link(below, nextAround[below]);
      expose(below);
    }
  }

  link(leftCorner, top);
  link(top, rightCorner);
  for (const corner of [leftCorner, rightCorner, top]) isOnContour[corner] = 1;
  for (let v = candidates.pop(); v !== undefined; v = candidates.pop()) {
    if (isOnContour[v] && chords[v] === 0 && v !== leftCorner && v !== rightCorner) peel(v);
  }
  const fromTop = peeled.slice(1);
  const fromBottom = fromTop.slice().reverse();
  return [
    { root: leftCorner, parents: lefts, downwards: fromBottom },
    { root: rightCorner, parents: rights, downwards: fromBottom },
    { root: top, parents: aboves, downwards: fromTop },
  ];
}

function subtreeSizes({ parents, downwards }: Tree): Int32Array {
  const sizes = new Int32Array(parents.length).fill(1);
  for (let i = downwards.length - 1; i >= 0; i--) {
    sizes[parents[downwards[i]]] += sizes[downwards[i]];
  }
  return sizes;
}

function sumsToRoot({ parents, downwards }: Tree, values: Int32Array): Int32Array {
  const sums = values.slice();
  for (const v of downwards) sums[v] += sums[parents[v]];
  return sums;
}

/** For each vertex, how many lie between its paths in the other two trees, with one path left out. */
function weightsOf(tree: Tree, next: Tree, previous: Tree): Int32Array {
  const sizes = subtreeSizes(tree);
  const alongNext = sumsToRoot(next, sizes);
  const offPrevious = sumsToRoot(
    previous,
    sizes.map((size) => size - 1),
  );
  const weights = sizes.map((size, v) => alongNext[v] + offPrevious[v] - size);
  weights[tree.root] = sizes.length - 2;
  weights[previous.root] = 1;
  weights[next.root] = 0;
  return weights;
}

/** Of all the mesh's vertices, in an equilateral triangle with sides of 2. */
export function* schnyderDrawing(mesh: Mesh): Steps<Positions> {
  const [left, right, top] = treesOf(mesh);
  yield;
  const rightWeights = weightsOf(right, top, left);
  const topWeights = weightsOf(top, left, right);
  const step = 1 / (mesh.order - 1);
  const positions = new Float64Array(2 * mesh.order);
  for (let v = 0; v < mesh.order; v++) {
    positions[2 * v] = (2 * rightWeights[v] + topWeights[v]) * step;
    positions[2 * v + 1] = Math.sqrt(3) * topWeights[v] * step;
  }
  return positions;
}
