import { between, type Contour, type Curve, joinCurves, type Point } from "./contour.ts";

/** By font name and then by character, as scripts/generate/tex-fonts.ts packs them. */
export type PackedFonts = Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;

/** In ems, with y pointing down. Outer contours run clockwise. */
export interface Glyph {
  readonly advance: number;
  readonly contours: readonly Contour[];
}

interface TrueTypePoint {
  readonly point: Point;
  readonly isOnCurve: boolean;
}

const UNITS_PER_EM = 1000;

/** By packed form. It cannot outgrow the fonts. */
const unpackedGlyphs = new Map<string, Glyph>();

/** The fonts at hand for one formula. */
export class FontShelf {
  /** Whether a font was asked for that is not at hand. */
  lacksFont = false;

  constructor(
    private readonly fonts: PackedFonts,
    readonly measureFallback: (text: string) => number,
  ) {}

  glyph(fontName: string, character: string): Glyph | undefined {
    const font = this.fonts[fontName];
    if (!font) this.lacksFont = true;
    const packed = font?.[character] ?? this.fonts["Main-Regular"]?.[character];
    if (packed === undefined) return undefined;
    const glyph = unpackedGlyphs.get(packed) ?? unpackGlyph(packed);
    unpackedGlyphs.set(packed, glyph);
    return glyph;
  }
}

function unpackGlyph(packed: string): Glyph {
  const [advance, ...integers] = unpackIntegers(packed);
  const contours: Contour[] = [];
  let x = 0;
  let y = 0;
  let index = 0;
  while (index < integers.length) {
    const end = index + 1 + 2 * integers[index];
    const points: TrueTypePoint[] = [];
    for (index += 1; index < end; index += 2) {
      x += integers[index] >> 1;
      y -= integers[index + 1];
      const isOnCurve = (integers[index] & 1) === 1;
      points.push({ point: [x / UNITS_PER_EM, y / UNITS_PER_EM], isOnCurve });
    }
    contours.push(contourThrough(points));
  }
  return { advance: advance / UNITS_PER_EM, contours };
}

function unpackIntegers(packed: string): number[] {
  const integers: number[] = [];
  let bits = 0;
  let shift = 0;
  for (const character of packed) {
    const digit = character.charCodeAt(0) - 63;
    bits += (digit % 32) << shift;
    shift += 5;
    if (digit >= 32) continue;
    integers.push(bits % 2 === 0 ? bits / 2 : -(bits + 1) / 2);
    bits = 0;
    shift = 0;
  }
  return integers;
}

/** In TrueType, the curve passes through the midpoint of two control points in a row. */
function contourThrough(points: readonly TrueTypePoint[]): Contour {
  const curves: Curve[] = [];
  for (const [index, { point, isOnCurve }] of points.entries()) {
    const previous = points[(index + points.length - 1) % points.length];
    const next = points[(index + 1) % points.length];
    if (!isOnCurve) {
      const start = previous.isOnCurve ? previous.point : between(previous.point, point, 0.5);
      const end = next.isOnCurve ? next.point : between(point, next.point, 0.5);
      curves.push([start, point, end]);
    } else if (next.isOnCurve) {
      curves.push([point, next.point]);
    }
  }
  return joinCurves(curves);
}
