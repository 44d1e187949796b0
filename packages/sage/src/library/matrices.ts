// The functions that make vectors and matrices, and their methods.
import { extentOf, interpolate } from "@claryplot/core";
import {
  columnsOf,
  crossProduct,
  determinantOf,
  identity,
  innerProduct,
  lengthOfVector,
  matrixOf,
  vectorOfValues,
} from "../math/linear.ts";
import {
  absOf,
  applyFunction,
  countOf,
  integerOf,
  realOf,
  scalarOf,
  total,
} from "../math/scalars.ts";
import { entriesOf, mapEntries, symbol, variablesOf } from "../math/symbolic.ts";
import { callNow, type Table } from "../runtime/calls.ts";
import { isTrue } from "../runtime/comparisons.ts";
import { exactly, isSequence, itemsOf, lengthOf, pairsOf } from "../runtime/containers.ts";
import { itemOf, setItem } from "../runtime/indexing.ts";
import { Raised, unsupported } from "../runtime/machine.ts";
import { operate } from "../runtime/operators.ts";
import { Callable, ComplexNumber, Dict, Matrix, type Value, Vector } from "../runtime/values.ts";
import { approximated } from "./conversions.ts";
import { derivative } from "./derivatives.ts";
import { random } from "./random.ts";

const RINGS = /^(RR|RDF|CC|CDF|ZZ|QQ|SR)$/;

/** A ring may come first. It converts each entry. */
function withoutRing(args: Value[]): {
  rest: Value[];
  ring?: Callable;
  convert: (entry: Value) => Value;
} {
  const [first] = args;
  const ring = first instanceof Callable && RINGS.test(first.name) ? first : undefined;
  return {
    rest: args.slice(ring ? 1 : 0),
    ring,
    convert: (entry) => scalarOf(ring ? callNow(ring, entry) : entry),
  };
}

function makeMatrix(args: Value[], sparse?: Value): Matrix {
  const { rest, convert } = withoutRing(args);
  const sizes = rest
    .filter((arg) => typeof arg === "bigint")
    .slice(0, 2)
    .map(countOf);
  const [given = null] = rest.slice(sizes.length);
  let matrix: Matrix;
  if (given instanceof Dict) {
    const places = itemsOf(given).map((key) => exactly(2, key).map(countOf));
    const [rows, columns] = [0, 1].map(
      (side) => sizes[side] ?? sizes[0] ?? 1 + extentOf(places.map((place) => place[side]))[1],
    );
    matrix = matrixOf(rows, columns, () => 0n);
    for (const [key, entry] of pairsOf(given)) setItem(matrix, key, convert(entry));
  } else if (given === null || given instanceof Callable) {
    matrix = matrixOf(sizes[0] ?? 0, sizes[1] ?? sizes[0] ?? 0, (i, j) =>
      convert(given ? callNow(given, BigInt(i), BigInt(j)) : 0n),
    );
  } else {
    const items = itemsOf(given);
    const hasRows = items.some(isSequence);
    const entries = hasRows ? items.flatMap((row) => exactly(lengthOf(items[0]), row)) : items;
    const rows = hasRows ? items.length : (sizes[0] ?? 1);
    const columns = Math.floor(entries.length / rows);
    exactly(rows * (sizes[1] ?? columns), entries);
    matrix = matrixOf(rows, columns, (i, j) => convert(entries[i * columns + j]));
  }
  matrix.isSparse = isTrue(sparse ?? given instanceof Dict);
  return matrix;
}

/** From x up to y, or from 0 up to x. */
function integerRange(x?: Value, y?: Value): [low: number, high: number] {
  if (y !== undefined) return [countOf(x), countOf(y)];
  return x === undefined ? [-2, 3] : [0, countOf(x)];
}

function randomMatrix(
  ring: Value,
  nrows: Value,
  ncols: Value = nrows,
  sparse?: Value,
  density: Value = 1n,
  x?: Value,
  y?: Value,
): Matrix {
  const name = withoutRing([ring]).ring?.name;
  if (!name) throw unsupported("This ring", "Give RDF, RR, CDF, ZZ or QQ.");
  const [low, high] = integerRange(x, y);
  const real = (): number => 2 * random() - 1;
  function entry(): Value {
    if (name === "RR" || name === "RDF") return real();
    if (name === "CC" || name === "CDF") return new ComplexNumber(real(), real());
    return BigInt(Math.floor(interpolate(low, high, random())));
  }
  return Object.assign(
    matrixOf(countOf(nrows), countOf(ncols), () => (random() < realOf(density) ? entry() : 0n)),
    { isSparse: isTrue(sparse) },
  );
}

function transposed(matrix: Matrix): Matrix {
  return new Matrix(columnsOf(matrix));
}

function normOf(value: Value, p: Value = 2n): Value {
  if (!(value instanceof Vector)) return operate("**", absOf(value), 2n);
  if (p === 2n) return lengthOfVector(value);
  const sizes = value.items.map(absOf);
  return realOf(p) === Infinity
    ? applyFunction("max", [0n, ...sizes])
    : operate("**", total(sizes.map((size) => operate("**", size, p))), operate("/", 1n, p));
}

function coordinates(field: Vector, given?: Value): readonly Value[] {
  const found = variablesOf(field.items);
  const own = field.parameters ?? (found.length === field.items.length ? found : undefined);
  if (given === undefined && !own)
    throw new Raised(
      "ValueError",
      "The variables are not clear. List them, as in F.curl([x, y, z]).",
    );
  return exactly(field.items.length, given ?? own?.map(symbol) ?? null);
}

function curl(field: Vector, given?: Value): Value {
  const variables = coordinates(field, given);
  const turn = (i: number, j: number): Value =>
    operate(
      "-",
      derivative(field.items[j], [variables[i]]),
      derivative(field.items[i], [variables[j]]),
    );
  return field.items.length === 2
    ? turn(0, 1)
    : vectorOfValues([turn(1, 2), turn(2, 0), turn(0, 1)]);
}

export const MATRICES: Table = {
  "vector(*args)": (args: Value[]) => {
    const { rest, convert } = withoutRing(args);
    return vectorOfValues(itemsOf(rest.at(-1)).map(convert));
  },
  "matrix|Matrix(*args, sparse?)": makeMatrix,
  "zero_matrix(*args)": makeMatrix,
  "column_matrix(*args)": (args: Value[]) => transposed(makeMatrix(args)),
  "identity_matrix(*args)": (args: Value[]) => identity(countOf(args.at(-1))),
  "zero_vector(*args)": (args: Value[]) =>
    vectorOfValues(itemsOf(operate("*", [0n], integerOf(args.at(-1))))),
  "diagonal_matrix(*args)": (args: Value[]) => {
    const entries = itemsOf(args.at(-1));
    return matrixOf(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0n));
  },
  "random_matrix(ring, nrows, ncols?, sparse?, density?, x?, y?)": randomMatrix,
  "norm(value, p?)": normOf,
  "det(matrix)": (matrix: Value) => determinantOf(makeMatrix([matrix])),
  "transpose(matrix)": (matrix: Value) => transposed(makeMatrix([matrix])),
};

const LINEAR_METHODS: Table = {
  "apply_map|change_ring(function)": (value: Value, f: Value) =>
    mapEntries(value, (entry) => scalarOf(callNow(f, entry))),
  "list|tolist()": (value: Value) => [...entriesOf(value)],
  "n|N|numerical_approx(prec?, digits?)": approximated,
};

export const VECTOR_METHODS: Table = {
  ...LINEAR_METHODS,
  "norm(p?)": normOf,
  "normalized()": (vector: Vector) => operate("/", vector, lengthOfVector(vector)),
  "dot_product|inner_product|dot(other)": (vector: Vector, other: Value) =>
    innerProduct(vector.items, itemsOf(other)),
  "cross_product|cross(other)": (vector: Vector, other: Value) =>
    crossProduct(vector.items, itemsOf(other)),
  "degree()": (vector: Vector) => BigInt(vector.items.length),
  "row()": (vector: Vector) => new Matrix([[...vector.items]]),
  "column()": (vector: Vector) => new Matrix(vector.items.map((entry) => [entry])),
  "div(variables?)": (field: Vector, given?: Value) =>
    total(coordinates(field, given).map((variable, i) => derivative(field.items[i], [variable]))),
  "curl(variables?)": curl,
};

export const MATRIX_METHODS: Table = {
  ...LINEAR_METHODS,
  "nrows()": ({ rows }: Matrix) => BigInt(rows.length),
  "ncols()": ({ rows }: Matrix) => BigInt(rows[0]?.length ?? 0),
  "rows()": itemsOf,
  "columns()": (matrix: Matrix) => itemsOf(transposed(matrix)),
  "row(i)": itemOf,
  "column(j)": (matrix: Matrix, j: Value) => itemOf(transposed(matrix), j),
  "transpose()": transposed,
  "det|determinant()": determinantOf,
  "trace()": ({ rows }: Matrix) => total(rows.map((row, i) => row[i])),
  "inverse()": (matrix: Matrix) => operate("**", matrix, -1n),
  "solve_right(b)": (matrix: Matrix, b: Value) => operate("*", operate("**", matrix, -1n), b),
  "subdivide(rows?, columns?)": (matrix: Matrix, rows: Value = [], columns: Value = []) => {
    matrix.subdivisions = [rows, columns].map((lines) => (isSequence(lines) ? lines : [lines]));
  },
};

export function matrixProperty(matrix: Matrix, name: string): Value | undefined {
  return name === "T" ? Object.assign(transposed(matrix), { isArray: matrix.isArray }) : undefined;
}
