import {
  type Complex,
  complexes as C,
  type Interval,
  interval,
  type RealFunction,
} from "@claryplot/core";
import { type Bound, childrenOf } from "./bind.ts";
import { compile } from "./compile.ts";
import { compileEnclosure, completion } from "./range.ts";
import { complexReading, realReading } from "./readings.ts";
import { compileReal } from "./tape.ts";

/** What a series whose length varies is taken to have. */
const ASSUMED_TERMS = 100;
/** How much slower a value is that is beyond the range of doubles. */
const WIDE_COST = 10;

function isComplex(node: Bound): boolean {
  return node.type === "imaginary-unit" || childrenOf(node).some(isComplex);
}

/** A formula in any number of variables. */
export function toManyFunction(root: Bound, count: number): (...values: number[]) => number {
  const slots: number[] = [];
  const real = compile(root, realReading, slots);
  const complete = completion(root);
  return (...values) => {
    for (let i = 0; i < count; i++) slots[i] = values[i] ?? NaN;
    return complete(real(), ...slots.slice(0, count));
  };
}

export function toRealFunction(root: Bound): RealFunction {
  const intervals: Interval[] = [];
  const real = compileReal(root);
  const complete = completion(root);
  const enclose = compileEnclosure(root, intervals, 1);
  return {
    at: (t) => complete(real(t, 0), t),
    over(lo, hi) {
      intervals[0] = interval(lo, hi);
      return enclose();
    },
    costAt: (t) =>
      Math.max(1, costOf(root, [C.complex(t)])) *
      (Number.isNaN(real(t, 0)) && !isComplex(root) ? WIDE_COST : 1),
  };
}

/** A formula as a function of its first variable, for any values of so many others. */
export function toFamily(root: Bound, others: number): (values: readonly number[]) => RealFunction {
  const at = others > 1 ? toManyFunction(root, others + 1) : undefined;
  const [real, complete] = [at ?? compileReal(root), completion(root)];
  const intervals: Interval[] = [];
  const enclose = compileEnclosure(root, intervals, others + 1);
  return (values) => ({
    at: (t) => (at ? at(t, ...values) : complete(real(t, values[0]), t, ...values)),
    over(lo, hi) {
      intervals.splice(
        0,
        others + 1,
        interval(lo, hi),
        ...values.map((value) => interval(value, value)),
      );
      return enclose();
    },
    costAt: () => 1,
  });
}

/** The time of one value at a place, in multiples of a sine's. With no place, of a usual value. */
export function costOf(node: Bound, place?: readonly Complex[]): number {
  const valueOf = (part: Bound): Complex => compile(part, complexReading, [...(place ?? [])])();
  const isKnown = (part: Bound): boolean => place !== undefined || part.type === "constant";
  if (node.type === "sum" || node.type === "product") {
    const { term, from, to } = node;
    if (!isKnown(from) || !isKnown(to)) return (costOf(term) + 0.5) * ASSUMED_TERMS;
    const last = valueOf(to);
    return (
      (costOf(term, place && [...place, last]) + 0.5) * Math.max(1, last.re - valueOf(from).re || 1)
    );
  }
  const below = childrenOf(node).reduce((sum, child) => sum + costOf(child, place), 0);
  if (node.type !== "call") return below;
  const { cost = 1, extraCost } = node.definition;
  return below + cost + ((place && extraCost?.(...node.args.map(valueOf))) || 0);
}
