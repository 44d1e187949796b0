import { holdsPoint, type Patch, rectAround, type XY } from "@claryplot/core";
import type { Viewport, Hit, Probe } from "@claryplot/figure";
import { AREA_DISTANCE, dataAt } from "./probes.ts";

/** The keyboard visits a grid with so many stops each way. */
const STOPS = 11;

/** For what fills a patch of the plane. `read` is given a place in data coordinates. */
export function patchProbe(
  patch: Patch | undefined,
  read: (at: XY) => Partial<Hit> | undefined,
  viewport: Viewport,
): Probe | undefined {
  if (!patch) return undefined;
  const { x, y } = patch;
  const box = rectAround([
    { x: x.start, y: y.start },
    { x: x.end, y: y.end },
  ]);
  return {
    pick(point) {
      if (!holdsPoint(box, point.x, point.y)) return undefined;
      const at = dataAt(viewport, point);
      const found = read(at);
      const { value = NaN } = found ?? {};
      const isMissing = Number.isNaN(typeof value === "number" ? value : value.re + value.im);
      return isMissing ? undefined : { at, distance: AREA_DISTANCE, ...found };
    },
    rowLength: STOPS,
    stops: () =>
      Array.from({ length: STOPS ** 2 }, (_, i) => ({
        x: box.left + (((i % STOPS) + 0.5) / STOPS) * (box.right - box.left),
        y: box.top + ((Math.floor(i / STOPS) + 0.5) / STOPS) * (box.bottom - box.top),
      })),
  };
}
