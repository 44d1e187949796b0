// The axis labels and the title, each placed just outside what is already there.
import {
  clamp,
  group,
  heightOf,
  type Label,
  type Placed,
  type Rect,
  type SceneItem,
  union,
  widthOf,
} from "@claryplot/core";
import type { AxisLines } from "../axes/axes.ts";
import { isClassic } from "../style/theme.ts";
import { fontOf, labelOf, type PanelContext } from "./panel-context.ts";

/** Of the axes' names, as multiples of the tick labels' size. */
const LABELS_SIZE = { classic: 1.6, atEnd: 1.3, along: 1.1 };
export const TITLE_SIZE = 1.2;
/** Clear pixels at the edge of a figure. */
export const EDGE = 6;

/**
 * The result's `inner` is what anything further out must clear. Sideways it leaves out the title and a
 * label beneath the axes, which may be as wide as the figure but are in nothing's way.
 */
export function layOutTitles(
  context: PanelContext,
  axes: AxisLines | undefined,
  core: Rect,
): Placed & { inner: Rect; boxes: Rect[] } {
  const items: SceneItem[] = [];
  const boxes: Rect[] = [];
  let extent = core;
  let inner = core;
  const add = (part: string, placed: Placed): void => {
    items.push(...group(part, placed.items));
    extent = union(extent, placed.extent);
    boxes.push(placed.extent);
    const isBeside =
      part !== "title" && placed.extent.bottom > core.top && placed.extent.top < core.bottom;
    inner = union(
      inner,
      isBeside ? placed.extent : { ...placed.extent, left: inner.left, right: inner.right },
    );
  };
  const [xText, yText] = context.settings.axesLabels ?? [];
  const [isXShort, isYShort] = [isShort(context, xText, 0.15), isShort(context, yText, 0.3)];
  const hasEnds = axes !== undefined && !context.settings.frame;
  // Outside the classic look, both names stand at the ends of their axes, or neither does.
  const isOwn = isClassic(context.theme);
  const xEnd = hasEnds && isXShort && (isOwn || isYShort) ? axes : undefined;
  const yEnd = hasEnds && isYShort && (isOwn || isXShort) ? axes : undefined;
  if (xText) add("x-label", placeXLabel(context, xText, xEnd, inner));
  if (yText) add("y-label", placeYLabel(context, yText, yEnd, inner));
  if (context.settings.title) add("title", placeTitle(context, context.settings.title, inner));
  return { items, extent, inner, boxes };
}

function gapOf(context: PanelContext): number {
  return 0.45 * fontOf(context).size;
}

/** Whether a name is short enough to stand at the end of its axis, given the share of the width that it may take. */
function isShort(context: PanelContext, text: string | undefined, share: number): boolean {
  if (!text) return true;
  const label = axisLabel(context, text, widthOf(context.box), true);
  return label.width < Math.min(4 * label.fontSize, share * widthOf(context.box));
}

export function axisLabel(
  context: PanelContext,
  text: string,
  maxWidth: number,
  isAtEnd: boolean,
): Label {
  const modern = isAtEnd ? LABELS_SIZE.atEnd : LABELS_SIZE.along;
  const usual = isClassic(context.theme) ? LABELS_SIZE.classic : modern;
  const { axesLabelsSize = usual, axesLabelColor } = context.settings;
  const labelAt = (factor: number): Label =>
    labelOf(context, text, { factor, color: axesLabelColor, maxWidth });
  const label = labelAt(axesLabelsSize);
  // A label of several lines would crowd out the data at its usual size.
  const isCrowding =
    context.settings.axesLabelsSize === undefined && label.height > 2 * label.fontSize;
  return isCrowding ? labelAt(1) : label;
}

/** The nearest place for the middle of a label at which all of it lies between two pixels. */
function within(middle: number, length: number, from: number, to: number): number {
  return clamp(middle, from + EDGE + length / 2, to - EDGE - length / 2);
}

/** With `axes`, the name stands at the end of its axis, as in a textbook; without, along it. */
function placeXLabel(
  context: PanelContext,
  text: string,
  axes: AxisLines | undefined,
  inner: Rect,
): Placed {
  const { area, box, settings } = context;
  const label = axisLabel(context, text, widthOf(box) - 2 * EDGE, axes !== undefined);
  if (axes) {
    const y = within(axes.x.position, label.height, box.top, box.bottom);
    if (settings.flipX) return label.place({ x: inner.left - gapOf(context), y }, { x: 1, y: 0.5 });
    return label.place({ x: inner.right + gapOf(context), y }, { x: 0, y: 0.5 });
  }
  const x = within((area.left + area.right) / 2, label.width, box.left, box.right);
  return label.place({ x, y: inner.bottom + gapOf(context) }, { x: 0.5, y: 0 });
}

function placeYLabel(
  context: PanelContext,
  text: string,
  axes: AxisLines | undefined,
  inner: Rect,
): Placed {
  const { area, box, settings } = context;
  const label = axisLabel(
    context,
    text,
    Math.max(heightOf(area), 0.3 * heightOf(box)),
    axes !== undefined,
  );
  if (axes) {
    const x = within(axes.y.position, label.width, box.left, box.right);
    if (settings.flipY)
      return label.place({ x, y: inner.bottom + gapOf(context) }, { x: 0.5, y: 0 });
    return label.place({ x, y: inner.top - gapOf(context) / 2 }, { x: 0.5, y: 1 });
  }
  const y = (area.top + area.bottom) / 2;
  const isOneLetter = label.width < label.fontSize;
  const depth = isOneLetter ? label.width : label.height;
  const beside = inner.left - gapOf(context) - depth / 2;
  // The cells of a column share their margin, so their names line up at its edge.
  const x =
    context.isStacked && !isClassic(context.theme)
      ? Math.min(beside, box.left + EDGE + depth / 2)
      : beside;
  return label.place({ x, y }, { x: 0.5, y: 0.5 }, isOneLetter ? 0 : 90);
}

function placeTitle(context: PanelContext, text: string, inner: Rect): Placed {
  const { area, box, settings } = context;
  const label = labelOf(context, text, { factor: TITLE_SIZE, maxWidth: widthOf(box) - 2 * EDGE });
  const [across, up] = settings.titlePos ?? [0.5];
  const x = within(area.left + across * widthOf(area), label.width, box.left, box.right);
  if (up === undefined)
    return label.place({ x, y: inner.top - 1.4 * gapOf(context) }, { x: 0.5, y: 1 });
  let top = area.bottom - up * heightOf(area) - label.ascent;
  // A title outside the data area steps over the labels there.
  if (up < 0) top = Math.max(top, inner.bottom + gapOf(context) / 2);
  if (up > 1) top = Math.min(top, inner.top - label.height - gapOf(context) / 2);
  return label.place({ x, y: top }, { x: 0.5, y: 0 });
}
