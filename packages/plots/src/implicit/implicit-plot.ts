import {
  BLUE,
  faded,
  type Patch,
  PlotError,
  quote,
  type Rgba,
  type SceneItem,
  type Stroke,
} from "@claryplot/core";
import { type Expression, type FieldSource, isCondition, printFormula } from "@claryplot/formula";
import { defineKind, type Layer, strokeOf, type Styling, type Viewport } from "@claryplot/figure";
import { implicitKernel, regionKernel, taskOf } from "@claryplot/compute";
import { Plane } from "../shared/plane.ts";
import { linesProbe } from "../shared/probes.ts";
import { labelsOf, legendEntries, ownColor } from "../shared/style-options.ts";
import { brief } from "../shared/wording.ts";
import { differenceOf } from "./conditions.ts";
import { IMPLICIT_READERS } from "./implicit-options.ts";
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

export const implicitPlotKind = /* @__PURE__ */ defineKind({
  name: "implicitPlot",
  isSeries: true,
  parameters: ["f", "xrange", "yrange"],
  readers: IMPLICIT_READERS,
  defaults: { alpha: 1, contours: 0, fill: false, linewidth: LINE_WIDTH, linestyle: "solid" },
  implied: { plotPoints: USUAL_POINTS, color: "blue", fillcolor: "blue", legendLabel: null },
  show: { aspectRatio: 1, axes: false, frame: true },
  build({ args, options, params }) {
    const plane = new Plane(args, params);
    const f = plane.readFunction(refusingVerdicts(args[0]), "f", "relation");
    if (f.expression) sidesSubtracted(f.expression);
    const {
      alpha,
      cmap,
      contours: levels,
      fill,
      fillcolor,
      linestyle,
      linewidth,
      thickness = linewidth,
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
      const width = thickness[index % thickness.length];
      return strokeOf(colorOf(styling, index), width, linestyle[index % linestyle.length]);
    }

    function fillColor(styling: Styling): Rgba {
      return faded(fillcolor ?? styling.wash(styling.automatic(BLUE), alpha), alpha);
    }

    function drawFill(viewport: Viewport, patch: Patch, source: FieldSource): SceneItem[] {
      const subject = { condition: { type: "<", difference: source }, hasBorder: false } as const;
      const region = viewport.compute(
        fillTask,
        { ...fineSampling(patch, [source], options, USUAL_POINTS), ...subject },
        { ...roughSampling(patch, [source]), ...subject },
      );
      if (!region) return [];
      warnOfShortfalls(viewport, [f], region);
      return insideItems(region, fillColor(viewport));
    }

    function drawCurves(viewport: Viewport, patch: Patch, source: FieldSource): SceneItem[] {
      const passes = levels.map(() => source);
      const curves = viewport.compute(
        curvesTask,
        { ...fineSampling(patch, passes, options, USUAL_POINTS), source, levels },
        { ...roughSampling(patch, passes), source, levels },
      );
      if (!curves) return [];
      warnOfShortfalls(viewport, [f], curves);
      return curves.levels.flatMap((level, index) => [
        ...fillItems(level.plateaus, colorOf(viewport, index)),
        ...strokeItems(level, strokeFor(viewport, index)),
      ]);
    }

    function draw(viewport: Viewport): Layer[] {
      const source = toDifference(f.source());
      const patch = plane.visiblePatch(viewport, options.extend);
      if (!patch) return [];
      const inside = fill ? drawFill(viewport, patch, source) : [];
      const items = drawCurves(viewport, patch, source);
      const identity = { label: options.legendLabel ?? f.phrase, color: colorOf(viewport, 0) };
      return [
        { zorder: zorder ?? 1, items: inside },
        {
          zorder: zorder ?? 2,
          items,
          probe: linesProbe(items, identity, viewport),
          labels: labelsOf(options.label, { at: "end", color: identity.color }),
        },
      ];
    }

    const isPlain = levels.length === 1 && levels[0] === 0;
    const atLevels = isPlain ? "" : ` at the levels ${levels.map(brief).join(", ")}`;
    return [
      {
        hasLabels: Boolean(options.label),
        variables: plane.variables,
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
