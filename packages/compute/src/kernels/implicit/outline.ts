/*
 * The outline of the place where a function is negative, a cell at a time. Intervals and samples
 * choose the cells (quadtree.ts); points on their sides are found (nodes.ts) and joined (pairing.ts).
 * A zero with no change of sign is a sliver of no width, so that one method serves both.
 */
import type { Steps } from "@claryplot/core";
import { bend } from "./bend.ts";
import type { Cell } from "./cells.ts";
import type { Lattice } from "./lattice.ts";
import { type Node, Nodes, type Point, type Rules } from "./nodes.ts";
import { pairUp } from "./pairing.ts";
import { Quadtree } from "./quadtree.ts";
import { findSpeck } from "./specks.ts";
import { CLEAR, REGULAR } from "./stencil.ts";

export interface Outline {
  readonly nodes: Nodes;
  readonly specks: readonly Point[];
  /** Whether the function is zero all over some cell. */
  readonly hasPlateau: boolean;
}

/** Receives a piece of the outline. */
export type PieceListener = (path: readonly Node[], cell: Cell) => void;

/** The share of the work after which no more is sought than the vertices show. */
const SEARCH_SHARE = 0.8;
/** The same, as a count of edges that the outline meets. */
const MOST_CROSSED_EDGES = 100_000;

/** Searches the sides of doubtful cells, and follows what it finds into cells that did not expect it. */
function* searchSides(lattice: Lattice, tree: Quadtree, nodes: Nodes): Steps<void> {
  const { effort } = lattice;
  function follow(found: readonly Node[], i: number, j: number): void {
    if (found.length === 0 || !lattice.holds(i, j)) return;
    if (found.length > 1 || tree.cells.holding(i, j).verdict === CLEAR) tree.doubt(i, j);
  }
  // The list grows as it is read.
  for (const { i, j, sag } of tree.doubtful) {
    if (!effort.allows(SEARCH_SHARE)) return;
    if (nodes.crossedCount > MOST_CROSSED_EDGES) {
      effort.isCapped = true;
      return;
    }
    follow(nodes.search(i, j, false, sag), i, j - 1);
    follow(nodes.search(i, j + 1, false, sag), i, j + 1);
    follow(nodes.search(i, j, true, sag), i - 1, j);
    follow(nodes.search(i + 1, j, true, sag), i + 1, j);
    if (effort.isPauseDue()) yield;
  }
}

function* searchInsides(lattice: Lattice, rules: Rules, tree: Quadtree): Steps<Point[]> {
  const { cells } = tree;
  function isNearOutline(u: number, v: number): boolean {
    for (let k = 0; k < 9; k++) {
      const i = Math.floor(u) + (k % 3) - 1;
      const j = Math.floor(v) + Math.floor(k / 3) - 1;
      if (lattice.holds(i, j) && cells.isCrossed(cells.holding(i, j))) return true;
    }
    return false;
  }
  const specks: Point[] = [];
  for (const cell of tree.doubtful) {
    if (lattice.effort.isPauseDue()) yield;
    if (cells.isCrossed(cell) || isNearOutline(cell.i, cell.j)) continue;
    if (lattice.effort.isCapped || !lattice.effort.allows(1)) break;
    const speck = findSpeck(lattice, rules, cell.i, cell.j);
    if (!speck || !lattice.holds(speck.u, speck.v) || isNearOutline(speck.u, speck.v)) continue;
    specks.push(speck);
    cells.markCrossed(cells.holding(Math.floor(speck.u), Math.floor(speck.v)));
  }
  return specks;
}

export function* traceOutline(
  lattice: Lattice,
  rules: Rules,
  onPiece: PieceListener,
): Steps<Outline> {
  const tree = new Quadtree(lattice);
  const nodes = new Nodes(lattice, rules);
  yield* tree.grow();
  if (lattice.isFine) yield* searchSides(lattice, tree, nodes);

  let found: Node[] = [];
  const { cells } = tree;
  for (let cell: Cell | undefined = cells.startingAt(0, 0); cell; cell = cells.after(cell)) {
    if (lattice.effort.isPauseDue()) yield;
    nodes.around(cell.i, cell.j, cell.size, found);
    if (found.length === 0) continue;
    cells.markCrossed(cell);
    for (const [from, to] of pairUp(lattice, rules, cell, found)) {
      const path = [from];
      if (cell.verdict === REGULAR && from.isZero && to.isZero) bend(lattice, from, to, path);
      else path.push(to);
      onPiece(path, cell);
    }
    found = [];
  }
  const specks = lattice.isFine ? yield* searchInsides(lattice, rules, tree) : [];
  return { nodes, specks, hasPlateau: tree.hasPlateau && !lattice.hasVanishingValue };
}
