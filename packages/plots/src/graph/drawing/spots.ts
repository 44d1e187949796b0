// The vertices in pixels: where they are, how large, and what they say.
import type { Positions } from "@claryplot/compute";
import {
  BLACK,
  hexColor,
  hullOf,
  Label,
  plainFont,
  POINT,
  type Rect,
  rect,
  type Rgba,
  roughPolylines,
  WHITE,
  type XY,
} from "@claryplot/core";
import type { Viewport, Marker } from "@claryplot/figure";
import type { Look } from "../look.ts";

export interface Spot extends XY {
  readonly diameter: number;
  /** How much wider than high a round vertex has grown, to hold its label. */
  readonly stretch: number;
  /** Undefined for a round one. */
  readonly shape: Marker | undefined;
  readonly fill: Rgba;
  readonly label: Label | undefined;
}

export const USUAL_SIZE = { plain: 200, talk: 500 };
export const LABEL_SIZE = 10 * POINT;
const VERTEX_COLOR = 0xfec7b8;
/** Labels that would be smaller than this share of their size are left out. */
export const LEAST_LABEL_SCALE = 0.6;
const LABEL_PADDING = 3;

export function usualDiameter({ options }: Look): number {
  return Math.sqrt(USUAL_SIZE[options.talk ? "talk" : "plain"]) * POINT;
}

export function project(positions: Positions, { x, y }: Viewport): Float64Array {
  return positions.map((value, i) => (i % 2 === 0 ? x : y).toPixel(value));
}

export function spotsOf(
  pixels: Float64Array,
  look: Look,
  scale: number,
  viewport: Viewport,
): Spot[] {
  const { options } = look;
  const usualFill = options.vertexColor ?? (options.talk ? WHITE : hexColor(VERTEX_COLOR));
  const hasLabels = scale >= LEAST_LABEL_SCALE || options.vertexLabels !== undefined;
  const size = LABEL_SIZE * Math.max(scale, LEAST_LABEL_SCALE);
  const font = { ...plainFont(size), family: viewport.theme.fontFamily };

  return Array.from({ length: pixels.length / 2 }, (_, vertex): Spot => {
    const [name, area, shape] = [look.names[vertex], look.sizes[vertex], look.shapes[vertex]];
    const fill = look.vertexColors[vertex] ?? usualFill;
    let diameter = area === undefined ? usualDiameter(look) * scale : Math.sqrt(area) * POINT;
    const isBacked = diameter >= size && shape !== null && fill.a > 0.5;
    const color = isBacked ? inkOn(fill) : viewport.ink(BLACK);
    const label =
      hasLabels && name ? new Label(name, { font, color }, viewport.typeset) : undefined;
    let stretch = 0;
    if (label && area === undefined && shape === undefined) {
      // Tall TeX fills the corners of its box, as plain text does not.
      const corners = label.height > 1.1 * size ? 1.2 : 1;
      diameter = Math.max(diameter, corners * label.height + LABEL_PADDING * scale);
      const isSnug = label.width + LABEL_PADDING * scale <= diameter;
      stretch = isSnug ? 0 : label.width + 0.45 * label.height + LABEL_PADDING - diameter;
    }
    const [x, y] = [pixels[2 * vertex], pixels[2 * vertex + 1]];
    return { x, y, diameter, stretch, shape, fill, label };
  });
}

/** Black, as Sage has it, unless it could not be read. */
function inkOn({ r, g, b }: Rgba): Rgba {
  const luminance = 0.2126 * r ** 2.2 + 0.7152 * g ** 2.2 + 0.0722 * b ** 2.2;
  return luminance < 0.18 ? WHITE : BLACK;
}

/** How far from its centre a vertex ends, on the way to a point. */
export function rimTowards(spot: Spot, { x, y }: XY): number {
  const { diameter, stretch, shape } = spot;
  const length = Math.hypot(x - spot.x, y - spot.y) || 1;
  const [dx, dy] = [(x - spot.x) / length, (y - spot.y) / length];
  const radius = diameter / 2;
  if (shape === null) return 0;
  if (shape === undefined) {
    const half = stretch / 2;
    if (half * Math.abs(dy) > radius * Math.abs(dx)) return radius / Math.abs(dy);
    return half * Math.abs(dx) + Math.sqrt(Math.max(0, radius ** 2 - (half * dy) ** 2));
  }
  if ("tex" in shape || shape.isOpen) return radius;
  if (shape.radius) return shape.radius * diameter;

  const [ring] = roughPolylines(shape.path);
  let farthest = 0;
  for (let i = 0; i < ring.length; i += 2) {
    const [ax, ay] = [ring[i], ring[i + 1]];
    const [ex, ey] = [ring[(i + 2) % ring.length] - ax, ring[(i + 3) % ring.length] - ay];
    const turn = dx * ey - dy * ex;
    const share = (ax * dy - ay * dx) / turn;
    if (share >= -1e-9 && share <= 1 + 1e-9)
      farthest = Math.max(farthest, (ax * ey - ay * ex) / turn);
  }
  return farthest * diameter;
}

/** With its label. */
export function boxOf({ x, y, diameter, stretch, shape, label }: Spot): Rect {
  const hull = shape && "path" in shape ? hullOf(shape.path) : rect(-0.5, -0.5, 0.5, 0.5);
  const across = Math.max(
    diameter * Math.max(hull.right, -hull.left) + stretch / 2 + 1,
    (label?.width ?? 0) / 2,
  );
  const down = Math.max(diameter * Math.max(hull.bottom, -hull.top) + 1, (label?.height ?? 0) / 2);
  return rect(x - across, y - down, x + across, y + down);
}
