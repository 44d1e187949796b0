// Chooses the lines: evenly spaced (Jobard and Lefer, 1997), or through given points.
import { distance, heightOf, holdsPoint, type Steps, widthOf, type XY } from "@claryplot/core";
import { Crowd } from "./crowd.ts";
import type { Flow } from "./flow.ts";
import { type Course, follow } from "./integrate.ts";

/** Its points run with the flow. A closed one ends with its first point. */
export type Line = readonly XY[];

/** Shares of the spacing at which a line gives way to another: an open line, and a closed orbit. */
const NEAREST = { open: 0.5, closed: 0.2 };
/** A line through a given point ends once it runs within this many pixels of itself, as on a limit cycle. */
const RETRACED = 0.25;
const STEPS_PER_YIELD = 64;

interface Mark extends XY {
  /** The length of line from the seed, negative against the flow. */
  readonly along: number;
}

export class Placer {
  readonly lines: Line[] = [];
  /** How many steps of the integrator may still be taken. */
  stepsLeft: number;

  constructor(
    private readonly flow: Flow,
    private readonly course: Course,
    steps: number,
  ) {
    this.stepsLeft = steps;
  }

  *through(seeds: readonly XY[]): Steps<void> {
    for (const seed of seeds) this.lines.push(yield* this.trace(seed, RETRACED, undefined));
  }

  /** Each new line starts one spacing to the side of an earlier one; a lattice of seeds reaches what that cannot. */
  *evenly(spacing: number): Steps<void> {
    const { view } = this.course;
    const taken = new Crowd<XY>(spacing);
    const middle = {
      x: view.left + 0.5 * widthOf(view) + 0.6 * spacing,
      y: view.top + 0.5 * heightOf(view) + 0.37 * spacing,
    };
    const lattice: XY[] = [];
    for (let y = view.top + spacing / 4; y < view.bottom; y += spacing / 2) {
      for (let x = view.left + spacing / 4; x < view.right; x += spacing / 2)
        lattice.push({ x, y });
    }
    let tried = 0;
    for (const first of [middle, ...lattice]) {
      const seeds = [first];
      for (const seed of seeds) {
        if (++tried % STEPS_PER_YIELD === 0) yield;
        if (this.stepsLeft <= 0) return;
        if (!holdsPoint(view, seed.x, seed.y) || taken.gapAt(seed) < 0.95 * spacing) continue;
        const line = yield* this.trace(seed, NEAREST.open * spacing, { taken, spacing });
        if (lengthOf(line) < 1.5 * spacing) continue;
        this.lines.push(line);
        for (const point of line) taken.add(point);
        for (const beside of besides(line, spacing)) seeds.push(beside);
      }
    }
  }

  /** The line through a seed, both ways, until it ends or comes within `selfGap` of itself. */
  private *trace(
    seed: XY,
    selfGap: number,
    others: { taken: Crowd<XY>; spacing: number } | undefined,
  ): Steps<Line> {
    const own = new Crowd<Mark>(selfGap);
    const halves: XY[][] = [];
    for (const sense of [1, -1] as const) {
      const points: XY[] = [];
      let along = 0;
      let crowdedAt = Infinity;
      // The start is left out, so that a closed orbit can come back to it.
      const isElsewhere = (mark: Mark): boolean =>
        Math.abs(mark.along - along) > 4 * selfGap && Math.abs(mark.along) > 2 * selfGap + 4;
      for (const point of follow(this.flow, seed, sense, this.course)) {
        if (point === seed)
          return sense > 0 ? [seed, ...points, seed] : [seed, ...points.reverse(), seed];
        if (--this.stepsLeft % STEPS_PER_YIELD === 0) yield;
        along += sense * distance(points.at(-1) ?? seed, point);
        const room = others ? others.taken.gapAt(point) / others.spacing : 1;
        if (this.stepsLeft <= 0 || room < NEAREST.closed || own.gapAt(point, isElsewhere) < selfGap)
          break;
        if (room < NEAREST.open) crowdedAt = Math.min(crowdedAt, points.length);
        points.push(point);
        own.add({ ...point, along });
      }
      halves.push(points.slice(0, crowdedAt));
    }
    return [...halves[1].reverse(), seed, ...halves[0]];
  }
}

function lengthOf(line: Line): number {
  return line.reduce((sum, point, i) => sum + (i > 0 ? distance(line[i - 1], point) : 0), 0);
}

function* besides(line: Line, spacing: number): Generator<XY> {
  for (let i = 1; i < line.length; i++) {
    const [from, to] = [line[i - 1], line[i]];
    const scale = spacing / distance(from, to);
    for (const side of [scale, -scale])
      yield { x: to.x + side * (from.y - to.y), y: to.y + side * (to.x - from.x) };
  }
}
