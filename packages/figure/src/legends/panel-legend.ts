import {
  clamp,
  heightOf,
  type Placed,
  type Rect,
  rect,
  type SceneItem,
  widthOf,
  type XY,
} from "@claryplot/core";
import type { AxisLines } from "../axes/axes.ts";
import { type AxisLine, NEAR_EDGE } from "../axes/axis-line.ts";
import type { PanelContext } from "../layout/panel-context.ts";
import type { Arranged } from "../layout/panel.ts";
import { EDGE } from "../layout/titles.ts";
import type { LegendPosition } from "../options/legend-options.ts";
import type { Switch } from "../recipes/hit.ts";
import type { LegendEntry } from "../recipes/primitive.ts";
import { bestPlace, cornerInside, keptInside } from "./legend-place.ts";
import { Legend } from "./legend.ts";

const OUTSIDE_GAP = 10;
/** The largest share of the data area's width that a legend beside the axes may take. */
const WIDEST_BESIDE = 0.3;

/** Beneath the axes, a legend takes as many columns as fit unless it is told how many. */
function measureLegend(
  entries: readonly LegendEntry[],
  context: PanelContext,
  position?: LegendPosition,
): Legend {
  const room = widthOf(context.box) - 2 * EDGE;
  const { ncol } = context.settings.legendOptions ?? {};
  if (position?.type !== "below") {
    const maxWidth =
      position?.type === "inside" ? Math.max(widthOf(context.area) - 2 * EDGE, room / 2) : room;
    return new Legend(entries, context, Math.min(ncol ?? 1, entries.length), maxWidth);
  }
  const single = new Legend(entries, context, 1, room);
  const columns = clamp(ncol ?? Math.floor(room / (single.width + EDGE)), 1, entries.length);
  return new Legend(entries, context, columns, room);
}

/** Where a legend goes when no place inside the axes is clear. */
function outsidePosition(legend: Legend, { area }: PanelContext): LegendPosition {
  const fitsBeside =
    legend.width <= WIDEST_BESIDE * widthOf(area) && legend.height <= heightOf(area);
  return { type: fitsBeside ? "beside" : "below" };
}

/** `inner` holds the data area and the labels round it. */
function legendCorner(
  legend: Legend,
  position: LegendPosition,
  { area, box }: PanelContext,
  inner: Rect,
): XY {
  switch (position.type) {
    case "inside":
      return cornerInside(legend, area, position);
    case "corner":
      return {
        x: area.left + position.x * widthOf(area),
        y: area.bottom - position.y * heightOf(area) - legend.height,
      };
    case "beside":
      return { x: inner.right + OUTSIDE_GAP, y: area.top };
    default: {
      const centred = (area.left + area.right - legend.width) / 2;
      return {
        x: clamp(centred, box.left + EDGE, box.right - EDGE - legend.width),
        y: inner.bottom + OUTSIDE_GAP,
      };
    }
  }
}

/** The data area, less the strips outside any axis that runs close to its edge. */
function clearOfEdgeAxes(area: Rect, { x, y }: AxisLines): Rect {
  const trim = (from: number, to: number, { origin }: AxisLine): [number, number] => {
    if (origin === undefined) return [from, to];
    const reach = NEAR_EDGE * (to - from);
    return [origin - from < reach ? origin : from, to - origin < reach ? origin : to];
  };
  const [[left, right], [top, bottom]] = [
    trim(area.left, area.right, y),
    trim(area.top, area.bottom, x),
  ];
  return rect(left, top, right, bottom);
}

/** The emptiest place inside the axes, or one outside them if that would hide data. */
export function chooseLegendPosition(
  entries: readonly LegendEntry[],
  context: PanelContext,
  data: { readonly items: readonly SceneItem[]; readonly labels: readonly Rect[] },
  axes: AxisLines | undefined,
  { isCell, isFloating }: Pick<Arranged, "isCell" | "isFloating">,
): LegendPosition {
  const legend = measureLegend(entries, context);
  const { place, isClear } = bestPlace(legend, context.area, data, axes?.obstacles ?? []);
  const outside = outsidePosition(legend, context);
  // A cell cannot grow, so a legend beneath it may cost more room than it frees.
  const isTooDeep =
    isCell && outside.type === "below" && legend.height > 0.2 * heightOf(context.box);
  const staysInside = isClear || context.settings.margin !== undefined || isFloating || isTooDeep;
  return staysInside ? { type: "inside", ...place } : outside;
}

export function drawLegend(
  entries: readonly (LegendEntry & { readonly plot: number })[],
  position: LegendPosition,
  context: PanelContext,
  inner: Rect,
  axes: AxisLines | undefined,
): Placed & { switches: Switch[] } {
  const legend = measureLegend(entries, context, position);
  // The best place is clear of the axes already.
  const isNamed = position.type === "inside" && context.settings.legendOptions?.loc;
  const room = isNamed && axes ? clearOfEdgeAxes(context.area, axes) : undefined;
  const named = legendCorner(legend, position, context, inner);
  const corner = room ? keptInside(legend, room, named) : named;
  const switches = legend.entryBoxes(corner).map((box, i) => {
    const { plot, series = 0, label } = entries[i];
    return { plot, series, label, box };
  });
  return { items: legend.draw(corner), extent: legend.boxAt(corner), switches };
}
