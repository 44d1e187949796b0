// Arrows in pixels, for every kind of plot that draws one.
import {
  type Chain,
  chainBeyond,
  chainLength,
  chainOf,
  chainPath,
  clipPolyline,
  distance,
  grow,
  type Path,
  PathBuilder,
  pathItems,
  type Rect,
  reversedChain,
  type Rgba,
  type SceneItem,
  transformPath,
  type XY,
} from "@claryplot/core";
import { circlePath, type Dash, SOLID } from "@claryplot/figure";

/** Lengths are in pixels. */
export interface ArrowShape {
  /** Of the shaft. */
  readonly width: number;
  readonly headLength: number;
  readonly headWidth: number;
  /** The share of a solid head that its barbs reach back past the shaft's end. Defaults to 0. */
  readonly sweep?: number;
  /** Which ends have a head. */
  readonly heads: "start" | "end" | "both";
}

export interface ArrowStyle extends ArrowShape {
  readonly color: Rgba;
  /** Of the shaft; heads are always solid. Defaults to solid. */
  readonly dash?: Dash;
  /** How far the arrow stops short of each end. Defaults to 0. */
  readonly gap?: number;
}

/** The most of an arrow's length that one head may take, and that each of two may. */
const HEAD_SHARE = { one: 0.6, two: 0.4 };
/** How far a shaft runs straight before its head, so that the two meet squarely. */
const NECK = 0.5;

/** How far an arrow's ends can affect the picture. Cut a long path no nearer to the area than this. */
export function arrowReach({ width, headLength, headWidth, gap = 0 }: ArrowStyle): number {
  return 2 + width + headLength + headWidth + gap;
}

/** A short arrow shrinks as a whole, so that it keeps a shaft and a head wider than that. */
function fitted(shape: ArrowShape, length: number): ArrowShape {
  const room = length * (shape.heads === "both" ? HEAD_SHARE.two : HEAD_SHARE.one);
  if (shape.headLength <= room) return shape;
  const scale = room / shape.headLength;
  const headWidth = shape.headWidth * scale;
  const width = Math.min(shape.width, Math.max(shape.width * scale, headWidth / 3));
  return { ...shape, width, headLength: room, headWidth };
}

/** The point `back` from the tip towards another point, and `aside` from that line. */
function behind(tip: XY, towards: XY, back: number, aside = 0): XY {
  const length = distance(tip, towards);
  const [dx, dy] = [(towards.x - tip.x) / length, (towards.y - tip.y) / length];
  return { x: tip.x + back * dx - aside * dy, y: tip.y + back * dy + aside * dx };
}

function headCorners(tip: XY, towards: XY, { headLength, headWidth }: ArrowShape): XY[] {
  const barb = (side: number): XY => behind(tip, towards, headLength, (side * headWidth) / 2);
  return [barb(1), tip, barb(-1)];
}

function flat(points: readonly XY[]): number[] {
  return points.flatMap(({ x, y }) => [x, y]);
}

/**
 * A straight, solid arrow as one polygon, x, y, x, y, …; empty if it has no length. All wind the
 * same way, so that a whole field of them can be filled as one path.
 */
export function arrowPolygon(start: XY, end: XY, shape: ArrowShape): number[] {
  const length = distance(start, end);
  if (length === 0) return [];
  const fit = fitted(shape, length);
  const cornersAt = (tip: XY, other: XY, hasHead: boolean): XY[] => {
    const shoulder = (side: number): XY =>
      behind(
        tip,
        other,
        hasHead ? fit.headLength * (1 - (fit.sweep ?? 0)) : 0,
        (side * fit.width) / 2,
      );
    return [shoulder(1), ...(hasHead ? headCorners(tip, other, fit) : []), shoulder(-1)];
  };
  return flat([
    ...cornersAt(start, end, fit.heads !== "end"),
    ...cornersAt(end, start, fit.heads !== "start"),
  ]);
}

/** An arrow too short to have a direction is a dot. */
function dotItems({ x, y }: XY, { width, color }: ArrowStyle): SceneItem[] {
  return pathItems(transformPath(circlePath(width / 2), [1, 0, 0, 1, x, y]), { fill: color });
}

/** A straight arrow, cut down to what can show in the area. */
export function straightArrowItems(start: XY, end: XY, style: ArrowStyle, area: Rect): SceneItem[] {
  const [shown] = clipPolyline(flat([start, end]), grow(area, arrowReach(style)));
  if (!shown) return [];
  const { color, dash = SOLID, gap = 0 } = style;
  const from = { x: shown[0], y: shown[1] };
  const to = { x: shown[shown.length - 2], y: shown[shown.length - 1] };
  if (distance(from, to) - 2 * gap <= style.width)
    return dotItems({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, style);
  if (dash?.length !== 0) return pathArrowItems(chainPath([[from, to]]), style);
  const corners = arrowPolygon(behind(from, to, gap), behind(to, from, gap), style);
  return pathItems(new PathBuilder().polyline(corners).close().build(), { fill: color });
}

/**
 * Gives the start of a chain to a head. The head lies along the stretch of curve that it covers,
 * so that the shaft enters the middle of its base however tight the bend.
 */
function withHead(chain: Chain, shape: ArrowShape, overlap: number): { shaft: Chain; head: XY[] } {
  const rest = chainBeyond(chain, shape.headLength + NECK);
  if (rest.length === 0 || shape.headLength === 0) return { shaft: chain, head: [] };
  const [tip, neck] = [chain[0][0], rest[0][0]];
  const base = behind(tip, neck, shape.headLength - overlap);
  return { shaft: [[base, neck], ...rest], head: headCorners(tip, neck, shape) };
}

/** The pattern stretched to begin and end with a dash, so that no head floats free of its shaft. */
function fittedDashes(dash: readonly number[], width: number, shaft: Chain): number[] | undefined {
  if (dash.length === 0) return undefined;
  const length = chainLength(shaft);
  const period = dash.reduce((sum, part) => sum + part);
  const repeats = Math.round((length / Math.max(width, 0.5) - dash[0]) / period);
  if (repeats < 1) return undefined;
  return dash.map((part) => (part * length) / (repeats * period + dash[0]));
}

/** An arrow along one open subpath, which should already be cut down to the area and `arrowReach`. */
export function pathArrowItems(path: Path, style: ArrowStyle): SceneItem[] {
  if (path.verbs === "") return [];
  const { color, dash = SOLID, gap = 0 } = style;
  const backwards = chainBeyond(reversedChain(chainBeyond(chainOf(path), gap)), gap);
  const length = chainLength(backwards);
  if (length <= style.width) return dotItems({ x: path.coords[0], y: path.coords[1] }, style);

  // A closed loop spans only a third of its length, and its head must fit across it.
  const span = distance(backwards[0][0], reversedChain(backwards)[0][0]);
  const shape = fitted(style, Math.max(span, length / 3));
  // Opaque parts overlap, which hides their seam. Translucent ones would show the overlap.
  const overlap = color.a === 1 ? Math.min(1, shape.headLength / 4) : 0;
  const heads = new PathBuilder();
  let shaft = backwards;
  for (const hasHead of [shape.heads !== "start", shape.heads !== "end"]) {
    const parts = hasHead ? withHead(shaft, shape, overlap) : { shaft, head: [] };
    if (parts.head.length > 0) heads.polyline(flat(parts.head)).close();
    shaft = reversedChain(parts.shaft);
  }
  const { width } = shape;
  const stroke =
    dash && width > 0 ? { color, width, dash: fittedDashes(dash, width, shaft) } : undefined;
  return [...pathItems(chainPath(shaft), { stroke }), ...pathItems(heads.build(), { fill: color })];
}
