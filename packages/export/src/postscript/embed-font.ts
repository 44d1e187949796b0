// A subset font as a Type 42 resource, which wraps TrueType for PostScript.
import { UNITS_PER_EM } from "../fonts/face.ts";
import { fontNameOf, type Subset } from "../fonts/subsets.ts";
import { FONT_BOX, trueTypePieces } from "../fonts/true-type.ts";
import { decimals, hex, inLines } from "../vector/operators.ts";

/** Converters read a glyph's character from a name of this form. */
function glyphNameOf(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return code.length === 4 ? `/uni${code}` : `/u${code}`;
}

export function fontResource(subset: Subset): string[] {
  const name = fontNameOf(subset);
  const glyphs = subset.glyphs.map(({ character }) => glyphNameOf(character));
  return [
    `%%BeginResource: font ${name}`,
    `10 dict begin /FontName /${name} def /FontType 42 def /PaintType 0 def`,
    `/FontMatrix [1 0 0 1 0 0] def /FontBBox [${decimals(FONT_BOX.map((side) => side / UNITS_PER_EM))}] def`,
    "/Encoding [/.notdef",
    ...glyphs,
    `${255 - glyphs.length} {/.notdef} repeat] def`,
    "/CharStrings <</.notdef 0",
    ...glyphs.map((glyph, i) => `${glyph} ${i + 1}`),
    ">> def /sfnts [",
    // Each string ends in a byte of padding, which readers drop.
    ...trueTypePieces(subset.glyphs).map((piece) => `<${inLines(hex(piece))}00>`),
    "] def FontName currentdict end definefont pop",
    "%%EndResource",
    `/F${subset.id} /${name} findfont def`,
  ];
}
