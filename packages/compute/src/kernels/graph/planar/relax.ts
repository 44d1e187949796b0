// Lowers a drawing's energy by L-BFGS (Nocedal, 1980), in steps too short to make a crossing.
import type { Steps } from "@claryplot/core";
import { type Model, type State, safeStep, stateOf } from "./energy.ts";
import { addMultiple, dot } from "../vectors.ts";

/** A past move, the change of gradient that it made, and their dot product. */
interface Lesson {
  readonly move: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

const MEMORY = 6;
const SHORTEST_TRUSTED_STEP = 0.05;
/** A move that promises less than this share of the energy would not be seen. */
const TOLERANCE = 1e-9;
const CONTACTS_PER_STEP = 100_000;

function difference(a: Float64Array, b: Float64Array): Float64Array {
  const result = a.slice();
  addMultiple(result, -1, b);
  return result;
}

/** The two-loop recursion, from the stiffnesses as a first guess. The newest lesson comes first. */
function descentOf({ gradient, stiffness }: State, lessons: readonly Lesson[]): Float64Array {
  const descent = new Float64Array(gradient.length);
  addMultiple(descent, -1, gradient);
  const weights = lessons.map(({ move, change, curvature }) => {
    const weight = dot(move, descent) / curvature;
    addMultiple(descent, -weight, change);
    return weight;
  });
  for (let i = 0; i < descent.length; i++) descent[i] /= stiffness[i >> 1];
  for (let i = lessons.length - 1; i >= 0; i--) {
    const { move, change, curvature } = lessons[i];
    addMultiple(descent, weights[i] - dot(change, descent) / curvature, move);
  }
  return descent;
}

/** Evaluates the energy about `rounds` times at most. */
export function* relax(model: Model, start: State, rounds: number): Steps<State> {
  const count = model.contacts.length / 3;
  const roundsPerStep = Math.ceil(CONTACTS_PER_STEP / count);
  let state: State = { ...start, gaps: start.gaps.slice() };
  let spareGaps: Float64Array = new Float64Array(2 * count);
  let lessons: Lesson[] = [];
  let descent = descentOf(state, lessons);
  let step = safeStep(model, state, descent);
  for (let round = 1; round <= rounds; round++) {
    if (round % roundsPerStep === 0) yield;
    if (-dot(descent, state.gradient) < TOLERANCE * state.energy) break;
    const positions = state.positions.slice();
    addMultiple(positions, step, descent);
    const trial = stateOf(model, positions, spareGaps);
    if (trial.energy < state.energy) {
      const move = difference(positions, state.positions);
      const change = difference(trial.gradient, state.gradient);
      const curvature = dot(move, change);
      if (curvature > 0) lessons = [{ move, change, curvature }, ...lessons].slice(0, MEMORY);
      // A move cut short by an edge shows that the lessons mislead.
      if (step < SHORTEST_TRUSTED_STEP) lessons = [];
      spareGaps = state.gaps;
      state = trial;
      descent = descentOf(state, lessons);
      step = safeStep(model, state, descent);
    } else {
      step /= 3;
    }
  }
  return state;
}
