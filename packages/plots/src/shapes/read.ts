// Readers for the arguments of shapes.
import { PlotError, quote, type XY } from "@claryplot/core";
import { isList, listOf, numberWhere, pairOf, type Reader, readNumber } from "@claryplot/figure";
import { readPoint } from "../shared/points.ts";

/** Leaves room for the sums that trace a shape. */
export const LARGEST_COORDINATE = 1e305;
const MOST_CURVES = 100_000;

/** The fault is in an argument, though the reader was made for options. */
export function asArgument<T>(read: Reader<T>): Reader<T> {
  return (value, name) => {
    try {
      return read(value, name);
    } catch (error) {
      if (!(error instanceof PlotError) || error.code !== "invalid-option") throw error;
      throw new PlotError("invalid-argument", error.message);
    }
  };
}

export function readPlace(value: unknown, name: string): XY {
  const point = readPoint(value, name);
  if (Math.max(Math.abs(point.x), Math.abs(point.y)) <= LARGEST_COORDINATE) return point;
  const cure = `Give coordinates within ±${LARGEST_COORDINATE}.`;
  throw new PlotError("invalid-argument", `${name} is ${quote(value)}. ${cure}`);
}

export const readRadius: Reader<number> = numberWhere(
  (value) => value >= 0 && value <= LARGEST_COORDINATE,
  `a number from 0 to ${LARGEST_COORDINATE}`,
);

export const readPositiveRadius: Reader<number> = numberWhere(
  (value) => value > 0 && value <= LARGEST_COORDINATE,
  `a number above 0, up to ${LARGEST_COORDINATE}`,
);

export const readAngles: Reader<[number, number]> = pairOf(
  readNumber,
  'two angles in radians, as in [0, "pi/2"]',
);

/** Each curve with all its points, the first of which it shares with the curve before. */
export function readBezierCurves(value: unknown, name: string): XY[][] {
  const refuse = (what: string, given: unknown, cure: string): PlotError =>
    new PlotError("invalid-argument", `${what} is ${quote(given)}. ${cure}`);
  const example = "Give a list of curves, each a list of points: [[[0, 0], [1, 2], [2, 0]]].";
  const readCurve: Reader<XY[]> = (curve, curveName) => {
    const items = isList(curve) ? listOf((item) => item)(curve, curveName) : undefined;
    if (!items || items.some((item) => typeof item !== "object"))
      throw refuse(curveName, curve, example);
    return listOf(readPlace)(items, curveName);
  };
  const curves = isList(value) ? listOf(readCurve, MOST_CURVES)(value, name) : [];
  if (curves.length === 0) throw refuse(name, value, example);
  return curves.map((own, i) => {
    const points = i === 0 ? own : [...curves[i - 1].slice(-1), ...own];
    if (points.length >= 2 && points.length <= 4) return points;
    const cure =
      i === 0
        ? "Give the first curve 2 to 4 points: its start, up to two control points, and its end."
        : "Give each later curve 1 to 3 points: up to two control points, and its end.";
    throw refuse(
      `${name}[${i}]`,
      own.map(({ x, y }) => [x, y]),
      cure,
    );
  });
}
