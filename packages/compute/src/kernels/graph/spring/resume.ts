// Refines a drawing of which some or all places are given.
import { hash, type Steps } from "@claryplot/core";
import { shake, spreadOf } from "../geometry.ts";
import { boundsOfPositions } from "../pack.ts";
import {
  type Adjacency,
  adjacencyOf,
  type Component,
  componentsOf,
  neighboursOf,
  type Positions,
  type Topology,
} from "../topology.ts";
import { searchFrom } from "./distances.ts";
import { drawFresh } from "./fresh.ts";
import type { SpringOptions } from "./options.ts";
import { separate } from "./separate.ts";
import { type Springs, springsOf } from "./springs.ts";
import { relaxStress, stretchesOf } from "./stress.ts";

/** A component with at least one given place. */
interface Anchored {
  readonly members: Int32Array;
  readonly adjacency: Adjacency;
  readonly springs: Springs;
}

function placesOf(positions: Positions, vertices: Int32Array): Positions {
  const places = new Float64Array(2 * vertices.length);
  return places.map((_, i) => positions[2 * vertices[i >> 1] + (i & 1)]);
}

function putPlaces(positions: Positions, vertices: Int32Array, places: Positions): void {
  places.forEach((value, i) => (positions[2 * vertices[i >> 1] + (i & 1)] = value));
}

/** The length that an edge has in the given drawing, which is about 2 across. */
function edgeLengthOf(parts: readonly Anchored[], positions: Positions): number {
  const stretches = parts.flatMap((part) =>
    stretchesOf(part.springs, placesOf(positions, part.members)),
  );
  const mean = stretches.reduce((sum, stretch) => sum + stretch, 0) / stretches.length;
  return mean > 1e-6 ? mean : 2 / Math.sqrt(positions.length / 2);
}

/** Puts each vertex with no place near those of its neighbours that are closer to a given one. */
function placeMissing(
  adjacency: Adjacency,
  places: Positions,
  given: number[],
  seed: number,
): void {
  const { queue, distances } = searchFrom(adjacency, given);
  for (const v of queue.subarray(given.length)) {
    const guides = neighboursOf(adjacency, v).filter((u) => distances[u] < distances[v]);
    const { x, y } = spreadOf(placesOf(places, guides));
    const angle = 2 * Math.PI * hash(seed, v);
    places[2 * v] = x + Math.cos(angle) / guides.length;
    places[2 * v + 1] = y + Math.sin(angle) / guides.length;
  }
}

function* refinePart(
  { members, adjacency, springs }: Anchored,
  positions: Positions,
  fixed: Uint8Array,
  { iterations, seed }: SpringOptions,
): Steps<void> {
  const places = placesOf(positions, members);
  const given = [...members.keys()].filter((v) => !Number.isNaN(places[2 * v]));
  placeMissing(adjacency, places, given, seed);
  // Springs alone would never leave a line or a point.
  const shaken = places.slice();
  shake(shaken, 0.05, seed);
  places.forEach((_, i) => {
    if (!fixed[members[i >> 1]]) places[i] = shaken[i];
  });
  yield* relaxStress(springs, places, iterations, (v) => !fixed[members[v]]);
  putPlaces(positions, members, places);
}

/** Draws the components that have no given place to the right of the rest. */
function* placeBeside(
  loose: readonly Component[],
  positions: Positions,
  options: SpringOptions,
): Steps<void> {
  const members: number[] = [];
  const edges: number[] = [];
  for (const component of loose) {
    for (const end of component.edges) edges.push(members.length + end);
    for (const member of component.members) members.push(member);
  }
  const drawn = yield* drawFresh({ order: members.length, edges: Int32Array.from(edges) }, options);
  const own = boundsOfPositions(drawn);
  const rest = boundsOfPositions(positions.filter((value) => !Number.isNaN(value)));
  const shift = [rest.xmax + 1 - own.xmin, (rest.ymin + rest.ymax - own.ymin - own.ymax) / 2];
  const places = drawn.map((value, i) => value + shift[i % 2]);
  putPlaces(positions, Int32Array.from(members), places);
}

/** Fills in and refines `positions`. They end up in units of an edge, whose length is returned. */
function* refine(
  graph: Topology,
  positions: Positions,
  fixed: Uint8Array,
  options: SpringOptions,
): Steps<number> {
  const anchored: Anchored[] = [];
  const loose: Component[] = [];
  for (const component of componentsOf(graph)) {
    const { members } = component;
    if (members.every((v) => Number.isNaN(positions[2 * v]))) {
      loose.push(component);
      continue;
    }
    const adjacency = adjacencyOf(component);
    anchored.push({ members, adjacency, springs: yield* springsOf(adjacency, options.seed) });
  }
  const edgeLength = edgeLengthOf(anchored, positions);
  for (let i = 0; i < positions.length; i++) positions[i] /= edgeLength;
  for (const [i, part] of anchored.entries()) {
    yield* refinePart(part, positions, fixed, { ...options, seed: options.seed + i });
  }
  yield* placeBeside(loose, positions, options);
  const gap = Math.min(0.4, (1.5 * spreadOf(positions).radius) / Math.sqrt(graph.order));
  yield* separate(positions, gap || 0.4, Math.ceil(options.iterations / 5), fixed);
  return edgeLength;
}

/** For a graph without loops or parallel edges, whose `given` vertices have places in `start`. */
export function* resumeFrom(
  graph: Topology,
  start: Positions,
  given: Int32Array,
  options: SpringOptions,
): Steps<Positions> {
  const isHeld = options.isPinned || options.iterations === 0;
  if (isHeld && given.length === graph.order) return start.slice();
  const fixed = new Uint8Array(graph.order);
  if (isHeld) for (const v of given) fixed[v] = 1;

  // The work is done near the origin at a size near 1, where squares cannot overflow or vanish.
  const givenPlaces = placesOf(start, given);
  const { xmin, xmax, ymin, ymax } = boundsOfPositions(givenPlaces);
  const middle = [xmin / 2 + xmax / 2, ymin / 2 + ymax / 2];
  const magnitude = Math.max(Math.abs(middle[0]), Math.abs(middle[1]));
  const halfSide = Math.max(xmax / 2 - xmin / 2, ymax / 2 - ymin / 2);
  const reach = Math.max(halfSide || 1, 1e-10 * magnitude, 1e-310);
  const localPlaces = givenPlaces.map((value, i) => (value - middle[i % 2]) / reach);
  const positions = new Float64Array(2 * graph.order).fill(NaN);
  putPlaces(positions, given, localPlaces);

  let scale = yield* refine(graph, positions, fixed, options);
  let shift = [0, 0];
  if (!isHeld) {
    const before = spreadOf(localPlaces);
    const after = spreadOf(placesOf(positions, given));
    if (before.radius > 1e-3) scale = before.radius / after.radius;
    shift = [before.x - scale * after.x, before.y - scale * after.y];
  }
  const result = positions.map((value, i) => {
    const coordinate = middle[i % 2] + reach * (scale * value + shift[i % 2]);
    return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, coordinate));
  });
  if (isHeld) putPlaces(result, given, givenPlaces);
  return result;
}
