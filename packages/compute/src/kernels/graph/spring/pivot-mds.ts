// A first, global drawing: Brandes and Pich, "Eigensolver methods for progressive multidimensional
// scaling of large data" (2006).
import { hash, type Steps } from "@claryplot/core";
import type { Positions } from "../topology.ts";
import { addMultiple, dot } from "../vectors.ts";
import type { Pivots } from "./distances.ts";

const POWER_STEPS = 60;

/** The squared distances, less the means of their rows and columns. */
function* centredSquares({ distances }: Pivots): Steps<Float64Array[]> {
  const order = distances[0].length;
  const columnMeans = new Float64Array(order);
  const rows: Float64Array[] = [];
  for (const lengths of distances) {
    const row = new Float64Array(lengths);
    const mean = dot(row, row) / order;
    for (let v = 0; v < order; v++) {
      row[v] = row[v] * row[v] - mean;
      columnMeans[v] += row[v] / distances.length;
    }
    rows.push(row);
    yield;
  }
  for (const row of rows) for (let v = 0; v < order; v++) row[v] -= columnMeans[v];
  return rows;
}

/** The leading eigenvector of a symmetric matrix among those orthogonal to the unit `others`. */
function leadingAxis(matrix: Float64Array[], others: Float64Array[], seed: number): Float64Array {
  let axis = matrix[0].map((_, i) => hash(seed, i) - 0.5);
  for (let step = 0; step < POWER_STEPS; step++) {
    const image = axis.map((_, i) => dot(matrix[i], axis));
    for (const other of others) addMultiple(image, -dot(image, other), other);
    const length = Math.sqrt(dot(image, image)) || 1;
    axis = image.map((value) => value / length);
  }
  return axis;
}

/** At no particular scale. Vertices with the same distances to all pivots share a place. */
export function* pivotMds(pivots: Pivots, seed: number): Steps<Positions> {
  const rows = yield* centredSquares(pivots);
  const products = rows.map(() => new Float64Array(rows.length));
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j <= i; j++) products[i][j] = products[j][i] = dot(rows[i], rows[j]);
    yield;
  }
  const first = leadingAxis(products, [], seed);
  const second = leadingAxis(products, [first], seed + 1);
  const positions = new Float64Array(2 * rows[0].length);
  rows.forEach((row, i) => {
    for (let v = 0; v < row.length; v++) {
      positions[2 * v] += first[i] * row[v];
      positions[2 * v + 1] += second[i] * row[v];
    }
  });
  return positions;
}
