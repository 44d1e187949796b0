// What a gesture does to a window, and to the picture that is already drawn.
import {
  AxisScale,
  type Bounds,
  boundsOf,
  type Camera,
  clamp,
  type Extent,
  type GroupItem,
  heightOf,
  type Scene,
  type SceneItem,
  widthOf,
  type XY,
} from "@claryplot/core";
import { isDrawable, mappingsOf, type PanelLayout } from "@claryplot/figure";
import { join } from "../write/join.ts";
import { itemsToNode } from "../write/nodes.ts";

/** What was under `from` should come to lie under `to`, so many times larger. In the SVG's pixels. */
export interface Move {
  readonly from: XY;
  readonly to: XY;
  readonly factor: XY;
}

/** Zooming in stops while a pixel still spans a few doubles. */
const DEEPEST_ZOOM = 1e-12;
const AXIS_PARTS = [
  "grid",
  "axes",
  "halos",
  "x-tick-labels",
  "y-tick-labels",
  "x-label",
  "y-label",
];

function scalesFor({ x, y }: PanelLayout, window: Bounds): Record<"x" | "y", AxisScale> {
  return {
    x: new AxisScale(window.xmin, window.xmax, x.start, x.end, x.mapping),
    y: new AxisScale(window.ymin, window.ymax, y.start, y.end, y.mapping),
  };
}

export function freeAxes({ settings: { lockAxis } }: PanelLayout): Record<"x" | "y", boolean> {
  return { x: !lockAxis || lockAxis === "y", y: !lockAxis || lockAxis === "x" };
}

/** Undefined if it is locked, or doubles could not draw the result. */
export function movedWindow(
  layout: PanelLayout,
  window: Bounds,
  { from, to, factor }: Move,
): Bounds | undefined {
  const free = freeAxes(layout);
  const isZoom = factor.x !== 1 || factor.y !== 1;
  // To zoom one axis alone would change the shape.
  const isRigid = layout.settings.aspectRatio !== undefined && free.x !== free.y;
  if ((!free.x && !free.y) || (isZoom && isRigid)) return undefined;
  const scales = scalesFor(layout, window);
  const [x, y] = (["x", "y"] as const).map((axis): Extent => {
    const scale = scales[axis];
    if (!free[axis] || (factor[axis] === 1 && from[axis] === to[axis]))
      return [scale.min, scale.max];
    const valueFor = (end: number): number =>
      scale.toValue(from[axis] + (end - to[axis]) / factor[axis]);
    return [valueFor(scale.start), valueFor(scale.end)];
  });
  const moved = boundsOf(x, y);

  const deepest = Math.max(factor.x, factor.y) > 1 ? DEEPEST_ZOOM : undefined;
  return isDrawable(moved, mappingsOf(layout.axes), deepest) ? moved : undefined;
}

/** A drag across the whole picture turns it by so many degrees. */
const FULL_DRAG = 150;

export function movedCamera(
  layout: PanelLayout,
  { azimuth, elevation, zoom }: Camera,
  { from, to, factor }: Move,
): Camera {
  const free = freeAxes(layout);
  const round = free.x ? (FULL_DRAG * (from.x - to.x)) / widthOf(layout.area) : 0;
  const up = free.y ? (FULL_DRAG * (to.y - from.y)) / heightOf(layout.area) : 0;
  return {
    azimuth: azimuth + round - 360 * Math.round((azimuth + round) / 360),
    elevation: clamp(elevation + up, -90, 90),
    zoom: free.x || free.y ? clamp(zoom * factor.x, 0.1, 100) : zoom,
  };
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

function groupsIn(items: readonly SceneItem[]): GroupItem[] {
  return items.filter((item) => item.type === "group");
}

/** Gives a panel the axes of another scene, and leaves its data as they are. */
export function previewAxes(svg: SVGSVGElement, index: number, { items }: Scene): void {
  const parts = groupsIn(groupsIn(items).filter(({ part }) => part === "panel")[index].items);
  const panel = svg.querySelectorAll('[data-part="panel"]')[index];
  for (const part of AXIS_PARTS) {
    const element = panel.querySelector<SVGElement>(`[data-part="${part}"]`);
    const fresh = parts.find((group) => group.part === part);
    if (element) join(element, itemsToNode(part, fresh?.items ?? []));
  }
}
