// Puts a panel's layers in the order of painting.
import { holdsPoint, hullOf, type Rect, type SceneItem, widthOf } from "@claryplot/core";
import type { Layer } from "../recipes/primitive.ts";

/** A layer with a key that is the same in every drawing of its figure. */
export interface KeyedLayer extends Layer {
  readonly key: string;
}

/** Markers up to this many pixels wide fit in the padding and the least margin together. */
const WIDEST_FREE_MARKER = 30;

/** Lets markers on the edge of the data show whole, if none of them lies outside it. */
export function freeMarkers(layer: KeyedLayer, area: Rect): KeyedLayer[] {
  const isFree = (item: SceneItem): boolean =>
    item.type === "markers" &&
    widthOf(hullOf(item.shape)) <= WIDEST_FREE_MARKER &&
    item.points.every((x, i, points) => i % 2 === 1 || holdsPoint(area, x, points[i + 1]));
  const first = layer.items.findLastIndex((item) => !isFree(item)) + 1;
  if (first === layer.items.length) return [layer];
  return [
    { ...layer, items: layer.items.slice(0, first) },
    {
      key: `${layer.key}.markers`,
      zorder: layer.zorder,
      items: layer.items.slice(first),
      isUnclipped: true,
    },
  ];
}

/** Neighbouring layers of data share one group. `decorations` are layers that are not data. */
export function stack(
  layers: readonly KeyedLayer[],
  decorations: readonly Layer[],
  area: Rect,
): SceneItem[] {
  const painted = new Set<string | undefined>();
  const items: SceneItem[] = [];
  let open: { items: SceneItem[]; keys: string[]; clip: Rect | undefined } | undefined;
  for (const layer of [...layers, ...decorations].sort((a, b) => a.zorder - b.zorder)) {
    if (layer.items.length === 0 || painted.has(layer.sharedName)) continue;
    if (layer.sharedName) painted.add(layer.sharedName);
    if (!("key" in layer)) {
      items.push(...layer.items);
      open = undefined;
      continue;
    }
    const clip = layer.isUnclipped ? undefined : (layer.clip ?? area);
    if (!open || open.clip !== clip) {
      open = { items: [], keys: [], clip };
      items.push({ type: "group", part: "data", ...open });
    }
    for (const [i, item] of layer.items.entries()) {
      open.items.push(item);
      open.keys.push(`${layer.key}.${i}`);
    }
  }
  return items;
}
