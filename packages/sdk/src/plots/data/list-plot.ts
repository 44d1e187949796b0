import {
  type RawOptions,
  type Read,
  readBoolean,
  type ReadersFor,
  readMarker,
} from "@claryplot/core";
import { type Constructor, defineConstructor, type Drawn } from "../../figure/constructor.ts";
import type { Columns } from "../../input/points.ts";
import { LINE_READERS, type LineOptions, linePrimitives } from "../line.ts";
import { POINT_DEFAULTS, POINT_READERS, type PointOptions, pointPrimitives } from "../point.ts";
import { checkMarkerOptions, refuseOptions } from "./conflicts.ts";
import { type ListData, readListData } from "./list-data.ts";

/** The options of `listPlot`. */
export interface ListPlotOptions extends PointOptions, LineOptions {
  /** Whether a line joins the points. It then has the options of `line`, and not of `point`. Defaults to false. */
  readonly plotjoined?: boolean;
}

const READERS = {
  ...POINT_READERS,
  ...LINE_READERS,
  plotjoined: readBoolean,
} satisfies ReadersFor<ListPlotOptions>;

function joined(columns: Columns, options: Read<typeof READERS>): Drawn[] {
  refuseOptions(
    options,
    ["size", "pointsize", "faceted"],
    "styles separate points, but plotjoined draws a line. Use marker and markersize, or leave plotjoined out.",
  );
  checkMarkerOptions(options);
  return linePrimitives(columns, options);
}

function separate(columns: Columns, options: Read<typeof READERS>): Drawn[] {
  refuseOptions(
    options,
    ["thickness", "linestyle", "markersize", "markerfacecolor", "markeredgewidth"],
    "styles a line, but the points are not joined. Add plotjoined: true, or style the points with size and color.",
  );
  const marker = readMarker(POINT_DEFAULTS.marker, "marker");
  return pointPrimitives(columns, { ...POINT_DEFAULTS, marker, ...options });
}

type ListPlot = Constructor<[data: ListData], ListPlotOptions>;

function defineListPlot(name: string, show: RawOptions): ListPlot {
  return defineConstructor({
    name,
    // The error for listPlot(xs, ys) quotes this, and so shows the cure.
    parameters: ["data | { x: xs, y: ys }"],
    readers: READERS,
    defaults: { plotjoined: false, alpha: 1 },
    implied: { rgbcolor: [0, 0, 1], legendLabel: null, aspectRatio: "automatic" },
    show,
    build({ args, options }) {
      const primitivesOf = options.plotjoined ? joined : separate;
      return primitivesOf(readListData(args[0]), options);
    },
  });
}

/** Numbers against their index, complex numbers in the plane, or points. A missing value is a gap. */
export const listPlot: ListPlot = /* @__PURE__ */ defineListPlot("listPlot", {});
/** `listPlot` with both axes logarithmic. */
export const listPlotLoglog: ListPlot = /* @__PURE__ */ defineListPlot("listPlotLoglog", {
  scale: "loglog",
});
/** `listPlot` with a logarithmic horizontal axis. */
export const listPlotSemilogx: ListPlot = /* @__PURE__ */ defineListPlot("listPlotSemilogx", {
  scale: "semilogx",
});
/** `listPlot` with a logarithmic vertical axis. */
export const listPlotSemilogy: ListPlot = /* @__PURE__ */ defineListPlot("listPlotSemilogy", {
  scale: "semilogy",
});
