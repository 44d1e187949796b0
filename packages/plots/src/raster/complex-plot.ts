import { complexKernel, domainColor, type GridSize, rasterOver, taskOf } from "@claryplot/compute";
import { type Patch, type Rgba, rgba } from "@claryplot/core";
import { defineKind, type PrimitiveBody, type ReadersFor } from "@claryplot/figure";
import { toComplexFunction } from "@claryplot/formula";
import { patchProbe } from "../shared/patch-probe.ts";
import { EXTEND_READERS, type ExtendOptions, Plane } from "../shared/plane.ts";
import { legendEntries, SERIES_READERS, type SeriesOptions } from "../shared/style-options.ts";
import { brief } from "../shared/wording.ts";
import { IMAGE_ZORDER, swatch } from "./colors.ts";
import {
  coloringOf,
  COMPLEX_COLOR_DEFAULTS,
  COMPLEX_COLOR_READERS,
  type ComplexColorOptions,
} from "./complex-colors.ts";
import { readComplexFunction } from "./complex-function.ts";
import {
  IMAGE_SHOW,
  type InterpolationOptions,
  isTrueToPixels,
  noValueWarning,
  plotPointsUpTo,
  readInterpolation,
  samplingsOf,
} from "./sampling.ts";

/** The options of `complexPlot`. */
export interface ComplexPlotOptions
  extends ComplexColorOptions, InterpolationOptions, ExtendOptions, SeriesOptions {
  /**
   * How many samples span the visible part each way, or `[across, up]`. Defaults to 100, and with
   * contours or tiles to one for each pixel. By default a formula is also worked out at each pixel that those get wrong.
   */
  readonly plotPoints?: number | readonly [across: number, up: number];
}

/** Each sample is kept as three channels. */
const MOST_COMPLEX_POINTS = 4_000_000;
const PLOT_POINTS = 100;
/** The most samples, and the most work in sines, that sharp contours get unasked. */
const MOST_CONTOURED_POINTS = 1_000_000;
const MENDING_WORK = 1.2e8;
const CONTOURED_WORK = 50_000_000;

const READERS = {
  ...COMPLEX_COLOR_READERS,
  ...EXTEND_READERS,
  ...SERIES_READERS,
  interpolation: readInterpolation,
  plotPoints: plotPointsUpTo(MOST_COMPLEX_POINTS),
} satisfies ReadersFor<ComplexPlotOptions>;

const task = /* @__PURE__ */ taskOf(complexKernel);

function gridForContours(patch: Patch, cost = 1): GridSize {
  const affordable = Math.min(MOST_CONTOURED_POINTS, CONTOURED_WORK / cost);
  const { width, height } = rasterOver(patch, affordable);
  return [Math.max(PLOT_POINTS, width), Math.max(PLOT_POINTS, height)];
}

export const complexPlotKind = /* @__PURE__ */ defineKind({
  name: "complexPlot",
  parameters: ["f", "xrange", "yrange"],
  readers: READERS,
  defaults: { ...COMPLEX_COLOR_DEFAULTS, interpolation: "catrom", alpha: 1, zorder: IMAGE_ZORDER },
  implied: { plotPoints: PLOT_POINTS, cmap: null, contourBase: null },
  show: IMAGE_SHOW,
  build({ args, options, params }) {
    const { alpha, zorder, extend, plotPoints } = options;
    const plane = new Plane(args, params);
    const f = readComplexFunction(args[0], params);
    const coloring = coloringOf(options);
    const [real, imaginary] = [plane.x, plane.y].map((span) => span.map(brief).join(" to "));
    const where = `for real parts from ${real} and imaginary parts from ${imaginary}`;

    function colorOnUnitCircle(share: number): Rgba {
      const angle = Math.PI * (2 * share - 1);
      const z = { re: Math.cos(angle), im: Math.sin(angle) };
      const [r, g, b] = domainColor(z, { ...coloring, bands: undefined }) ?? [1, 1, 1];
      return rgba(r, g, b, alpha);
    }
    const primitive: PrimitiveBody = {
      isFlush: true,
      describe: () => `Complex plot of ${f.phrase} ${where}`,
      bounds: (context) => plane.bounds(context),
      legend: () => legendEntries(options, swatch(colorOnUnitCircle)),
      draw(viewport) {
        const { source, cost } = f.bind();
        const patch = plane.visiblePatch(viewport, extend);
        if (!patch) return [];
        const grid =
          plotPoints ??
          (coloring.bands ? gridForContours(patch, cost) : [PLOT_POINTS, PLOT_POINTS]);
        const [fine, rough] = samplingsOf(patch, grid, cost, options);
        const shared = { source, coloring, alpha };
        const mendingBudget =
          cost !== undefined && isTrueToPixels(options) ? MENDING_WORK / cost : 0;
        const picture = viewport.compute(
          task,
          { ...shared, ...fine, mendingBudget },
          { ...shared, ...rough },
        );
        if (!picture) return [];
        const { raster, png, samplesMissing } = picture;
        if (samplesMissing === grid[0] * grid[1])
          viewport.warn(noValueWarning(f.phrase, "value in view", f.fault()));
        const isCrisp = options.interpolation === "nearest";
        const valueAt = typeof source === "function" ? source : toComplexFunction(source);
        const probe = patchProbe(
          patch,
          ({ x, y }) => ({ value: valueAt({ re: x, im: y }) }),
          viewport,
        );
        return [{ zorder, items: [{ type: "image", box: raster.box, png, isCrisp }], probe }];
      },
    };
    return [primitive];
  },
});
