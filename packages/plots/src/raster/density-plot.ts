import { colorScale, densityKernel, type GridSize, type Survey, taskOf } from "@claryplot/compute";
import { faded, type Rgba } from "@claryplot/core";
import { defineKind, drawColorbar, type PrimitiveBody, type ReadersFor } from "@claryplot/figure";
import { toField } from "@claryplot/formula";
import { COLORBAR_DEFAULTS, colorbarStyle } from "../shared/colorbar-options.ts";
import { patchProbe } from "../shared/patch-probe.ts";
import { EXTEND_READERS, type ExtendOptions, MOST_GRID_POINTS, Plane } from "../shared/plane.ts";
import { legendEntries, SERIES_READERS, type SeriesOptions } from "../shared/style-options.ts";
import { gridThatResolves, mayHavePole } from "./aliasing.ts";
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
  noValueWarning,
  plotPointsUpTo,
  readInterpolation,
  samplingsOf,
} from "./sampling.ts";
import { fieldCost, type GridChooser, WholeSurvey } from "./whole-survey.ts";

/** The options of `densityPlot`. */
export interface DensityPlotOptions
  extends ColorScaleOptions, InterpolationOptions, ExtendOptions, SeriesOptions {
  /** How many samples span the visible part each way, or `[across, up]`. Defaults to 25, or to 500 for a formula that 25 cannot resolve. */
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
    const usual: GridSize = options.plotPoints ?? [PLOT_POINTS, PLOT_POINTS];
    const gridFor: GridChooser = (source, patch) =>
      options.plotPoints ?? gridThatResolves(source, patch, usual);
    const surveyGridFor: GridChooser = (source, patch) =>
      mayHavePole(source, patch) ? usual : gridFor(source, patch);
    const whole = new WholeSurvey(plane, surveyGridFor);
    const palette = paletteOf(cmap, alpha);
    const bar = colorbarStyle(options);
    const colorAt = (share: number): Rgba => faded(cmap.rgbaAt(share), alpha);

    const primitive: PrimitiveBody = {
      describe: () => `Density plot of ${f.phrase} ${plane.phrase}`,
      bounds: (context) => plane.bounds(context),
      legend: () => legendEntries(options, swatch(colorAt)),
      draw(viewport) {
        const source = f.source();
        const patch = plane.visiblePatch(viewport, extend);
        if (!patch) return [];
        const grid = gridFor(source, patch);
        // A picture of the whole surveys it too, which saves a job and the wait for it.
        const isWhole =
          whole.isWhole(patch, viewport) && (grid === usual || !mayHavePole(source, patch));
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
        if (isWhole) whole.remember(survey, grid, viewport);
        const isEmpty = ({ missing, grid: [across, up] }: Survey): boolean =>
          missing === across * up;
        if (isEmpty(survey) && isEmpty(given ?? survey))
          viewport.warn(noValueWarning(f.phrase, `real value ${plane.phrase}`, f.fault()));
        const isCrisp = options.interpolation === "nearest";
        const probe = patchProbe(
          patch,
          ({ x, y }) => ({ value: toField(source).at(x, y) }),
          viewport,
        );
        return [{ zorder, items: [{ type: "image", box: raster.box, png, isCrisp }], probe }];
      },
      aside:
        bar &&
        ((viewport, context, inner) => {
          const survey = whole.get(f.source(), viewport);
          const [min, max] = colorScale(survey?.extent ?? [Infinity, -Infinity], options);
          return drawColorbar({ min, max, colorAt }, bar, context, inner);
        }),
    };
    return [primitive];
  },
});
