import { faded, type Patch, type Rgba, type SceneItem } from "@claryplot/core";
import { type FieldSource, type FormulaSource, toField } from "@claryplot/formula";
import {
  defineKind,
  drawColorbar,
  type PrimitiveBody,
  type ReadersFor,
  type Viewport,
} from "@claryplot/figure";
import {
  colorScale,
  densityKernel,
  exactDensityKernel,
  type GridSize,
  rasterOver,
  type Survey,
  taskOf,
} from "@claryplot/compute";
import { COLORBAR_DEFAULTS, colorbarStyle } from "../shared/colorbar-options.ts";
import { patchProbe } from "../shared/patch-probe.ts";
import { EXTEND_READERS, type ExtendOptions, MOST_GRID_POINTS, Plane } from "../shared/plane.ts";
import { legendEntries, SERIES_READERS, type SeriesOptions } from "../shared/style-options.ts";
import { warnOfRounding } from "../shared/survey.ts";
import {
  checkScaleEnds,
  COLOR_SCALE_READERS,
  type ColorScaleOptions,
  IMAGE_ZORDER,
  paletteOf,
  swatch,
} from "./colors.ts";
import {
  IMAGE_SHOW,
  type InterpolationOptions,
  isTrueToPixels,
  noValueWarning,
  plotPointsUpTo,
  readInterpolation,
  ROUGH_WORK,
  samplingsOf,
} from "./sampling.ts";
import { fieldCost, WholeSurvey } from "./whole-survey.ts";

/** The options of `densityPlot`. */
export interface DensityPlotOptions
  extends ColorScaleOptions, InterpolationOptions, ExtendOptions, SeriesOptions {
  /** How many samples span the visible part each way, or `[across, up]`. Defaults to 25; a formula is worked out at each pixel, unless this or `interpolation` is given. */
  readonly plotPoints?: number | readonly [across: number, up: number];
}

const READERS = {
  ...COLOR_SCALE_READERS,
  ...EXTEND_READERS,
  ...SERIES_READERS,
  interpolation: readInterpolation,
  plotPoints: plotPointsUpTo(MOST_GRID_POINTS),
} satisfies ReadersFor<DensityPlotOptions>;

const PLOT_POINTS = 25;

/** In sines: the most work for one sample of each pixel, and the most for one value. A slower formula gets larger pixels. */
const [EXACT_WORK, SLOWEST_EXACT] = [3e7, 3000];
const exactTask = /* @__PURE__ */ taskOf(exactDensityKernel);
const pictureTask = /* @__PURE__ */ taskOf(densityKernel);

export const densityPlotKind = /* @__PURE__ */ defineKind({
  name: "densityPlot",
  parameters: ["f", "xrange", "yrange"],
  readers: READERS,
  defaults: {
    ...COLORBAR_DEFAULTS,
    cmap: "gray",
    interpolation: "catrom",
    alpha: 1,
    zorder: IMAGE_ZORDER,
  },
  implied: { plotPoints: PLOT_POINTS, vmin: null, vmax: null },
  show: IMAGE_SHOW,
  build({ args, options, params }) {
    checkScaleEnds(options);
    const { cmap, alpha, zorder, vmin, vmax, extend } = options;
    const plane = new Plane(args, params);
    const f = plane.readFunction(args[0], "f");
    const grid: GridSize = options.plotPoints ?? [PLOT_POINTS, PLOT_POINTS];
    const whole = new WholeSurvey(plane, grid);
    const palette = paletteOf(cmap, alpha);
    const bar = colorbarStyle(options);
    const colorAt = (share: number): Rgba => faded(cmap.rgbaAt(share), alpha);

    const noValue = (): string => noValueWarning(f.phrase, `real value ${plane.phrase}`, f.fault());

    /** The formula, if it is to be worked out at each pixel and is quick enough for that. */
    function exactSource(): FormulaSource | undefined {
      const source = f.source();
      const isExact =
        typeof source !== "function" &&
        isTrueToPixels(options) &&
        toField(source).cost <= SLOWEST_EXACT;
      return isExact ? source : undefined;
    }

    function drawExactly(source: FormulaSource, patch: Patch, viewport: Viewport): SceneItem[] {
      const survey = whole.ofFormula(source, viewport);
      if (!survey) return [];
      warnOfRounding(source, `Density plot of ${f.phrase}`, patch, viewport);
      const { cost } = toField(source);
      const shared = { source, patch, palette, scale: colorScale(survey.body, options) };
      const [raster, rough] = [EXACT_WORK, ROUGH_WORK].map((work) =>
        rasterOver(patch, work / cost),
      );
      const picture = viewport.compute(
        exactTask,
        { ...shared, raster },
        { ...shared, raster: rough },
      );
      if (picture?.hasValue === false && survey.extent[0] > survey.extent[1])
        viewport.warn(noValue());
      return picture ? [{ type: "image", box: raster.box, png: picture.png }] : [];
    }

    function drawFromGrid(source: FieldSource, patch: Patch, viewport: Viewport): SceneItem[] {
      // A picture of the whole surveys it too, which saves a job and the wait for it.
      const isWhole = whole.isWhole(patch, viewport);
      const given = isWhole ? undefined : whole.get(source, viewport);
      const extent = given && given.extent[0] <= given.extent[1] ? given.extent : undefined;
      const [fine, rough] = samplingsOf(patch, grid, fieldCost(source), options);
      const shared = { source, palette, extent, vmin, vmax };
      const picture = viewport.compute(
        pictureTask,
        { ...shared, ...fine },
        { ...shared, ...rough },
      );
      if (!picture) return [];
      const { survey, raster, png } = picture;
      if (isWhole) whole.remember(survey, viewport);
      const isEmpty = ({ missing, grid: [across, up] }: Survey): boolean => missing === across * up;
      if (isEmpty(survey) && isEmpty(given ?? survey)) viewport.warn(noValue());
      return [
        { type: "image", box: raster.box, png, isCrisp: options.interpolation === "nearest" },
      ];
    }

    const primitive: PrimitiveBody = {
      isFlush: true,
      describe: () => `Density plot of ${f.phrase} ${plane.phrase}`,
      bounds: (context) => plane.bounds(context),
      legend: () => legendEntries(options, swatch(colorAt)),
      draw(viewport) {
        const [source, exact] = [f.source(), exactSource()];
        const patch = plane.visiblePatch(viewport, extend);
        if (!patch) return [];
        const items = exact
          ? drawExactly(exact, patch, viewport)
          : drawFromGrid(source, patch, viewport);
        const probe = patchProbe(
          patch,
          ({ x, y }) => ({ value: toField(source).at(x, y) }),
          viewport,
        );
        return [{ zorder, items, probe }];
      },
      aside:
        bar &&
        ((viewport, context, inner) => {
          const exact = exactSource();
          const extent = exact
            ? whole.ofFormula(exact, viewport)?.body
            : whole.get(f.source(), viewport)?.extent;
          const [min, max] = colorScale(extent ?? [Infinity, -Infinity], options);
          return drawColorbar({ min, max, colorAt }, bar, context, inner);
        }),
    };
    return [primitive];
  },
});
