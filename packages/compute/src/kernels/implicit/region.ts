// The place where a condition holds.
import type { Steps } from "@claryplot/core";
import type { Kernel } from "../../kernel.ts";
import { findCorner } from "./corner.ts";
import { Effort } from "./effort.ts";
import { Lattice, type ImplicitSampling } from "./lattice.ts";
import { Node, type Nodes, type Rules } from "./nodes.ts";
import { traceOutline } from "./outline.ts";
import { pixelsOfPoints, sizeOf, toPolylines } from "./pixels.ts";
import type { Polylines } from "../polylines.ts";
import { type Condition, includesZero, type Relation, signedCondition } from "./signed.ts";
import { StrokeJoiner, type ImplicitStrokes } from "./strokes.ts";
import { returnTables } from "./tables.ts";

export interface RegionInput extends ImplicitSampling {
  readonly condition: Condition;
  readonly hasBorder: boolean;
}

export interface Region {
  /** To be filled by the nonzero rule. They turn as the patch's corners do, from (xmin, ymin) by (xmax, ymin). */
  readonly rings: Polylines;
  /** The rings, less what runs along the patch's edge. Empty unless it was asked for. */
  readonly border: ImplicitStrokes;
  /** The parts that are too thin for a fill to show. */
  readonly slivers: ImplicitStrokes;
  /** The parts that an equation makes, which have no width at all. */
  readonly curves: ImplicitStrokes;
  readonly hasValue: boolean;
  readonly isCapped: boolean;
  readonly isNoisy: boolean;
}

/** A part of fewer pixels than this in width is a sliver. */
const THIN = 0.7;
/** An island of fewer pixels than this across is drawn as a dot. */
const GRAIN = 1.2;

/** Leads the outline along the lattice's edge, wherever that is inside. */
function closeAlongFrame(lattice: Lattice, nodes: Nodes, starts: Node[]): void {
  const { columns, rows, rootSize: size } = lattice;
  const corners = [
    new Node(0, 0),
    new Node(columns, 0),
    new Node(columns, rows),
    new Node(0, rows),
  ];
  const walk = [corners[0]];
  for (let i = 0; i < columns; i += size) nodes.along(i, 0, size, false, false, walk);
  walk.push(corners[1]);
  for (let j = 0; j < rows; j += size) nodes.along(columns, j, size, true, false, walk);
  walk.push(corners[2]);
  for (let i = columns - size; i >= 0; i -= size) nodes.along(i, rows, size, false, true, walk);
  walk.push(corners[3]);
  for (let j = rows - size; j >= 0; j -= size) nodes.along(0, j, size, true, true, walk);

  let isInside = lattice.vertex(0, 0) < 0;
  walk.forEach((node, k) => {
    if (!corners.includes(node)) isInside = !isInside;
    if (isInside) node.next = walk[(k + 1) % walk.length];
  });
  starts.push(corners[0]);
}

function* collectRings(starts: readonly Node[], effort: Effort): Steps<Node[][]> {
  const rings: Node[][] = [];
  for (const start of starts) {
    const ring = [start];
    for (let node = start; node.next; node = ring[ring.length - 1]) {
      ring.push(node.next);
      node.next = undefined;
      if (effort.isPauseDue()) yield;
    }
    if (ring.length > 1) rings.push(ring);
  }
  return rings;
}

/** Whether the outside begins again just behind a piece of outline, which has the inside to its left. */
function isThin(lattice: Lattice, from: Node, to: Node): boolean {
  const { stepX, stepY } = lattice;
  const across = (to.u - from.u) * stepX;
  const up = (to.v - from.v) * stepY;
  const reach = THIN / Math.hypot(across, up);
  if (reach === Infinity) return true;
  const u = (from.u + to.u) / 2 - (up * reach) / stepX;
  const v = (from.v + to.v) / 2 + (across * reach) / stepY;
  return lattice.at(u, v) > 0;
}

/** Whether a ring goes round an island, not a hole, that is too small for a fill to show. */
function isGrain(lattice: Lattice, ring: readonly Node[]): boolean {
  if (sizeOf(lattice, ring) >= GRAIN) return false;
  const [{ u, v }] = ring;
  let twiceArea = 0;
  for (let k = 1; k < ring.length; k++)
    twiceArea += (ring[k - 1].u - u) * (ring[k].v - v) - (ring[k].u - u) * (ring[k - 1].v - v);
  return twiceArea === 0 ? ring[0].flanks === "inside" : twiceArea > 0;
}

export function* traceRegion(input: RegionInput, effort: Effort): Steps<Region> {
  const condition = signedCondition(input.condition, input.patch);
  const lattice = new Lattice(condition, input, effort, false);
  const relationAt = (u: number, v: number): Relation =>
    condition.decidingAt(...lattice.toData(u, v)).relation;
  const rules: Rules = {
    needsZeros: false,
    hasValue: Number.isFinite,
    countsTouch: (u, v, isFromInside) => includesZero(relationAt(u, v)) !== isFromInside,
  };
  const border = new StrokeJoiner(lattice);
  const slivers = new StrokeJoiner(lattice, true);
  const curves = new StrokeJoiner(lattice, true);
  const starts: Node[] = [];
  const hasCorners = lattice.isFine && condition.comparisons.length > 1;

  const { nodes, specks } = yield* traceOutline(lattice, rules, (piece, cell) => {
    const [from, to] = [piece[0], piece[piece.length - 1]];
    const corner =
      hasCorners && cell.size === 1 ? findCorner(lattice, condition, from, to) : undefined;
    const path = corner ? [from, corner, to] : piece;
    for (let k = 1; k < path.length; k++) path[k - 1].next = path[k];
    starts.push(from);
    if (input.hasBorder) border.add(path);
    if (!lattice.isFine || effort.isCapped) return;
    if (from.flanks && to.flanks && relationAt(from.u, from.v) === "==") curves.add(path);
    else if (isThin(lattice, piece[0], piece[1])) slivers.add(path);
  });
  closeAlongFrame(lattice, nodes, starts);
  returnTables(lattice.tables);
  const solutions = specks.filter(({ u, v }) => relationAt(u, v) === "==");
  const rings = yield* collectRings(starts, effort);
  const grains = effort.isCapped ? [] : rings.filter((ring) => isGrain(lattice, ring));
  const dots = pixelsOfPoints(lattice, [...specks, ...grains.map((ring) => ring[0])]);
  return {
    rings: yield* toPolylines(lattice, rings),
    border: yield* border.finish(input.hasBorder ? specks : []),
    // The joiner's own dots would only be the tips of corners.
    slivers: { ...(yield* slivers.finish([])), dots: Float64Array.from(dots) },
    curves: yield* curves.finish(solutions),
    hasValue: input.isRough === true || condition.hasValue(),
    isCapped: effort.isCapped,
    isNoisy: condition.isNoisy(),
  };
}

export const regionKernel: Kernel<RegionInput, Region> = {
  name: "region",
  run: (input) => traceRegion(input, new Effort()),
};
