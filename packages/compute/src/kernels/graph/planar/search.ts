// The first pass of Brandes, "The left-right planarity test" (2009), whose terms these are.
// A dart is an index d into `edges`: it runs from edges[d] to edges[d ^ 1].
import type { Topology } from "../topology.ts";

export const NONE = -1;

/** A depth-first forest, which directs tree edges away from the roots and back edges towards them. */
export interface Search {
  readonly roots: readonly number[];
  readonly heights: Int32Array;
  /** The tree dart into each vertex. */
  readonly parents: Int32Array;
  /** The darts that leave each vertex, those that must nest innermost first. */
  readonly outgoing: readonly (readonly number[])[];
  /** For each dart, the least height that a back edge from it or beyond it returns to. */
  readonly lowpoints: Int32Array;
}

export interface Visitor {
  /** On taking a dart. Returns whether to go on from its head. */
  readonly enter: (dart: number) => boolean;
  /** On coming back along a dart that was followed. */
  readonly leave?: (dart: number) => void;
}

/** Depth first, with a stack of its own, since a graph may be far deeper than the call stack. */
export function walk(
  edges: Int32Array,
  darts: readonly (readonly number[])[],
  root: number,
  { enter, leave }: Visitor,
): void {
  const path = [{ vertex: root, arrival: NONE, taken: 0 }];
  while (path.length > 0) {
    const top = path[path.length - 1];
    if (top.taken < darts[top.vertex].length) {
      const dart = darts[top.vertex][top.taken++];
      if (enter(dart)) path.push({ vertex: edges[dart ^ 1], arrival: dart, taken: 0 });
    } else {
      path.pop();
      if (top.arrival !== NONE) leave?.(top.arrival);
    }
  }
}

export function searchOf({ order, edges }: Topology): Search {
  const incident = Array.from({ length: order }, (): number[] => []);
  edges.forEach((tail, dart) => incident[tail].push(dart));
  const outgoing = Array.from({ length: order }, (): number[] => []);
  const heights = new Int32Array(order).fill(NONE);
  const parents = new Int32Array(order).fill(NONE);
  const lowpoints = new Int32Array(edges.length).fill(NONE);
  const secondLowpoints = new Int32Array(edges.length);
  const nesting = new Int32Array(edges.length);

  function leave(dart: number): void {
    const [low, second] = [lowpoints[dart], secondLowpoints[dart]];
    const isChordal = second < heights[edges[dart]];
    nesting[dart] = 2 * low + Number(isChordal);
    const parent = parents[edges[dart]];
    if (parent === NONE) return;
    if (low < lowpoints[parent]) {
      secondLowpoints[parent] = Math.min(lowpoints[parent], second);
      lowpoints[parent] = low;
    } else {
      const nextLowest = low > lowpoints[parent] ? low : second;
      secondLowpoints[parent] = Math.min(secondLowpoints[parent], nextLowest);
    }
  }

  function enter(dart: number): boolean {
    const isTaken = lowpoints[dart ^ 1] !== NONE;
    if (isTaken) return false;
    const [tail, head] = [edges[dart], edges[dart ^ 1]];
    outgoing[tail].push(dart);
    secondLowpoints[dart] = heights[tail];
    if (heights[head] !== NONE) {
      lowpoints[dart] = heights[head];
      leave(dart);
      return false;
    }
    lowpoints[dart] = heights[tail];
    heights[head] = heights[tail] + 1;
    parents[head] = dart;
    return true;
  }

  const roots: number[] = [];
  for (let root = 0; root < order; root++) {
    if (heights[root] !== NONE) continue;
    heights[root] = 0;
    roots.push(root);
    walk(edges, incident, root, { enter, leave });
  }
  for (const darts of outgoing) darts.sort((a, b) => nesting[a] - nesting[b]);
  return { roots, heights, parents, outgoing, lowpoints };
}
