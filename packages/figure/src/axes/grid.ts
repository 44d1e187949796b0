import {
  faded,
  grow,
  mixed,
  overlaps,
  PathBuilder,
  pathItems,
  POINT,
  type Rect,
  rectAround,
  type Rgba,
  type SceneItem,
  type Stroke,
} from "@claryplot/core";
import type { PanelContext } from "../layout/panel-context.ts";
import type { Gridline, GridStyle } from "../options/gridline-options.ts";
import { strokeOf } from "../style/line-style.ts";
import { markerItems } from "../style/markers.ts";
import { groundOf, type Theme } from "../style/theme.ts";
import type { AxisLines } from "./axes.ts";
import { AxisLine } from "./axis-line.ts";

const GRID_WIDTH = 0.8;
const MINOR_OPACITY = 0.5;
const MARKER_SIZE = 6 * POINT;

export function drawGrid(context: PanelContext, axes: AxisLines | undefined): SceneItem[] {
  const { settings, theme } = context;
  return (["x", "y"] as const).flatMap((name, i) => {
    const usual = theme.gridlines && axes ? "major" : undefined;
    const wanted = typeof settings.gridlines === "object" ? settings.gridlines[i] : usual;
    if (!wanted) return [];
    const style = {
      ...settings.gridlinesstyle,
      ...(name === "x" ? settings.vgridlinesstyle : settings.hgridlinesstyle),
    };
    const draw = (values: readonly number[], own?: GridStyle): SceneItem[] =>
      drawLines(context, name, values, { ...style, ...own }, axes?.labelBoxes ?? []);
    if (typeof wanted === "function") {
      const lines = wanted(context[name].min, context[name].max);
      const valuesOf = (some: readonly Gridline[]): number[] => some.map(({ value }) => value);
      const styled = lines
        .filter((line) => line.style)
        .flatMap((line) => draw([line.value], line.style));
      return [...draw(valuesOf(lines.filter((line) => !line.style))), ...styled];
    }
    const { major, minor } = (axes?.[name] ?? new AxisLine(name, context)).ticks;
    const fine =
      wanted === "minor" ? draw(minor, { alpha: MINOR_OPACITY * (style.alpha ?? 1) }) : [];
    return [...fine, ...draw(major.map(({ value }) => value))];
  });
}

function drawLines(
  context: PanelContext,
  name: "x" | "y",
  values: readonly number[],
  style: GridStyle,
  labels: readonly Rect[],
): SceneItem[] {
  const { area, theme, pass } = context;
  const scale = context[name];
  const lines = values
    .map((value) => scale.toPixel(value))
    .filter((pixel) => Math.abs(pixel - (scale.start + scale.end) / 2) <= scale.length / 2 + 0.01)
    .map((pixel) =>
      name === "x" ? [pixel, area.bottom, pixel, area.top] : [area.left, pixel, area.right, pixel],
    );
  const builder = new PathBuilder();
  for (const part of lines.flatMap((line) => around(line, labels))) builder.polyline(part);
  const { color, stroke } = gridStroke(theme, style);
  const marker = { marker: style.marker ?? null, diameter: MARKER_SIZE, fill: color };
  return [
    ...pathItems(builder.build(), { stroke }),
    ...markerItems(marker, lines.flat(), { area, typeset: pass.typeset }),
  ];
}

export function gridStroke(
  theme: Theme,
  style: GridStyle,
): { color: Rgba; stroke: Stroke | undefined } {
  const usualColor = theme.gridColor ?? mixed(groundOf(theme), theme.foreground, 0.45);
  const color = faded(style.color ?? usualColor, style.alpha ?? 1);
  const dash = style.linestyle === undefined ? theme.gridLinestyle : style.linestyle;
  return { color, stroke: strokeOf(color, style.linewidth ?? GRID_WIDTH, dash) };
}

/** The parts of an upright or level line that strike through no label. */
function around([x0, y0, x1, y1]: readonly number[], labels: readonly Rect[]): number[][] {
  const line = rectAround([
    { x: x0, y: y0 },
    { x: x1, y: y1 },
  ]);
  const isUpright = x0 === x1;
  const spanOf = (box: Rect): number[] =>
    isUpright ? [box.top, box.bottom] : [box.left, box.right];
  const gaps = labels
    .map((label) => grow(label, 1))
    .filter((label) => overlaps(label, line))
    .map(spanOf);
  const [first, last] = spanOf(line);
  const parts: number[][] = [];
  let start = first;
  for (const [from, to] of [...gaps.sort((a, b) => a[0] - b[0]), [last, last]]) {
    if (from > start) parts.push(isUpright ? [x0, start, x0, from] : [start, y0, from, y0]);
    start = Math.max(start, to);
  }
  return parts;
}
