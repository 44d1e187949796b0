// Sage's sampler, for programs that want the points themselves.
import { ascending, type GridPoint, LINEAR, refineGrid, startingGrid } from "@claryplot/core";
import { inferVariable, isFormula } from "@claryplot/formula";
import {
  type Constant,
  type FigureOptions,
  integerFrom,
  listOf,
  NO_PARAMS,
  type ParameterTable,
  type ReadersFor,
  readNumber,
  readParams,
  snapshotOptions,
  tidyOptions,
  valuesOf,
} from "@claryplot/figure";
import { type FunctionLike, functionOf, readFunction } from "../shared/functions.ts";
import { type PointLike, readPoint } from "../shared/points.ts";
import { type RangeLike, readRange } from "../shared/range.ts";
import { GRAPH } from "./form.ts";
import { SAMPLING_READERS } from "./options.ts";
import { ADAPTIVE_RECURSION, ADAPTIVE_TOLERANCE } from "./sample.ts";

interface RefinementOptions {
  /** The largest departure from a chord that is let pass. Defaults to 0.01. */
  readonly adaptiveTolerance?: number;
  /** How many times a step may be halved. Defaults to 5. */
  readonly adaptiveRecursion?: number;
  /** The values of the formula's other names. Defaults to none. */
  readonly params?: FigureOptions["params"];
}

/** The options of `adaptiveRefinement`. */
export interface AdaptiveRefinementOptions extends RefinementOptions {
  /** How many halvings count as done already. Defaults to 0. */
  readonly level?: number;
}

/** The options of `generatePlotPoints`. */
export interface GeneratePlotPointsOptions extends RefinementOptions {
  /** The number of points to start from. Defaults to 5. */
  readonly plotPoints?: number;
  /** Whether the inner ones are moved by up to half a step. Defaults to true. */
  readonly randomize?: boolean;
  /** Chooses how they are moved. Defaults to 0. */
  readonly seed?: number;
  /** More values of the variable to start from. Defaults to none. */
  readonly initialPoints?: Iterable<Constant>;
}

const GENERATE_READERS = {
  ...SAMPLING_READERS,
  params: readParams,
  initialPoints: listOf(readNumber, 1e6),
} satisfies ReadersFor<GeneratePlotPointsOptions>;

const REFINE_READERS = {
  adaptiveTolerance: SAMPLING_READERS.adaptiveTolerance,
  adaptiveRecursion: SAMPLING_READERS.adaptiveRecursion,
  params: readParams,
  level: integerFrom(0, 1000),
} satisfies ReadersFor<AdaptiveRefinementOptions>;

function evaluator(
  value: unknown,
  named: string | undefined,
  params: ParameterTable = NO_PARAMS,
): (t: number) => GridPoint {
  const f = readFunction(value, "The function");
  const values = valuesOf(params);
  const variable = named ?? inferVariable([f].filter(isFormula), values, GRAPH.variables);
  const { at } = functionOf(f, variable, values).bind();
  return (t) => [t, at(t)];
}

function finitePoints(points: readonly GridPoint[]): [number, number][] {
  return points.filter(([, y]) => Number.isFinite(y)).map(([x, y]) => [x, y]);
}

/** Points `[x, f(x)]` over a range. Here `adaptiveTolerance` is a share of the starting step. */
export function generatePlotPoints(
  f: FunctionLike,
  range: RangeLike,
  options?: GeneratePlotPointsOptions,
): [number, number][] {
  const given = tidyOptions(
    GENERATE_READERS,
    snapshotOptions(options, "The options"),
    "generatePlotPoints",
  );
  const { plotPoints = 5, randomize = true, seed = 0, initialPoints = [] } = given;
  const { variable, span } = readRange(range, "The range");
  const at = evaluator(f, variable, given.params);
  const grid = startingGrid(span, plotPoints, LINEAR, randomize ? seed : undefined);
  const extra = initialPoints.filter((t) => t >= span[0] && t <= span[1]);
  const starts = ascending([...new Set([...grid, ...extra])]).map(at);
  const tolerance =
    ((given.adaptiveTolerance ?? ADAPTIVE_TOLERANCE) * (span[1] - span[0])) / (plotPoints - 1);
  return finitePoints(
    refineGrid(at, starts, {
      tolerance,
      levels: given.adaptiveRecursion ?? ADAPTIVE_RECURSION,
      mapping: LINEAR,
    }),
  );
}

/** The points to put between two points of a graph so that chords follow it better. */
export function adaptiveRefinement(
  f: FunctionLike,
  p1: PointLike,
  p2: PointLike,
  options?: AdaptiveRefinementOptions,
): [number, number][] {
  const given = tidyOptions(
    REFINE_READERS,
    snapshotOptions(options, "The options"),
    "adaptiveRefinement",
  );
  const {
    adaptiveTolerance = ADAPTIVE_TOLERANCE,
    adaptiveRecursion = ADAPTIVE_RECURSION,
    level = 0,
  } = given;
  const ends = [readPoint(p1, "p1"), readPoint(p2, "p2")].map(({ x, y }): GridPoint => [x, y]);
  const refinement = {
    tolerance: adaptiveTolerance,
    levels: adaptiveRecursion - level,
    mapping: LINEAR,
  };
  return finitePoints(
    refineGrid(evaluator(f, undefined, given.params), ends, refinement).slice(1, -1),
  );
}
