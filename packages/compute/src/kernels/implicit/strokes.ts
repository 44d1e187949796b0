// Joins pieces of outline into long lines, which go straight on where they cross.
import type { Steps } from "@claryplot/core";
import type { Lattice } from "./lattice.ts";
import { Node, type Point } from "./nodes.ts";
import { pixelsOfPoints, sizeOf, toPolylines } from "./pixels.ts";
import type { Polylines } from "../polylines.ts";

export interface ImplicitStrokes {
  readonly lines: Polylines;
  /** Lone points, as x, y, x, y, … */
  readonly dots: Float64Array;
}

/** In pixels: a line this small is a dot, and one that only leaves another line is dropped. */
const DOT_SIZE = 1;
const STUB_SIZE = 1.6;

/** A push would reserve room for many, in each of many thousand nodes. */
function link(node: Node, other: Node): void {
  const { links = [] } = node;
  if (links.length === 0) node.links = [other];
  else if (links.length === 1) node.links = [links[0], other];
  else links.push(other);
}

function unlink({ links }: Node, other: Node): void {
  const last = links?.pop();
  if (links && last && last !== other) links[links.indexOf(other)] = last;
}

/** The neighbour of a line's last node that turns it least. */
function straightestAfter(line: readonly Node[], links: readonly Node[]): Node {
  if (links.length === 1) return links[0];
  const last = line[line.length - 1];
  const before = line[Math.max(0, line.length - 3)];
  const headways = links.map(({ u, v }) => {
    const dot = (u - last.u) * (last.u - before.u) + (v - last.v) * (last.v - before.v);
    return dot / (Math.hypot(u - last.u, v - last.v) || 1);
  });
  return links[headways.indexOf(Math.max(...headways))];
}

export class StrokeJoiner {
  private readonly nodes: Node[] = [];
  /** A node can lie on the lines of one joiner only, so others work on copies. */
  private readonly copies: Map<Node, Node> | undefined;

  constructor(
    private readonly lattice: Lattice,
    worksOnCopies = false,
  ) {
    this.copies = worksOnCopies ? new Map() : undefined;
  }

  /** A piece that is already there, as the other side of a sliver of no width is, adds nothing. */
  add(path: readonly Node[]): void {
    let previous = this.own(path[0]);
    for (let k = 1; k < path.length; k++) {
      const node = this.own(path[k]);
      if (node !== previous && !node.links?.includes(previous)) {
        link(node, previous);
        link(previous, node);
      }
      previous = node;
    }
  }

  *finish(specks: readonly Point[]): Steps<ImplicitStrokes> {
    const { lattice } = this;
    const lines: Node[][] = [];
    const dots = [...specks, ...this.nodes.filter(({ links }) => links?.length === 0)];
    for (const start of this.nodes) {
      while (start.links?.length) {
        const line = [start];
        yield* this.extend(line);
        yield* this.extend(line.reverse());
        const size = sizeOf(lattice, line);
        if (size < STUB_SIZE && line.some((node) => node.isDrawn)) continue;
        for (const node of line) node.isDrawn = true;
        if (size < DOT_SIZE) dots.push(line[line.length >> 1]);
        else lines.push(line);
      }
      if (lattice.effort.isPauseDue()) yield;
    }
    return {
      lines: yield* toPolylines(lattice, lines),
      dots: Float64Array.from(pixelsOfPoints(lattice, dots)),
    };
  }

  private own({ same }: Node): Node {
    let node = same;
    if (this.copies) {
      node = this.copies.get(same) ?? new Node(same.u, same.v);
      this.copies.set(same, node);
    }
    if (!node.links) {
      node.links = [];
      this.nodes.push(node);
    }
    return node;
  }

  private *extend(line: Node[]): Steps<void> {
    let last = line[line.length - 1];
    while (last.links?.length) {
      const next = straightestAfter(line, last.links);
      unlink(last, next);
      unlink(next, last);
      line.push(next);
      last = next;
      if (this.lattice.effort.isPauseDue()) yield;
    }
  }
}
