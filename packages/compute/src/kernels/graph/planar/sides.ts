// The second pass of the left-right test: a graph is planar exactly if its back edges can be
// shared between the two sides of the search tree without a conflict.
import type { Topology } from "../topology.ts";
import { NONE, type Search, walk } from "./search.ts";

/** Back darts that must share a side, chained by their references from `high` down to `low`. */
interface Interval {
  low: number;
  high: number;
}

/** Two intervals that must lie on opposite sides. */
interface ConflictPair {
  left: Interval;
  right: Interval;
}

function emptyInterval(): Interval {
  return { low: NONE, high: NONE };
}

function isEmpty(interval: Interval): boolean {
  return interval.high === NONE;
}

function swapSides(pair: ConflictPair): void {
  [pair.left, pair.right] = [pair.right, pair.left];
}

class Constraints {
  isSatisfiable = true;
  private readonly pairs: ConflictPair[] = [];
  /** A dart lies on the side of its reference, or on the other if it is flipped. */
  private readonly references: Int32Array;
  private readonly flips: Uint8Array;
  /** How many pairs there were when each dart was entered. */
  private readonly bottoms: Int32Array;
  /** The back dart that attains each dart's lowpoint. */
  private readonly lowestReturns: Int32Array;

  constructor(
    private readonly edges: Int32Array,
    private readonly search: Search,
  ) {
    this.references = new Int32Array(edges.length).fill(NONE);
    this.flips = new Uint8Array(edges.length);
    this.bottoms = new Int32Array(edges.length);
    this.lowestReturns = new Int32Array(edges.length);
  }

  readonly enter = (dart: number): boolean => {
    if (!this.isSatisfiable) return false;
    this.bottoms[dart] = this.pairs.length;
    if (this.search.parents[this.edges[dart ^ 1]] === dart) return true;
    this.lowestReturns[dart] = dart;
    this.pairs.push({ left: emptyInterval(), right: { low: dart, high: dart } });
    this.joinSiblings(dart);
    return false;
  };

  readonly leave = (dart: number): void => {
    if (!this.isSatisfiable) return;
    const { heights, lowpoints } = this.search;
    const height = heights[this.edges[dart]];
    this.dropReturnsTo(height);
    if (lowpoints[dart] >= height) return;
    // A tree dart takes the side of its highest return.
    const { left, right } = this.pairs[this.pairs.length - 1];
    const isLeftHigher = isEmpty(right) || this.conflicts(left, right.high);
    this.references[dart] = isLeftHigher ? left.high : right.high;
    this.joinSiblings(dart);
  };

  /** Follows every chain of references, and gives 1 for the darts on the left. */
  resolve(): Uint8Array {
    const { references, flips } = this;
    const chain: number[] = [];
    for (let first = 0; first < flips.length; first++) {
      for (let dart = first; references[dart] !== NONE; dart = references[dart]) chain.push(dart);
      for (let dart = chain.pop(); dart !== undefined; dart = chain.pop()) {
        flips[dart] ^= flips[references[dart]];
        references[dart] = NONE;
      }
    }
    return flips;
  }

  private conflicts(interval: Interval, dart: number): boolean {
    const { lowpoints } = this.search;
    return !isEmpty(interval) && lowpoints[interval.high] > lowpoints[dart];
  }

  private extendDown(interval: Interval, lower: Interval): void {
    if (isEmpty(lower)) return;
    if (isEmpty(interval)) interval.high = lower.high;
    else this.references[interval.low] = lower.high;
    interval.low = lower.low;
  }

  /** Sets the returns of a dart against those of the earlier darts from the same vertex. */
  private joinSiblings(dart: number): void {
    const { parents, outgoing, lowpoints } = this.search;
    const tail = this.edges[dart];
    const parent = parents[tail];
    if (dart === outgoing[tail][0]) {
      this.lowestReturns[parent] = this.lowestReturns[dart];
      return;
    }
    const merged = { left: emptyInterval(), right: emptyInterval() };
    for (const own of this.pairs.splice(this.bottoms[dart]).reverse()) {
      if (!isEmpty(own.left)) swapSides(own);
      if (!isEmpty(own.left)) this.isSatisfiable = false;
      if (lowpoints[own.right.low] > lowpoints[parent]) this.extendDown(merged.right, own.right);
      else this.references[own.right.low] = this.lowestReturns[parent];
    }
    for (let earlier = this.pairs.at(-1); earlier; earlier = this.pairs.at(-1)) {
      if (this.conflicts(earlier.right, dart)) swapSides(earlier);
      if (!this.conflicts(earlier.left, dart)) break;
      if (this.conflicts(earlier.right, dart)) this.isSatisfiable = false;
      this.extendDown(merged.right, earlier.right);
      this.extendDown(merged.left, earlier.left);
      this.pairs.pop();
    }
    if (!isEmpty(merged.left) || !isEmpty(merged.right)) this.pairs.push(merged);
  }

  /** Back darts that end at this height constrain nothing nearer the root. */
  private dropReturnsTo(height: number): void {
    for (let pair = this.pairs.at(-1); pair; pair = this.pairs.at(-1)) {
      if (this.returnsBelow(pair.left, height) || this.returnsBelow(pair.right, height)) {
        this.trim(pair.left, pair.right, height);
        this.trim(pair.right, pair.left, height);
        return;
      }
      if (!isEmpty(pair.left)) this.flips[pair.left.low] = 1;
      this.pairs.pop();
    }
  }

  private returnsBelow(interval: Interval, height: number): boolean {
    return !isEmpty(interval) && this.search.lowpoints[interval.low] < height;
  }

  private trim(interval: Interval, opposite: Interval, height: number): void {
    if (isEmpty(interval)) return;
    while (!isEmpty(interval) && this.search.lowpoints[interval.high] === height) {
      interval.high = this.references[interval.high];
    }
    if (!isEmpty(interval)) return;
    this.references[interval.low] = opposite.low;
    this.flips[interval.low] = 1;
    interval.low = NONE;
  }
}

/** For a simple graph: 1 for each dart on the left and 0 on the right, or nothing if not planar. */
export function sidesOf({ edges }: Topology, search: Search): Uint8Array | undefined {
  const constraints = new Constraints(edges, search);
  for (const root of search.roots) walk(edges, search.outgoing, root, constraints);
  return constraints.isSatisfiable ? constraints.resolve() : undefined;
}
