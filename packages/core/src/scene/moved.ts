import { type Matrix, transformPath, transformPoint } from "../geometry/path.ts";
import type { SceneItem } from "./scene.ts";

/** An item at its places under a map. Lines keep their widths, and markers and words their shapes. */
export function movedItem(item: SceneItem, map: Matrix): SceneItem {
  switch (item.type) {
    case "path":
      return { ...item, path: transformPath(item.path, map) };
    case "markers":
      return { ...item, points: transformPath({ verbs: "", coords: item.points }, map).coords };
    case "text":
      return { ...item, ...transformPoint(item, map) };
    case "image":
      return { type: "group", transform: map, items: [item] };
    case "group": {
      // Words stay upright.
      const anchor = item.tex ?? (item.transform && { x: item.transform[4], y: item.transform[5] });
      if (!anchor || item.items[0]?.type === "image") {
        return item.transform
          ? { type: "group", transform: map, items: [item] }
          : { ...item, clip: undefined, items: item.items.map((inner) => movedItem(inner, map)) };
      }
      const { x, y } = transformPoint(anchor, map);
      return { type: "group", transform: [1, 0, 0, 1, x - anchor.x, y - anchor.y], items: [item] };
    }
  }
}
