import { PlotError, quote } from "@claryplot/core";
import {
  derivativeOf,
  type FormulaInput,
  inferVariable,
  isFormula,
  type ParamValues,
  readFormula,
  toManyFunction,
} from "@claryplot/formula";
import {
  checkCount,
  type Constant,
  invalid,
  isRecord,
  type ReadersFor,
  readName,
  readNumber,
  readParams,
  type ShowOptions,
  snapshotOptions,
  tidyOptions,
  valuesOf,
} from "@claryplot/figure";
import { GRAPH } from "../curves/form.ts";
import { guard } from "../shared/functions.ts";
import { type PointsLike, readColumns } from "../shared/points.ts";
import { counted } from "../shared/wording.ts";
import type { ValuesLike } from "./columns.ts";
import { leastSquares } from "./least-squares.ts";
import { readEach, spread } from "./series.ts";

/** The options of `findFit`. */
export interface FindFitOptions {
  /** Each point's error in y, by whose inverse it is weighted. Defaults to the same for all. */
  readonly yerr?: ValuesLike | Constant | null;
  /** Values and functions that the model may name, and that are not fitted. Defaults to none. */
  readonly params?: ShowOptions["params"];
}

const READERS = { yerr: readEach, params: readParams } satisfies ReadersFor<FindFitOptions>;

const MOST_UNKNOWNS = 50;

type Model = (x: number, ...values: number[]) => number;

function byDifferences(model: Model, index: number): Model {
  return (x, ...values) => {
    const step = 1e-6 * (Math.abs(values[index]) || 1);
    const [above, below] = [step, -step].map((change) =>
      model(x, ...values.with(index, values[index] + change)),
    );
    return (above - below) / (2 * step);
  };
}

/** The model, and its slope by each unknown. */
function readModel(
  given: unknown,
  names: readonly string[],
  params: ParamValues,
): { model: Model; slopes: Model[] } {
  if (typeof given === "function") {
    const { call } = guard((x: number, ...values: number[]) =>
      given(x, Object.fromEntries(names.map((name, i) => [name, values[i]]))),
    );
    return { model: call, slopes: names.map((_, i) => byDifferences(call, i)) };
  }
  if (!isFormula(given))
    throw new PlotError(
      "invalid-argument",
      `The model is ${quote(given)}. Give a formula such as "a*exp(b*x)".`,
    );
  const unknowns = names.map((name) => readName(name, "A key of the guess"));

  const variable = inferVariable(
    [given],
    { ...params, keys: () => [...params.keys(), ...unknowns] },
    GRAPH.variables,
  );
  const variables = [variable, ...unknowns];
  const compile = (input: FormulaInput): Model =>
    toManyFunction(
      readFormula(input, variables, params, input === given ? "value" : "relation").bind(),
      variables.length,
    );
  const { expression } = readFormula(given, variables, params);
  const model = compile(given);
  const slopes = unknowns.map((name, i): Model => {
    const rough = byDifferences(model, i);
    try {
      const exact = compile(derivativeOf(expression, name));
      // The rule for x^b takes a logarithm, even at x = 0.
      return (...args) => {
        const slope = exact(...args);
        return Number.isFinite(slope) ? slope : rough(...args);
      };
    } catch (error) {
      if (error instanceof PlotError) return rough;
      throw error;
    }
  });
  return { model, slopes };
}

/**
 * The values of a model's unknowns that fit some points best, by least squares, as an object that `params` takes.
 * It starts from `guess`, and throws a `PlotError` with the code "not-converged" if it finds none.
 */
export function findFit<Name extends string>(
  points: PointsLike,
  model: string | ((x: number, values: Record<Name, number>) => number),
  guess: Readonly<Record<Name, number>>,
  options?: FindFitOptions,
): Record<Name, number> {
  const { yerr = 1, params } = tidyOptions(
    READERS,
    snapshotOptions(options, "The options of findFit"),
    "findFit",
  );
  if (!isRecord(guess) || Object.keys(guess).length === 0)
    throw new PlotError(
      "invalid-argument",
      `The guess is ${quote(guess)}. Give a first value for each unknown, as in { a: 1, b: 1 }.`,
    );
  const names = Object.keys(guess);
  checkCount(names.length, "The guess", MOST_UNKNOWNS);
  const start = Object.entries(guess).map(([name, value]) =>
    readNumber(value, `The guess for ${name}`),
  );
  const { xdata, ydata } = readColumns(points, "points");
  const errors = spread(yerr, "yerr", xdata.length);
  if (errors.some((error) => error <= 0)) throw invalid("yerr", options?.yerr, "errors above 0");
  const used = Array.from(xdata.keys()).filter(
    (i) => !Number.isNaN(xdata[i] + ydata[i] + errors[i]),
  );
  if (used.length < names.length)
    throw new PlotError(
      "invalid-argument",
      `${counted(used.length, "point")} cannot settle ${counted(names.length, "unknown")}. Give more points, or a simpler model.`,
    );

  const { model: f, slopes } = readModel(model, names, valuesOf(params));
  const outcome = leastSquares(
    {
      count: used.length,
      at: (values) => ({
        residual: (i) => (f(xdata[used[i]], ...values) - ydata[used[i]]) / errors[used[i]],
        slopes: (i) => slopes.map((slope) => slope(xdata[used[i]], ...values) / errors[used[i]]),
      }),
    },
    start,
  );
  if ("values" in outcome)
    return Object.fromEntries(names.map((name, i) => [name, outcome.values[i]])) as Record<
      Name,
      number
    >;

  const problem =
    outcome.fault === "undetermined"
      ? `the points do not settle ${names[outcome.unknown]} there. Start from a nearer guess, or take it out of the model.`
      : outcome.fault === "no-value"
        ? "at the guess, the model has no finite value for some of the points. Start from another guess, or scale x down."
        : "its values keep changing. Start from a nearer guess, or try another model.";
  throw new PlotError("not-converged", `The fit has not converged: ${problem}`);
}
