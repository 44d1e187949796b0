// Which of the nodes round a cell are joined through it.
import type { Lattice } from "./lattice.ts";
import type { Node, Rules } from "./nodes.ts";
import type { Cell } from "./cells.ts";
import { REGULAR } from "./stencil.ts";

/** From the node at which a walk round the cell leaves the inside to one at which it enters. */
export type Chord = readonly [from: Node, to: Node];

/** How far from zero the function is at the chords' middles. */
function misfit(lattice: Lattice, chords: readonly Chord[]): number {
  let sum = 0;
  for (const [a, b] of chords) sum += Math.abs(lattice.at((a.u + b.u) / 2, (a.v + b.v) / 2));
  return Number.isNaN(sum) ? Infinity : sum;
}

function bestOf(lattice: Lattice, choices: readonly Chord[][]): Chord[] {
  const misfits = choices.map((chords) => misfit(lattice, chords));
  return choices[misfits.indexOf(Math.min(...misfits))];
}

export function pairUp(
  lattice: Lattice,
  rules: Rules,
  cell: Cell,
  nodes: readonly Node[],
): Chord[] {
  const count = nodes.length;
  const firstExit = lattice.vertex(cell.i, cell.j) < 0 ? 0 : 1;
  if (count === 2) return [[nodes[firstExit], nodes[1 - firstExit]]];

  const joiningInside: Chord[] = [];
  const joiningOutside: Chord[] = [];
  for (let k = firstExit; k < count; k += 2) {
    joiningInside.push([nodes[k], nodes[(k + 1) % count]]);
    joiningOutside.push([nodes[k], nodes[(k + count - 1) % count]]);
  }
  const arePlainZeros = nodes.every((node) => node.isZero && node.same === node);
  if (rules.needsZeros && arePlainZeros && count === 4) {
    const [a, b, c, d] = nodes;
    const crossing: Chord[] = [
      [a, c],
      [b, d],
    ];
    return bestOf(lattice, [joiningInside, joiningOutside, crossing]);
  }
  // A sliver would slip past a sample at the middle.
  const sliver = nodes.find((node) => node.flanks)?.flanks;
  if (sliver) return sliver === "inside" ? joiningInside : joiningOutside;
  if (cell.verdict === REGULAR) return bestOf(lattice, [joiningInside, joiningOutside]);
  const middle = lattice.at(cell.i + cell.size / 2, cell.j + cell.size / 2);
  return middle < 0 ? joiningInside : joiningOutside;
}
