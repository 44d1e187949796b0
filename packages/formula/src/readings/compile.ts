import { PlotError } from "@claryplot/core";
import type { Definition } from "../functions/definition.ts";
import { definitionOf } from "../functions/table.ts";
import type { Bound, BoundSeries } from "./bind.ts";

export type Thunk<T> = () => T;

/** One kind of number that a formula can be evaluated in. */
export interface Reading<T> {
  constant(value: number): T;
  readonly imaginaryUnit: T;
  apply(definition: Definition, args: readonly Thunk<T>[]): Thunk<T>;
  choose(cases: readonly (readonly [Thunk<T>, Thunk<T>])[]): T;
  /** A series between two ends, given what it comes to between two numbers. */
  series(from: T, to: T, total: (from: number, to: number) => T): T;
}

const MOST_TERMS = 10_000;

/** How many series of a formula are being summed, one inside another, and their terms so far. */
interface Tally {
  open: number;
  terms: number;
}

function buildSeries<T>(
  node: BoundSeries,
  build: (node: Bound) => Thunk<T>,
  reading: Reading<T>,
  slots: T[],
  tally: Tally,
): Thunk<T> {
  const from = build(node.from);
  const to = build(node.to);
  const start = reading.constant(node.type === "sum" ? 0 : 1);
  let result = start;
  const step = reading.apply(definitionOf(node.type === "sum" ? "+" : "*"), [
    () => result,
    build(node.term),
  ]);

  function total(first: number, last: number): T {
    const count = Math.max(0, Math.floor(last - first) + 1);
    tally.terms = (tally.open === 0 ? 0 : tally.terms) + count;
    if (!(tally.terms <= MOST_TERMS)) {
      tally.open = 0;
      const limit = `The sums and products of a formula may have ${MOST_TERMS} terms`;
      throw new PlotError("limit", `${limit}, but one runs from ${first} to ${last}. Take fewer.`);
    }
    tally.open++;
    result = start;
    for (let i = 0; i < count; i++) {
      slots[node.slot] = reading.constant(first + i);
      result = step();
    }
    tally.open--;
    return result;
  }
  return () => reading.series(from(), to(), total);
}

/** Turns a formula into nested closures that read their variables from `slots`. No code is made from text. */
export function compile<T>(root: Bound, reading: Reading<T>, slots: T[]): Thunk<T> {
  const tally: Tally = { open: 0, terms: 0 };

  function build(node: Bound): Thunk<T> {
    switch (node.type) {
      case "constant": {
        const value = reading.constant(node.value);
        return () => value;
      }
      case "imaginary-unit":
        return () => reading.imaginaryUnit;
      case "slot": {
        const { slot } = node;
        return () => slots[slot];
      }
      case "call":
        return reading.apply(node.definition, node.args.map(build));
      case "piecewise": {
        const cases = node.cases.map(
          ([condition, value]) => [build(condition), build(value)] as const,
        );
        return () => reading.choose(cases);
      }
      case "sum":
      case "product":
        return buildSeries(node, build, reading, slots, tally);
    }
  }

  return build(root);
}
