// Draws one component: a plane drawing for each of a few outer faces, relaxed, and the clearest kept.
import type { Steps } from "@claryplot/core";
import { boundsOfPositions } from "../pack.ts";
import type { Positions, Topology } from "../topology.ts";
import { type State, countContacts, modelOf } from "./energy.ts";
import { type Face, facesOf } from "./faces.ts";
import { meshOf } from "./mesh.ts";
import { levelled, withUnitSpacing } from "./pose.ts";
import { relax } from "./relax.ts";
import { schnyderDrawing } from "./schnyder.ts";
import { tutteDrawing } from "./tutte.ts";

// Work is counted and not timed, so that a graph is drawn alike on every machine.
/** In visits to the mesh's fans. */
const TUTTE_BUDGET = 1e8;
/** In visits to contacts: in all, and up to which further outer faces are tried. */
const RELAXING_BUDGET = 2.5e7;
const CHOOSING_BUDGET = 2.5e6;
/** What a round costs for each vertex, beside its contacts. */
const CONTACTS_PER_VERTEX = 6;
const FEWEST_ROUNDS = 30;
const MOST_ROUNDS = 400;
const MOST_OUTER_FACES = 6;
/** How much clearer a drawing must be to replace one with a more promising outer face. */
const WORTHWHILE_GAIN = 1.1;

function* planeDrawing(
  order: number,
  faces: readonly Face[],
  outer: Face,
  share: number,
): Steps<Positions> {
  const mesh = meshOf(order, faces, outer);
  yield;
  const tutte = yield* tutteDrawing(mesh, share * TUTTE_BUDGET);
  const positions = tutte ?? (yield* schnyderDrawing(mesh));
  return positions.slice(0, 2 * order);
}

/** The narrowest gap, over the size of the drawing. */
function clearanceOf({ positions, squaredGaps }: State): number {
  const { xmin, xmax, ymin, ymax } = boundsOfPositions(positions);
  const narrowest = squaredGaps.reduce((least, gap) => Math.min(least, gap));
  return Math.sqrt(narrowest) / Math.max(xmax - xmin, ymax - ymin);
}

function* clearestDrawing(graph: Topology, share: number): Steps<Positions> {
  const { order } = graph;
  const faces = yield* facesOf(graph);
  const roundCost = countContacts(faces) + CONTACTS_PER_VERTEX * order;
  const rounds = Math.min(MOST_ROUNDS, (share * RELAXING_BUDGET) / roundCost);
  if (rounds < FEWEST_ROUNDS) return yield* planeDrawing(order, faces, faces[0], share);

  const model = modelOf(graph, faces);
  function* relaxedWithin(outer: Face): Steps<State> {
    const plane = yield* planeDrawing(order, faces, outer, share);
    const start = plane.map((value) => value * Math.sqrt(order));
    return yield* relax(model, start, rounds);
  }

  const tries = Math.min(MOST_OUTER_FACES, (share * CHOOSING_BUDGET) / (rounds * roundCost));
  let best = yield* relaxedWithin(faces[0]);
  for (const outer of faces.slice(1, tries)) {
    const other = yield* relaxedWithin(outer);
    if (clearanceOf(other) > WORTHWHILE_GAIN * clearanceOf(best)) best = other;
  }
  return levelled(graph, best.positions);
}

/** For a connected simple planar graph, which may use `share` of the work allowed, from 0 to 1. */
export function* connectedDrawing(graph: Topology, share: number): Steps<Positions> {
  if (graph.order === 1) return Float64Array.of(0, 0);
  if (graph.order === 2) return Float64Array.of(0, 0, 1, 0);
  return withUnitSpacing(graph, yield* clearestDrawing(graph, share));
}
