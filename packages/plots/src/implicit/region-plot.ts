import {
  BLACK,
  BLUE,
  type ColorLike,
  faded,
  type Patch,
  PlotError,
  readColor,
  type Rgba,
  type Stroke,
} from "@claryplot/core";
import {
  type DashName,
  defineKind,
  isList,
  itemsOf,
  type Layer,
  readDash,
  type ReadersFor,
  readPointSize,
  strokeOf,
  type Styling,
  type Viewport,
} from "@claryplot/figure";
import { type Region, regionKernel, taskOf } from "@claryplot/compute";
import { Plane, type PlaneFunction } from "../shared/plane.ts";
import { legendEntries, type LegendLabelOptions, SERIES_READERS } from "../shared/style-options.ts";
import { allOf, readCondition } from "./conditions.ts";
import { insideItems, LINE_WIDTH, outsideItems, strokeItems } from "./paint.ts";
import {
  fineSampling,
  type ImplicitSamplingOptions,
  roughSampling,
  SAMPLING_READERS,
  warnOfShortfalls,
} from "./sampling.ts";

/** The options of `regionPlot`. */
export interface RegionPlotOptions extends ImplicitSamplingOptions, LegendLabelOptions {
  /** The colour inside the region. Defaults to blue. */
  readonly incol?: ColorLike;
  /** The colour of the rest of the ranges. Defaults to none. */
  readonly outcol?: ColorLike;
  /** The border's colour. There is a border if any of its three options is given, and it defaults to black. */
  readonly bordercol?: ColorLike;
  /** The border's dashes. Defaults to "solid". */
  readonly borderstyle?: DashName;
  /** The border's width, in points. Defaults to 1.5. */
  readonly borderwidth?: number;
  /** The opacity of `incol` and `outcol`, from 0 to 1. Defaults to 1. */
  readonly alpha?: number;
  /** Higher layers are painted later. By default the fills lie at 1 and the border at 2. */
  readonly zorder?: number;
  /** Whether it is drawn: a condition on the parameters, such as "a > 0". Defaults to true. */
  readonly visible?: boolean | string;
}

const READERS = {
  ...SAMPLING_READERS,
  ...SERIES_READERS,
  incol: readColor,
  outcol: readColor,
  bordercol: readColor,
  borderstyle: readDash,
  borderwidth: readPointSize,
} satisfies ReadersFor<RegionPlotOptions>;

const USUAL_POINTS = 100;
const MOST_CONDITIONS = 1000;
const task = /* @__PURE__ */ taskOf(regionKernel);

function readConditions(plane: Plane, value: unknown): PlaneFunction[] {
  if (!isList(value)) return [readCondition(plane, value, "f")];
  const items = itemsOf(value, "f", MOST_CONDITIONS);
  if (items.length > 0)
    return Array.from(items, (item, i) => readCondition(plane, item, `f[${i}]`));
  throw new PlotError("invalid-argument", 'f is an empty list. Give a condition, such as "y < x".');
}

export const regionPlotKind = /* @__PURE__ */ defineKind({
  name: "regionPlot",
  parameters: ["f", "xrange", "yrange"],
  readers: READERS,
  defaults: { alpha: 1 },
  implied: {
    plotPoints: USUAL_POINTS,
    incol: "blue",
    outcol: null,
    bordercol: null,
    borderstyle: null,
    borderwidth: null,
    legendLabel: null,
  },
  show: { aspectRatio: 1 },
  build({ args, options, params }) {
    const plane = new Plane(args, params);
    const conditions = readConditions(plane, args[0]);
    const { alpha, incol, outcol, bordercol, borderstyle, borderwidth, zorder } = options;
    const hasBorder = [bordercol, borderstyle, borderwidth].some((given) => given !== undefined);
    const phrase = conditions.map((condition) => condition.phrase).join(" and ");

    function insideColor(styling: Styling): Rgba {
      return faded(incol ?? styling.wash(styling.automatic(BLUE), alpha), alpha);
    }

    function borderStroke(styling: Styling): Stroke | undefined {
      if (!hasBorder) return undefined;
      return strokeOf(bordercol ?? styling.ink(BLACK), borderwidth ?? LINE_WIDTH, borderstyle);
    }

    function paint(viewport: Viewport, patch: Patch, region: Region): Layer[] {
      const color = insideColor(viewport);
      const border = borderStroke(viewport);
      // Under an opaque inside the outside needs no hole, whose rim would show as a pale seam.
      const holes = color.a < 1 ? region.rings : undefined;
      const outside = outcol ? outsideItems(patch, faded(outcol, alpha), holes) : [];
      const lines = border
        ? strokeItems(region.border, border)
        : strokeItems(region.curves, strokeOf(color, LINE_WIDTH));
      return [
        { zorder: zorder ?? 1, items: [...outside, ...insideItems(region, color)] },
        { zorder: zorder ?? 2, items: lines },
      ];
    }

    function isWhole({ x, y }: Patch): boolean {
      return (
        x.min <= plane.x[0] && x.max >= plane.x[1] && y.min <= plane.y[0] && y.max >= plane.y[1]
      );
    }

    function draw(viewport: Viewport): Layer[] {
      const condition = allOf(conditions);
      const patch = plane.visiblePatch(viewport, options.extend);
      if (!patch) return [];
      const sources = conditions.map((part) => part.source());
      const region = viewport.compute(
        task,
        { ...fineSampling(patch, sources, options, USUAL_POINTS), condition, hasBorder },
        { ...roughSampling(patch, sources), condition, hasBorder },
      );
      if (!region) return [];
      warnOfShortfalls(viewport, conditions, region);
      const layers = paint(viewport, patch, region);
      const isBlank = layers.every(({ items }) => items.length === 0);
      const isExplained = conditions.some((part) => part.fault() !== undefined);
      if (
        isBlank &&
        !isExplained &&
        isWhole(patch) &&
        sources.some((source) => typeof source === "function")
      ) {
        viewport.warn(
          `The region where ${phrase} holds is empty. A function should return true inside, or a negative number.`,
        );
      }
      return layers;
    }

    return [
      {
        paletteColors: incol ? 0 : 1,
        variables: plane.variables,
        describe: () => `Region where ${phrase} holds, ${plane.phrase}`,
        bounds: (context) => plane.bounds(context),
        legend: (styling) =>
          legendEntries(options, {
            patch: { fill: insideColor(styling), stroke: borderStroke(styling) },
          }),
        draw,
      },
    ];
  },
});
