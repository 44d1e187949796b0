// What makes a plane drawing ugly: long edges, and vertices near edges or each other. It is
// infinite on contact, so a drawing of lower energy has a guaranteed clearance.
import type { Positions, Topology } from "../topology.ts";
import type { Face } from "./faces.ts";

/** A drawing with its energy. */
export interface State {
  readonly positions: Positions;
  readonly energy: number;
  readonly gradient: Float64Array;
  /** For each vertex, roughly the energy's second derivative. */
  readonly stiffness: Float64Array;
  /** For each contact, the shortest vector from the edge to the vertex. */
  readonly gaps: Float64Array;
}

export interface Model extends Topology {
  /** Triples of a vertex and the ends of an edge. Only those on a common face can meet first. */
  readonly contacts: Int32Array;
  /** Pairs of vertices on a common face. */
  readonly pairs: Int32Array;
  /** Repulsion goes as 1 / distance to this power: 2 unfolds a drawing, and 4 evens out its gaps. */
  readonly power: 2 | 4;
}

/** The share of any gap that one move may use up. */
const SAFE_SHARE = 0.8;
/** Two discs touch at twice the distance of a disc and an edge, so they need a push of their own. */
const PAIR_WEIGHT = 3;

/** An upper bound, found without listing them. */
export function countContacts(faces: readonly Face[]): number {
  return faces.reduce((sum, face) => sum + face.length * (new Set(face).size - 2), 0);
}

export function modelOf({ order, edges }: Topology, faces: readonly Face[]): Model {
  const contacts = new Int32Array(3 * countContacts(faces));
  const pairs: number[] = [];
  let end = 0;
  for (const face of faces) {
    const vertices = [...new Set(face)];
    vertices.forEach((v, i) => {
      for (let j = 0; j < i; j++) pairs.push(v, vertices[j]);
    });
    const passed = new Set<number>();
    face.forEach((a, i) => {
      const b = face[(i + 1) % face.length];
      const isBridgeAgain = passed.has(b * order + a);
      if (isBridgeAgain) return;
      passed.add(a * order + b);
      for (const v of vertices) {
        if (v === a || v === b) continue;
        contacts[end++] = v;
        contacts[end++] = a;
        contacts[end++] = b;
      }
    });
  }
  return {
    order,
    edges,
    contacts: contacts.subarray(0, end),
    pairs: Int32Array.from(pairs),
    power: 2,
  };
}

/** Adds the derivatives of the sum of the edges' squared lengths, and returns that sum. */
function addTension({ edges }: Model, state: Omit<State, "energy">): number {
  const { positions, gradient, stiffness } = state;
  let energy = 0;
  for (let dart = 0; dart < edges.length; dart++) {
    const tail = edges[dart];
    const head = edges[dart ^ 1];
    const x = positions[2 * tail] - positions[2 * head];
    const y = positions[2 * tail + 1] - positions[2 * head + 1];
    energy += (x * x + y * y) / 2;
    gradient[2 * tail] += 2 * x;
    gradient[2 * tail + 1] += 2 * y;
    stiffness[tail] += 2;
  }
  return energy;
}

/** Likewise for the sum of the inverse powers of the gaps. */
function addRepulsion({ contacts, power }: Model, state: Omit<State, "energy">): number {
  const { positions, gradient, stiffness, gaps } = state;
  let energy = 0;
  for (let i = 0; i < gaps.length / 2; i++) {
    const v = contacts[3 * i];
    const a = contacts[3 * i + 1];
    const b = contacts[3 * i + 2];
    const edgeX = positions[2 * b] - positions[2 * a];
    const edgeY = positions[2 * b + 1] - positions[2 * a + 1];
    const offsetX = positions[2 * v] - positions[2 * a];
    const offsetY = positions[2 * v + 1] - positions[2 * a + 1];
    const along = (offsetX * edgeX + offsetY * edgeY) / (edgeX * edgeX + edgeY * edgeY);
    const shareB = along < 0 ? 0 : Math.min(along, 1);
    const shareA = 1 - shareB;
    const gapX = offsetX - shareB * edgeX;
    const gapY = offsetY - shareB * edgeY;
    gaps[2 * i] = gapX;
    gaps[2 * i + 1] = gapY;
    const nearness = 1 / (gapX * gapX + gapY * gapY);
    const term = power === 2 ? nearness : nearness * nearness;
    const push = power * term * nearness;
    energy += term;
    gradient[2 * v] -= push * gapX;
    gradient[2 * v + 1] -= push * gapY;
    gradient[2 * a] += shareA * push * gapX;
    gradient[2 * a + 1] += shareA * push * gapY;
    gradient[2 * b] += shareB * push * gapX;
    gradient[2 * b + 1] += shareB * push * gapY;
    stiffness[v] += (power + 1) * push;
    stiffness[a] += (power + 1) * push * shareA * shareA;
    stiffness[b] += (power + 1) * push * shareB * shareB;
  }
  return energy;
}

/** Likewise for the sum of the inverse powers of the distances within pairs. */
function addCrowding({ pairs, power }: Model, state: Omit<State, "energy">): number {
  const { positions, gradient, stiffness } = state;
  let energy = 0;
  for (let i = 0; i < pairs.length; i += 2) {
    const u = pairs[i];
    const v = pairs[i + 1];
    const x = positions[2 * u] - positions[2 * v];
    const y = positions[2 * u + 1] - positions[2 * v + 1];
    const nearness = 1 / (x * x + y * y);
    const term = PAIR_WEIGHT * (power === 2 ? nearness : nearness * nearness);
    const push = power * term * nearness;
    energy += term;
    gradient[2 * u] -= push * x;
    gradient[2 * u + 1] -= push * y;
    gradient[2 * v] += push * x;
    gradient[2 * v + 1] += push * y;
    stiffness[u] += (power + 1) * push;
    stiffness[v] += (power + 1) * push;
  }
  return energy;
}

/** Writes over `gaps` if it is given, since that is too large to make anew for each move. */
export function stateOf(
  model: Model,
  positions: Positions,
  gaps: Float64Array = new Float64Array(2 * (model.contacts.length / 3)),
): State {
  const gradient = new Float64Array(positions.length);
  const sums = { positions, gradient, stiffness: new Float64Array(model.order), gaps };
  const energy = addTension(model, sums) + addRepulsion(model, sums) + addCrowding(model, sums);
  return { ...sums, energy };
}

/**
 * A multiple of `move`, at most 1, that takes no vertex across an edge: along the direction of
 * their gap, the vertex stays ahead of both ends.
 */
export function safeStep({ contacts }: Model, state: State, move: Float64Array): number {
  const { positions, gaps } = state;
  let step = 1;
  for (let i = 0; i < gaps.length / 2; i++) {
    const v = 2 * contacts[3 * i];
    const gapX = gaps[2 * i];
    const gapY = gaps[2 * i + 1];
    for (let j = 1; j <= 2; j++) {
      const end = 2 * contacts[3 * i + j];
      const lead =
        gapX * (positions[v] - positions[end]) + gapY * (positions[v + 1] - positions[end + 1]);
      const closing = gapX * (move[end] - move[v]) + gapY * (move[end + 1] - move[v + 1]);
      if (step * closing > SAFE_SHARE * lead) step = (SAFE_SHARE * lead) / closing;
    }
  }
  return step;
}
