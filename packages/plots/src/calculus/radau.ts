// Solves differential equations by the Radau IIA method of order 5, which is stable on stiff systems
// (Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.8).
import { clamp, linearSolver } from "@claryplot/core";

export type Rates = (t: number, state: readonly number[]) => number[];

/** One step of a solution. */
export interface Step {
  readonly from: number;
  readonly to: number;
  /** The state a share of the way along it. */
  at(share: number): number[];
}

export interface Solution {
  readonly steps: Step[];
  /** Why it stops short of its end, if it does. */
  readonly fault?: "singular" | "spent";
}

const ROOT = Math.sqrt(6);
const NODES = [(4 - ROOT) / 10, (4 + ROOT) / 10, 1];
const WEIGHTS = [
  [(88 - 7 * ROOT) / 360, (296 - 169 * ROOT) / 1800, (-2 + 3 * ROOT) / 225],
  [(296 + 169 * ROOT) / 1800, (88 + 7 * ROOT) / 360, (-2 - 3 * ROOT) / 225],
  [(16 - ROOT) / 36, (16 + ROOT) / 36, 1 / 9],
];
/** Of one step, beside the size of the state. */
const TOLERANCE = 1e-7;
const NEWTON_STEPS = 10;
/** The fewest steps over the whole span, so that a brief push is not stepped over. */
const FEWEST_STEPS = 100;
export const MOST_STEPS = 30_000;

function stepOf(
  from: number,
  length: number,
  start: readonly number[],
  changes: readonly number[],
): Step {
  const size = start.length;
  function at(share: number): number[] {
    const [a, b, c] = NODES.map((node, i) =>
      NODES.reduce(
        (product, other, j) => (i === j ? product : (product * (share - other)) / (node - other)),
        share / node,
      ),
    );
    return start.map(
      (value, k) => value + a * changes[k] + b * changes[size + k] + c * changes[2 * size + k],
    );
  }
  return { from, to: from + length, at };
}

/** By columns. */
function jacobianOf(
  rates: Rates,
  t: number,
  state: readonly number[],
  scales: readonly number[],
): number[][] {
  const here = rates(t, state);
  return state.map((value, j) => {
    const nudge = 1e-7 * Math.max(Math.abs(value), scales[j], 1e-8);
    return rates(t, state.with(j, value + nudge)).map((rate, i) => (rate - here[i]) / nudge || 0);
  });
}

/** Takes steps of one length. A step is undefined if Newton's method does not settle. */
function stepper(
  rates: Rates,
  jacobian: readonly number[][],
  length: number,
  scales: readonly number[],
): (t: number, start: readonly number[]) => Step | undefined {
  const size = jacobian.length;
  const rows: number[][] = [];
  for (const weights of WEIGHTS) {
    for (let i = 0; i < size; i++) {
      const row: number[] = [];
      for (const weight of weights)
        for (const column of jacobian) row.push(-length * weight * column[i]);
      row[rows.length] += 1;
      rows.push(row);
    }
  }
  const solve = linearSolver(rows);
  return (t, start) => {
    const changes = rows.map(() => 0);
    for (let round = 0; round < NEWTON_STEPS; round++) {
      const [a, b, c] = NODES.map((node, stage) =>
        rates(
          t + node * length,
          start.map((value, k) => value + changes[stage * size + k]),
        ),
      );
      const residuals = changes.map((change, at) => {
        const [weights, k] = [WEIGHTS[Math.floor(at / size)], at % size];
        return length * (weights[0] * a[k] + weights[1] * b[k] + weights[2] * c[k]) - change;
      });
      let worst = 0;
      solve(residuals).forEach((correction, at) => {
        changes[at] += correction;
        worst = Math.max(worst, Math.abs(correction) / (scales[at % size] + Math.abs(changes[at])));
      });
      if (worst <= TOLERANCE / 20) return stepOf(t, length, start, changes);
      if (Number.isNaN(worst)) break;
    }
    return undefined;
  };
}

/** Each step is also taken in two halves, and the difference sets the length of the next. */
export function solveOde(
  rates: Rates,
  from: number,
  initial: readonly number[],
  to: number,
): Solution {
  const steps: Step[] = [];
  const longest = Math.abs(to - from) / FEWEST_STEPS;
  const peaks = initial.map(() => 0);
  let [t, state, length] = [from, initial, longest / 10];
  for (let tries = 0; t !== to; tries++) {
    if (tries === MOST_STEPS) return { steps, fault: "spent" };
    if (length < 1e-13 * Math.abs(t) + 1e-40 * longest) return { steps, fault: "singular" };
    state.forEach((value, k) => (peaks[k] = Math.max(peaks[k], Math.abs(value))));
    const floor = 1e-9 * Math.max(...peaks) || 1e-12 * longest;
    const scales = state.map((value, k) => Math.abs(value) + 1e-3 * peaks[k] + floor);
    const isLast = length >= Math.abs(to - t);
    const signed = isLast ? to - t : length * Math.sign(to - t);
    const jacobian = jacobianOf(rates, t, state, scales);
    const whole = stepper(rates, jacobian, signed, scales)(t, state);
    const half = stepper(rates, jacobian, signed / 2, scales);
    const first = whole && half(t, state);
    const second = first && half(first.to, first.at(1));
    if (!second) {
      length = Math.abs(signed) / 4;
      continue;
    }
    const end = second.at(1);
    const gapOf = (rough: number[], fine: number[]): number =>
      Math.max(
        ...fine.map((value, k) => Math.abs(value - rough[k]) / (scales[k] + Math.abs(value))),
      );
    // Between its ends a step is less exact, and need only be true to the eye.
    const error =
      Math.max(gapOf(whole.at(1), end), 1e-3 * gapOf(whole.at(0.5), first.at(1))) / TOLERANCE;
    length = Math.min(longest, Math.abs(signed) * clamp(0.85 * error ** (-1 / 5), 0.2, 4));
    if (!(error <= 1)) continue;
    steps.push(first, second);
    [t, state] = [isLast ? to : t + signed, end];
    if (Math.max(...end.map(Math.abs)) > 1e290) return { steps, fault: "singular" };
  }
  return { steps };
}
