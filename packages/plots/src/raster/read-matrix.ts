// Matrices, as users give them.
import { PlotError, quote } from "@claryplot/core";
import { isList, isRecord, itemsOf, unknownOption } from "@claryplot/figure";
import { MOST_GRID_POINTS } from "../shared/plane.ts";
import { readValue } from "../shared/points.ts";
import { counted } from "../shared/wording.ts";

/** null, undefined and NaN are missing values. */
type Entry = number | bigint | boolean | string | null | undefined;

/** Rows of numbers, or the size of a sparse matrix with its entries as `[row, column, value]`. */
export type MatrixLike =
  | Iterable<Iterable<Entry>>
  | {
      readonly rows: number;
      readonly columns: number;
      readonly entries: Iterable<readonly Entry[]>;
    };

interface Size {
  readonly rows: number;
  readonly columns: number;
}

export interface DenseMatrix extends Size {
  /** Row by row; NaN is missing. */
  readonly cells: Float64Array;
}

export interface SparseMatrix extends Size {
  /** Of the entries other than 0, as column, row, column, row, … */
  readonly places: Float64Array;
}

const LONGEST_SPARSE_SIDE = 1e12;
const SPARSE_KEYS = ["rows", "columns", "entries"];

function badMatrix(name: string, value: unknown, cure: string): PlotError {
  return new PlotError("invalid-argument", `${name} is ${quote(value)}. ${cure}`);
}

/** `name` is made only if there is an error to word. */
function readEntry(value: unknown, name: () => string): number {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return Number(value);
  if (isRecord(value) && "im" in value)
    throw badMatrix(name(), value, "Give a real number, such as its absolute value.");
  return readValue(value, name);
}

function readRow(row: unknown, index: number): ArrayLike<unknown> {
  const name = `matrix[${index}]`;
  if (!isList(row)) throw badMatrix(name, row, "Give rows of numbers, as in [[1, 2], [3, 4]].");
  return ArrayBuffer.isView(row)
    ? (row as unknown as ArrayLike<unknown>)
    : itemsOf(row, name, MOST_GRID_POINTS);
}

function readDense(matrix: Iterable<unknown>): DenseMatrix {
  const lines = itemsOf(matrix, "matrix", MOST_GRID_POINTS);
  const first = lines.length > 0 ? readRow(lines[0], 0) : [];
  const [rows, columns] = [lines.length, first.length];
  if (columns === 0) throw badMatrix("matrix", matrix, "Give at least one row and one column.");
  if (rows * columns > MOST_GRID_POINTS) {
    const problem = `matrix is ${rows} × ${columns}, which is more than ${MOST_GRID_POINTS} cells.`;
    throw new PlotError("limit", `${problem} Give a part of it, or { rows, columns, entries }.`);
  }
  const cells = new Float64Array(rows * columns);
  let [row, column] = [0, 0];
  const name = (): string => `matrix[${row}][${column}]`;
  for (; row < rows; row++) {
    const line = row === 0 ? first : readRow(lines[row], row);
    if (line.length !== columns) {
      const problem = `matrix[${row}] has ${counted(line.length, "value")} and matrix[0] has ${columns}.`;
      const cure = "Give rows of equal length, with null for what is missing.";
      throw new PlotError("invalid-argument", `${problem} ${cure}`);
    }
    if (ArrayBuffer.isView(line) && typeof line[0] === "number") {
      cells.set(line as ArrayLike<number>, row * columns);
      continue;
    }
    for (column = 0; column < columns; column++)
      cells[row * columns + column] = readEntry(line[column], name);
  }
  return { rows, columns, cells };
}

function isIndexBelow(value: unknown, end: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < end;
}

function readSide(value: unknown, name: string): number {
  if (isIndexBelow(value, LONGEST_SPARSE_SIDE + 1) && value > 0) return value;
  throw badMatrix(name, value, `Give a whole number from 1 to ${LONGEST_SPARSE_SIDE}.`);
}

function readSparse(matrix: Readonly<Record<string, unknown>>): SparseMatrix {
  const stray = Object.keys(matrix).find((key) => !SPARSE_KEYS.includes(key));
  if (stray && SPARSE_KEYS.some((key) => !(key in matrix)))
    throw unknownOption("A sparse matrix", stray, SPARSE_KEYS);
  const rows = readSide(matrix.rows, "matrix.rows");
  const columns = readSide(matrix.columns, "matrix.columns");
  if (!isList(matrix.entries))
    throw badMatrix("matrix.entries", matrix.entries, "Give a list of [row, column, value].");
  const entries = itemsOf(matrix.entries, "matrix.entries");
  const places = new Float64Array(2 * entries.length);
  let [index, length] = [0, 0];
  const name = (): string => `matrix.entries[${index}]`;
  for (; index < entries.length; index++) {
    const entry = entries[index];
    const [row, column, value]: unknown[] = Array.isArray(entry) && entry.length === 3 ? entry : [];
    if (!isIndexBelow(row, rows) || !isIndexBelow(column, columns)) {
      const limits = `a row from 0 to ${rows - 1} and a column from 0 to ${columns - 1}`;
      throw badMatrix(name(), entry, `Give [row, column, value], with ${limits}.`);
    }
    if (!readEntry(value, name)) continue;
    places[length++] = column;
    places[length++] = row;
  }
  return { rows, columns, places: places.subarray(0, length) };
}

export function readMatrix(value: unknown): DenseMatrix | SparseMatrix {
  if (isList(value)) return readDense(value);
  if (isRecord(value)) return readSparse(value);
  throw badMatrix("matrix", value, "Give rows of numbers, or { rows, columns, entries }.");
}
