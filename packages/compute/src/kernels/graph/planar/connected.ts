// Draws one component: a plane drawing for each of a few outer faces, relaxed, and the clearest kept.
import type { Steps } from "@claryplot/core";
import { boundsOfPositions } from "../pack.ts";
import type { Positions, Topology } from "../topology.ts";
import { forestLayout } from "../tree.ts";
import { type Model, type State, countContacts, modelOf, stateOf } from "./energy.ts";
import { type Face, facesOf } from "./faces.ts";
import { meshOf } from "./mesh.ts";
import { levelled, upright, withUnitSpacing } from "./pose.ts";
import { relax } from "./relax.ts";
import { schnyderDrawing } from "./schnyder.ts";
import { tutteDrawing } from "./tutte.ts";

interface Candidate {
  readonly positions: Positions;
  readonly clearance: number;
}

// Work is counted and not timed, so that a graph is drawn alike on every machine.
/** In visits to the mesh's fans. */
const TUTTE_BUDGET = 1e8;
/** In visits to contacts: in all, and up to which further outer faces are tried. */
const RELAXING_BUDGET = 3e7;
const CHOOSING_BUDGET = 3.5e6;
/** What a round costs for each vertex, beside its contacts. */
const CONTACTS_PER_VERTEX = 6;
const FEWEST_ROUNDS = 60;
const MOST_ROUNDS = 500;
const MOST_OUTER_FACES = 6;
/** How much clearer a drawing must be to replace one that is likely to have a better shape. */
const WORTHWHILE_GAIN = 1.2;
/** A little over the diameter of a vertex, as a share of a default figure. */
const AMPLE_CLEARANCE = 0.05;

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
function clearanceOf({ positions, gaps }: State): number {
  const { xmin, xmax, ymin, ymax } = boundsOfPositions(positions);
  let narrowest = Infinity;
  for (let i = 0; i < gaps.length; i += 2) {
    narrowest = Math.min(narrowest, gaps[i] ** 2 + gaps[i + 1] ** 2);
  }
  return Math.sqrt(narrowest) / Math.max(xmax - xmin, ymax - ymin);
}

function* clearestDrawing(graph: Topology, share: number): Steps<Positions> {
  const { order } = graph;
  const faces = yield* facesOf(graph);
  const roundCost = countContacts(faces) + CONTACTS_PER_VERTEX * order;
  const rounds = Math.min(MOST_ROUNDS, (share * RELAXING_BUDGET) / roundCost);
  // A large tree has far more room in levels than on Schnyder's grid.
  if (rounds < FEWEST_ROUNDS && faces.length === 1) return forestLayout(graph, [], "down");
  if (rounds < FEWEST_ROUNDS) return yield* planeDrawing(order, faces, faces[0], share);

  const model = modelOf(graph, faces);
  const steep: Model = { ...model, power: 4 };

  function* drawingWithin(outer: Face): Steps<Candidate> {
    const plane = yield* planeDrawing(order, faces, outer, share);
    const scaled = plane.map((value) => value * Math.sqrt(order));
    const start = stateOf(model, scaled);
    const unfolded = yield* relax(model, start, rounds / 2);
    const relaxed = yield* relax(steep, stateOf(steep, unfolded.positions), rounds / 2);
    const [before, after] = [clearanceOf(start), clearanceOf(relaxed)];
    // Relaxing pulls a long path straight, where it has less room than round a circle.
    if (after < AMPLE_CLEARANCE && before > WORTHWHILE_GAIN * after) {
      return { positions: plane, clearance: before };
    }
    const { positions } = relaxed;
    const posed = outer.length === 3 ? upright(outer, positions) : levelled(graph, positions);
    return { positions: posed, clearance: after };
  }

  const tries = Math.min(MOST_OUTER_FACES, (share * CHOOSING_BUDGET) / (rounds * roundCost));
  let best = yield* drawingWithin(faces[0]);
  for (const outer of faces.slice(1, tries)) {
    if (best.clearance >= AMPLE_CLEARANCE) break;
    const other = yield* drawingWithin(outer);
    if (other.clearance > WORTHWHILE_GAIN * best.clearance) best = other;
  }
  return best.positions;
}

/** For a connected simple planar graph, which may use `share` of the work allowed, from 0 to 1. */
export function* connectedDrawing(graph: Topology, share: number): Steps<Positions> {
  if (graph.order === 1) return Float64Array.of(0, 0);
  if (graph.order === 2) return Float64Array.of(0, 0, 1, 0);
  return withUnitSpacing(graph, yield* clearestDrawing(graph, share));
}
