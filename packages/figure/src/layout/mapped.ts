// Draws any primitive under a linear map: in the window that the map takes to this one, and then moved.
import {
  AxisScale,
  clamp,
  grow,
  heightOf,
  inverseOf,
  keepsLines,
  type Matrix,
  movedItem,
  PlotError,
  rect,
  transformPoint,
  transformRect,
  widthOf,
} from "@claryplot/core";
import type { Layer, Primitive, Viewport } from "../recipes/primitive.ts";

/** The largest picture that is drawn before it is mapped, in sizes of the data area. */
const MOST_ENLARGED = 3;

export function drawMapped(primitive: Primitive, map: Matrix, viewport: Viewport): Layer[] {
  const { x, y, area } = viewport;
  if (!keepsLines(viewport.mappings)) {
    const problem = `transform cannot show a ${primitive.kind} on logarithmic axes.`;
    throw new PlotError(
      "unsupported",
      `${problem} Use linear axes, or put the map in its formula.`,
    );
  }
  const window = rect(x.min, y.min, x.max, y.max);
  const own = primitive.bounds(viewport);
  const needed = transformRect(window, inverseOf(map));
  const extent = grow(
    rect(own.xmin, own.ymin, own.xmax, own.ymax),
    0.1 * Math.max(own.xmax - own.xmin, own.ymax - own.ymin) || 1,
  );
  const shown = rect(
    Math.max(needed.left, extent.left),
    Math.max(needed.top, extent.top),
    Math.min(needed.right, extent.right),
    Math.min(needed.bottom, extent.bottom),
  );
  // A map that flattens the plane has no window to come from.
  const source =
    [shown, needed, extent, window].find(
      (box) => widthOf(box) > 0 && heightOf(box) > 0 && widthOf(box) + heightOf(box) < Infinity,
    ) ?? window;

  const [a, b, c, d] = map;
  const [across, up] = [x.slopeAt(0), y.slopeAt(0)];
  const most = MOST_ENLARGED * Math.max(widthOf(area), heightOf(area));
  const width = clamp(widthOf(source) * Math.hypot(a * across, b * up), 1, most);
  const height = clamp(heightOf(source) * Math.hypot(c * across, d * up), 1, most);
  const inner = {
    x: new AxisScale(source.left, source.right, 0, width, x.mapping),
    y: new AxisScale(source.top, source.bottom, height, 0, y.mapping),
  };
  const [origin, right, down] = [
    [0, 0],
    [width, 0],
    [0, height],
  ].map(([px, py]) => {
    const image = transformPoint({ x: inner.x.toValue(px), y: inner.y.toValue(py) }, map);
    return { x: x.toPixel(image.x), y: y.toPixel(image.y) };
  });
  const toPage: Matrix = [
    (right.x - origin.x) / width,
    (right.y - origin.y) / width,
    (down.x - origin.x) / height,
    (down.y - origin.y) / height,
    origin.x,
    origin.y,
  ];

  const layers = primitive.draw({
    ...viewport,
    ...inner,
    area: rect(0, 0, width, height),
    edge: undefined,
    bareBox: undefined,
  });
  return layers.map(({ zorder, series, items, labels }) => ({
    zorder,
    series,
    items: items.map((item) => movedItem(item, toPage)),
    labels: labels?.map((label) =>
      typeof label.at === "string" ? label : { ...label, at: transformPoint(label.at, toPage) },
    ),
  }));
}
