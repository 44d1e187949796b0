// Reads an initial value problem, and solves it both ways.
import { clamp, interpolate, PlotError, quote, type Span } from "@claryplot/core";
import {
  type FormulaInput,
  isFormula,
  type ParamValues,
  readFormula,
  toManyFunction,
} from "@claryplot/formula";
import { checkCount, isRecord, readName, readNumber } from "@claryplot/figure";
import { asArgument } from "../shapes/read.ts";
import { readRange } from "../shared/range.ts";
import { MOST_STEPS, type Rates, solveOde, type Step } from "./radau.ts";

const MOST_UNKNOWNS = 20;
/** The default window leaves out this share of the way to a blow-up. */
const BLOW_UP_CLEARANCE = 0.04;

export function readRate(value: unknown, name: string): FormulaInput | number {
  if (isFormula(value) || Number.isFinite(value)) return value as FormulaInput | number;
  throw new PlotError(
    "invalid-argument",
    `${name} is ${quote(value)}. Give a formula, such as "-sin(u)".`,
  );
}

interface Problem {
  readonly variable: string;
  readonly unknowns: readonly string[];
  readonly span: Span;
  readonly start: number;
  readonly initial: readonly number[];
  readonly rates: Rates;
  /** Of the variable and the unknowns. */
  compile(formula: FormulaInput | number): (t: number, state: readonly number[]) => number;
}

function entriesOf(value: unknown, name: string, example: string): [string, unknown][] {
  if (!isRecord(value) || Object.keys(value).length === 0)
    throw new PlotError(
      "invalid-argument",
      `${name} is ${quote(value)}. Give an object, as in ${example}.`,
    );
  checkCount(Object.keys(value).length, name, MOST_UNKNOWNS + 1);
  const primed = Object.keys(value).find((key) => /['/]/.test(key));
  if (primed)
    throw new PlotError(
      "invalid-argument",
      `${name} has the key ${quote(primed)}. Give each unknown by its bare name, and a second derivative as two equations, as in { u: "v", v: "-u" }.`,
    );
  return Object.entries(value).map(([key, item]) => [
    readName(key, `A key of ${name.toLowerCase()}`),
    item,
  ]);
}

export function readProblem(
  [system, given, range]: readonly unknown[],
  params: ParamValues,
): Problem {
  const equations = entriesOf(system, "The system", '{ u: "v", v: "-sin(u)" }');
  const values = new Map(entriesOf(given, "The initial state", "{ t: 0, u: 1, v: 0 }"));
  const unknowns = equations.map(([name]) => name);
  const others = [...values.keys()].filter((name) => !unknowns.includes(name));
  const { span, variable = others[0] ?? "t" } = readRange(range, "The range");
  const stranger = others.find((name) => name !== variable);
  const missing = unknowns.find((name) => !values.has(name));
  if (unknowns.includes(variable))
    throw new PlotError(
      "invalid-range",
      `${variable} is both the variable and an unknown. Name another variable in the range.`,
    );
  if (stranger ?? missing) {
    const problem = missing ? `lacks ${missing}` : `has ${stranger}, which is not in the system`;
    throw new PlotError(
      "invalid-argument",
      `The initial state ${problem}. Give values for ${[variable, ...unknowns].join(", ")}.`,
    );
  }
  const valueOf = (name: string): number =>
    asArgument(readNumber)(values.get(name), `The initial ${name}`);

  function compile(
    formula: FormulaInput | number,
  ): (t: number, state: readonly number[]) => number {
    const f = toManyFunction(
      readFormula(formula, [variable, ...unknowns], params, "relation").bind(),
      unknowns.length + 1,
    );
    return (t, state) => f(t, ...state);
  }
  const parts = equations.map(([name, rate]) => compile(readRate(rate, `The rate of ${name}`)));
  return {
    variable,
    unknowns,
    span,
    compile,
    start: values.has(variable) ? valueOf(variable) : span[0],
    initial: unknowns.map(valueOf),
    rates: (t, state) => parts.map((part) => part(t, state)),
  };
}

export interface Trajectory {
  /** Those in the range, as the variable rises. */
  readonly steps: readonly Step[];
  /** The part of the range that is clear of any blow-up. */
  readonly body: Span;
  readonly warning?: string;
}

function reversed({ from, to, at }: Step): Step {
  return { from: to, to: from, at: (share) => at(1 - share) };
}

export function solveProblem({ rates, start, initial, span, variable }: Problem): Trajectory {
  // An initial state outside the range is first carried to it.
  const entry = clamp(start, ...span);
  const approach = solveOde(rates, start, initial, entry);
  const state = approach.steps.at(-1)?.at(1) ?? initial;
  const [back, forth] = span.map((end) =>
    approach.fault ? { ...approach, steps: [] } : solveOde(rates, entry, state, end),
  );
  const [low, high] = [back, forth].map(({ steps, fault }, i) => {
    const end = steps.at(-1)?.to ?? entry;
    const peakOf = (share: number): number =>
      Math.max(
        ...(
          steps.find(({ to }) => Math.abs(to - entry) >= share * Math.abs(end - entry))?.at(1) ??
          state
        ).map(Math.abs),
      );
    const blowsUp = fault === "singular" && peakOf(1) > 4 * peakOf(1 - BLOW_UP_CLEARANCE);
    return blowsUp ? interpolate(end, entry, BLOW_UP_CLEARANCE) : span[i];
  });
  const steps = [...back.steps.map(reversed).reverse(), ...forth.steps];
  const isSpent = back.fault === "spent" || forth.fault === "spent";
  const problem = isSpent
    ? `needs more than ${MOST_STEPS} steps, and stops short. Narrow the range of ${variable}.`
    : steps.length === 0 &&
      "does not reach the range. Check that the rates have values at the initial state.";
  return { steps, body: [low, high], warning: problem ? `The solution ${problem}` : undefined };
}
