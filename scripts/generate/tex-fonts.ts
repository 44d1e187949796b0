// Packs the outlines of KaTeX's fonts as text, for packages/svg/src/tex/glyphs.ts to unpack.
import { createRequire } from "node:module";
import type opentype from "opentype.js";
import { contoursOf, readFont } from "./true-type.ts";

/** What ordinary mathematics needs: digits, letters, signs, big operators and delimiters. */
export const COMMON_TEX_FONTS = [
  "Main-Regular",
  "Math-Italic",
  "Size1-Regular",
  "Size2-Regular",
  "Size3-Regular",
  "Size4-Regular",
];

/** Caligraphic-Bold is left out, because no TeX selects it. */
export const RARE_TEX_FONTS = [
  "AMS-Regular",
  "Caligraphic-Regular",
  "Fraktur-Bold",
  "Fraktur-Regular",
  "Main-Bold",
  "Main-BoldItalic",
  "Main-Italic",
  "Math-BoldItalic",
  "SansSerif-Bold",
  "SansSerif-Italic",
  "SansSerif-Regular",
  "Script-Regular",
  "Typewriter-Regular",
];

const NOTICE = `/*! Outlines from the KaTeX fonts. Copyright (c) 2009-2010 Design Science, Inc.,
(c) 2014-2018 Khan Academy. SIL Open Font License 1.1: http://scripts.sil.org/OFL */`;

/** Five bits to a character, low bits first, with a sixth that says whether more follow. */
function packInteger(value: number): string {
  let rest = value < 0 ? -2 * value - 1 : 2 * value;
  let text = "";
  while (rest >= 32) {
    text += String.fromCharCode(63 + 32 + (rest % 32));
    rest = Math.floor(rest / 32);
  }
  return text + String.fromCharCode(63 + rest);
}

/** The advance, then each contour's length and steps. A step's x is odd if it ends on the curve. */
function packGlyph(glyph: opentype.Glyph): string {
  const integers = [glyph.advanceWidth ?? 0];
  let previous = { x: 0, y: 0 };
  for (const points of contoursOf(glyph)) {
    integers.push(points.length);
    for (const point of points) {
      integers.push(2 * (point.x - previous.x) + Number(point.onCurve), point.y - previous.y);
      previous = point;
    }
  }
  return integers.map(packInteger).join("");
}

function packFont(name: string): Record<string, string> {
  const { resolve } = createRequire(new URL("../../packages/svg/package.json", import.meta.url));
  const font = readFont(resolve(`katex/dist/fonts/KaTeX_${name}.ttf`));
  const glyphs: Record<string, string> = {};
  for (const code of Object.keys(font.tables.cmap.glyphIndexMap)) {
    const character = String.fromCodePoint(Number(code));
    if (font.charToGlyphIndex(character) > 0) {
      glyphs[character] = packGlyph(font.charToGlyph(character));
    }
  }
  return glyphs;
}

export function texFontsModule(names: readonly string[]): string {
  const fonts = Object.fromEntries(names.map((name) => [name, packFont(name)]));
  return [
    NOTICE,
    'import type { PackedFonts } from "./glyphs.ts";',
    `export const FONTS: PackedFonts = ${JSON.stringify(fonts)};`,
  ].join("\n");
}
