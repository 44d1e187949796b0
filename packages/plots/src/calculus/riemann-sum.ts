import {
  BLUE,
  boundsOfPoints,
  clamp,
  type ColorLike,
  faded,
  interpolate,
  intervals as R,
  type Paint,
  paintRings,
  readColor,
  type RealFunction,
  solid,
  type Span,
} from "@claryplot/core";
import { inferVariable, isFormula } from "@claryplot/formula";
import {
  type Constant,
  defineKind,
  integerFrom,
  NoValue,
  oneOf,
  type ReadersFor,
  readPointSize,
  type Styling,
} from "@claryplot/figure";
import { GRAPH } from "../curves/form.ts";
import { NO_LEGEND } from "../shapes/outline.ts";
import { functionOf, readFunction } from "../shared/functions.ts";
import { pixelOrBeyond } from "../shared/project.ts";
import { readRange } from "../shared/range.ts";
import {
  legendEntries,
  ownColor,
  STYLE_READERS,
  type StyleOptions,
} from "../shared/style-options.ts";
import { brief, counted } from "../shared/wording.ts";

const RULES = ["left", "right", "midpoint", "trapezoid", "upper", "lower"] as const;

/** The options of `riemannSum`. */
export interface RiemannSumOptions extends StyleOptions {
  /** The number of strips, up to 100,000. Defaults to 10. */
  readonly n?: Constant;
  /** What gives each strip its height. Defaults to "left". */
  readonly rule?: (typeof RULES)[number];
  /** The colour of the outlines. Defaults to that of the strips, which are a tint of it. */
  readonly edgecolor?: ColorLike;
  /** The outlines' width, in points. Defaults to 0.8, or less on narrow strips. */
  readonly thickness?: number;
}

const READERS = {
  ...STYLE_READERS,
  n: integerFrom(0, 100_000),
  rule: oneOf(...RULES),
  edgecolor: readColor,
  thickness: readPointSize,
} satisfies ReadersFor<RiemannSumOptions>;

const TINT = 0.25;
const THICKNESS = 0.8;
/** For the extremes of all the strips: the samples to start from, and the most further steps. */
const SEARCH = { samples: 600, steps: 20_000 };

/** The greatest value of `side` times f. Samples find most, and intervals what lies between them. */
function extremeOf(f: RealFunction, [from, to]: Span, side: number, strips: number): number {
  const count = Math.ceil(SEARCH.samples / strips) + 1;
  let [best, bestAt] = [-Infinity, from];
  function look(t: number): void {
    const value = side * f.at(t);
    if (value > best) [best, bestAt] = [value, t];
  }
  for (let i = 0; i <= count; i++) look(interpolate(from, to, i / count));

  const queue: Span[] = f.over ? [[from, to]] : [];
  for (let i = 0; i < Math.min(queue.length, SEARCH.steps / strips + 4); i++) {
    const [lo, hi] = queue[i];
    const range = f.over?.(lo, hi) ?? R.EMPTY;
    const top = side > 0 ? range.hi : -range.lo;
    if (top <= best || (range.grade === R.GENTLE && hi - lo <= (to - from) / count)) continue;
    const middle = lo / 2 + hi / 2;
    if (middle === lo || middle === hi) {
      if (top === Infinity && best > 1e12) return NaN;
      continue;
    }
    look(middle);
    queue.push([lo, middle], [middle, hi]);
  }
  for (let step = (to - from) / count / 2; step > 1e-7 * (to - from); step /= 2)
    for (const t of [bestAt - step, bestAt + step]) look(clamp(t, from, to));
  return side * best;
}

export const riemannSumKind = /* @__PURE__ */ defineKind({
  name: "riemannSum",
  parameters: ["f", "range"],
  readers: READERS,
  defaults: { alpha: 1, n: 10, rule: "left", zorder: 1 },
  implied: { rgbcolor: [0, 0, 1], ...NO_LEGEND },
  build({ args, options, params }) {
    const { n, rule, alpha, zorder } = options;
    const given = readFunction(args[0], "The function");
    const { span, variable = inferVariable([given].filter(isFormula), params, GRAPH.variables) } =
      readRange(args[1], "The range", "x");
    const { phrase, bind } = functionOf(given, variable, params);
    const f = bind();
    if (n === 0) throw new NoValue();

    function heightsOn(left: number, right: number): number[] {
      if (rule === "trapezoid") return [f.at(left), f.at(right)];
      const height =
        rule === "upper" || rule === "lower"
          ? extremeOf(f, [left, right], rule === "upper" ? 1 : -1, n)
          : f.at({ left, right, midpoint: (left + right) / 2 }[rule]);
      return [height, height];
    }
    const all = Array.from({ length: n }, (_, i) => {
      const [left, right] = [i, i + 1].map((k) => interpolate(...span, k / n));
      return { xs: [left, left, right, right], ys: [0, ...heightsOn(left, right), 0] };
    });
    const strips = all.filter(({ ys }) => ys.every(Number.isFinite));
    const total = all.reduce((sum, { xs, ys }) => sum + ((xs[2] - xs[0]) * (ys[1] + ys[2])) / 2, 0);
    const [xdata, ydata] = [strips.flatMap(({ xs }) => xs), strips.flatMap(({ ys }) => ys)];
    const own = ownColor(options);

    function look(styling: Styling, stripWidth = Infinity): Paint {
      const color = own ?? styling.automatic(BLUE);
      const stroke = solid(
        faded(options.edgecolor ?? color, alpha),
        options.thickness ?? Math.min(THICKNESS, stripWidth / 8),
      );
      return { fill: faded(color, TINT * alpha), stroke: stroke && { ...stroke, join: "miter" } };
    }

    return [
      {
        xdata,
        ydata,
        variables: [variable, "y"],
        paletteColors: own ? 0 : 1,
        isMark: options.legendLabel === undefined,
        warnings:
          strips.length < n
            ? [
                `${phrase} has no finite height on ${counted(n - strips.length, "strip")} of its Riemann sum. Try another rule or range.`,
              ]
            : undefined,
        describe: () =>
          `Riemann sum of ${phrase} from ${brief(span[0])} to ${brief(span[1])}, by the ${rule} rule with ${counted(n, "strip")}${Number.isFinite(total) ? `: ${brief(total)}` : ""}`,
        bounds: ({ mappings }) => boundsOfPoints(xdata, ydata, mappings),
        legend: (styling) => legendEntries(options, { patch: look(styling) }),
        draw(viewport) {
          const { x, y, area } = viewport;
          const rings = strips.map(({ xs, ys }) =>
            xs.flatMap((across, i) => [pixelOrBeyond(x, across), pixelOrBeyond(y, ys[i])]),
          );
          const stripWidth = Math.abs(pixelOrBeyond(x, span[1]) - pixelOrBeyond(x, span[0])) / n;
          return [{ zorder, items: paintRings(rings, look(viewport, stripWidth), area) }];
        },
      },
    ];
  },
});
