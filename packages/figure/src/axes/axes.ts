// Both axes together, as crossing lines or as a frame.
import {
  group,
  grow,
  heightOf,
  NOWHERE,
  overlaps,
  PathBuilder,
  pathItems,
  type Rect,
  rectAround,
  type SceneItem,
  solid,
  union,
  widthOf,
} from "@claryplot/core";
import type { PanelContext } from "../layout/panel-context.ts";
import { AxisLine, MAJOR_TICK, MINOR_TICK, type TickLabel } from "./axis-line.ts";

const AXES_WIDTH = 0.8;
const MINOR_TICK_WIDTH = 0.6;
const ARROW = { reach: 14, length: 8, slope: 0.36 };

export interface AxisLines {
  readonly x: AxisLine;
  readonly y: AxisLine;
  readonly lines: readonly SceneItem[];
  readonly labels: readonly SceneItem[];
  readonly labelBoxes: readonly Rect[];
  /** The lines and labels, which a legend should keep clear of. */
  readonly obstacles: readonly Rect[];
  /** All that is drawn, with the data area. */
  readonly extent: Rect;
}

export function hasAxes({ settings }: PanelContext): boolean {
  return settings.frame === true || (settings.axes?.some(Boolean) ?? true);
}

/** A tick label gives way to any of the `texts`. */
export function layOutAxes(context: PanelContext, texts: readonly Rect[] = []): AxisLines {
  const x = new AxisLine("x", context);
  const y = new AxisLine("y", context);
  const { frame, axes: shown = [true, true] } = context.settings;
  const drawn = [x, y].filter((_, i) => frame || shown[i]);
  const [xLine, yLine] = [x, y].map((axis) =>
    drawn.includes(axis) ? lineExtent(axis, context) : NOWHERE,
  );
  const cross = !frame && drawn.length === 2 && x.origin !== undefined && y.origin !== undefined;
  // Where the axes cross, a label must not lie on the other axis or on one of its labels.
  const isClear = (label: TickLabel, others: readonly Rect[]): boolean =>
    frame === true ||
    (!(cross && label.value === 0 && !label.isListed) &&
      ![...others, ...texts].some((other) => overlaps(label.extent, other)));
  const placeXLabels = (): TickLabel[] =>
    (drawn.includes(x) ? x.placeLabels(yLine) : []).filter((label) =>
      isClear(label, label.isSlanted ? [] : [yLine]),
    );
  let xLabels = placeXLabels();
  // It takes two numbers to tell the scale, and the origin counts as one.
  if (
    xLabels.length < Math.min(2, x.ticks.major.length) - Number(cross) &&
    context.settings.margin === undefined
  ) {
    x.slant();
    xLabels = placeXLabels();
  }
  const taken = [xLine, ...xLabels.map(({ extent }) => extent)];
  const yLabels = (drawn.includes(y) ? y.placeLabels(xLine) : []).filter((label) =>
    isClear(label, taken),
  );

  const labelBoxes = [...xLabels, ...yLabels].map(({ extent }) => extent);
  const obstacles = [xLine, yLine, ...labelBoxes];
  return {
    x,
    y,
    lines: group("axes", linesOf(context, drawn)),
    labels: [
      ...group(
        "x-tick-labels",
        xLabels.flatMap(({ items }) => items),
      ),
      ...group(
        "y-tick-labels",
        yLabels.flatMap(({ items }) => items),
      ),
    ],
    labelBoxes,
    obstacles,
    extent: obstacles.reduce(union, grow(context.area, 1)),
  };
}

/** The pixels at which an axis's line starts and ends. An arrow stands beyond the data. */
function endsOf({ scale: { start, end } }: AxisLine, { settings }: PanelContext): number[] {
  const hasRoom = settings.axesArrows && !settings.frame && settings.margin === undefined;
  return [start, hasRoom ? end + ARROW.reach * Math.sign(end - start) : end];
}

function lineExtent(axis: AxisLine, context: PanelContext): Rect {
  const { position, side } = axis;
  const [start, end] = endsOf(axis, context);
  return rectAround([axis.point(start, position), axis.point(end, position + side * MINOR_TICK)]);
}

function linesOf(context: PanelContext, axes: readonly AxisLine[]): SceneItem[] {
  const { settings, theme, area } = context;
  const heads = new PathBuilder();
  const lines = new PathBuilder();
  const majorTicks = new PathBuilder();
  const minorTicks = new PathBuilder();
  if (settings.frame) lines.rectangle(area.left, area.top, widthOf(area), heightOf(area));
  const width = settings.axesWidth ?? AXES_WIDTH;
  for (const axis of axes) {
    const { scale, position, side, ticks } = axis;
    const segment = (
      builder: PathBuilder,
      along: readonly number[],
      across: readonly number[],
    ): void => {
      const [from, to] = [0, 1].map((end) => axis.point(along[end], across[end]));
      builder.polyline([from.x, from.y, to.x, to.y]);
    };
    const tick = (builder: PathBuilder, value: number, length: number): void => {
      const pixel = scale.toPixel(value);
      segment(
        builder,
        [pixel, pixel],
        [position, position + side * (length + Math.max(0, width - AXES_WIDTH) / 1.5)],
      );
    };
    const isAskedFor = settings.axes?.[axis.name === "x" ? 0 : 1];
    const level = settings.frame ? zeroLine(axis, area, isAskedFor === true) : position;
    if (level !== undefined && isAskedFor !== false) {
      const [start, end] = endsOf(axis, context);
      const back = settings.axesArrows ? (ARROW.length + 2 * width) * Math.sign(start - end) : 0;
      segment(lines, [start, end + 0.7 * back], [level, level]);
      const corners = [
        [0, 0],
        [1, ARROW.slope],
        [0.8, 0],
        [1, -ARROW.slope],
      ].map(([along, aside]) => axis.point(end + along * back, level + aside * back));
      if (back !== 0) heads.polyline(corners.flatMap(({ x, y }) => [x, y])).close();
    }
    for (const { value } of ticks.major) tick(majorTicks, value, MAJOR_TICK);
    if (settings.minorTicks === false) continue;
    for (const value of ticks.minor) tick(minorTicks, value, MINOR_TICK);
  }
  const color = settings.axesColor ?? theme.foreground;
  const stroke = solid(color, width);
  return [
    ...pathItems(lines.build(), { stroke: stroke && { ...stroke, join: "miter" } }),
    ...pathItems(heads.build(), { fill: color }),
    ...pathItems(majorTicks.build(), { stroke: solid(color, AXES_WIDTH) }),
    ...pathItems(minorTicks.build(), { stroke: solid(color, MINOR_TICK_WIDTH) }),
  ];
}

/** Inside a frame, a zero line that would only double the frame's edge is left out unless asked for. */
function zeroLine({ name, origin }: AxisLine, area: Rect, isAskedFor: boolean): number | undefined {
  if (origin === undefined || isAskedFor) return origin;
  const [from, to] = name === "x" ? [area.top, area.bottom] : [area.left, area.right];
  return Math.min(origin - from, to - origin) < 0.025 * (to - from) ? undefined : origin;
}
