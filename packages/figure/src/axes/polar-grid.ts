// Circles round the origin, and rays from it.
import {
  clamp,
  clipPolyline,
  grow,
  keepsLines,
  mixed,
  PathBuilder,
  pathItems,
  PlotError,
  rectItems,
  type SceneItem,
} from "@claryplot/core";
import { labelOf, type PanelContext } from "../layout/panel-context.ts";
import { groundOf } from "../style/theme.ts";
import type { AxisLines } from "./axes.ts";
import { AxisLine } from "./axis-line.ts";
import { mappingsOf } from "./axis.ts";
import { gridStroke } from "./grid.ts";
import { multipliersIn } from "./ticks/automatic.ts";

const RAYS = ["", "π/6", "π/3", "", "2π/3", "5π/6", "", "7π/6", "4π/3", "", "5π/3", "11π/6"];
const MOST_CIRCLES = 60;
const CIRCLE_POINTS = 180;

export function drawPolarGrid(context: PanelContext, axes: AxisLines | undefined): SceneItem[] {
  const { x, y, area, theme, settings } = context;
  if (!keepsLines(mappingsOf(context.axes)))
    throw new PlotError(
      "invalid-option",
      'gridlines is "polar", but an axis is logarithmic. Use linear axes.',
    );
  const corners = [x.min, x.max].flatMap((across) =>
    [y.min, y.max].map((up) => ({ x: across, y: up })),
  );
  const farthest = Math.max(...corners.map((corner) => Math.hypot(corner.x, corner.y)));
  const nearest = Math.hypot(clamp(0, x.min, x.max), clamp(0, y.min, y.max));
  const { major } = (axes?.x ?? new AxisLine("x", context)).ticks;
  const spacing = major.length > 1 ? major[1].value - major[0].value : farthest / 4;
  const step = spacing * Math.ceil((farthest - nearest) / spacing / MOST_CIRCLES);
  const pixelsAt = (radius: number, angle: number): number[] => [
    x.toPixel(radius * Math.cos(angle)),
    y.toPixel(radius * Math.sin(angle)),
  ];

  // Far from the origin only a short arc is in view, and all the points go to that.
  const middle = Math.atan2(y.min + y.max, x.min + x.max);
  const sweep = Math.min(2 * Math.PI, (4 * Math.hypot(x.max - x.min, y.max - y.min)) / nearest);
  const circles = multipliersIn(nearest || step / 2, farthest, step).map((k) =>
    Array.from({ length: CIRCLE_POINTS + 1 }, (_, i) =>
      pixelsAt(k * step, middle + sweep * (i / CIRCLE_POINTS - 0.5)),
    ).flat(),
  );
  const rays = RAYS.map((_, i) =>
    [nearest, farthest].flatMap((radius) => pixelsAt(radius, (i * Math.PI) / 6)),
  );

  const color = mixed(groundOf(theme), theme.foreground, 0.65);
  const labels = rays.flatMap((ray, i) => {
    const label = labelOf(context, RAYS[i], { factor: 0.9, color });
    const [part] = clipPolyline(ray, grow(area, -label.width / 2, -label.height / 2));
    const isLong =
      part && RAYS[i] && Math.hypot(part[2] - part[0], part[3] - part[1]) > 4 * label.width;
    return isLong ? [label.place({ x: part[2], y: part[3] }, { x: 0.5, y: 0.5 })] : [];
  });
  const builder = new PathBuilder();
  for (const part of [...circles, ...rays].flatMap((line) => clipPolyline(line, area)))
    builder.polyline(part);
  const plate = {
    fill: settings.transparent ? undefined : (theme.areaBackground ?? groundOf(theme)),
  };
  return [
    ...pathItems(builder.build(), {
      stroke: gridStroke(theme, settings.gridlinesstyle ?? {}).stroke,
    }),
    ...labels.flatMap(({ items, extent }) => [...rectItems(grow(extent, 1), plate), ...items]),
  ];
}
