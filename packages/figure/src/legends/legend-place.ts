// Finds where a legend hides least.
import {
  clamp,
  countWithin,
  coveredArea,
  grow,
  heightOf,
  lengthWithin,
  overlaps,
  type Rect,
  rect,
  roughPolylines,
  type SceneItem,
  widthOf,
  type XY,
} from "@claryplot/core";
import { LEGEND_PLACES } from "../options/legend-options.ts";
import type { Legend } from "./legend.ts";

/** What hiding each thing costs, beside one pixel's length of line. */
const COST = { marker: 20, label: 40, filledPixel: 0.002 };
/** A place that costs more than this in lines, markers and labels hides data. */
const TOLERABLE = 12;
const NUDGE = 0.04;
const BREATHING_ROOM = 3;
const MARKER_RADIUS = 5;
const SCAN = [1, 0, 0.75, 0.25, 0.5, 0.875, 0.125];

interface Clutter {
  readonly lines: number[][];
  readonly fills: number[][];
  readonly markers: (readonly number[])[];
  readonly labels: Rect[];
}

/** The legend's top left corner, with the given shares of the free room to its left and above it. */
export function cornerInside(legend: Legend, area: Rect, place: XY): XY {
  const room = grow(area, -legend.clearance);
  return {
    x: room.left + place.x * (widthOf(room) - legend.width),
    y: room.top + place.y * (heightOf(room) - legend.height),
  };
}

/** The emptiest place inside the area, and whether it leaves the data in view. */
export function bestPlace(
  legend: Legend,
  area: Rect,
  data: { readonly items: readonly SceneItem[]; readonly labels: readonly Rect[] },
  axes: readonly Rect[],
): { place: XY; isClear: boolean } {
  const clutter = clutterOf(data.items, data.labels);
  const named = Object.values(LEGEND_PLACES).filter((place) => place !== undefined);
  const scanned = SCAN.flatMap((y) => SCAN.map((x) => ({ x, y })));
  let best = { place: named[0], isClear: false, cost: Infinity };
  // A corner is best, even if it must step in a little to clear an axis.
  const corners = named.slice(0, 4).flatMap(({ x, y }) => [
    { x, y },
    { x: Math.abs(x - NUDGE), y },
    { x, y: Math.abs(y - NUDGE) },
  ]);
  for (const place of [...corners, ...named.slice(4), ...scanned]) {
    const box = grow(legend.boxAt(cornerInside(legend, area, place)), BREATHING_ROOM);
    const hidden = hiddenData(clutter, box);
    const hiddenAxes = axes.filter((part) => overlaps(part, box)).length * COST.label;
    const cost = hidden + hiddenAxes + COST.filledPixel * coveredArea(clutter.fills, box);
    if (cost < best.cost - 1) best = { place, isClear: hidden + hiddenAxes <= TOLERABLE, cost };
    if (cost === 0) break;
  }
  const fits =
    legend.width + 2 * legend.clearance <= widthOf(area) &&
    legend.height + 2 * legend.clearance <= heightOf(area);
  return { place: best.place, isClear: best.isClear && fits };
}

export function clutterOf(items: readonly SceneItem[], labels: readonly Rect[] = []): Clutter {
  const clutter: Clutter = { lines: [], fills: [], markers: [], labels: [...labels] };
  collect(items, clutter);
  return clutter;
}

function collect(items: readonly SceneItem[], clutter: Clutter): void {
  for (const item of items) {
    if (item.type === "group" && !item.transform) collect(item.items, clutter);
    if (item.type === "markers") clutter.markers.push(item.points);
    if (item.type === "text") clutter.labels.push(rect(item.x, item.y, item.x, item.y));
    if (item.type !== "path") continue;
    for (const line of roughPolylines(item.path)) {
      if (item.stroke) clutter.lines.push(line);
      if (item.fill) clutter.fills.push(line);
    }
  }
}

function hiddenData({ lines, markers, labels }: Clutter, box: Rect): number {
  let cost = COST.label * labels.filter((label) => overlaps(label, box)).length;
  cost += lengthWithin(lines, box);
  const reach = grow(box, MARKER_RADIUS);
  for (const points of markers) cost += COST.marker * countWithin(points, reach);
  return cost;
}

/** The nearest place to `corner` at which the legend lies in an area. */
export function keptInside(legend: Legend, area: Rect, corner: XY): XY {
  const [least, most] = [0, 1].map((share) => cornerInside(legend, area, { x: share, y: share }));
  return least.x > most.x || least.y > most.y
    ? corner
    : { x: clamp(corner.x, least.x, most.x), y: clamp(corner.y, least.y, most.y) };
}
