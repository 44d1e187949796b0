// Keeps tick labels legible where the axes run across a solid fill.
import { faded, isDark, mixed } from "../color/rgba.ts";
import { coveredArea } from "../geometry/clip.ts";
import { roughPolylines } from "../geometry/flatten.ts";
import { hullOf } from "../geometry/path.ts";
import { grow, heightOf, overlaps, type Rect, widthOf } from "../geometry/rect.ts";
import { roundedRectPath } from "../geometry/rounded.ts";
import { group, pathItems } from "../scene/items.ts";
import type { SceneItem } from "../scene/scene.ts";
import { groundOf } from "../style/theme.ts";
import type { Frame } from "./frame.ts";

/** A label with more than this share of it over a fill of its own shade gets a halo. */
const COVERED = 0.15;
const HALO_OPACITY = 0.8;

export function halosFor(
  labels: readonly Rect[],
  data: readonly SceneItem[],
  { area, theme, settings }: Frame,
): SceneItem[] {
  const exposed = labels.filter((label) => overlaps(label, area));
  if (exposed.length === 0) return [];
  const ground = groundOf(theme);
  const isInkDark = isDark(settings.tickLabelColor ?? theme.foreground);
  if (isInkDark === isDark(ground)) return [];
  const covered = exposed.map(() => 0);
  for (const item of data) {
    if (
      item.type !== "path" ||
      !item.fill ||
      isDark(mixed(ground, item.fill, item.fill.a)) !== isInkDark
    )
      continue;
    const hull = hullOf(item.path);
    if (!exposed.some((label) => overlaps(label, hull))) continue;
    const rings = roughPolylines(item.path);
    exposed.forEach((label, i) => (covered[i] += coveredArea(rings, label)));
  }
  const hidden = exposed.filter(
    (label, i) => covered[i] > COVERED * widthOf(label) * heightOf(label),
  );
  const fill = faded(ground, HALO_OPACITY);
  return group(
    "halos",
    hidden.flatMap((label) => pathItems(roundedRectPath(grow(label, 1.5, 0.5), 3), { fill })),
  );
}
