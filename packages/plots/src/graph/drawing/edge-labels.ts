// Finds each edge's label a place that hides no vertex and no other label.
import {
  bezierPoint,
  distance,
  grow,
  type Label,
  overhang,
  rect,
  type Rect,
  type XY,
} from "@claryplot/core";
import type { Route } from "./routes.ts";
import { besideMiddle } from "./spacing.ts";
import { boxOf, rimTowards, type Spot } from "./spots.ts";

export interface EdgeLabelPlace {
  readonly edge: number;
  readonly label: Label;
  readonly box: Rect;
}

/** Shares of the way along an edge, best first. */
const STOPS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
/** With more labels and vertices than this, each label takes its first choice. */
const MOST_COMPARED = 600;
/** In square pixels: what is not worth taking the next place for. */
const SLIGHT_OVERLAP = 12;
const PADDING = 1;
/** How much of an edge must show on each side of a label that lies on it, in pixels. */
const LEAST_STUB = 4;

export interface Room {
  readonly headLength: number;
  /** Of the graph. */
  readonly centre: XY;
  /** What no label may cross. */
  readonly edge: Rect | undefined;
}

function boxAt({ x, y }: XY, { width, height }: Label): Rect {
  return grow(rect(x, y, x, y), width / 2 + PADDING, height / 2 + PADDING);
}

/** How far a label's centre must stand from a line, or a point, that lies in this direction. */
function reach({ width, height }: Label, dx: number, dy: number): number {
  return (Math.abs(dx) * width + Math.abs(dy) * height) / 2 + PADDING;
}

/** Best first. `beside` is better still, if it is there. */
function placesFor(
  { chain, tail, head, tip }: Route,
  label: Label,
  { headLength, centre }: Room,
): { along: XY[]; beside?: XY } {
  const end = tip ?? head;
  const length = distance(tail, end) || 1;
  const [dx, dy] = [(end.x - tail.x) / length, (end.y - tail.y) / length];
  if (tip) {
    const out = reach(label, dx, dy) + 1;
    return { along: [{ x: tip.x + out * dx, y: tip.y + out * dy }] };
  }
  const controls = chain[0].flatMap(({ x, y }) => [x, y]);
  const along = STOPS.map((share) => {
    const [x, y] = bezierPoint(controls, share);
    return { x, y };
  });
  const covered = Math.min(label.width / Math.abs(dx), label.height / Math.abs(dy));
  const free = length - rimTowards(tail, head) - rimTowards(head, tail) - covered;
  if (free >= 2 * LEAST_STUB + 2 * headLength) return { along };

  // It would hide a short edge, so it stands on its outer side, where fewer others run.
  const bow = (along[0].y - tail.y) * dx - (along[0].x - tail.x) * dy;
  const offset = reach(label, dy, dx) + 1 + headLength / 4;
  const outward = (tail.y - centre.y) * dx - (tail.x - centre.x) * dy;
  const side = Math.sign(Math.abs(bow) > 0.5 ? bow : outward) || -1;
  return { along, beside: besideMiddle(tail, head, bow + side * offset) };
}

/** The middle of an arrowhead. */
function headBox({ chain, head }: Route, { headLength }: Room): Rect {
  const from = chain[chain.length - 1].at(-2) ?? head;
  const share = (rimTowards(head, from) + headLength / 2) / (distance(head, from) || 1);
  const [x, y] = [head.x + share * (from.x - head.x), head.y + share * (from.y - head.y)];
  return grow(rect(x, y, x, y), headLength / 3);
}

function overlap(a: Rect, b: Rect): number {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return across > 0 && down > 0 ? across * down : 0;
}

export function placeEdgeLabels(
  routes: readonly Route[],
  labels: readonly (Label | undefined)[],
  spots: readonly Spot[],
  room: Room,
): EdgeLabelPlace[] {
  const choices = routes.flatMap((route) => {
    const label = labels[route.edge];
    return label ? [{ edge: route.edge, label, ...placesFor(route, label, room) }] : [];
  });
  // Labels step aside together or not at all, since a mixture leaves it unclear whose each is.
  const hasRoom = choices.every(
    ({ label, beside }) => !beside || !room.edge || overhang(boxAt(beside, label), room.edge) <= 0,
  );
  const wanted = choices.map(({ along, beside, ...rest }) => ({
    ...rest,
    places: beside && hasRoom ? [beside, ...along] : along,
  }));
  if (wanted.length === 0 || wanted.length + spots.length > MOST_COMPARED)
    return wanted.map(({ edge, label, places }) => ({ edge, label, box: boxAt(places[0], label) }));

  const taken = spots.map((spot) => grow(boxOf(spot), -0.15 * spot.diameter));
  if (room.headLength > 0)
    taken.push(...routes.slice(0, MOST_COMPARED).map((route) => headBox(route, room)));
  // Labels with few places to go choose first.
  wanted.sort((a, b) => a.places.length - b.places.length);
  return wanted.map(({ edge, label, places }) => {
    const boxes = places.map((place) => boxAt(place, label));
    const costs = boxes.map((box, rank) =>
      taken.reduce((sum, other) => sum + overlap(box, other), rank * SLIGHT_OVERLAP),
    );
    const box = boxes[costs.indexOf(Math.min(...costs))] ?? boxes[0];
    taken.push(box);
    return { edge, label, box };
  });
}
