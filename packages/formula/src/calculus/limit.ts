const AGREEMENT = 1e-11;
const MOST_TERMS = 400;
/** Higher columns of the table only magnify rounding. */
const MOST_COLUMNS = 9;

/**
 * The limit of a sequence, by Wynn's epsilon algorithm. That would give a value to one that runs
 * away too, so it counts only while the steps shrink and `isSettling` holds. NaN if there is none.
 */
export function limitOf(termAt: (k: number) => number, isSettling = (): boolean => true): number {
  let diagonal: number[] = [];
  let [lastStep, lastGuess, agreements, size] = [0, NaN, 0, 0];
  for (let k = 0; k < MOST_TERMS; k++) {
    const next = [termAt(k)];
    if (!Number.isFinite(next[0])) return NaN;
    for (let j = 0; j < Math.min(diagonal.length, MOST_COLUMNS - 1); j++) {
      const entry = (diagonal[j - 1] ?? 0) + 1 / (next[j] - diagonal[j]);
      if (Number.isFinite(entry)) next.push(entry);
      else break;
    }
    size = Math.max(size, Math.abs(next[0]));
    const step = Math.abs(next[0] - diagonal[0]);
    const guess = next[(next.length - 1) & ~1];
    const isShrinking = step < 0.9999 * lastStep || step <= AGREEMENT * size;
    agreements =
      isShrinking && Math.abs(guess - lastGuess) <= AGREEMENT * size ? agreements + 1 : 0;
    if (isSettling() && agreements >= 2) return guess;
    [diagonal, lastStep, lastGuess] = [next, step, guess];
  }
  return NaN;
}
