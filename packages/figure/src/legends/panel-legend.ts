import { clamp, heightOf, type Rect, widthOf, type XY } from "@claryplot/core";
import type { PanelContext } from "../layout/panel-context.ts";
import { EDGE } from "../layout/titles.ts";
import type { LegendPosition } from "../options/legend-options.ts";
import type { LegendEntry } from "../recipes/primitive.ts";
import { cornerInside } from "./legend-place.ts";
import { Legend } from "./legend.ts";

const OUTSIDE_GAP = 10;
/** The largest share of the data area's width that a legend beside the axes may take. */
const WIDEST_BESIDE = 0.3;

/** Beneath the axes, a legend takes as many columns as fit unless it is told how many. */
export function measureLegend(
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
export function outsidePosition(legend: Legend, { area }: PanelContext): LegendPosition {
  const fitsBeside =
    legend.width <= WIDEST_BESIDE * widthOf(area) && legend.height <= heightOf(area);
  return { type: fitsBeside ? "beside" : "below" };
}

/** `inner` holds the data area and the labels round it. */
export function legendCorner(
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
