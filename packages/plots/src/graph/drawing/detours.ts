// An edge that ran behind a vertex would seem to end there, so it bows round.
import { distance } from "@claryplot/core";
import type { Route } from "./routes.ts";
import { besideMiddle } from "./spacing.ts";
import { rimTowards, type Spot } from "./spots.ts";

/** Beyond this many edges times vertices, edges stay straight. */
const MOST_PAIRS = 20_000;
/** The pixels that a detour leaves clear of a rim. */
const CLEARANCE = 5;
/** Bows are tried in steps of so many pixels, up to a share of the edge's length. */
const BOW = { step: 4, most: 0.35, tries: 40 };

interface Obstacle {
  /** How far it lies to the left of the edge, and how far it reaches that way. */
  readonly aside: number;
  readonly radius: number;
  /** The share of a bow's depth that the edge has reached beside it. */
  readonly share: number;
}

function obstaclesOf({ tail, head }: Route, spots: readonly Spot[]): Obstacle[] {
  const length = distance(tail, head);
  const [dx, dy] = [(head.x - tail.x) / length, (head.y - tail.y) / length];
  return spots.flatMap((spot) => {
    const along = ((spot.x - tail.x) * dx + (spot.y - tail.y) * dy) / length;
    if (spot === tail || spot === head || !(along > 0 && along < 1)) return [];
    const aside = (spot.y - tail.y) * dx - (spot.x - tail.x) * dy;
    const radius = rimTowards(spot, { x: spot.x - dy, y: spot.y + dx });
    return [{ aside, radius, share: 4 * along * (1 - along) }];
  });
}

function detour(route: Route, spots: readonly Spot[]): Route {
  const { tail, head, chain } = route;
  const obstacles = chain[0].length === 2 ? obstaclesOf(route, spots) : [];
  if (obstacles.every(({ aside, radius }) => Math.abs(aside) >= radius)) return route;
  for (let i = 2; i < BOW.tries; i++) {
    const bow = (i >> 1) * BOW.step * (i % 2 === 0 ? -1 : 1);
    if (Math.abs(bow) > BOW.most * distance(tail, head)) break;
    const isClear = obstacles.every(
      ({ aside, radius, share }) => Math.abs(aside - bow * share) >= radius + CLEARANCE,
    );
    if (isClear) return { ...route, chain: [[tail, besideMiddle(tail, head, 2 * bow), head]] };
  }
  return route;
}

export function withDetours(routes: Route[], spots: readonly Spot[]): Route[] {
  return routes.length * spots.length > MOST_PAIRS
    ? routes
    : routes.map((route) => detour(route, spots));
}
