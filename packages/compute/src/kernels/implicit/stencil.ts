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

/** `along` and `across` are the distances in the array between neighbouring samples. */
function isSteady(values: Float64Array, along: number, across: number): boolean {
  let least = Infinity;
  let most = -Infinity;
  for (let first = 0; first < 3 * across; first += across) {
    const rise = values[first + along] - values[first];
    const nextRise = values[first + 2 * along] - values[first + along];
    least = Math.min(least, rise, nextRise);
    most = Math.max(most, rise, nextRise);
  }
  return least > 0 ? least > STEADY_SHARE * most : most < STEADY_SHARE * least;
}

/** The greatest second difference. A dip between the samples is less deep than this. */
function bendOf(values: Float64Array): number {
  let bend = Math.abs(values[0] + values[8] - values[2] - values[6]) / 2;
  for (let k = 0; k < 3; k++) {
    const inRow = values[3 * k] - 2 * values[3 * k + 1] + values[3 * k + 2];
    const inColumn = values[k] - 2 * values[k + 3] + values[k + 6];
    bend = Math.max(bend, Math.abs(inRow), Math.abs(inColumn));
  }
  return bend;
}

export function judge(values: Float64Array): Verdict {
  let inside = 0;
  let alike = 0;
  let nearest = Infinity;
  for (let k = 0; k < 9; k++) {
    if (values[k] < 0) inside++;
    if (Object.is(values[k], values[0])) alike++;
    nearest = Math.min(nearest, Math.abs(values[k]));
  }
  if (alike === 9) return CLEAR;
  if (inside === 0 || inside === 9) return nearest > 1.5 * bendOf(values) ? CLEAR : DOUBTFUL;
  return isSteady(values, 1, 3) || isSteady(values, 3, 1) ? REGULAR : DOUBTFUL;
}
