// What the plots over a rectangle of the plane share: their ranges, their functions and their grids.
import {
  type AxisData,
  type Bounds,
  boundsOf,
  interpolate,
  partOf,
  type Patch,
  PlotError,
  quote,
  type Span,
} from "@claryplot/core";
import {
  type Expression,
  type FieldSource,
  type FormulaInput,
  headOf,
  isFormula,
  type ParamValues,
  printFormula,
  readFormula,
  reasonForGap,
  type Role,
} from "@claryplot/formula";
import {
  type DataContext,
  invalid,
  isList,
  readBoolean,
  type ReadersFor,
  readNumber,
  type Viewport,
} from "@claryplot/figure";
import { guard, phraseOf } from "./functions.ts";
import { readRange, showableSpan } from "./range.ts";
import { brief } from "./wording.ts";

/** A formula in the two variables, a JavaScript function of them, or a number for a constant. */
export type FieldLike =
  string | number | ((x: number, y: number) => number | boolean | null | undefined);

export interface ExtendOptions {
  /** Whether the plot follows the window beyond its ranges. Defaults to false. */
  readonly extend?: boolean;
}

export const EXTEND_READERS = { extend: readBoolean } satisfies ReadersFor<ExtendOptions>;

/** The most points that a grid may have. */
export const MOST_GRID_POINTS = 16_000_000;

/** In sines: about a minute. */
const MOST_GRID_WORK = 4e9;

/** `cost` is that of one value, in sines; a JavaScript function's is unknown. */
export function checkGridWork([across, up]: readonly number[], cost: number | undefined): void {
  if (cost === undefined || cost * across * up <= MOST_GRID_WORK) return;
  const side = Math.floor(Math.sqrt(MOST_GRID_WORK / cost));
  const problem = `The formula is too slow for a grid of ${across} × ${up} points.`;
  throw new PlotError(
    "limit",
    `${problem} Give plotPoints of at most ${side}, or fewer terms or levels.`,
  );
}

/** Reads one count for both directions, or `[across, up]`. */
export function gridSizeUpTo(
  most: number,
): (value: unknown, name: string) => [across: number, up: number] {
  return (value, name) => {
    const counts = (isList(value) ? [...value] : [value, value]).map((count) =>
      readNumber(count, name),
    );
    if (counts.length !== 2 || !counts.every((count) => Number.isInteger(count) && count >= 2)) {
      throw invalid(name, value, "a whole number from 2 up, or one for each direction");
    }
    if (counts[0] * counts[1] <= most) return [counts[0], counts[1]];
    const limit = `${name} is ${quote(value)}, which makes more than ${most} grid points.`;
    throw new PlotError("limit", `${limit} Give at most ${Math.floor(Math.sqrt(most))} each way.`);
  };
}

/** A function of the plane, read for a figure's parameters. */
export interface PlaneFunction {
  /** The function in words. */
  readonly phrase: string;
  /** Throws if a name has no value. For a JavaScript function it is always the same function. */
  source(): FieldSource;
  /** Absent for a JavaScript function. */
  readonly expression?: Expression;
  /** Why a JavaScript function has had no value, if it has thrown or returned something else. */
  fault(): string | undefined;
}

/** A function of some variables, each with its span. */
export function readFunctionOver(
  value: unknown,
  name: string,
  variables: readonly string[],
  spans: readonly Span[],
  params: ParamValues,
  role: Role,
): PlaneFunction {
  if (typeof value === "function") {
    const { call, fault } = guard(value as (x: number, y: number) => unknown);
    return { phrase: phraseOf(value), source: () => call, fault };
  }
  if (!isFormula(value) && !Number.isFinite(value)) {
    const cure = `Give a formula such as "${variables.join("*")}", a JavaScript function of ${variables.join(" and ")}, or a finite number.`;
    throw new PlotError("invalid-argument", `${name} is ${quote(value)}. ${cure}`);
  }
  const { expression, source, bind } = readFormula(
    value as FormulaInput | number,
    variables,
    params,
    role,
  );
  const middle = spans.map(([from, to]) => interpolate(from, to, 0.5));
  return {
    phrase: printFormula(expression),
    expression,
    source,
    fault: () => reasonForGap(bind(), middle),
  };
}

/** The rectangle that a plot covers, with the names of its variables. */
export class Plane {
  readonly variables: readonly [string, string];
  readonly x: Span;
  readonly y: Span;

  /** The ranges name the variables, or else the head of the formula `f` does. */
  constructor(
    [f, xrange, yrange]: readonly unknown[],
    private readonly params: ParamValues,
  ) {
    const [x, y] = [readRange(xrange, "xrange", "x"), readRange(yrange, "yrange", "y")];
    const declared = [f]
      .flat()
      .map(headOf)
      .find((head) => head?.args.length === 2);
    const [first, second] = declared?.args ?? ["x", "y"];
    this.variables = [
      x.variable ?? (y.variable === first ? second : first),
      y.variable ?? (x.variable === second ? first : second),
    ];
    if (this.variables[0] === this.variables[1]) {
      throw new PlotError(
        "invalid-range",
        `xrange and yrange both name ${this.variables[0]}. Give each its own variable.`,
      );
    }
    this.x = x.span;
    this.y = y.span;
  }

  /** The ranges in words, as in "for x from 0 to 1 and y from 0 to 2". */
  get phrase(): string {
    const [x, y] = [this.x, this.y].map(
      ([from, to], i) => `${this.variables[i]} from ${brief(from)} to ${brief(to)}`,
    );
    return `for ${x} and ${y}`;
  }

  readFunction(value: unknown, name: string, role: Role = "value"): PlaneFunction {
    return readFunctionOver(value, name, this.variables, [this.x, this.y], this.params, role);
  }

  /** The ranges, less what a log axis cannot show. */
  bounds({ mappings }: Pick<DataContext, "mappings">): Bounds {
    const [x, y] = [showableSpan(this.x, mappings.x), showableSpan(this.y, mappings.y)];
    return boundsOf(x ?? [Infinity, -Infinity], y ?? [Infinity, -Infinity]);
  }

  /** The part of the rectangle that is in the window, or the whole window with `extend`. Undefined if none is. */
  visiblePatch(viewport: Viewport, extend = false): Patch | undefined {
    const [x, y] = (["x", "y"] as const).map((name): AxisData | undefined => {
      const scale = viewport[name];
      const min = extend ? scale.min : Math.max(scale.min, this[name][0]);
      const max = extend ? scale.max : Math.min(scale.max, this[name][1]);
      if (this[name][0] < scale.mapping.floor)
        viewport.warn(`A logarithmic axis shows only the part of ${name}range above 0.`);
      const part = partOf(scale, min, max);
      return min < max && Math.abs(part.end - part.start) > 0.01 ? part : undefined;
    });
    return x && y && { x, y };
  }
}
