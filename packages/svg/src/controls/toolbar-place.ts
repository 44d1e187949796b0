// Finds the toolbar a corner of the active panel where it hides nothing that can be pointed at.
import { grow, holdsPoint, overlaps, type Rect, rect } from "@claryplot/core";
import type { PanelLayout, Size } from "@claryplot/figure";

const INSET = 2;
/** A centred title leaves the corners of a panel clear if it is at least so many toolbars wide. */
const ROOMY = 5.5;

export function toolbarBox(
  layouts: readonly PanelLayout[],
  active: number,
  page: Size,
  size: Size,
): Rect {
  const { box: whole, area, settings } = layouts[active];

  const box = { ...whole, right: layouts[active].hasAside ? area.right : whole.right };
  const [left, right] = [Math.max(box.left, 0) + INSET, Math.min(box.right, page.width) - INSET];
  const [top, bottom] = [Math.max(box.top, 0) + INSET, Math.min(box.bottom, page.height) - INSET];
  const corners = [top, bottom - size.height].flatMap((y) =>
    [right - size.width, left].map((x) => rect(x, y, x + size.width, y + size.height)),
  );
  const entries = layouts.flatMap(({ switches }) => switches.map((entry) => entry.box));
  const insets = layouts.slice(active + 1).map(({ area }) => area);
  const points = layouts[active].targets.flatMap(({ probe }) =>
    probe.isSparse ? probe.stops() : [],
  );
  const hidesTitle = Boolean(settings.title) && right - left < ROOMY * size.width;
  const costs = corners.map(
    (corner) =>
      4 * Number([...entries, ...insets].some((other) => overlaps(other, corner))) +
      2 * Number(points.some(({ x, y }) => holdsPoint(grow(corner, 4), x, y))) +
      Number(hidesTitle && corner.top === top),
  );
  return corners[costs.indexOf(Math.min(...costs))];
}
