// The ranges and the functions of a plot in space.
import { type Box, PlotError, quote, type Span, vectorOf } from "@claryplot/core";
import {
  freeNames,
  headOf,
  inferVariable,
  isFormula,
  type ParamValues,
  type Role,
} from "@claryplot/formula";
import { invalid, isList, listOf, type Reader, readNumber } from "@claryplot/figure";
import { type PlaneFunction, readFunctionOver } from "../shared/plane.ts";
import { readRange } from "../shared/range.ts";
import { brief } from "../shared/wording.ts";

export class Domain {
  readonly variables: readonly string[];
  readonly spans: readonly Span[];
  /** The ranges in words. */
  readonly phrase: string;

  /** A range that names no variable takes one from a formula's head, or from the likeliest set of `usual` names. */
  constructor(
    functions: readonly unknown[],
    given: Readonly<Record<string, unknown>>,
    usual: readonly (readonly string[])[],
    private readonly params: ParamValues,
  ) {
    const ranges = Object.entries(given).map(([name, range]) => readRange(range, name));
    const formulas = functions.filter(isFormula);
    const named = ranges.flatMap(({ variable }) => variable ?? []);
    if (new Set(named).size < named.length)
      throw new PlotError(
        "invalid-range",
        `The ranges name ${named.join(" and ")}. Give each its own variable.`,
      );

    const declared = formulas.map(headOf).find((head) => head?.args.length === ranges.length)?.args;
    const free =
      named.length === ranges.length
        ? []
        : formulas.flatMap((one) =>
            freeNames(one, params, headOf(one)?.args.length ? "value" : "relation"),
          );
    const fit = (names: readonly string[]): number =>
      names.filter((name) => free.includes(name) || named.includes(name)).length;
    const likeliest =
      ranges.length === 1 && named.length === 0
        ? [inferVariable(formulas, params, usual.flat())]
        : usual.reduce((a, b) => (fit(b) > fit(a) ? b : a));
    const spare = (declared ?? likeliest).filter((name) => !named.includes(name));
    this.variables = ranges.map(({ variable }) => variable ?? spare.splice(0, 1)[0]);
    this.spans = ranges.map(({ span }) => span);
    this.phrase = `for ${this.spans.map(([from, to], i) => `${this.variables[i]} from ${brief(from)} to ${brief(to)}`).join(" and ")}`;
  }

  get box(): Box {
    return [vectorOf((axis) => this.spans[axis][0]), vectorOf((axis) => this.spans[axis][1])];
  }

  read(value: unknown, name: string, role: Role = "value"): PlaneFunction {
    return readFunctionOver(value, name, this.variables, this.spans, this.params, role);
  }
}

/** The three components of a point or a vector. */
export function readComponents(value: unknown, owner: string, example: string): unknown[] {
  if (Array.isArray(value) && value.length === 3) return value;
  throw new PlotError(
    "invalid-argument",
    `The functions of ${owner} are ${quote(value)}. Give three, as in ${example}.`,
  );
}

/** Reads one count for all directions, or one for each. */
export function countsUpTo(directions: number, most: number): Reader<number[]> {
  return (value, name) => {
    const counts = isList(value)
      ? listOf(readNumber, 3)(value, name)
      : Array<number>(directions).fill(readNumber(value, name));
    if (
      counts.length !== directions ||
      !counts.every((count) => Number.isInteger(count) && count >= 2)
    )
      throw invalid(name, value, "a whole number from 2 up, or one for each range");
    if (counts.reduce((a, b) => a * b) <= most) return counts;
    const cure = `Give at most ${Math.floor((most + 0.5) ** (1 / directions))} each way.`;
    throw new PlotError(
      "limit",
      `${name} is ${quote(value)}, which makes more than ${most} grid points. ${cure}`,
    );
  };
}
