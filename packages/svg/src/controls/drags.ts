// The three things that one pointer can do by moving: pan, carry something, or draw a box.
import {
  clamp,
  faded,
  heightOf,
  type Rect,
  rectAround,
  rectItems,
  solid,
  widthOf,
  type XY,
} from "@claryplot/core";
import { MARK_COLOR, type PanelLayout } from "@claryplot/figure";
import { freeAxes } from "./moves.ts";
import type { PointerParts } from "./parts.ts";
import { type Found, layoutOf } from "./pointing.ts";
import { pixelOf } from "./readout.ts";

export interface Drag {
  move(to: XY): void;
  /** The pointer has been lifted, and the drag was not given up. */
  finish?(): void;
}

/** A box with a shorter side than this many pixels is a slip. */
const LEAST_BOX = 6;

export function middleOf(a: XY, b: XY): XY {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

export function pan({ mover }: PointerParts, panel: number, start: XY): Drag {
  let from = start;
  return {
    move(to) {
      mover.move(panel, { from, to, factor: { x: 1, y: 1 } });
      from = to;
    },
  };
}

export function carry({ windows, pointing }: PointerParts, found: Found, start: XY): Drag {
  const origin = pixelOf(found.hit, layoutOf(found, windows));
  return {
    move({ x, y }) {
      const to = { x: origin.x + x - start.x, y: origin.y + y - start.y };
      pointing.carry(found, to);
      pointing.mark(() => {
        const near = pointing.find(to);
        return near?.hit.drag && near;
      });
    },
  };
}

/** Within the data area, and all the way along an axis that is locked. */
function boxBetween(start: XY, end: XY, layout: PanelLayout): Rect {
  const { area } = layout;
  const free = freeAxes(layout);
  const inside = ({ x, y }: XY, isStart: boolean): XY => ({
    x: free.x ? clamp(x, area.left, area.right) : area[isStart ? "left" : "right"],
    y: free.y ? clamp(y, area.top, area.bottom) : area[isStart ? "top" : "bottom"],
  });
  return rectAround([inside(start, true), inside(end, false)]);
}

export function zoomToBox(
  { windows, mover, surface }: PointerParts,
  panel: number,
  start: XY,
): Drag {
  const layout = windows.layouts[panel];
  const { area, settings } = layout;
  const centreOf = ({ left, top, right, bottom }: Rect): XY =>
    middleOf({ x: left, y: top }, { x: right, y: bottom });
  let box = boxBetween(start, start, layout);
  return {
    move(to) {
      box = boxBetween(start, to, layout);
      surface.mark(
        rectItems(box, { fill: faded(MARK_COLOR, 0.12), stroke: solid(MARK_COLOR, 0.75) }),
      );
    },
    finish() {
      if (Math.min(widthOf(box), heightOf(box)) < LEAST_BOX) return;
      let [x, y] = [widthOf(area) / widthOf(box), heightOf(area) / heightOf(box)];
      if (settings.aspectRatio !== undefined) x = y = Math.min(x, y);
      mover.move(panel, { from: centreOf(box), to: centreOf(area), factor: { x, y } });
    },
  };
}
