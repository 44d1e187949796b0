// Loops lie where their vertex has room: below it if they can, as in Sage.
import { type Chain, clamp, FULL_TURN, type XY } from "@claryplot/core";
import { rimTowards, type Spot } from "./spots.ts";

export interface Loop {
  readonly chain: Chain;
  /** Its farthest point. */
  readonly tip: XY;
}

export interface LoopRoom {
  readonly count: number;
  /** The directions in which the vertex's other edges leave it, in radians. */
  readonly taken: readonly number[];
  /** Of the first loop, and what each next one adds, in pixels. */
  readonly radius: number;
  readonly growth: number;
  /** How far the radius must exceed the vertex's. Undefined if the radius was asked for. */
  readonly clearance: number | undefined;
  /** The room that each loop needs beside the next, for an arrowhead or a label. Without it they nest. */
  readonly breadth: number | undefined;
}

const DOWN = Math.PI / 2;
/** A loop hangs down if no edge leaves within this angle of that way. */
const CLEAR = 1.1;
const WIDEST_PETAL = 1.9;
const QUARTER_CIRCLE = 0.5522847498;

function from({ x, y }: XY, angle: number, length: number): XY {
  return { x: x + length * Math.cos(angle), y: y + length * Math.sin(angle) };
}

function widestGap(taken: readonly number[]): { middle: number; width: number } {
  const angles = taken.toSorted((a, b) => a - b);
  let widest = { middle: DOWN, width: angles.length === 0 ? FULL_TURN : 0 };
  angles.forEach((angle, i) => {
    const width = (angles[i + 1] ?? angles[0] + FULL_TURN) - angle;
    if (width > widest.width + 1e-6) widest = { middle: angle + width / 2, width };
  });
  return widest;
}

/** Through the vertex's centre. */
function circle(spot: Spot, angle: number, radius: number): Loop {
  const centre = from(spot, angle, radius);
  const chain = [0, 1, 2, 3].map((quarter) => {
    const start = angle + Math.PI + (quarter * FULL_TURN) / 4;
    const [first, last] = [
      from(centre, start, radius),
      from(centre, start + FULL_TURN / 4, radius),
    ];
    const handle = QUARTER_CIRCLE * radius;
    return [first, from(first, start + FULL_TURN / 4, handle), from(last, start, handle), last];
  });
  return { chain, tip: from(spot, angle, 2 * radius) };
}

function petal(spot: Spot, angle: number, spread: number, length: number): Loop {
  const handle = length / (0.75 * Math.cos(spread));
  const chain = [
    [spot, from(spot, angle - spread, handle), from(spot, angle + spread, handle), spot],
  ];
  return { chain, tip: from(spot, angle, length) };
}

export function loopsAt(spot: Spot, room: LoopRoom): Loop[] {
  const { count, taken, clearance, breadth } = room;
  const gap = widestGap(taken);
  const radiusFor = (angle: number): number => {
    if (clearance === undefined) return room.radius;
    const rim = rimTowards(spot, from(spot, angle, 1));
    const least = (rim + spot.diameter / 2) / 2 + clearance;
    return clamp(room.radius, least, 1.5 * least);
  };
  if (count === 1 || breadth === undefined) {
    const canHang = taken.every((angle) => Math.cos(angle - DOWN) < Math.cos(CLEAR));
    const angle = canHang ? DOWN : gap.middle;
    const radius = radiusFor(angle);
    return Array.from({ length: count }, (_, i) => circle(spot, angle, radius + i * room.growth));
  }
  const slot = Math.min(WIDEST_PETAL, gap.width / (count + (taken.length > 0 ? 0.6 : 0)));
  return Array.from({ length: count }, (_, i) => {
    const angle = gap.middle + (i - (count - 1) / 2) * slot;
    const length = 2.8 * radiusFor(angle);
    return petal(spot, angle, 0.42 * slot, clamp(breadth / slot, length, 3 * length));
  });
}
