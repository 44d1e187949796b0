// Systems of linear equations.

/** Factors a square matrix, whose rows it changes. The result solves the system in place. */
export function linearSolver(rows: number[][]): (right: number[]) => number[] {
  const size = rows.length;
  const pivots: number[] = [];
  for (let k = 0; k < size; k++) {
    let pivot = k;
    for (let i = k + 1; i < size; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[pivot][k])) pivot = i;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    pivots.push(pivot);
    for (let i = k + 1; i < size; i++) {
      const factor = (rows[i][k] /= rows[k][k]);
      for (let j = k + 1; factor !== 0 && j < size; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  return (right) => {
    pivots.forEach((pivot, k) => ([right[k], right[pivot]] = [right[pivot], right[k]]));
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) right[i] -= rows[i][j] * right[j];
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++) right[i] -= rows[i][j] * right[j];
      right[i] /= rows[i][i];
    }
    return right;
  };
}
