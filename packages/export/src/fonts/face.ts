// A font's glyphs, unpacked from what scripts/generate/text-fonts.ts wrote.
import { type Path, PathBuilder } from "@claryplot/core";
import { strFromU8, strToU8, unzlibSync } from "fflate";
import type { FaceName } from "./load-parts.ts";

export const UNITS_PER_EM = 2048;

/** As in TrueType: y points up, and between two control points lies an implied point of the curve. */
export interface GlyphPoint {
  readonly x: number;
  readonly y: number;
  readonly isOnCurve: boolean;
}

export interface Glyph {
  readonly character: string;
  readonly advance: number;
  readonly contours: readonly (readonly GlyphPoint[])[];
}

type PackedGlyph = readonly [advance: number, ...contours: (readonly number[])[]];

export class Face {
  private readonly packed: Readonly<Record<string, PackedGlyph | undefined>>;
  private readonly glyphs = new Map<string, Glyph>();

  constructor(
    readonly name: FaceName,
    packed: string,
  ) {
    this.packed = JSON.parse(strFromU8(unzlibSync(strToU8(atob(packed), true))));
  }

  has(character: string): boolean {
    return this.packed[character] !== undefined;
  }

  /** An empty box for a character that the face lacks. */
  glyph(character: string): Glyph {
    const known = this.glyphs.get(character);
    if (known) return known;
    const packed = this.packed[character];
    const glyph = packed ? unpack(character, packed) : emptyBox(character);
    this.glyphs.set(character, glyph);
    return glyph;
  }
}

function unpack(character: string, [advance, ...steps]: PackedGlyph): Glyph {
  let [x, y] = [0, 0];
  const contours = steps.map((contour) => {
    const points: GlyphPoint[] = [];
    for (let i = 0; i < contour.length; i += 2) {
      x += contour[i] >> 1;
      y += contour[i + 1];
      points.push({ x, y, isOnCurve: (contour[i] & 1) === 1 });
    }
    return points;
  });
  return { character, advance, contours };
}

function emptyBox(character: string): Glyph {
  const ring = (inset: number): GlyphPoint[] => {
    const [left, right, bottom, top] = [200 + inset, 1230 - inset, inset, 1400 - inset];
    const corners = [
      [left, bottom],
      [left, top],
      [right, top],
      [right, bottom],
    ];
    return corners.map(([x, y]) => ({ x, y, isOnCurve: true }));
  };
  return { character, advance: 1430, contours: [ring(0), ring(100).reverse()] };
}

/** In the font's units, with y pointing up. */
export function glyphPath({ contours }: Glyph): Path {
  const builder = new PathBuilder();
  for (const points of contours) {
    const endAfter = (i: number): Pick<GlyphPoint, "x" | "y"> => {
      const [point, next] = [points[i], points[(i + 1) % points.length]];
      if (point.isOnCurve) return point;
      return next.isOnCurve ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
    };
    const start = endAfter(points.length - 1);
    builder.moveTo(start.x, start.y);
    points.forEach((point, i) => {
      const end = endAfter(i);
      if (!point.isOnCurve) builder.quadraticTo(point.x, point.y, end.x, end.y);
      else if (points.at(i - 1)?.isOnCurve) builder.lineTo(end.x, end.y);
    });
    builder.close();
  }
  return builder.build();
}
