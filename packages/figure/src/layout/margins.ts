// Finds the data area that leaves room for a panel's labels.
import { heightOf, type Rect, rect, widthOf } from "@claryplot/core";
import type { Panel, Placement } from "./panel.ts";
import { EDGE } from "./titles.ts";

/** Pixels on each side, in the shape of a Rect. */
export type Margins = Rect;

export const SIDES = ["left", "top", "right", "bottom"] as const;
const ROUNDS = 8;
/** The least width and height that a data area keeps, in pixels, however large its labels. */
const LEAST_SIDE = 16;
// Half a pixel more puts a frame's lines on whole pixels.
const LEAST_MARGINS: Margins = rect(EDGE + 1.5, EDGE + 1.5, EDGE + 1.5, EDGE + 1.5);

export function marginsOf({ box, area }: Placement): Margins {
  return rect(
    area.left - box.left,
    area.top - box.top,
    box.right - area.right,
    box.bottom - area.bottom,
  );
}

export function widerOf(a: Margins, b: Margins = a): Margins {
  const [left, top, right, bottom] = SIDES.map((side) => Math.max(a[side], b[side]));
  return rect(left, top, right, bottom);
}

/** The largest area of the panel's shape within the margins, centred. */
export function areaWithin(panel: Panel, box: Rect, { left, top, right, bottom }: Margins): Rect {
  const least = panel.settings.margin === undefined ? LEAST_SIDE : 1;
  const shareOf = (length: number, margins: number): number =>
    margins > 0 ? Math.min(1, (length - Math.min(least, length / 2)) / margins) : 1;
  const across = shareOf(widthOf(box), left + right);
  const down = shareOf(heightOf(box), top + bottom);
  const room = rect(
    box.left + left * across,
    box.top + top * down,
    box.right - right * across,
    box.bottom - bottom * down,
  );
  const { shape } = panel;
  if (shape === undefined) return room;
  const width = Math.max(1, Math.min(widthOf(room), heightOf(room) / shape));
  const height = Math.max(1, Math.min(heightOf(room), widthOf(room) * shape));
  const x = (room.left + room.right - width) / 2;
  const y = (room.top + room.bottom - height) / 2;
  return rect(x, y, x + width, y + height);
}

/** Ticks depend on the area and the area on the ticks, so the margins grow until nothing sticks out. */
export function fitMargins(panel: Panel, box: Rect, least: Margins = LEAST_MARGINS): Margins {
  const { margin } = panel.settings;
  if (margin !== undefined) return rect(margin, margin, margin, margin);
  // In a gesture a label may come right up to the edge before the area gives way.
  const clearance = panel.held ? 0 : EDGE;
  const margins = { ...widerOf(least, panel.leastMargins) };
  for (let round = 0; round < ROUNDS; round++) {
    const spare = marginsOf({
      box,
      area: panel.measure({ box, area: areaWithin(panel, box, margins) }),
    });
    const tightSides = SIDES.filter((side) => spare[side] < clearance - 0.01);
    if (tightSides.length === 0) break;
    // What is pinned to the middle of the area moves less than its edge does.
    const eagerness = round < 2 ? 1 : 2;
    for (const side of tightSides)
      margins[side] += Math.ceil(eagerness * (clearance - spare[side]));
  }
  return margins;
}

export function placeIn(panel: Panel, box: Rect, least?: Margins): Placement {
  return { box, area: areaWithin(panel, box, fitMargins(panel, box, least)) };
}
