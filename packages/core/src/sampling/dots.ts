// Finds the points of a curve that no line passes through, as (1, 3) of piecewise(x == 1, 3, x).
import { distance } from "../geometry/rect.ts";
import { exists, type Piece, type Sample, type Span } from "./curve.ts";
import type { Evaluator } from "./evaluator.ts";
import { lastOf } from "./pieces.ts";

/** A point further than this many pixels from the rest of the curve stands alone. */
const APART = 1;
/** The share of a break's place by which its neighbours are taken. */
const NEARBY = 1e-7;
const MOST_DIGITS = 10;
/** More breaks than this leave no room for dots. */
const MOST_BREAKS = 2000;

/** The number with the fewest digits in a span, where a formula is likeliest to make an exception. */
function roundestIn([from, to]: Span): number | undefined {
  if (from <= 0 && to >= 0) return 0;
  for (let digits = 1; digits <= MOST_DIGITS; digits++) {
    const round = Number((from / 2 + to / 2).toPrecision(digits));
    if (round >= from && round <= to) return round;
  }
  return undefined;
}

/** `breaks` are the short spans that the pen has passed over. */
export function findDots(
  evaluator: Evaluator,
  breaks: readonly Span[],
  pieces: readonly Piece[],
  [from, to]: Span,
): Sample[] {
  if (breaks.length > MOST_BREAKS) return [];
  const ends = pieces.flatMap((piece) =>
    piece.some((sample) => distance(sample, piece[0]) > APART) ? [piece[0], lastOf(piece)] : [],
  );
  const places = new Set(breaks.flatMap((span) => roundestIn(span) ?? []));
  return Array.from(places, (t) => evaluator.at(t)).filter((dot) => {
    if (!exists(dot) || !Number.isFinite(dot.dataX + dot.dataY)) return false;
    const step = NEARBY * Math.min(Math.abs(dot.t) || Infinity, to - from);
    const neighbours = [dot.t - step, dot.t + step].map((t) => evaluator.at(t));
    return ![...neighbours, ...ends].some((other) => distance(other, dot) <= APART);
  });
}
