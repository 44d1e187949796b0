import { FULL_TURN } from "@claryplot/core";

/** Angles that were rounded to a dozen digits still make a whole turn. */
const SLACK = 1e-11;

/** The angle anticlockwise from one direction to another. A whole turn or more is exactly one. */
export function sweepBetween(from: number, to: number): number {
  const difference = to - from;
  if (Math.abs(difference) >= FULL_TURN - SLACK) return FULL_TURN;
  return difference < 0 ? difference + FULL_TURN : difference;
}
