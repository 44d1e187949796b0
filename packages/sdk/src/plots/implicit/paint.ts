// Outlines in pixels as Scene items.
import type { ImplicitLines, ImplicitStrokes, Region } from "@claryplot/compute";
import {
  circlePath,
  type Patch,
  PathBuilder,
  pathItems,
  type Rgba,
  type SceneItem,
  type Stroke,
} from "@claryplot/core";

/** The width of implicit curves and of borders, in points. */
export const LINE_WIDTH = 1.5;
/** What is too thin to fill is drawn this many pixels wide. */
const HAIRLINE = 0.8;
/** A lone point's radius, in line widths, and its least in pixels. Any smaller, and it would be taken for dust. */
const DOT_RADIUS = 0.85;
const LEAST_DOT_RADIUS = 1.2;

function trace({ coords, ends }: ImplicitLines, builder = new PathBuilder()): PathBuilder {
  let start = 0;
  for (const end of ends) {
    const isClosed =
      end - start > 6 && coords[start] === coords[end - 2] && coords[start + 1] === coords[end - 1];
    builder.moveTo(coords[start], coords[start + 1]);
    for (let k = start + 2; k < (isClosed ? end - 2 : end); k += 2)
      builder.lineTo(coords[k], coords[k + 1]);
    if (isClosed) builder.close();
    start = end;
  }
  return builder;
}

export function strokeItems({ lines, dots }: ImplicitStrokes, stroke?: Stroke): SceneItem[] {
  if (!stroke) return [];
  // A square cap would carry a curve on past the point where it ends.
  const cap = stroke.dash ? "butt" : "round";
  const items = pathItems(trace(lines).build(), { stroke: { ...stroke, cap } });
  if (dots.length === 0) return items;
  const radius = Math.max(DOT_RADIUS * stroke.width, LEAST_DOT_RADIUS);
  const shape = circlePath(radius);
  return [...items, { type: "markers", shape, radius, points: [...dots], fill: stroke.color }];
}

export function fillItems(rings: ImplicitLines | undefined, fill: Rgba): SceneItem[] {
  return rings ? pathItems(trace(rings).build(), { fill }) : [];
}

export function insideItems({ rings, slivers }: Region, color: Rgba): SceneItem[] {
  return [...fillItems(rings, color), ...strokeItems(slivers, { color, width: HAIRLINE })];
}

/** The patch, less the rings if they are given. It turns against them, so that they cancel it. */
export function outsideItems({ x, y }: Patch, fill: Rgba, rings?: ImplicitLines): SceneItem[] {
  const corners = [x.start, y.start, x.start, y.end, x.end, y.end, x.end, y.start];
  const builder = new PathBuilder().polyline(corners).close();
  return pathItems((rings ? trace(rings, builder) : builder).build(), { fill });
}
