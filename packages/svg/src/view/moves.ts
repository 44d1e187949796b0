// What a gesture does to a window, and to the picture that is already drawn.
import {
  AxisScale,
  type Bounds,
  boundsOf,
  type Extent,
  isDrawable,
  type PanelLayout,
} from "@claryplot/core";
import type { Move } from "./gestures.ts";

/** Zooming in stops while a pixel still spans a few doubles. */
const DEEPEST_ZOOM = 1e-12;

function scalesFor({ x, y }: PanelLayout, window: Bounds): Record<"x" | "y", AxisScale> {
  return {
    x: new AxisScale(window.xmin, window.xmax, x.start, x.end, x.isLog),
    y: new AxisScale(window.ymin, window.ymax, y.start, y.end, y.isLog),
  };
}

/** Undefined if doubles could not draw the result. */
export function movedWindow(
  layout: PanelLayout,
  window: Bounds,
  { from, to, factor }: Move,
): Bounds | undefined {
  const scales = scalesFor(layout, window);
  const [x, y] = (["x", "y"] as const).map((axis): Extent => {
    const scale = scales[axis];
    const valueFor = (end: number): number => scale.toValue(from[axis] + (end - to[axis]) / factor);
    return [valueFor(scale.start), valueFor(scale.end)];
  });
  const moved = boundsOf(x, y);
  const log = { x: layout.x.isLog, y: layout.y.isLog };
  return isDrawable(moved, log, factor > 1 ? DEEPEST_ZOOM : undefined) ? moved : undefined;
}

/** Moves a panel's drawn data to where a new window has it, keeping the widths of its lines. */
export function previewWindow(
  svg: SVGSVGElement,
  index: number,
  layout: PanelLayout,
  window: Bounds,
): void {
  const scales = scalesFor(layout, window);
  const [[a, e], [d, f]] = (["x", "y"] as const).map((axis) => {
    const { min, max, start, end } = layout[axis];
    const stretch = (scales[axis].toPixel(max) - scales[axis].toPixel(min)) / (end - start);
    return [stretch, scales[axis].toPixel(min) - stretch * start];
  });
  const panel = svg.querySelectorAll('[data-part="panel"]')[index];
  for (const data of panel.querySelectorAll('[data-part="data"] > g')) {
    if (!data.hasAttribute("transform")) {
      for (const path of data.querySelectorAll("path"))
        path.setAttribute("vector-effect", "non-scaling-stroke");
    }
    data.setAttribute("transform", `matrix(${a} 0 0 ${d} ${e} ${f})`);
  }
}
