import { holdsPoint } from "../geometry/rect.ts";
import { hash } from "../numbers/hash.ts";
import type { Curve, Piece, Sample, Span } from "./curve.ts";
import { findDots } from "./dots.ts";
import { Evaluator, type Screen } from "./evaluator.ts";
import { findPoles, type Pole } from "./poles.ts";
import { THIN } from "./smooth.ts";
import { Tracer } from "./tracer.ts";

export interface Trace {
  readonly pieces: readonly Piece[];
  /** Points that stand alone. */
  readonly dots: readonly Sample[];
  readonly poles: readonly Pole[];
  /** Stretches with more poles than can be told apart. */
  readonly denseSpans: readonly Span[];
  /** Whether the cap on work left some detail out. */
  readonly wasCutShort: boolean;
  /** Whether rounding errors show in the picture. */
  readonly isNoisy: boolean;
}

/** The cap on one curve's work: in evaluations, and in the time of one sine. */
const MOST_EVALUATIONS = { graph: 2e6, parametric: 6e5 };
const MOST_SINES = 4e7;
const PARAMETRIC_COLUMNS = 2048;
const COLUMNS_PER_STEP = 14;
const NOISY_STRETCHES = 8;
const RUIN_STRIDE = 6;

export interface TraceOptions {
  /** The parameters to start from. */
  readonly grid?: readonly number[];
  /** The share of the usual cap on work to allow. */
  readonly effort?: number;
}

/** Samples a curve until it is true to the pixel. */
export function traceCurve(
  curve: Curve,
  span: Span,
  screen: Screen,
  { grid, effort = 1 }: TraceOptions = {},
): Trace {
  const evaluator = new Evaluator(curve, screen);
  const [from, to] = span;
  const pixelOf = (t: number): number => (curve.isGraph ? screen.x.toPixel(t) : t);
  const extent = Math.abs(pixelOf(to) - pixelOf(from));
  const columns = curve.isGraph ? extent / THIN : PARAMETRIC_COLUMNS;
  const starts = grid ? givenStarts(evaluator, span, grid) : ownStarts(evaluator, span, columns);

  const most = MOST_EVALUATIONS[curve.isGraph ? "graph" : "parametric"];
  const cost = Math.max(...span.map((t) => curve.x.costAt(t) + curve.y.costAt(t)));
  const budget = effort * Math.min(most, MOST_SINES / cost);
  const tracer = new Tracer(evaluator, budget / columns);
  const ruined = ruinedAmong(starts, evaluator);
  // If next to nothing would be left, the noise itself tells more than a blank.
  const isSkipped = (start: Sample): boolean =>
    ruined.has(start) && (ruined.size < 0.75 * starts.length || !Number.isFinite(start.dataY));
  // Each step is sure of a share of half the budget, and may draw on what is left of the whole.
  for (let i = 1; i < starts.length; i++) {
    const share = Math.abs(pixelOf(starts[i].t) - pixelOf(starts[i - 1].t)) / extent;
    tracer.workLimit =
      evaluator.work + Math.max((share * budget) / 2, (budget - evaluator.work) / 4);
    if (isSkipped(starts[i - 1]) || isSkipped(starts[i])) tracer.pen.lift();
    else tracer.follow(starts[i - 1], starts[i], share * columns);
  }
  // Rounding may put a pole, such as that of sec at π/2, just beyond the end of the range.
  const [first, last] = [starts[0], starts[starts.length - 1]].map((end): Span[] =>
    holdsPoint(screen.near, end.x, end.y) || ruined.has(end) ? [] : [[end.t, end.t]],
  );
  const suspects = [...first, ...tracer.suspects, ...last];
  const { pieces } = tracer.pen;
  const poles = findPoles(curve, screen, suspects, span);
  const isAtPole = ({ t }: Sample): boolean =>
    poles.some((pole) => Math.abs(pole.t - t) < 1e-7 * (to - from));
  const dots = evaluator.hasIntervals ? findDots(evaluator, tracer.breaks, pieces, span) : [];
  return {
    pieces,
    dots: dots.filter((dot) => !isAtPole(dot)),
    poles,
    denseSpans: tracer.denseSpans,
    wasCutShort: tracer.wasCutShort,
    isNoisy: ruined.size > 0 || tracer.noisyStretches >= NOISY_STRETCHES,
  };
}

/** The starts in stretches where rounding has left nothing worth drawing. Few are looked at unless one is. */
function ruinedAmong(starts: readonly Sample[], evaluator: Evaluator): Set<Sample> {
  const isRuined = (i: number): boolean =>
    i >= 0 && i < starts.length && evaluator.isRuined(starts[i]);
  if (!starts.some((_, i) => i % RUIN_STRIDE === 1 && isRuined(i))) return new Set();
  // One alone is a zero or a hole.
  const ruined = starts.filter((_, i) => isRuined(i) && (isRuined(i - 1) || isRuined(i + 1)));
  return new Set(ruined);
}

/** Uneven steps keep in time with no wave, and land on no round number where a formula may fail. */
function ownStarts(evaluator: Evaluator, [from, to]: Span, columns: number): Sample[] {
  const steps = Math.max(1, Math.ceil(columns / COLUMNS_PER_STEP));
  const inner = Array.from({ length: steps - 1 }, (_, i) => (i + 0.93 + 0.14 * hash(0, i)) / steps);
  const parameters = [0, ...inner, 1].map((share) => evaluator.parameter(from, to, share));
  return [...new Set(parameters)].map((t) => evaluator.at(t));
}

function givenStarts(evaluator: Evaluator, [from, to]: Span, grid: readonly number[]): Sample[] {
  const inner = grid.filter((t) => t > from && t < to).map((t) => evaluator.at(t));
  return [
    evaluator.at(from),
    ...inner.filter((sample) => !evaluator.isNoise(sample)),
    evaluator.at(to),
  ];
}
