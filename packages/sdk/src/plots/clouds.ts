// In a page, a cloud of markers is one image at the screen's resolution. As outlines it would take a
// second to paint. Saved figures keep the outlines.
import type { MarkersItem, Scene, SceneItem, Size } from "@claryplot/core";
import { imageOf } from "./cloud-image.ts";

/** Up to this many markers in a row stay outlines. */
const MOST_OUTLINES = 5000;

/** `detail` is the number of the screen's pixels in one of the scene's. */
function replaceClouds(items: readonly SceneItem[], page: Size, detail: number): SceneItem[] {
  const result: SceneItem[] = [];
  let cloud: MarkersItem[] = [];
  for (const item of [...items, undefined]) {
    if (item?.type === "markers") {
      cloud.push(item);
      continue;
    }
    const count = cloud.reduce((sum, { points }) => sum + points.length / 2, 0);
    const image = count > MOST_OUTLINES ? imageOf(cloud, page, detail) : undefined;
    for (const drawn of image ? [image] : cloud) result.push(drawn);
    cloud = [];
    const hasOwn = item?.type === "group" && !item.transform;
    if (item)
      result.push(hasOwn ? { ...item, items: replaceClouds(item.items, page, detail) } : item);
  }
  return result;
}

export function withCloudsAsImages(scene: Scene): Scene {
  return { ...scene, items: replaceClouds(scene.items, scene, devicePixelRatio * scene.zoom) };
}
