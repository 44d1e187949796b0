import { drawColorbar, NOWHERE } from "@claryplot/core";
import { type Constructor, defineConstructor, type WithShow } from "../../figure/constructor.ts";
import type { Graphics } from "../../figure/graphics.ts";
import type { RangeLike } from "../../input/range.ts";
import { legendEntries } from "../../input/style-options.ts";
import { COLORBAR_DEFAULTS, colorbarStyle } from "../../plane/colorbar-options.ts";
import type { FieldLike } from "../../plane/plane.ts";
import { drawContours } from "./draw.ts";
import { barColors, legendSample } from "./keys.ts";
import { type ContourPlotOptions, DEFAULTS, READERS } from "./options.ts";
import { contourProbe } from "./probe.ts";
import type { ContourData } from "./read-data.ts";
import { PLOT_POINTS, Subject } from "./subject.ts";

/** The type of `contourPlot`, which takes a function with its ranges, or samples alone. */
export interface ContourPlotConstructor extends Constructor<
  [f: FieldLike | ContourData, xrange: RangeLike, yrange: RangeLike],
  ContourPlotOptions
> {
  (samples: ContourData, options?: WithShow<ContourPlotOptions>): Graphics;
}

/** The level lines of a function, a grid or scattered samples, and the bands between them. */
export const contourPlot: ContourPlotConstructor = defineConstructor({
  name: "contourPlot",
  parameters: ["f", "xrange?", "yrange?"],
  readers: READERS,
  defaults: { ...DEFAULTS, ...COLORBAR_DEFAULTS },
  implied: {
    plotPoints: PLOT_POINTS,
    cmap: "gray",
    contours: null,
    linewidths: null,
    linestyles: null,
    region: null,
    labelColors: "blue",
    labelInline: null,
    labelFmt: "%1.2f",
    colorbarFormat: null,
    legendLabel: null,
  },
  show: { frame: true, axes: false, aspectRatio: 1 },
  build({ args, options, show }) {
    const subject = new Subject(args, options, show);
    const { plane } = subject;
    const style = colorbarStyle(options);
    const zorder = options.zorder ?? (options.fill ? 1 : 2);
    return [
      {
        describe: () => `Contour plot of ${subject.phrase} ${plane.phrase}`,
        bounds: (context) => plane.bounds(context),
        legend: (styling) => legendEntries(options, legendSample(options, styling)),
        draw: (canvas) => [
          {
            zorder,
            items: drawContours(subject, options, canvas),
            probe: contourProbe(subject, options.extend, canvas),
          },
        ],
        aside(canvas, frame, inner) {
          const survey = style && subject.survey(canvas);
          const colors = survey && barColors(survey, options, canvas);
          return style && colors
            ? drawColorbar(colors, style, frame, inner)
            : { items: [], extent: NOWHERE };
        },
      },
    ];
  },
});
