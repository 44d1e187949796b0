// Vectors and small matrices.
import { allot, Raised, spend } from "../runtime/machine.ts";
import { ComplexNumber, Matrix, type Value, Vector } from "../runtime/values.ts";
import type { Operator } from "./numbers.ts";
import {
  absOf,
  applyFunction,
  arithmetic,
  countOf,
  hasVariables,
  isScalar,
  numericOf,
  parametersOf,
  product,
  realOf,
  type Scalar,
  scalarOf,
  total,
} from "./scalars.ts";
import { entriesOf, mapEntries } from "./symbolic.ts";

function checkLengths(a: readonly Value[], b: readonly Value[]): void {
  if (a.length !== b.length)
    throw new Raised(
      "TypeError",
      `The sizes ${a.length} and ${b.length} do not match. Check each vector and matrix.`,
    );
}

export function vectorOfValues(items: Value[]): Vector {
  return new Vector(items.map(scalarOf), parametersOf(items));
}

export function innerProduct(a: readonly Value[], b: readonly Value[]): Scalar {
  checkLengths(a, b);
  spend(4 * a.length);
  return total(a.map((entry, i) => product([entry, b[i]])));
}

export function crossProduct(a: readonly Value[], b: readonly Value[]): Vector {
  checkLengths(a, b);
  checkLengths(a, [0n, 0n, 0n]);
  return vectorOfValues(
    [1, 2, 0].map((i) =>
      arithmetic("-", product([a[i], b[(i + 1) % 3]]), product([a[(i + 1) % 3], b[i]])),
    ),
  );
}

export function lengthOfVector({ items }: Vector): Scalar {
  const sizes = items.map((entry) => (entry instanceof ComplexNumber ? absOf(entry) : entry));
  return applyFunction("sqrt", [total(sizes.map((size) => arithmetic("^", scalarOf(size), 2n)))]);
}

export function columnsOf({ rows }: Matrix): Value[][] {
  allot(rows.length * (rows[0]?.length ?? 0));
  return (rows[0] ?? []).map((_, j) => rows.map((row) => row[j]));
}

export function matrixOf(
  rows: number,
  columns: number,
  entryAt: (i: number, j: number) => Value,
): Matrix {
  allot(Math.max(1, rows) * Math.max(1, columns));
  return new Matrix(
    Array.from({ length: rows }, (_, i) =>
      Array.from({ length: columns }, (_, j) => entryAt(i, j)),
    ),
  );
}

export function identity(size: number): Matrix {
  return matrixOf(size, size, (i, j) => BigInt(i === j));
}

/** Reduces a square matrix to the identity, and the columns beside it with it. */
function eliminate(
  { rows: given }: Matrix,
  beside: readonly Value[][],
): { determinant: Scalar; solution: Scalar[][] } {
  checkLengths(given, given[0] ?? []);
  const rows = given.map((row, i) => [...row, ...(beside[i] ?? [])].map(scalarOf));
  const sizeOf = (entry: Scalar): number =>
    hasVariables(entry) ? Number.MIN_VALUE : realOf(absOf(numericOf(entry)));
  let determinant: Scalar = 1n;
  for (let k = 0; k < rows.length; k++) {
    spend(rows.length * rows[0].length * 4);
    const best = rows.reduce(
      (at, row, i) => (i > k && sizeOf(row[k]) > sizeOf(rows[at][k]) ? i : at),
      k,
    );
    const pivot = rows[best][k];
    if (sizeOf(pivot) === 0) return { determinant: 0n, solution: [] };
    determinant = product([determinant, pivot, best === k ? 1n : -1n]);
    const unit = rows[best].map((entry) => arithmetic("/", entry, pivot));
    rows[best] = rows[k];
    for (const [i, row] of rows.entries()) {
      if (i === k) rows[i] = unit;
      else rows[i] = row.map((entry, j) => arithmetic("-", entry, product([row[k], unit[j]])));
    }
  }
  return { determinant, solution: rows.map((row) => row.slice(rows.length)) };
}

export function determinantOf(matrix: Matrix): Scalar {
  const [first, ...rest] = matrix.rows;
  if (!matrix.rows.flat().some((entry) => hasVariables(entry)))
    return eliminate(matrix, []).determinant;
  // Elimination would divide by expressions, and leave poles that the determinant lacks.
  checkLengths(matrix.rows, first);
  spend(20);
  return total(
    first.map((entry, j) =>
      product([
        j % 2 ? -1n : 1n,
        entry,
        determinantOf(new Matrix(rest.map((row) => row.toSpliced(j, 1)))),
      ]),
    ),
  );
}

function solved(matrix: Matrix, beside: Value[][]): Matrix {
  checkLengths(matrix.rows, beside);
  const { determinant, solution } = eliminate(matrix, beside);
  if (determinant === 0n)
    throw new Raised("ZeroDivisionError", "The matrix is singular. Check its entries.");
  return new Matrix(solution);
}

function times(left: Vector | Matrix, right: Vector | Matrix): Value {
  if (right instanceof Vector)
    return left instanceof Vector
      ? innerProduct(left.items, right.items)
      : vectorOfValues(left.rows.map((row) => innerProduct(row, right.items)));
  const columns = columnsOf(right);
  const rowFor = (row: readonly Value[]): Value[] =>
    columns.map((column) => innerProduct(row, column));
  return left instanceof Vector
    ? vectorOfValues(rowFor(left.items))
    : new Matrix(left.rows.map(rowFor));
}

function power(matrix: Matrix, exponent: number): Matrix {
  const unit = identity(matrix.rows.length);
  if (exponent <= 0) return exponent === 0 ? unit : power(solved(matrix, unit.rows), -exponent);
  const half = power(matrix, Math.floor(exponent / 2));
  const square = times(half, half) as Matrix;
  return exponent % 2 ? (times(square, matrix) as Matrix) : square;
}

export function isLinear(value: Value): value is Vector | Matrix {
  return value instanceof Vector || value instanceof Matrix;
}

/** Undefined if the operator has no meaning for these. */
export function linearOperation(operator: Operator, left: Value, right: Value): Value | undefined {
  if (isLinear(left) && isLinear(right)) {
    if (operator === "*") return times(left, right);
    if ((operator !== "+" && operator !== "-") || left.constructor !== right.constructor)
      return undefined;
    if (left instanceof Matrix) checkLengths(left.rows, (right as Matrix).rows);
    const others = entriesOf(right);
    checkLengths(entriesOf(left), others);
    let i = 0;
    return mapEntries(left, (entry) =>
      arithmetic(operator, scalarOf(entry), scalarOf(others[i++])),
    );
  }
  if (left === 0n && (operator === "+" || operator === "-"))
    return mapEntries(right, (entry) => arithmetic(operator, 0n, scalarOf(entry)));
  if (isScalar(left))
    return operator === "*" ? mapEntries(right, (entry) => product([left, entry])) : undefined;
  if (!isScalar(right)) return undefined;
  if (operator === "*" || operator === "/")
    return mapEntries(left, (entry) => arithmetic(operator, scalarOf(entry), scalarOf(right)));
  if (!(left instanceof Matrix)) return undefined;
  if (operator === "^") return power(left, countOf(right));
  return linearOperation(
    operator,
    left,
    mapEntries(identity(left.rows.length), (entry) => product([entry, right])),
  );
}
