// Formulas as JavaScript functions, for programs that sample a grid themselves.
import { PlotError, quote } from "@claryplot/core";
import {
  freeNames,
  headOf,
  type ParamValues,
  readFormula,
  type Role,
  toManyFunction,
} from "@claryplot/formula";
import {
  type FigureOptions,
  integerFrom,
  isList,
  itemsOf,
  listOf,
  readBoolean,
  type ReadersFor,
  readNumber,
  readParams,
  snapshotOptions,
  tidyOptions,
  valuesOf,
} from "@claryplot/figure";
import { guard, type RangeLike, readFunction, readRange } from "@claryplot/plots";

/** A function of one number for each range. It gives NaN where it has no real value. */
export type GridFunction = (...values: number[]) => number;

/** A formula, which may start with "f(x, y) =", a JavaScript function, or a number for a constant. */
export type GridFunctionLike = string | number | ((...values: number[]) => unknown);

/** The ends of a range as they were given, and the distance between its points. */
export type GridRange = [from: number, to: number, step: number];

/** The options of `setupForEvalOnGrid`. */
export interface GridOptions {
  /** The number of points in each range, or a number for each. Defaults to 2. */
  readonly plotPoints?: number | readonly number[];
  /** Whether the names of the variables are returned too. Defaults to false. */
  readonly returnVars?: boolean;
  /** The values of the formulas' other names. Defaults to none. */
  readonly params?: FigureOptions["params"];
}

const readCount = integerFrom(2, 2 ** 32);

const READERS = {
  plotPoints: (value, name): number | number[] =>
    isList(value) ? listOf(readCount)(value, name) : readCount(value, name),
  returnVars: readBoolean,
  params: readParams,
} satisfies ReadersFor<GridOptions>;

function readFunctions(value: unknown): GridFunctionLike[] {
  const items = isList(value) ? itemsOf(value, "The functions") : [value];
  return Array.from(items, (item) => readFunction(item, "A function") as GridFunctionLike);
}

/** A formula here may be an equation, so only a head with arguments counts as one. */
function roleOf(f: unknown): Role {
  return headOf(f)?.args.length ? "value" : "relation";
}

function unify(
  functions: readonly GridFunctionLike[],
  params: ParamValues,
): [variables: string[], free: string[]] {
  const found = functions
    .filter((f) => typeof f === "string")
    .map((f) => ({
      declared: headOf(f)?.args ?? [],
      free: freeNames(f, params, roleOf(f)),
    }));
  const free = found.flatMap((names) => names.free);
  const all = [...free, ...found.flatMap((names) => names.declared)];
  return [[...new Set(all)].sort(), [...new Set(free)].sort()];
}

/**
 * The variables of some formulas in alphabetical order, and those that some formula uses without
 * declaring them in a leading "f(x, y) =". A JavaScript function has none.
 */
export function unifyArguments(
  functions: Iterable<GridFunctionLike>,
): [variables: string[], free: string[]] {
  return unify(readFunctions(functions), new Map());
}

function checkNames(names: readonly string[], count: number): void {
  const fault = (message: string): PlotError => new PlotError("invalid-range", message);
  if (names.length > 0 && names.length < count)
    throw fault("Only some of the ranges name their variable. Name it in all or in none.");
  if (new Set(names).size < names.length)
    throw fault(`The ranges name ${quote(names)}. Give each its own variable.`);
}

/**
 * Turns formulas into JavaScript functions of one number for each range, and gives each range its
 * step. Ranges that name no variables take those of the formulas, in alphabetical order.
 */
export function setupForEvalOnGrid(
  f: GridFunctionLike,
  ranges: readonly RangeLike[],
  options?: GridOptions,
): [f: GridFunction, ranges: GridRange[], variables?: string[]];
export function setupForEvalOnGrid(
  functions: readonly GridFunctionLike[],
  ranges: readonly RangeLike[],
  options?: GridOptions,
): [functions: GridFunction[], ranges: GridRange[], variables?: string[]];
export function setupForEvalOnGrid(
  given: unknown,
  ranges: unknown,
  options?: unknown,
): [GridFunction | GridFunction[], GridRange[], string[]?] {
  const owner = "setupForEvalOnGrid";
  const read = tidyOptions(READERS, snapshotOptions(options, `The options of ${owner}`), owner);
  const { plotPoints = 2, returnVars } = read;
  const params = valuesOf(read.params);
  const functions = readFunctions(given);
  if (!isList(ranges)) {
    const cure = "Give a list of them, such as [[0, 1], [0, 2]].";
    throw new PlotError("invalid-range", `The ranges are ${quote(ranges)}. ${cure}`);
  }
  const list = itemsOf(ranges, "The ranges");
  const names = list.flatMap((range, i) => readRange(range, `Range ${i}`).variable ?? []);
  checkNames(names, list.length);
  const counts = Array.isArray(plotPoints) ? plotPoints : list.map(() => plotPoints);
  if (counts.length !== list.length) {
    const cure = `Give one number, or one for each of the ${list.length} ranges.`;
    throw new PlotError("invalid-option", `plotPoints is ${quote(plotPoints)}. ${cure}`);
  }

  const steps = (list as RangeLike[]).map((range, i): GridRange => {
    const [from, to] = range.slice(-2).map((end) => readNumber(end, "An end"));
    return [from, to, Math.abs(to - from) / (counts[i] - 1)];
  });
  const variables = names.length > 0 ? names : unify(functions, params)[0].slice(0, list.length);
  const compiled = functions.map((f) =>
    typeof f === "function"
      ? guard(f).call
      : toManyFunction(readFormula(f, variables, params, roleOf(f)).bind(), variables.length),
  );
  const result = isList(given) ? compiled : compiled[0];
  return returnVars ? [result, steps, variables] : [result, steps];
}
