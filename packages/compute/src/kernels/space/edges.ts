// Looks along the edges of a grid of parameters: how far they bend, and where they break.
import { clamp, dotProduct, isInBox, norm, partWay, plus, type Vector } from "@claryplot/core";
import type { Chart, Limits, Sample } from "./limits.ts";

export interface Vertex {
  readonly u: number;
  readonly v: number;
  /** Undefined where there is no value, or none within the limits. */
  readonly point: Vector | undefined;
  readonly edges: Edge[];
}

export interface Edge {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly middle: Vertex;
  /** How far its middle lies from its chord, as a share of the body's size. */
  readonly bend: number;
  /** What splitting it would mend, as a share of the body's size. */
  readonly error: number;
  /** At a jump or the end of the domain: the last vertex that can be reached from each end, if that has a value. */
  readonly ends?: readonly [Vertex | undefined, Vertex | undefined];
}

/** A smaller jump than this share of the body's size would not show. */
const LEAST_JUMP = 2e-3;
const BISECTIONS = 32;
/** A broken edge counts as wrong by this share of its length, so that the break is followed closely. */
const BREAK_ERROR = 0.15;

export class Edges {
  constructor(
    private readonly chart: Chart,
    private readonly limits: Limits,
  ) {}

  vertexAt(u: number, v: number, point = this.chart(u, v)): Vertex {
    return { u, v, point: isInBox(point, this.limits.box) ? point : undefined, edges: [] };
  }

  /** The same edge for both orders of its ends. */
  between(a: Vertex, b: Vertex): Edge {
    const known = a.edges.find(({ from, to }) => from === b || to === b);
    if (known) return known;
    const middle = this.middleOf(a, b);
    const ends = this.breakIn(a, middle, b);
    const bend = ends ? 0 : this.bend(a, middle, b);
    const squared = (a.u - b.u) ** 2 + (a.v - b.v) ** 2;
    const length = Math.sqrt(squared);
    const isMissed = ({ u, v }: Sample): boolean =>
      (u - middle.u) ** 2 + (v - middle.v) ** 2 < squared;
    const own = ends || (middle.point && !a.point) ? BREAK_ERROR * length : bend;
    const edge = {
      from: a,
      to: b,
      middle,
      ends,
      bend,
      error: this.limits.summits.some(isMissed) ? Math.max(own, length) : own,
    };
    a.edges.push(edge);
    b.edges.push(edge);
    return edge;
  }

  private middleOf(a: Vertex, b: Vertex): Vertex {
    return this.vertexAt((a.u + b.u) / 2, (a.v + b.v) / 2);
  }

  private offset(from: Vector, to: Vector): Vector {
    const { size } = this.limits;
    return [(to[0] - from[0]) / size[0], (to[1] - from[1]) / size[1], (to[2] - from[2]) / size[2]];
  }

  /** How far the middle lies from the chord. */
  private bend({ point: a }: Vertex, { point: middle }: Vertex, { point: b }: Vertex): number {
    if (!a || !middle || !b) return 0;
    const [chord, toMiddle] = [this.offset(a, b), this.offset(a, middle)];
    return norm(
      plus(
        toMiddle,
        chord,
        -clamp(dotProduct(toMiddle, chord) / dotProduct(chord, chord) || 0, 0, 1),
      ),
    );
  }

  /** How far the middle lies from the mean of the ends. Bisection shrinks this, but not at a jump. */
  private unevenness(
    { point: a }: Vertex,
    { point: middle }: Vertex,
    { point: b }: Vertex,
  ): number {
    return a && middle && b ? norm(this.offset(partWay(a, b, 0.5), middle)) : Infinity;
  }

  private lastBefore(inside: Vertex, outside: Vertex): Vertex {
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = this.middleOf(inside, outside);
      if (middle.point) inside = middle;
      else outside = middle;
    }
    return inside;
  }

  private breakIn(a: Vertex, middle: Vertex, b: Vertex): Edge["ends"] {
    if (!a.point || !b.point)
      return a.point || b.point
        ? [a.point && this.lastBefore(a, b), b.point && this.lastBefore(b, a)]
        : undefined;
    for (let i = 0; i < BISECTIONS; i++) {
      if (!middle.point) return [this.lastBefore(a, middle), this.lastBefore(b, middle)];
      if (this.unevenness(a, middle, b) < LEAST_JUMP / 2) return undefined;
      const [first, second] = [this.middleOf(a, middle), this.middleOf(middle, b)];
      const isInFirst = this.unevenness(a, first, middle) > this.unevenness(middle, second, b);
      [a, middle, b] = isInFirst ? [a, first, middle] : [middle, second, b];
    }
    return [a, b];
  }
}
