import { type Mapping, PlotError, quote, type Span } from "@claryplot/core";
import { isFormula } from "@claryplot/formula";
import {
  type AxisName,
  type Coordinate,
  followsParams,
  LEAST_RELATIVE_SPAN,
  NoValue,
  readCoordinate,
  readName,
  readNumber,
} from "@claryplot/figure";

/** `[min, max]`, or `["t", min, max]` to name the variable. An end may be a formula such as `"2*pi"`. */
export type RangeLike = readonly Coordinate[];

export interface Range {
  readonly variable: string | undefined;
  /** In ascending order, however it was given. */
  readonly span: Span;
}

/** Its ends may be times if it lies along an `axis`. */
export function readRange(value: unknown, name: string, axis?: AxisName): Range {
  const fault = (problem: string, cause?: unknown): PlotError =>
    new PlotError("invalid-range", `${name} is ${quote(value)}. ${problem}`, { cause });
  const isShaped =
    Array.isArray(value) &&
    (value.length === 2 || (value.length === 3 && typeof value[0] === "string"));
  if (!isShaped) throw fault('Give [min, max], or ["x", min, max].');
  const owner = name.replace(/^The /, "the ");
  const variable = value.length === 3 ? readName(value[0], `The variable of ${owner}`) : undefined;
  const ends = Array.from(value.slice(-2), (end: unknown, i) => {
    if (!isFormula(end) && !(end instanceof Date) && !Number.isFinite(end))
      throw fault("Give finite numbers as its ends.");
    return (axis ? readCoordinate : readNumber)(
      end,
      `The ${i === 0 ? "first" : "second"} end of ${owner}`,
      axis,
    );
  });
  const [min, max] = ends.toSorted((a, b) => a - b);
  const isEmpty = max - min <= LEAST_RELATIVE_SPAN * Math.max(-min, max);
  if (isEmpty && value.slice(-2).some(followsParams)) throw new NoValue();
  if (min === max) throw fault("It is empty: give two different ends.");
  if (max - min === Infinity) throw fault("It is too wide for doubles: bring its ends closer.");
  if (max - min <= LEAST_RELATIVE_SPAN * Math.max(-min, max))
    throw fault("It is too narrow for doubles: move its ends apart.");
  return { variable, span: [min, max] };
}

/** How far below its end a log axis takes a range that starts at 0 or less. */
const LOG_DEPTH = 1e-3;

/** A range, less what a log axis cannot show. Undefined if nothing is left. */
export function showableSpan(span: Span, { floor }: Mapping): Span | undefined {
  const [from, to] = span;
  if (from > floor) return span;
  return to > floor ? [LOG_DEPTH * to, to] : undefined;
}
