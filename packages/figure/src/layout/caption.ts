import { group, type Placed, rect, rectItems } from "@claryplot/core";
import type { Pass } from "../drawing/pass.ts";
import type { Settings } from "../options/settings.ts";
import { labelOf } from "./panel-context.ts";
import { themeOf } from "./panel.ts";
import { EDGE } from "./titles.ts";

const SIZE = 1.1;

/** It lies beneath a page of this size, which grows to hold it. */
export function captionOf(
  settings: Settings,
  pass: Pass,
  { width, height }: { readonly width: number; readonly height: number },
): Placed {
  const theme = themeOf(settings, pass);
  const label = labelOf({ settings, pass, theme }, settings.caption ?? "", {
    factor: SIZE,
    maxWidth: width - 2 * EDGE,
  });
  const extent = rect(0, height, width, Math.ceil(height + label.height + 2 * EDGE));
  const ground = rectItems(extent, {
    fill: (!settings.transparent && theme.background) || undefined,
  });
  return {
    items: group("caption", [
      ...ground,
      ...label.place({ x: EDGE, y: height + EDGE }, { x: 0, y: 0 }).items,
    ]),
    extent,
  };
}
