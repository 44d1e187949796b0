// In a page, a cloud of markers is one image at the screen's resolution. As outlines it would take a
// second to paint. Saved figures keep the outlines.
import { type GroupItem, LazyPart, type MarkersItem, type SceneItem } from "@claryplot/core";
import type { Cache, Drawing } from "@claryplot/figure";

/** Up to this many markers in a row stay outlines. */
const MOST_OUTLINES = 5000;

const cloudPainter = /* @__PURE__ */ new LazyPart(
  "the painter of clouds",
  () => import("./cloud-image.ts"),
);

/** A cloud is left out until its painter has loaded, which `pending` then stands for. */
export function withCloudsAsImages(
  drawing: Drawing,
  cache: Cache,
): Pick<Drawing, "scene" | "pending"> {
  const { width, height, zoom } = drawing.scene;
  const detail = devicePixelRatio * zoom;
  const pending = [...drawing.pending];

  function paint(cloud: readonly MarkersItem[]): readonly SceneItem[] {
    if (cloud.reduce((sum, { points }) => sum + points.length / 2, 0) <= MOST_OUTLINES)
      return cloud;
    const { module } = cloudPainter;
    if (!module) {
      pending.push(cloudPainter.get());
      return [];
    }
    const image = cache.get(cloud[0], [width, height, detail, cloud], () =>
      module.imageOf(cloud, { width, height }, detail),
    );
    return image ? [image] : cloud;
  }

  function replace<Group extends Pick<GroupItem, "items" | "keys">>(group: Group): Group {
    const items: SceneItem[] = [];
    const keys: string[] = [];
    for (let start = 0, end = 1; start < group.items.length; start = end++) {
      const item = group.items[start];
      let shown: readonly SceneItem[] = [
        item.type === "group" && !item.transform ? replace(item) : item,
      ];
      if (item.type === "markers") {
        while (group.items[end]?.type === "markers") end++;
        shown = paint(group.items.slice(start, end) as MarkersItem[]);
      }
      for (const [i, one] of shown.entries()) {
        items.push(one);
        if (group.keys) keys.push(group.keys[start + i]);
      }
    }
    return { ...group, items, keys: group.keys && keys };
  }

  return { scene: replace(drawing.scene), pending };
}
