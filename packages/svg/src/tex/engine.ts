// KaTeX has no SVG output, so this lays out its HTML as a browser would, and draws that in outlines.
import type { TexBox } from "@claryplot/core";
import { FontShelf, type PackedFonts } from "./glyphs.ts";
import { Ink } from "./ink.ts";
import { buildTree } from "./katex-tree.ts";
import { checkSize } from "./limits.ts";
import { layOutLines } from "./lines.ts";
import { checkBackslashes, texError } from "./tex-errors.ts";
import { FONTS as COMMON_FONTS } from "./common-fonts.generated.ts";

/**
 * Sets TeX, or returns undefined if it needs the rare fonts and they are not given.
 * `measureFallback` gives the width in ems of text that the fonts lack.
 */
export function typeset(
  tex: string,
  measureFallback: (text: string) => number,
  rareFonts?: PackedFonts,
): TexBox | undefined {
  checkBackslashes(tex);
  try {
    return setInOutlines(tex, measureFallback, rareFonts);
  } catch (cause) {
    throw texError(tex, cause);
  }
}

/** Throws a RangeError for TeX that is too large, and an Error, perhaps with a `position`, for TeX that is wrong. */
function setInOutlines(
  tex: string,
  measureFallback: (text: string) => number,
  rareFonts?: PackedFonts,
): TexBox | undefined {
  const fonts = new FontShelf({ ...COMMON_FONTS, ...rareFonts }, measureFallback);
  const lines = layOutLines(buildTree(tex), fonts);
  if (fonts.lacksFont && !rareFonts) return undefined;

  // Checked before painting too, since the number of dashes in a rule grows with its length.
  checkSize(lines.width, lines.ascent, lines.descent);
  const ink = new Ink();
  lines.paint(ink, 0, 0, lines.width);
  checkSize(ink.reach);
  return {
    width: lines.width,
    ascent: Math.max(lines.ascent, ink.ascent),
    descent: Math.max(lines.descent, ink.descent),
    outlines: ink.outlines(),
    fallbacks: ink.fallbacks,
  };
}
