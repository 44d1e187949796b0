import {
  grow,
  hullOf,
  mergeCrowds,
  type Paint,
  type Path,
  PathBuilder,
  pointsWithin,
  type Rect,
  type SceneItem,
  type TexBox,
  transformPath,
} from "@claryplot/core";
import { integerFrom, oneOf, readNumber } from "../options/readers.ts";

// prettier-ignore
/** A marker's shape, in matplotlib's spelling. */
export type MarkerName =
  | "None" | "none" | " " | "" | "," | "." | "_" | "|" | "o" | "p" | "s" | "x" | "+" | "*" | "D" | "d"
  | "H" | "h" | "<" | ">" | "^" | "v" | "1" | "2" | "3" | "4" | "8" | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/**
 * A marker's name, TeX between $ signs, or `[sides, style, degrees]`, where the style is 0 for a
 * polygon, 1 for a star, 2 for an asterisk and 3 for a circle.
 */
export type MarkerLike =
  MarkerName | `$${string}$` | readonly [sides: number, style: number, angle?: number];

/** A shape of diameter 1, or TeX that is still to be set. Null is no marker. */
export type Marker = Outline | { readonly tex: string } | null;

interface Outline {
  readonly path: Path;
  /** Whether it is only strokes, as "+" is. */
  readonly isOpen?: boolean;
  readonly radius?: number;
}

/** How far the control points of a Bézier quarter circle lie from its ends. */
const KAPPA = 0.5522847498;

export function circlePath(r: number): Path {
  const k = KAPPA * r;
  return new PathBuilder()
    .moveTo(r, 0)
    .cubicTo(r, k, k, r, 0, r)
    .cubicTo(-k, r, -r, k, -r, 0)
    .cubicTo(-r, -k, -k, -r, 0, -r)
    .cubicTo(k, -r, r, -k, r, 0)
    .close()
    .build();
}

function disc(radius: number): Outline {
  return { path: circlePath(radius), radius };
}

/** Points round the origin, anticlockwise from the top, at each of the radii in turn. */
function around(count: number, degrees: number, radii: readonly number[]): number[][] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count + ((degrees % 360) * Math.PI) / 180;
    const radius = radii[i % radii.length];
    return [-radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

function closed(points: readonly number[]): Outline {
  return { path: new PathBuilder().polyline(points).close().build() };
}

function polygon(sides: number, degrees = 0, radius = 0.5): Outline {
  return closed(around(sides, degrees, [radius]).flat());
}

function star(tips: number, degrees: number, innerShare: number): Outline {
  return closed(around(2 * tips, degrees, [0.5, 0.5 * innerShare]).flat());
}

function spokes(count: number, degrees: number, radius = 0.5): Outline {
  const builder = new PathBuilder();
  for (const [x, y] of around(count, degrees, [radius])) builder.polyline([0, 0, x, y]);
  return { path: builder.build(), isOpen: true };
}

/** A triangle that points up, turned anticlockwise by quarter turns. A caret has its tip at the origin. */
function triangle(quarterTurns: number, tip = -0.5, base = 0.5): Outline {
  const cos = Math.round(Math.cos((quarterTurns * Math.PI) / 2));
  const sin = Math.round(Math.sin((quarterTurns * Math.PI) / 2));
  const upright = closed([0, tip, -0.5, base, 0.5, base]).path;
  return { path: transformPath(upright, [cos, -sin, sin, cos, 0, 0]) };
}

const NAMED: ReadonlyMap<MarkerName, () => Marker> = new Map<MarkerName, () => Marker>([
  ["o", () => disc(0.5)],
  [".", () => disc(0.25)],
  [",", () => polygon(4, 45, 0.06)],
  ["s", () => polygon(4, 45, Math.SQRT1_2)],
  ["D", () => polygon(4, 0, Math.SQRT1_2)],
  ["d", () => closed(around(4, 0, [Math.SQRT1_2, 0.6 * Math.SQRT1_2]).flat())],
  ["p", () => polygon(5)],
  ["h", () => polygon(6)],
  ["H", () => polygon(6, 30)],
  ["8", () => polygon(8, 22.5)],
  ["*", () => star(5, 0, 0.381966)],
  ["+", () => spokes(4, 0)],
  ["x", () => spokes(4, 45, Math.SQRT1_2)],
  ["|", () => spokes(2, 0)],
  ["_", () => spokes(2, 90)],
  ["^", () => triangle(0)],
  ["<", () => triangle(1)],
  ["v", () => triangle(2)],
  [">", () => triangle(3)],
  ["1", () => spokes(3, 180)],
  ["2", () => spokes(3, 0)],
  ["3", () => spokes(3, 90)],
  ["4", () => spokes(3, 270)],
  [0, () => spokes(1, 90, 1)],
  [1, () => spokes(1, 270, 1)],
  [2, () => spokes(1, 0, 1)],
  [3, () => spokes(1, 180, 1)],
  [4, () => triangle(1, 0, 0.75)],
  [5, () => triangle(3, 0, 0.75)],
  [6, () => triangle(0, 0, 0.75)],
  [7, () => triangle(2, 0, 0.75)],
  [8, () => polygon(8, 22.5)],
  ["None", () => null],
  ["none", () => null],
  [" ", () => null],
  ["", () => null],
]);

export function readMarker(value: unknown, name: string): Marker {
  if (typeof value === "string" && /^\$.+\$$/s.test(value)) return { tex: value.slice(1, -1) };
  if (!Array.isArray(value)) return NAMED.get(oneOf(...NAMED.keys())(value, name))?.() ?? null;
  const style = integerFrom(0, 3)(value[1], `The style of ${name}`);
  if (style === 3) return disc(0.5);
  const sides = integerFrom(style === 0 ? 3 : 2, 1000)(value[0], `The number of sides of ${name}`);
  const degrees = readNumber(value[2] ?? 0, `The angle of ${name}`);
  if (style === 0) return polygon(sides, degrees);
  return style === 1 ? star(sides, degrees, 0.5) : spokes(sides, degrees);
}

function texOutline(box: TexBox | undefined): Outline | undefined {
  const builder = new PathBuilder();
  for (const { path } of box?.outlines ?? []) builder.append(path);
  const path = builder.build();
  if (path.verbs === "") return undefined;
  const ink = hullOf(path);
  const scale = 1 / Math.max(ink.right - ink.left, ink.bottom - ink.top);
  const [x, y] = [(ink.left + ink.right) / 2, (ink.top + ink.bottom) / 2];
  return { path: transformPath(path, [scale, 0, 0, scale, -scale * x, -scale * y]) };
}

export interface MarkerStyle extends Paint {
  readonly marker: Marker;
  /** In pixels. */
  readonly diameter: number;
}

/** The least width of a marker that is only strokes, in pixels. */
const OPEN_WIDTH = 4 / 3;

/** Markers at those of the points, given in pixels, that can show in the area. */
export function markerItems(
  { marker, diameter, fill, stroke }: MarkerStyle,
  points: readonly number[],
  viewport: { readonly area: Rect; typeset(tex: string): TexBox | undefined },
): SceneItem[] {
  const outline = marker && "tex" in marker ? texOutline(viewport.typeset(marker.tex)) : marker;
  if (!outline || diameter === 0) return [];
  const reach = grow(viewport.area, diameter + (stroke?.width ?? 0));
  const shown = pointsWithin(points, reach);
  if (shown.length === 0) return [];
  const shape = transformPath(outline.path, [diameter, 0, 0, diameter, 0, 0]);
  const radius = outline.radius && outline.radius * diameter;
  const lines = stroke ?? (fill && { color: fill, width: OPEN_WIDTH });
  const paint = outline.isOpen ? { stroke: lines } : { fill, stroke };
  return mergeCrowds({ type: "markers", shape, radius, points: shown, ...paint });
}
