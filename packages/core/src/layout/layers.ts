// Puts a panel's layers in the order of painting.
import { hullOf } from "../geometry/path.ts";
import { holdsPoint, type Rect, widthOf } from "../geometry/rect.ts";
import type { SceneItem } from "../scene/scene.ts";
import type { Layer } from "./primitive.ts";

/** Markers up to this many pixels wide fit in the padding and the least margin together. */
const WIDEST_FREE_MARKER = 30;

/** Lets markers on the edge of the data show whole, if none of them lies outside it. */
export function freeMarkers(layer: Layer, area: Rect): Layer[] {
  const last = layer.items.at(-1);
  if (last?.type !== "markers" || widthOf(hullOf(last.shape)) > WIDEST_FREE_MARKER) return [layer];
  const { points } = last;
  if (!points.every((x, i) => i % 2 === 1 || holdsPoint(area, x, points[i + 1]))) return [layer];
  return [
    { ...layer, items: layer.items.slice(0, -1) },
    { zorder: layer.zorder, items: [last], isUnclipped: true },
  ];
}

/** Neighbouring layers of data share one group. `decorations` are layers that are not data. */
export function stack(
  layers: readonly Layer[],
  decorations: readonly Layer[],
  area: Rect,
): SceneItem[] {
  const painted = new Set<string | undefined>();
  const items: SceneItem[] = [];
  let open: { items: SceneItem[]; clip: Rect | undefined } | undefined;
  for (const layer of [...layers, ...decorations].sort((a, b) => a.zorder - b.zorder)) {
    if (layer.items.length === 0 || painted.has(layer.sharedName)) continue;
    if (layer.sharedName) painted.add(layer.sharedName);
    if (decorations.includes(layer)) {
      items.push(...layer.items);
      open = undefined;
      continue;
    }
    const clip = layer.isUnclipped ? undefined : (layer.clip ?? area);
    if (!open || open.clip !== clip) {
      open = { items: [], clip };
      items.push({ type: "group", part: "data", ...open });
    }
    for (const item of layer.items) open.items.push(item);
  }
  return items;
}
