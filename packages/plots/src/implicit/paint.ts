// Outlines in pixels as Scene items.
import type { ImplicitStrokes, Polylines, Region } from "@claryplot/compute";
import { type Patch, pathItems, type Rgba, type SceneItem, type Stroke } from "@claryplot/core";
import { circlePath } from "@claryplot/figure";
import { pathOfLines, unpack } from "../shared/polylines.ts";

/** The width of implicit curves and of borders, in points. */
export const LINE_WIDTH = 1.5;
/** What is too thin to fill is drawn this many pixels wide. */
const HAIRLINE = 0.8;
/** A lone point's radius, in line widths, and its least in pixels. Any smaller, and it would be taken for dust. */
const DOT_RADIUS = 0.85;
const LEAST_DOT_RADIUS = 1.2;

export function strokeItems({ lines, dots }: ImplicitStrokes, stroke?: Stroke): SceneItem[] {
  if (!stroke) return [];
  // A square cap would carry a curve on past the point where it ends.
  const cap = stroke.dash ? "butt" : "round";
  const items = pathItems(pathOfLines(unpack(lines)), { stroke: { ...stroke, cap } });
  if (dots.length === 0) return items;
  const radius = Math.max(DOT_RADIUS * stroke.width, LEAST_DOT_RADIUS);
  const shape = circlePath(radius);
  return [...items, { type: "markers", shape, radius, points: [...dots], fill: stroke.color }];
}

export function fillItems(rings: Polylines | undefined, fill: Rgba): SceneItem[] {
  return rings ? pathItems(pathOfLines(unpack(rings)), { fill }) : [];
}

export function insideItems({ rings, slivers }: Region, color: Rgba): SceneItem[] {
  return [...fillItems(rings, color), ...strokeItems(slivers, { color, width: HAIRLINE })];
}

/** The patch, less the rings if they are given. It turns against them, so that they cancel it. */
export function outsideItems({ x, y }: Patch, fill: Rgba, rings?: Polylines): SceneItem[] {
  const rim = [x.start, y.start, x.start, y.end, x.end, y.end, x.end, y.start, x.start, y.start];
  return pathItems(pathOfLines([rim, ...(rings ? unpack(rings) : [])]), { fill });
}
