import {
  defineKind,
  invalid,
  type Kind,
  type PrimitiveBody,
  type RawOptions,
  type Read,
  readBoolean,
  type ReadersFor,
  readMarker,
} from "@claryplot/figure";
import { LINE_READERS, type LineOptions, linePrimitives } from "../marks/line.ts";
import {
  POINT_DEFAULTS,
  POINT_READERS,
  type PointOptions,
  pointPrimitives,
} from "../marks/point.ts";
import { copyPoints } from "../shared/copy-points.ts";
import type { Columns } from "../shared/points.ts";
import { checkMarkerOptions, refuseOptions } from "./conflicts.ts";
import { readListData } from "./list-data.ts";

/** The options of `listPlot`. */
export interface ListPlotOptions extends PointOptions, Omit<LineOptions, "label"> {
  /** Whether a line joins the points. It then has the options of `line`, and not of `point`. Defaults to false. */
  readonly plotjoined?: boolean;
}

const READERS = {
  ...LINE_READERS,
  ...POINT_READERS,
  plotjoined: readBoolean,
} satisfies ReadersFor<ListPlotOptions>;

function joined(columns: Columns, options: Read<typeof READERS>): PrimitiveBody[] {
  refuseOptions(
    options,
    ["size", "pointsize", "faceted", "open"],
    "styles separate points, but plotjoined draws a line. Use marker and markersize, or leave plotjoined out.",
  );
  checkMarkerOptions(options);
  if (options.label && options.label.length > 1)
    throw invalid("label", options.label, "one label for a joined line");
  return linePrimitives(columns, { ...options, label: options.label?.[0] });
}

function separate(columns: Columns, options: Read<typeof READERS>): PrimitiveBody[] {
  refuseOptions(
    options,
    ["thickness", "linestyle", "markersize", "markerfacecolor", "markeredgewidth", "arrows"],
    "styles a line, but the points are not joined. Add plotjoined: true, or style the points with size and color.",
  );
  const marker = readMarker(POINT_DEFAULTS.marker, "marker");
  return pointPrimitives(columns, { ...POINT_DEFAULTS, marker, ...options });
}

function defineListPlot(name: string, show: RawOptions): Kind {
  return defineKind({
    name,
    // The error for listPlot(xs, ys) quotes this, and so shows the cure.
    parameters: ["data | { x: xs, y: ys }"],
    copy: copyPoints,
    readers: READERS,
    defaults: { plotjoined: false, alpha: 1 },
    implied: { rgbcolor: [0, 0, 1], legendLabel: null, aspectRatio: "automatic" },
    show,
    build({ args, options }) {
      const primitivesOf = options.plotjoined ? joined : separate;
      return primitivesOf(readListData(args[0]), options).map((series) => ({
        ...series,
        isMark: false,
      }));
    },
  });
}

export const listPlotKind = /* @__PURE__ */ defineListPlot("listPlot", {});
export const listPlotLoglogKind = /* @__PURE__ */ defineListPlot("listPlotLoglog", {
  scale: "loglog",
});
export const listPlotSemilogxKind = /* @__PURE__ */ defineListPlot("listPlotSemilogx", {
  scale: "semilogx",
});
export const listPlotSemilogyKind = /* @__PURE__ */ defineListPlot("listPlotSemilogy", {
  scale: "semilogy",
});
