// What nine samples of a cell, in three rows, say about the outline in it.

/** No outline is expected. */
export const CLEAR = 1;
/** One smooth branch crosses the cell. */
export const REGULAR = 2;
/** Anything may happen. */
export const DOUBTFUL = 3;
export type Verdict = typeof CLEAR | typeof REGULAR | typeof DOUBTFUL;

/** In a regular cell, the least slope in one direction is at least this share of the greatest. */
const STEADY_SHARE = 0.3;
/** And no second difference is more than this share of it, so that the branch turns gently. */
const MOST_BEND = 0.5;
const MOST_GENTLE_BEND = 0.9;

/**
 * The least rise or fall from one sample to the next in one direction, or 0 if it is not steady.
 * `along` and `across` are the distances in the array between neighbouring samples.
 */
function steadyRise(values: Float64Array, along: number, across: number): number {
  let least = Infinity;
  let most = -Infinity;
  for (let first = 0; first < 3 * across; first += across) {
    const rise = values[first + along] - values[first];
    const nextRise = values[first + 2 * along] - values[first + along];
    least = Math.min(least, rise, nextRise);
    most = Math.max(most, rise, nextRise);
  }
  if (least > 0) return least > STEADY_SHARE * most ? least : 0;
  return most < STEADY_SHARE * least ? -most : 0;
}

export function isUniform(values: Float64Array): boolean {
  for (let k = 1; k < 9; k++) {
    if (!Object.is(values[k], values[0])) return false;
  }
  return true;
}

/** The greatest second difference. */
function bendOf(values: Float64Array): number {
  let bend = Math.abs(values[0] + values[8] - values[2] - values[6]) / 2;
  for (let k = 0; k < 3; k++) {
    const inRow = values[3 * k] - 2 * values[3 * k + 1] + values[3 * k + 2];
    const inColumn = values[k] - 2 * values[k + 3] + values[k + 6];
    bend = Math.max(bend, Math.abs(inRow), Math.abs(inColumn));
  }
  return bend;
}

/** How far the function may sink between the samples. A gentle one has no creases, and sinks less. */
export function sagOf(values: Float64Array, isGentle: boolean): number {
  return bendOf(values) * (isGentle ? 0.5 : 1.5);
}

export function judge(values: Float64Array, isGentle: boolean): Verdict {
  let inside = 0;
  let nearest = Infinity;
  for (let k = 0; k < 9; k++) {
    if (values[k] < 0) inside++;
    nearest = Math.min(nearest, Math.abs(values[k]));
  }
  if (isUniform(values)) return CLEAR;
  if (inside === 0 || inside === 9) return nearest > sagOf(values, isGentle) ? CLEAR : DOUBTFUL;
  const rise = Math.max(steadyRise(values, 1, 3), steadyRise(values, 3, 1));
  return bendOf(values) < (isGentle ? MOST_GENTLE_BEND : MOST_BEND) * rise ? REGULAR : DOUBTFUL;
}
