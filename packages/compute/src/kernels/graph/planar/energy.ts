// What makes a plane drawing ugly: long edges, and vertices near edges. The second term is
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
  /** For each contact, the squared distance from the vertex to the edge. */
  readonly squaredGaps: Float64Array;
}

export interface Model extends Topology {
  /** Triples of a vertex and the ends of an edge. Only those on a common face can meet first. */
  readonly contacts: Int32Array;
}

/** The share of any gap that one move may use up. */
const SAFE_SHARE = 0.8;

/** An upper bound, found without listing them. */
export function countContacts(faces: readonly Face[]): number {
  return faces.reduce((sum, { length }) => sum + length * (length - 2), 0);
}

export function modelOf({ order, edges }: Topology, faces: readonly Face[]): Model {
  const contacts = new Int32Array(3 * countContacts(faces));
  let end = 0;
  for (const face of faces) {
    const vertices = [...new Set(face)];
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
  return { order, edges, contacts: contacts.subarray(0, end) };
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

/** Likewise for the sum of the inverse squares of the gaps. */
function addRepulsion({ contacts }: Model, state: Omit<State, "energy">): number {
  const { positions, gradient, stiffness, squaredGaps } = state;
  let energy = 0;
  for (let i = 0; i < squaredGaps.length; i++) {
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
    squaredGaps[i] = gapX * gapX + gapY * gapY;
    const term = 1 / squaredGaps[i];
    const push = 2 * term * term;
    energy += term;
    gradient[2 * v] -= push * gapX;
    gradient[2 * v + 1] -= push * gapY;
    gradient[2 * a] += shareA * push * gapX;
    gradient[2 * a + 1] += shareA * push * gapY;
    gradient[2 * b] += shareB * push * gapX;
    gradient[2 * b + 1] += shareB * push * gapY;
    stiffness[v] += 3 * push;
    stiffness[a] += 3 * push * shareA * shareA;
    stiffness[b] += 3 * push * shareB * shareB;
  }
  return energy;
}

/** The gaps are written over `squaredGaps`, which is too large to make anew each time. */
export function stateOf(model: Model, positions: Positions, squaredGaps: Float64Array): State {
  const gradient = new Float64Array(positions.length);
  const sums = { positions, gradient, stiffness: new Float64Array(model.order), squaredGaps };
  return { ...sums, energy: addTension(model, sums) + addRepulsion(model, sums) };
}

/**
 * A multiple of `move`, at most 1, that takes no vertex across an edge: relative to a vertex, no
 * point of an edge moves further than its ends do.
 */
export function safeStep({ contacts }: Model, { squaredGaps }: State, move: Float64Array): number {
  let worst = SAFE_SHARE ** 2;
  for (let i = 0; i < squaredGaps.length; i++) {
    const v = contacts[3 * i];
    for (let end = 1; end <= 2; end++) {
      const x = move[2 * v] - move[2 * contacts[3 * i + end]];
      const y = move[2 * v + 1] - move[2 * contacts[3 * i + end] + 1];
      if (x * x + y * y > worst * squaredGaps[i]) worst = (x * x + y * y) / squaredGaps[i];
    }
  }
  return SAFE_SHARE / Math.sqrt(worst);
}
