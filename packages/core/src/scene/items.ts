import type { Rgba } from "../color/rgba.ts";
import { clipPolygon, clipPolyline } from "../geometry/clip.ts";
import { type Path, PathBuilder } from "../geometry/path.ts";
import { grow, heightOf, type Rect, widthOf } from "../geometry/rect.ts";
import { thinOut } from "../geometry/thin-out.ts";
import { mergeCrowds } from "./crowds.ts";
import type { GroupItem, Paint, SceneItem, Stroke } from "./scene.ts";

/** Pixels in a typographic point. */
export const POINT = 4 / 3;

type Polylines = readonly (readonly number[])[];

/** No item at all if nothing would show. */
export function pathItems(path: Path, paint: Paint): SceneItem[] {
  return path.verbs !== "" && (paint.fill || paint.stroke)
    ? [{ type: "path", path, ...paint }]
    : [];
}

export function rectItems(box: Rect, paint: Paint): SceneItem[] {
  return pathItems(
    new PathBuilder().rectangle(box.left, box.top, widthOf(box), heightOf(box)).build(),
    paint,
  );
}

export function group(part: string, items: readonly SceneItem[], clip?: Rect): GroupItem[] {
  return items.length === 0 ? [] : [{ type: "group", part, items, clip }];
}

/** The area with room for a stroke's caps and corners, so that no cut end shows inside it. */
function withRoomFor(stroke: Stroke | undefined, area: Rect): Rect {
  return grow(area, 2 + 2 * (stroke?.width ?? 0));
}

/** Open lines in pixels, cut down to what can show in the area. */
export function strokeLines(lines: Polylines, stroke: Stroke | undefined, area: Rect): SceneItem[] {
  if (!stroke) return [];
  const reach = withRoomFor(stroke, area);
  const builder = new PathBuilder();
  for (const line of lines) {
    for (const part of clipPolyline(line, reach)) {
      if (part.length >= 4) builder.polyline(thinOut(part));
    }
  }
  return pathItems(builder.build(), { stroke }).flatMap(mergeCrowds);
}

/** Closed outlines in pixels, cut down to what can show in the area. */
export function paintRings(rings: Polylines, paint: Paint, area: Rect): SceneItem[] {
  const reach = withRoomFor(paint.stroke, area);
  const builder = new PathBuilder();
  for (const ring of rings) {
    const part = clipPolygon(ring, reach);
    if (part.length >= 4) builder.polyline(thinOut(part)).close();
  }
  return pathItems(builder.build(), paint);
}

export function solid(color: Rgba, points: number): Stroke | undefined {
  return points > 0 ? { color, width: points * POINT } : undefined;
}
