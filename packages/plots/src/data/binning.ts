// Counts values into bins, by the rules of numpy.histogram, except that rounding moves no value over an edge.
import { countWhile, type Extent, extentOf, PlotError } from "@claryplot/core";

export interface DataSet {
  /** NaN for a missing value. */
  readonly values: Float64Array;
  /** One for each value. Without them, each value counts 1. */
  readonly weights: Float64Array | undefined;
}

/** Values closer than this share of their size differ only by rounding. */
const ROUNDING = 4 * Number.EPSILON;

/** A single value lies in the middle of a range of width 1, or wider if doubles are too coarse there. */
function rangeOf(sets: readonly DataSet[], count: number): Extent {
  const [min, max] = extentOf(sets.flatMap(({ values }) => extentOf(values)));
  if (min > max) return [0, 1];
  if (max - min > 4 * count * ROUNDING * Math.max(-min, max)) return [min, max];
  const reach = Math.max(0.5, 1e-9 * Math.abs(min));
  return [min - reach, min + reach];
}

/** The edges of equal bins over the range, which defaults to that of the data. */
export function equalEdges(count: number, sets: readonly DataSet[], range?: Extent): number[] {
  const [min, max] = range ?? rangeOf(sets, count);
  // Halves round as the wholes do, and their difference cannot overflow.
  const halfStep = (max / 2 - min / 2) / count;
  const edges = Array.from({ length: count + 1 }, (_, i) => 2 * (min / 2 + i * halfStep));
  edges[0] = min;
  edges[count] = max;
  if (isRising(edges)) return edges;
  const problem = `Doubles cannot tell ${count} bins apart between ${min} and ${max}.`;
  throw new PlotError("invalid-range", `${problem} Give fewer bins, or a wider range.`);
}

export function isRising(edges: readonly number[]): boolean {
  return edges.every((edge, i) => i === 0 || edge > edges[i - 1]);
}

/** A bin holds its left edge, and only the last holds its right edge too. */
function countInBins({ values, weights }: DataSet, edges: readonly number[]): Float64Array {
  const last = edges.length - 1;
  const counts = new Float64Array(last);
  // An edge is only as exact as the larger end, from which it may have been worked out.
  const scale = Math.max(-edges[0], edges[last]);
  const narrowest = edges.reduce(
    (least, edge, i) => (i > 0 ? Math.min(least, edge - edges[i - 1]) : least),
    Infinity,
  );
  const slack = Math.min(ROUNDING * scale, 1e-4 * narrowest);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const weight = weights?.[i] ?? 1;
    const isInRange = value >= edges[0] - slack && value <= edges[last] + slack;
    if (!isInRange || Number.isNaN(weight)) continue;
    const edgesPassed = countWhile(edges, (edge) => edge - slack <= value);
    counts[Math.min(edgesPassed, last) - 1] += weight;
  }
  return counts;
}

function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

function sharesOf(counts: Float64Array, total: number): Float64Array {
  if (total !== 0) return counts.map((count) => count / total);
  if (counts.every((count) => count === 0)) return counts;
  const cure = "Give weights with another sum, or leave density out.";
  throw new PlotError("invalid-option", `The weights add up to 0, so there is no density. ${cure}`);
}

function runningSums(values: Float64Array): Float64Array {
  const sums = values.slice();
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return sums;
}

export interface Tally {
  /** Whether the area of the bars is 1: of each set, or of all together if they are stacked. */
  readonly density: boolean;
  readonly stacked: boolean;
  /** 1 adds the bins to the left of each, −1 those to its right, and 0 none. */
  readonly cumulative: number;
}

/** The height of each set's bar in each bin, before any stacking. */
export function binHeights(
  sets: readonly DataSet[],
  edges: readonly number[],
  { density, stacked, cumulative }: Tally,
): Float64Array[] {
  const allCounts = sets.map((set) => countInBins(set, edges));
  const totals = allCounts.map(sumOf);
  return allCounts.map((counts, index) => {
    const amounts = density ? sharesOf(counts, stacked ? sumOf(totals) : totals[index]) : counts;
    if (cumulative > 0) return runningSums(amounts);
    if (cumulative < 0) return runningSums(amounts.toReversed()).reverse();
    return density ? amounts.map((share, i) => share / (edges[i + 1] - edges[i])) : amounts;
  });
}
