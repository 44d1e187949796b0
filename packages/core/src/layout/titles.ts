// The axis labels and the title, each placed just outside what is already there.
import { heightOf, type Rect, union, widthOf } from "../geometry/rect.ts";
import { clamp } from "../numbers/statistics.ts";
import { group } from "../scene/items.ts";
import type { SceneItem } from "../scene/scene.ts";
import type { Label, Placed } from "../text/label.ts";
import type { Axes } from "./axes.ts";
import { fontOf, type Frame, labelOf } from "./frame.ts";

const LABELS_SIZE = 1.6;
export const TITLE_SIZE = 1.2;
/** Clear pixels at the edge of a figure. */
export const EDGE = 6;

/**
 * The result's `inner` is what anything further out must clear. Sideways it leaves out the title and a
 * label beneath the axes, which may be as wide as the figure but are in nothing's way.
 */
export function layOutTitles(
  frame: Frame,
  axes: Axes | undefined,
  core: Rect,
): Placed & { inner: Rect } {
  const items: SceneItem[] = [];
  let extent = core;
  let inner = core;
  const add = (part: string, placed: Placed): void => {
    items.push(...group(part, placed.items));
    extent = union(extent, placed.extent);
    const isBeside =
      part !== "title" && placed.extent.bottom > core.top && placed.extent.top < core.bottom;
    inner = union(
      inner,
      isBeside ? placed.extent : { ...placed.extent, left: inner.left, right: inner.right },
    );
  };
  const [xText, yText] = frame.settings.axesLabels ?? [];
  if (xText) add("x-label", placeXLabel(frame, xText, axes, inner));
  if (yText) add("y-label", placeYLabel(frame, yText, axes, inner));
  if (frame.settings.title) add("title", placeTitle(frame, frame.settings.title, inner));
  return { items, extent, inner };
}

function gapOf(frame: Frame): number {
  return 0.45 * fontOf(frame).size;
}

function axisLabel(frame: Frame, text: string, maxWidth: number): Label {
  const { axesLabelsSize = LABELS_SIZE, axesLabelColor } = frame.settings;
  const labelAt = (factor: number): Label =>
    labelOf(frame, text, { factor, color: axesLabelColor, maxWidth });
  const label = labelAt(axesLabelsSize);
  // A label of several lines would crowd out the data at its usual size.
  const isCrowding =
    frame.settings.axesLabelsSize === undefined && label.height > 2 * label.fontSize;
  return isCrowding ? labelAt(1) : label;
}

/** The nearest place for the middle of a label at which all of it lies between two pixels. */
function within(middle: number, length: number, from: number, to: number): number {
  return clamp(middle, from + EDGE + length / 2, to - EDGE - length / 2);
}

/** A short label stands at the end of its axis, as in a textbook; a long one along it. */
function placeXLabel(frame: Frame, text: string, axes: Axes | undefined, inner: Rect): Placed {
  const { area, box, settings } = frame;
  const label = axisLabel(frame, text, widthOf(box) - 2 * EDGE);
  if (axes && !settings.frame && label.width < Math.min(4 * label.fontSize, 0.15 * widthOf(box))) {
    const y = within(axes.x.position, label.height, box.top, box.bottom);
    if (settings.flipX) return label.place({ x: inner.left - gapOf(frame), y }, { x: 1, y: 0.5 });
    return label.place({ x: inner.right + gapOf(frame), y }, { x: 0, y: 0.5 });
  }
  const x = within((area.left + area.right) / 2, label.width, box.left, box.right);
  return label.place({ x, y: inner.bottom + gapOf(frame) }, { x: 0.5, y: 0 });
}

function placeYLabel(frame: Frame, text: string, axes: Axes | undefined, inner: Rect): Placed {
  const { area, box, settings } = frame;
  const label = axisLabel(frame, text, Math.max(heightOf(area), 0.3 * heightOf(box)));
  if (axes && !settings.frame && label.width < Math.min(4 * label.fontSize, 0.3 * widthOf(box))) {
    const x = within(axes.y.position, label.width, box.left, box.right);
    if (settings.flipY) return label.place({ x, y: inner.bottom + gapOf(frame) }, { x: 0.5, y: 0 });
    return label.place({ x, y: inner.top - gapOf(frame) / 2 }, { x: 0.5, y: 1 });
  }
  const y = (area.top + area.bottom) / 2;
  const isOneLetter = label.width < label.fontSize;
  const x = inner.left - gapOf(frame) - (isOneLetter ? label.width : label.height) / 2;
  return label.place({ x, y }, { x: 0.5, y: 0.5 }, isOneLetter ? 0 : 90);
}

function placeTitle(frame: Frame, text: string, inner: Rect): Placed {
  const { area, box, settings } = frame;
  const label = labelOf(frame, text, { factor: TITLE_SIZE, maxWidth: widthOf(box) - 2 * EDGE });
  const [across, up] = settings.titlePos ?? [0.5];
  const x = within(area.left + across * widthOf(area), label.width, box.left, box.right);
  if (up === undefined)
    return label.place({ x, y: inner.top - 1.4 * gapOf(frame) }, { x: 0.5, y: 1 });
  let top = area.bottom - up * heightOf(area) - label.ascent;
  // A title outside the data area steps over the labels there.
  if (up < 0) top = Math.max(top, inner.bottom + gapOf(frame) / 2);
  if (up > 1) top = Math.min(top, inner.top - label.height - gapOf(frame) / 2);
  return label.place({ x, y: top }, { x: 0.5, y: 0 });
}
