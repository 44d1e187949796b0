// How large a stored figure may be. Writing keeps to it too, so that whatever is saved opens again.
import { PlotError } from "@claryplot/core";

const MOST_VALUES = 8_000_000;
/** By the memory that it takes, a list or an object counts as this many more values. */
export const CONTAINER_WEIGHT = 3;

/** Short keys are few and shared, as those of points are; longer ones may all differ. */
export function keyWeight(length: number): number {
  return length <= 2 ? 2 : 6;
}

export function checkValueCount(count: number): void {
  if (count <= MOST_VALUES) return;
  const problem = `The stored figure has more than ${MOST_VALUES} values.`;
  throw new PlotError("limit", `${problem} Store less data in one figure.`);
}
