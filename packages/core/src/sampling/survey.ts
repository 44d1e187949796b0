// Finds the extent of a curve before there is a window to draw it in.
import { distance, rect } from "../geometry/rect.ts";
import { hash } from "../numbers/hash.ts";
import { ascending, quantile } from "../numbers/statistics.ts";
import { AxisScale, FAR } from "../scales/axis-scale.ts";
import { type Bounds, boundsOf, type Extent, extentOf } from "../scales/bounds.ts";
import type { Mapping, Mappings } from "../scales/mapping.ts";
import { bodyExtent, type Overview, showableExtent } from "./body.ts";
import {
  type Curve,
  parameterMapping,
  type RealFunction,
  type Sample,
  type Span,
} from "./curve.ts";
import { concatenated, lastOf } from "./pieces.ts";
import { traceCurve } from "./trace.ts";

const FIRST_LOOKS = 120;
const GRAPH_WIDTH = 300;
const EFFORT = 0.3;
/** A piece smaller than this many pixels is a lone point. */
const SPECK = 1e-3;
/** Pixels for the usual values each way from their middle, and for each factor of e beyond. */
const RESOLUTION = 50;
const NEAR = RESOLUTION * Math.asinh(1e4);
/** Branches get this share of the rest of the body to run in, at least. */
const HEADROOM = { graph: 0.2, parametric: 0.6 };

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
  const { pieces, dots, poles, denseSpans, wasCutShort, isNoisy } = traceCurve(
    curve,
    span,
    screen,
    {
      effort: EFFORT,
    },
  );
  // A lone point of the domain, as x^x has at −1, should not stretch the window.
  const lines = pieces.filter((piece) =>
    piece.some((sample) => distance(sample, piece[0]) > SPECK),
  );
  const samples = concatenated(lines.length > 0 ? lines : pieces);
  const isAmidLines = ({ t }: Sample): boolean =>
    lines.some(
      (piece) => piece[0].t <= t + 1e-6 * (to - from) && lastOf(piece).t >= t - 1e-6 * (to - from),
    );
  const exceptions = lines.length > 0 ? dots.filter(isAmidLines) : dots;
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
    const alone = exceptions.map((dot) => (axis === "x" ? dot.dataX : dot.dataY));
    return extentOf([...polishedExtent(overview, samples, values), ...looked, ...alone]);
  };
  return boundsOf(x ? along("x", x) : graphExtent(isNoisy ? [] : samples, span), along("y", y));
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
