import { implicitKernel, regionKernel, taskOf } from "@claryplot/compute";
import {
  BLUE,
  type Canvas,
  type Expression,
  faded,
  type FieldSource,
  isCondition,
  type Layer,
  linesProbe,
  parseFormula,
  type Patch,
  PlotError,
  printFormula,
  quote,
  readSettings,
  type Rgba,
  type SceneItem,
  type Stroke,
  strokeOf,
  type Styling,
} from "@claryplot/core";
import { type Constructor, defineConstructor } from "../../figure/constructor.ts";
import type { RangeLike } from "../../input/range.ts";
import { legendEntries, ownColor } from "../../input/style-options.ts";
import { type FieldLike, Plane } from "../../plane/plane.ts";
import { brief } from "../project.ts";
import { differenceOf } from "./conditions.ts";
import { IMPLICIT_READERS, type ImplicitPlotOptions } from "./implicit-options.ts";
import { fillItems, insideItems, LINE_WIDTH, strokeItems } from "./paint.ts";
import { fineSampling, roughSampling, warnOfShortfalls } from "./sampling.ts";

const USUAL_POINTS = 150;
const curvesTask = /* @__PURE__ */ taskOf(implicitKernel);
const fillTask = /* @__PURE__ */ taskOf(regionKernel);

/** An equation as the difference of its sides. Any other condition is refused. */
function sidesSubtracted(expression: Expression): Expression {
  if (!isCondition(expression)) return expression;
  if (expression.type === "call" && expression.name === "==")
    return differenceOf(expression.args[0], expression.args[1]);
  const cure = 'Give one equation, such as "x^2 + y^2 == 1", or draw it with regionPlot.';
  throw new PlotError(
    "invalid-argument",
    `f is the condition ${quote(printFormula(expression))}. ${cure}`,
  );
}

function toDifference(source: FieldSource): FieldSource {
  if (typeof source === "function") return source;
  return { ...source, expression: sidesSubtracted(source.expression) };
}

/** A function that answers true or false has no zeros to trace, which deserves a word. */
function refusingVerdicts(value: unknown): unknown {
  if (typeof value !== "function") return value;
  const f = value as (x: number, y: number) => unknown;
  function checked(x: number, y: number): unknown {
    const result = f(x, y);
    if (typeof result !== "boolean") return result;
    throw new Error(`${result} is not a number. Return a difference, or use regionPlot.`);
  }
  return Object.defineProperty(checked, "name", { value: f.name });
}

/** The curve on which an equation holds, or on which a function is zero. */
export const implicitPlot: Constructor<
  [f: FieldLike, xrange: RangeLike, yrange: RangeLike],
  ImplicitPlotOptions
> = defineConstructor({
  name: "implicitPlot",
  parameters: ["f", "xrange", "yrange"],
  readers: IMPLICIT_READERS,
  defaults: { alpha: 1, contours: 0, fill: false, linewidth: LINE_WIDTH, linestyle: "solid" },
  implied: { plotPoints: USUAL_POINTS, color: "blue", fillcolor: "blue", legendLabel: null },
  show: { aspectRatio: 1, axes: false, frame: true },
  build({ args, options, show }) {
    const plane = new Plane(args[1], args[2], show);
    const f = plane.readFunction(refusingVerdicts(args[0]), "f", false);
    if (typeof args[0] === "string") {
      const params = [...(readSettings(show).params?.keys() ?? [])];
      sidesSubtracted(parseFormula(args[0], { variables: plane.variables, params }));
    }
    const {
      alpha,
      cmap,
      contours: levels,
      fill,
      fillcolor,
      linestyle,
      linewidth,
      zorder,
    } = options;
    const own = ownColor(options);
    if (own && cmap) {
      const cure = "Give color for one colour, or cmap for one to each level.";
      throw new PlotError("invalid-option", `Both color and cmap are given. ${cure}`);
    }

    function colorOf(styling: Styling, index: number): Rgba {
      const share = (levels[index] - levels[0]) / (levels[levels.length - 1] - levels[0] || 1);
      return faded(cmap?.rgbaAt(share) ?? own ?? styling.automatic(BLUE), alpha);
    }

    function strokeFor(styling: Styling, index: number): Stroke | undefined {
      const width = linewidth[index % linewidth.length];
      return strokeOf(colorOf(styling, index), width, linestyle[index % linestyle.length]);
    }

    function fillColor(styling: Styling): Rgba {
      return faded(fillcolor ?? styling.automatic(BLUE), alpha);
    }

    function drawFill(canvas: Canvas, patch: Patch, source: FieldSource): SceneItem[] {
      const subject = { condition: { type: "<", difference: source }, hasBorder: false } as const;
      const region = canvas.compute(
        fillTask,
        { ...fineSampling(patch, [source], options, USUAL_POINTS), ...subject },
        { ...roughSampling(patch, [source]), ...subject },
      );
      if (!region) return [];
      warnOfShortfalls(canvas, [f], region);
      return insideItems(region, fillColor(canvas));
    }

    function drawCurves(canvas: Canvas, patch: Patch, source: FieldSource): SceneItem[] {
      const passes = levels.map(() => source);
      const curves = canvas.compute(
        curvesTask,
        { ...fineSampling(patch, passes, options, USUAL_POINTS), source, levels },
        { ...roughSampling(patch, passes), source, levels },
      );
      if (!curves) return [];
      warnOfShortfalls(canvas, [f], curves);
      return curves.levels.flatMap((level, index) => [
        ...fillItems(level.plateaus, colorOf(canvas, index)),
        ...strokeItems(level, strokeFor(canvas, index)),
      ]);
    }

    function draw(canvas: Canvas): Layer[] {
      const source = toDifference(f.source(canvas.params));
      const patch = plane.visiblePatch(canvas, options.extend);
      if (!patch) return [];
      const inside = fill ? drawFill(canvas, patch, source) : [];
      const items = drawCurves(canvas, patch, source);
      const identity = { label: options.legendLabel ?? f.phrase, color: colorOf(canvas, 0) };
      return [
        { zorder: zorder ?? 1, items: inside },
        { zorder: zorder ?? 2, items, probe: linesProbe(items, identity, canvas) },
      ];
    }

    const isPlain = levels.length === 1 && levels[0] === 0;
    const atLevels = isPlain ? "" : ` at the levels ${levels.map(brief).join(", ")}`;
    return [
      {
        paletteColors: !(own ?? cmap) || (fill && !fillcolor) ? 1 : 0,
        describe: () => `Implicit curve of ${f.phrase}${atLevels}, ${plane.phrase}`,
        bounds: (context) => plane.bounds(context),
        legend(styling) {
          const stroke = strokeFor(styling, 0);
          const sample = fill ? { patch: { fill: fillColor(styling), stroke } } : { line: stroke };
          return legendEntries(options, sample);
        },
        draw,
      },
    ];
  },
});
