// The points at which the outline meets the sides of cells. Neighbours share them, so it has no cracks.
import { findCrossing } from "./crossing.ts";
import { type Dip, findDip, findDipAtDomainEnd } from "./dip.ts";
import { Edge, type Sample } from "./edge.ts";
import type { Lattice } from "./lattice.ts";

export interface Point {
  readonly u: number;
  readonly v: number;
}

export class Node implements Point {
  /** False on a pole, a jump or the end of the domain. */
  readonly isZero: boolean;
  /** For the two sides of a dip: whether the inside or the outside lies between them. */
  flanks: "inside" | "outside" | undefined = undefined;
  /** The node that stands for it in a line. Two that cannot be told apart have the same. */
  same: Node = this;
  /** The next round a region's outline. */
  next: Node | undefined = undefined;
  /** Its neighbours on the lines that are still to be drawn. */
  links: Node[] | undefined = undefined;
  isDrawn = false;

  constructor(
    readonly u: number,
    readonly v: number,
    isZero = true,
  ) {
    this.isZero = isZero;
  }
}

/** How the outlines of curves and of regions differ. */
export interface Rules {
  /** Whether only zeros count, and not poles and jumps. */
  readonly needsZeros: boolean;
  hasValue(value: number): boolean;
  /** Whether the outline passes a point that touches zero from the inside, or from the outside. */
  countsTouch(u: number, v: number, isFromInside: boolean): boolean;
}

/** Two zeros nearer than this many steps are one line. */
const SAME_PLACE = 0.15;
const NONE: readonly Node[] = [];
/** The states of an edge that has been looked at. */
const EMPTY = 1;
const CROSSED = 2;

export class Nodes {
  private readonly states: Uint8Array;
  private readonly crossed = new Map<number, readonly Node[]>();

  constructor(
    private readonly lattice: Lattice,
    private readonly rules: Rules,
  ) {
    this.states = lattice.tables.edges;
  }

  get crossedCount(): number {
    return this.crossed.size;
  }

  /** The nodes on an edge one step long, those that its ends do not show included. */
  search(i: number, j: number, isUpright: boolean, sag?: number): readonly Node[] {
    const key = this.keyOf(i, j, isUpright);
    if (this.states[key] === EMPTY) return NONE;
    if (this.states[key] === CROSSED) return this.crossed.get(key) ?? NONE;
    const edge = new Edge(this.lattice, i, j, 1, isUpright);
    const { first, last } = edge;
    const { hasValue } = this.rules;
    let dip: Dip | undefined;
    if (hasValue(first) !== hasValue(last)) dip = findDipAtDomainEnd(edge, hasValue);
    else if (hasValue(first) && first < 0 === last < 0) dip = findDip(edge, sag);
    return this.keep(key, this.nodesOn(edge, dip));
  }

  /** Adds the nodes round a cell, starting along its first row. */
  around(i: number, j: number, size: number, found: Node[]): void {
    this.along(i, j, size, false, false, found);
    this.along(i + size, j, size, true, false, found);
    this.along(i, j + size, size, false, true, found);
    this.along(i, j, size, true, true, found);
  }

  /** Adds the nodes on one side of a cell, which smaller neighbours may have sampled more finely. */
  along(
    i: number,
    j: number,
    length: number,
    isUpright: boolean,
    isBackward: boolean,
    found: Node[],
  ): void {
    const { lattice } = this;
    const half = length >> 1;
    const middleI = isUpright ? i : i + half;
    const middleJ = isUpright ? j + half : j;
    if (half > 0 && lattice.isSampled(middleI, middleJ)) {
      if (isBackward) this.along(middleI, middleJ, half, isUpright, true, found);
      this.along(i, j, half, isUpright, isBackward, found);
      if (!isBackward) this.along(middleI, middleJ, half, isUpright, false, found);
      return;
    }
    const key = this.keyOf(i, j, isUpright);
    if (this.states[key] === EMPTY) return;
    let nodes = this.states[key] === CROSSED ? this.crossed.get(key) : undefined;
    if (!nodes) {
      const last = isUpright ? lattice.vertex(i, j + length) : lattice.vertex(i + length, j);
      if (lattice.vertex(i, j) < 0 === last < 0) return;
      nodes = this.keep(key, this.nodesOn(new Edge(lattice, i, j, length, isUpright)));
    }
    for (let k = 0; k < nodes.length; k++) found.push(nodes[isBackward ? nodes.length - 1 - k : k]);
  }

  private keyOf(i: number, j: number, isUpright: boolean): number {
    return 2 * this.lattice.indexOf(i, j) + (isUpright ? 1 : 0);
  }

  private keep(key: number, nodes: readonly Node[]): readonly Node[] {
    this.states[key] = nodes.length > 0 ? CROSSED : EMPTY;
    if (nodes.length > 0) this.crossed.set(key, nodes);
    return nodes;
  }

  private between(edge: Edge, from: Sample, to: Sample): Node[] {
    if (from.value < 0 === to.value < 0) return [];
    const { t, isZero } = findCrossing(edge, from, to, this.rules.needsZeros);
    return [new Node(edge.u(t), edge.v(t), isZero)];
  }

  private nodesOn(edge: Edge, dip?: Dip): readonly Node[] {
    const first = { t: 0, value: edge.first };
    const last = { t: 1, value: edge.last };
    if (!dip) return this.between(edge, first, last);
    const isFromInside = first.value < 0 || last.value < 0;
    let nodes: Node[];
    if (dip.touches) {
      const [u, v] = [edge.u(dip.t), edge.v(dip.t)];
      if (first.value < 0 !== last.value < 0) return [new Node(u, v)];
      if (!this.rules.countsTouch(u, v, isFromInside)) return NONE;
      nodes = [new Node(u, v), new Node(u, v)];
    } else {
      nodes = [...this.between(edge, first, dip), ...this.between(edge, dip, last)];
    }
    if (nodes.length < 2) return nodes;
    const [a, b] = nodes;
    for (const node of nodes) node.flanks = isFromInside ? "outside" : "inside";
    if (a.isZero && b.isZero && Math.abs(a.u - b.u + a.v - b.v) < SAME_PLACE) b.same = a;
    return nodes;
  }
}
