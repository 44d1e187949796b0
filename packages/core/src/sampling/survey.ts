// Finds the extent of a curve before there is a window to draw it in.
import { distance, rect } from "../geometry/rect.ts";
import { hash } from "../numbers/hash.ts";
import { ascending, clamp, countWhile, quantile } from "../numbers/statistics.ts";
import { AxisScale, FAR, type Projection } from "../scales/axis-scale.ts";
import { type Bounds, boundsOf, type Extent, extentOf } from "../scales/bounds.ts";
import type { Mapping, Mappings } from "../scales/mapping.ts";
import {
  type Curve,
  parameterMapping,
  type RealFunction,
  type Sample,
  type Span,
} from "./curve.ts";
import { concatenated } from "./pieces.ts";
import { type Trace, traceCurve } from "./trace.ts";

const FIRST_LOOKS = 120;
const GRAPH_WIDTH = 300;
const EFFORT = 0.3;
/** A piece smaller than this many pixels is a lone point. */
const SPECK = 1e-3;
/** Pixels for the usual values each way from their middle, and for each factor of e beyond. */
const RESOLUTION = 50;
const NEAR = RESOLUTION * Math.asinh(1e4);
/** The body of a curve with poles reaches this many interquartile ranges beyond its quartiles. */
const FENCE = 3;
/** It also reaches the size that a pole has at this share of the range from it. */
const POLE_CLEARANCE = 0.07;
/** A turning point nearer to a pole than this share of the range does not belong to the body. */
const NEAREST_TURN = 0.01;
/** Further from a pole than this share of the range, everything does. */
const LONGEST_BRANCH = 0.15;
/** Branches get this share of the rest of the body to run in, at least. */
const HEADROOM = { graph: 0.2, parametric: 0.6 };

/** One coordinate of a curve, with a view of it that fits every value on a small screen. */
interface Overview extends Projection {
  readonly f: RealFunction;
  /** Its values at evenly spread parameters, in the axis's scale and in order. */
  readonly sorted: readonly number[];
}

/** The extent of a curve. With a pole in range, that of its body. */
export function surveyCurve(curve: Curve, span: Span, mappings: Mappings): Bounds {
  const [from, to] = span;
  const spacing = parameterMapping(curve, mappings.x);
  const looks = Array.from({ length: FIRST_LOOKS }, (_, i) =>
    spacing.between(from, to, (i + hash(1, i)) / FIRST_LOOKS),
  );
  const x = curve.isGraph ? undefined : overviewOf(curve.x, looks, mappings.x);
  const y = overviewOf(curve.y, looks, mappings.y);
  const screen = {
    x: x ?? new AxisScale(from, to, 0, GRAPH_WIDTH, mappings.x),
    y,
    visible: rect(-FAR, -FAR, FAR, FAR),
    near: rect(-NEAR, -NEAR, NEAR, NEAR),
  };
  const { pieces, poles, denseSpans, wasCutShort } = traceCurve(curve, span, screen, {
    effort: EFFORT,
  });
  // A lone point of the domain, as x^x has at −1, should not stretch the window.
  const lines = pieces.filter((piece) =>
    piece.some((sample) => distance(sample, piece[0]) > SPECK),
  );
  const samples = concatenated(lines.length > 0 ? lines : pieces);
  const along = (axis: "x" | "y", overview: Overview): Extent => {
    const values = samples.map((sample) => (axis === "x" ? sample.dataX : sample.dataY));
    const own = poles.filter((pole) => pole.axis === axis);
    if (own.length + denseSpans.length > 0) {
      return bodyExtent(
        overview,
        samples,
        values,
        { poles: own, denseSpans },
        { span, spacing },
        curve.isGraph ? HEADROOM.graph : HEADROOM.parametric,
      );
    }
    const looked = wasCutShort ? overview.sorted.map(overview.mapping.inverse) : [];
    return extentOf([...polishedExtent(overview, samples, values), ...looked]);
  };
  return boundsOf(x ? along("x", x) : graphExtent(samples, span), along("y", y));
}

/** A curve that only lacks its very end, as sin(x)/x does at 0, still spans its range. */
function graphExtent(samples: readonly Sample[], [from, to]: Span): Extent {
  if (samples.length === 0) return [from, to];
  const [first, last] = extentOf(samples.map(({ t }) => t));
  const slack = 1e-4 * (to - from);
  if (last - first < slack) return [from, to];
  return [first - from < slack ? from : first, to - last < slack ? to : last];
}

function overviewOf(f: RealFunction, looks: readonly number[], mapping: Mapping): Overview {
  const scaled = mapping.forward;
  const sorted = ascending(looks.map((t) => scaled(f.at(t))).filter(Number.isFinite));
  const middle = quantile(sorted, 0.5) || 0;
  const usual = quantile(sorted, 0.97) / 2 - quantile(sorted, 0.03) / 2 || 0;
  const whole = quantile(sorted, 1) / 2 - quantile(sorted, 0) / 2 || 0;
  const spread = Math.max(usual, 1e-6 * whole, 1e-12 * Math.abs(middle)) || 1e-30;
  function toPixel(value: number): number {
    const pixel = RESOLUTION * Math.asinh((scaled(value) - middle) / spread);
    return Math.abs(pixel) === Infinity ? Math.sign(pixel) * 800 * RESOLUTION : pixel;
  }
  return { f, sorted, mapping, toPixel };
}

function showableExtent(values: readonly number[], { floor }: Mapping): Extent {
  return extentOf(values.filter((value) => value > floor));
}

/** The samples are within a fraction of a pixel of the extremes; a short search gets the last digits. */
function polishedExtent(
  { f, mapping }: Overview,
  samples: readonly Sample[],
  values: readonly number[],
): Extent {
  const [lo, hi] = showableExtent(values, mapping);
  if (!(lo < hi)) return [lo, hi];

  function polish(extreme: number, sign: number): number {
    const index = values.indexOf(extreme);
    let best = extreme;
    let place = samples[index].t;
    const before = samples[Math.max(0, index - 1)].t;
    const after = samples[Math.min(samples.length - 1, index + 1)].t;
    for (let step = (after - before) / 4; step > (after - before) / 4000; step /= 2) {
      for (const t of [place - step, place + step].filter((t) => t > before && t < after)) {
        const value = f.at(t);
        const isModest =
          Math.abs(value - extreme) <
          0.01 * (mapping.isUniform ? hi - lo : mapping.rateAt(extreme));
        if (sign * value > sign * best && isModest) [best, place] = [value, t];
      }
    }
    return best;
  }
  return [polish(lo, -1), polish(hi, 1)];
}

/** Leaves out the branches that run from Tukey's far fences to a pole, and keeps all else. */
function bodyExtent(
  { sorted, mapping }: Overview,
  samples: readonly Sample[],
  values: readonly number[],
  { poles, denseSpans }: Pick<Trace, "poles" | "denseSpans">,
  range: { readonly span: Span; readonly spacing: Mapping },
  headroom: number,
): Extent {
  const [first, last] = range.span;
  /** The range's length, at the scale that its axis has here. */
  const lengthAt = (t: number): number =>
    range.spacing.rateAt(t) * range.spacing.distance(first, last);
  const [lower, middle, upper] = [0.25, 0.5, 0.75].map((share) => quantile(sorted, share) || 0);
  const reach = Math.max(0, ...poles.map((pole) => pole.sizeAt(POLE_CLEARANCE * lengthAt(pole.t))));
  const poleReach = Number.isFinite(reach) && mapping.isUniform ? reach : 0;
  const unscaled = mapping.inverse;
  const floor = unscaled(Math.min(lower - FENCE * (upper - lower), middle - poleReach));
  const ceiling = unscaled(Math.max(upper + FENCE * (upper - lower), middle + poleReach));

  const body = [...values];
  const isBeyond = (i: number): boolean => values[i] < floor || values[i] > ceiling;

  /** A branch ends where it comes within the fences, or turns back well away from its pole. */
  function dropBranch(pole: number, start: number, step: 1 | -1): void {
    for (let i = start; isBeyond(i); i += step) {
      const turnsBack =
        values[i] > ceiling ? values[i + step] > values[i] : values[i + step] < values[i];
      if (
        Math.abs(samples[i].t - pole) >
        (turnsBack ? NEAREST_TURN : LONGEST_BRANCH) * lengthAt(pole)
      )
        return;
      body[i] = NaN;
    }
  }
  const directions = new Set<number>();
  for (const { t, signs } of poles) {
    const after = countWhile(samples, (sample) => sample.t < t);
    dropBranch(t, after - 1, -1);
    dropBranch(t, after, 1);
    // A pole at an end of the range has one branch in it.
    if (t > first + 1e-7 * lengthAt(t)) directions.add(signs[0]);
    if (t < last - 1e-7 * lengthAt(t)) directions.add(signs[1]);
  }
  for (const [from, to] of denseSpans) {
    const margin = NEAREST_TURN * lengthAt(from);
    const start = countWhile(samples, ({ t }) => t < from - margin);
    for (let i = start; samples[i]?.t <= to + margin; i++) {
      if (isBeyond(i)) body[i] = clamp(values[i], floor, ceiling);
    }
  }
  const [lo, hi] = showableExtent(body, mapping);
  const room = mapping.isUniform ? headroom * (hi - lo) : 0;
  return extentOf([
    lo,
    hi,
    directions.has(-1) ? Math.min(floor, lo - room) : NaN,
    directions.has(1) ? Math.max(ceiling, hi + room) : NaN,
  ]);
}
