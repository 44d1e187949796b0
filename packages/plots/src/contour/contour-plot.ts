import { NOWHERE } from "@claryplot/core";
import { defineKind, drawColorbar } from "@claryplot/figure";
import { COLORBAR_DEFAULTS, colorbarStyle } from "../shared/colorbar-options.ts";
import { legendEntries } from "../shared/style-options.ts";
import { drawContours } from "./draw.ts";
import { barColors, legendSample } from "./keys.ts";
import { DEFAULTS, READERS } from "./options.ts";
import { contourProbe } from "./probe.ts";
import { PLOT_POINTS, Subject } from "./subject.ts";

export const contourPlotKind = /* @__PURE__ */ defineKind({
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
  build({ args, options, params }) {
    const subject = new Subject(args, options, params);
    const { plane } = subject;
    const style = colorbarStyle(options);
    const zorder = options.zorder ?? (options.fill ? 1 : 2);
    return [
      {
        isFlush: options.fill,
        describe: () => `Contour plot of ${subject.phrase} ${plane.phrase}`,
        bounds: (context) => plane.bounds(context),
        legend: (styling) => legendEntries(options, legendSample(options, styling)),
        draw: (viewport) => [
          {
            zorder,
            items: drawContours(subject, options, viewport),
            probe: contourProbe(subject, options.extend, viewport),
          },
        ],
        aside(viewport, context, inner) {
          const survey = style && subject.survey(viewport);
          const colors = survey && barColors(survey, options, viewport);
          return style && colors
            ? drawColorbar(colors, style, context, inner)
            : { items: [], extent: NOWHERE };
        },
      },
    ];
  },
});
