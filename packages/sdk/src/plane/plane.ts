// What the plots over a rectangle of the plane share: their ranges, their functions and their grids.
import {
  type AxisData,
  bind,
  type Bounds,
  boundsOf,
  type Canvas,
  type DataContext,
  type Expression,
  type FieldSource,
  invalid,
  isList,
  literal,
  type LogAxes,
  type ParamValues,
  parseFormula,
  type Patch,
  PlotError,
  printFormula,
  quote,
  type RawOptions,
  readBoolean,
  type ReadersFor,
  readNumber,
  readSettings,
  type Span,
} from "@claryplot/core";
import { guard } from "../input/functions.ts";
import { readRange, showableSpan } from "../input/range.ts";
import { brief } from "../plots/project.ts";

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

/** A function of the plane, checked but not yet given its parameters. */
export interface PlaneFunction {
  /** The function in words. */
  readonly phrase: string;
  /** Throws if a name has no value. For a JavaScript function it is always the same function. */
  source(params: ParamValues): FieldSource;
  /** Why a JavaScript function has had no value, if it has thrown or returned something else. */
  fault(): string | undefined;
}

/** A leading "z =" or "f(x, y) =". */
const VALUE_HEAD = /^\s*(z|\p{L}\w*\s*\(\s*\p{L}\w*\s*,\s*\p{L}\w*\s*\))\s*=(?!=)/u;

/** The rectangle that a plot covers, with the names of its variables. */
export class Plane {
  readonly variables: readonly [string, string];
  readonly x: Span;
  readonly y: Span;
  private readonly params: ParamValues;

  constructor(xrange: unknown, yrange: unknown, show: RawOptions) {
    const [x, y] = [readRange(xrange, "xrange"), readRange(yrange, "yrange")];
    this.variables = [
      x.variable ?? (y.variable === "x" ? "y" : "x"),
      y.variable ?? (x.variable === "y" ? "x" : "y"),
    ];
    if (this.variables[0] === this.variables[1]) {
      throw new PlotError(
        "invalid-range",
        `xrange and yrange both name ${this.variables[0]}. Give each its own variable.`,
      );
    }
    this.x = x.span;
    this.y = y.span;
    this.params = readSettings(show).params ?? new Map();
  }

  /** The ranges in words, as in "for x from 0 to 1 and y from 0 to 2". */
  get phrase(): string {
    const [x, y] = [this.x, this.y].map(
      ([from, to], i) => `${this.variables[i]} from ${brief(from)} to ${brief(to)}`,
    );
    return `for ${x} and ${y}`;
  }

  /** With `givesValue`, a formula may start with "z =" or "f(x, y) =", and may not be an equation. */
  readFunction(value: unknown, name: string, givesValue = true): PlaneFunction {
    if (typeof value === "function") {
      const { call, fault } = guard(value as (x: number, y: number) => unknown);
      return {
        phrase: value.name ? `the function ${value.name}` : "a function",
        source: () => call,
        fault,
      };
    }
    if (typeof value !== "string" && !Number.isFinite(value)) {
      const cure =
        'Give a formula such as "x*y", a JavaScript function of x and y, or a finite number.';
      throw new PlotError("invalid-argument", `${name} is ${quote(value)}. ${cure}`);
    }
    const { variables } = this;
    function parse(params: ParamValues): Expression {
      if (typeof value !== "string") return literal(Number(value));
      const start = givesValue && !variables.includes("z") ? VALUE_HEAD.exec(value)?.[0].length : 0;
      const expression = parseFormula(value, { variables, params: [...params.keys()] }, start);
      if (!givesValue || expression.type !== "call" || expression.name !== "==") return expression;
      throw new PlotError(
        "invalid-argument",
        `${name} is the equation ${quote(value)}. Give a value, or draw it with implicitPlot.`,
      );
    }
    function source(params: ParamValues): FieldSource {
      const expression = parse(params);
      bind(expression, variables, params);
      return { expression, variables, params };
    }
    return { phrase: printFormula(parse(this.params)), source, fault: () => undefined };
  }

  /** The ranges, less what a log axis cannot show. */
  bounds({ log }: Pick<DataContext, "log">): Bounds {
    const [x, y] = this.spans(log);
    return boundsOf(x ?? [Infinity, -Infinity], y ?? [Infinity, -Infinity]);
  }

  /** The part of the rectangle that is in the window, or the whole window with `extend`. Undefined if none is. */
  visiblePatch(canvas: Canvas, extend = false): Patch | undefined {
    const [x, y] = (["x", "y"] as const).map((name): AxisData | undefined => {
      const scale = canvas[name];
      const min = extend ? scale.min : Math.max(scale.min, this[name][0]);
      const max = extend ? scale.max : Math.min(scale.max, this[name][1]);
      if (scale.isLog && this[name][0] < 0)
        canvas.warn(`A logarithmic axis shows only the part of ${name}range above 0.`);
      const [start, end] = [scale.toPixel(min), scale.toPixel(max)];
      return min < max && Math.abs(end - start) > 0.01
        ? { min, max, start, end, isLog: scale.isLog }
        : undefined;
    });
    return x && y && { x, y };
  }

  private spans(log: LogAxes): (Span | undefined)[] {
    return [showableSpan(this.x, log.x), showableSpan(this.y, log.y)];
  }
}
