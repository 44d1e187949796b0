// Follows a flow by arc length, with Bogacki and Shampine's adaptive pair of orders 3 and 2 (1989).
import { distance, holdsPoint, overhang, rect, type Rect, type XY } from "@claryplot/core";
import type { Flow } from "./flow.ts";

/** In pixels: the error allowed in one step, and the bounds on a step's length in view. */
const TOLERANCE = 2e-4;
const LONGEST_STEP = 4;
const SHORTEST_STEP = 0.004;
/** A line that comes back within this many pixels of its start is a closed orbit. */
const CLOSURE = 0.1;

function moved(from: XY, ...terms: (readonly [weight: number, direction: XY])[]): XY {
  let { x, y } = from;
  for (const [weight, direction] of terms) {
    x += weight * direction.x;
    y += weight * direction.y;
  }
  return { x, y };
}

function dot(a: XY, b: XY): number {
  return a.x * b.x + a.y * b.y;
}

/** One step of signed length h, from a point where the flow is k1. Undefined if it meets a place with no flow. */
function step(
  flow: Flow,
  from: XY,
  k1: XY,
  h: number,
): { to: XY; heading: XY; error: number } | undefined {
  const k2 = flow(moved(from, [h / 2, k1]));
  const k3 = k2 && flow(moved(from, [(3 * h) / 4, k2]));
  if (!k2 || !k3) return undefined;
  const to = moved(from, [(2 * h) / 9, k1], [h / 3, k2], [(4 * h) / 9, k3]);
  const k4 = flow(to);
  // A flow that turns back within a step has met a source, a sink or a pole.
  if (!k4 || dot(k1, k4) < 0 || dot(k1, k2) < 0) return undefined;
  const rough = moved(from, [(7 * h) / 24, k1], [h / 4, k2], [h / 3, k3], [h / 8, k4]);
  return { to, heading: k4, error: distance(to, rough) };
}

export interface Course {
  /** The line ends on leaving this. */
  readonly domain: Rect;
  /** Far outside this, steps may be long. */
  readonly view: Rect;
}

/** Yields the points after the start, with or against the flow. A closed orbit ends with the start itself. */
export function* follow(
  flow: Flow,
  start: XY,
  sense: 1 | -1,
  { domain, view }: Course,
): Generator<XY, void, void> {
  const firstHeading = flow(start);
  if (!firstHeading) return;
  const ahead = (point: XY): number =>
    sense * dot({ x: point.x - start.x, y: point.y - start.y }, firstHeading);
  let here = start;
  let heading = firstHeading;
  for (let length = 1; length >= SHORTEST_STEP;) {
    const next = step(flow, here, heading, sense * length);
    const allowed = TOLERANCE * Math.max(1, length / LONGEST_STEP);
    // Short steps find the edge of the domain, as they do a sink.
    if (!next || next.error > allowed || !holdsPoint(domain, next.to.x, next.to.y)) {
      length /= 2;
      continue;
    }
    if (ahead(here) < 0 && ahead(next.to) >= 0) {
      const landing = step(flow, here, heading, -sense * ahead(here));
      if (landing && distance(landing.to, start) < CLOSURE) return yield start;
    }
    here = next.to;
    heading = next.heading;
    yield here;
    const longest = Math.max(
      LONGEST_STEP,
      overhang(rect(here.x, here.y, here.x, here.y), view) / 2,
    );
    length = Math.min(longest, length * Math.min(2, 0.9 * Math.cbrt(allowed / next.error)));
  }
}
