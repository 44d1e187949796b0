import { BLOCKS, sans, sansBold, serif, serifBold } from "./advances.generated.ts";

/** A generic family of fonts. */
export type FontFamily = "sans-serif" | "serif" | "monospace" | "cursive" | "fantasy";

export interface Font {
  readonly family: FontFamily;
  /** In pixels. */
  readonly size: number;
  /** From 1 to 1000, as in CSS. */
  readonly weight: number;
  readonly style: "normal" | "italic" | "oblique";
  readonly variant: "normal" | "small-caps";
}

/** How far a line of plain text reaches above and below its baseline, in ems. */
export const ASCENT = 0.76;
export const DESCENT = 0.22;

const MONOSPACE_ADVANCE = 0.6;
const FIRST_WIDE_CODE = 0x2e80;
const LEAST_BOLD_WEIGHT = 600;

export function plainFont(size: number): Font {
  return { family: "sans-serif", size, weight: 400, style: "normal", variant: "normal" };
}

/** The width of one line of plain text, in the unit of the font's size. */
export function measureText(text: string, font: Font): number {
  let ems = 0;
  for (const character of font.variant === "small-caps" ? text.toUpperCase() : text) {
    ems += advanceOf(character.codePointAt(0) ?? 0, font);
  }
  return ems * font.size;
}

function advanceOf(code: number, font: Font): number {
  if (code >= FIRST_WIDE_CODE) return 1;
  const isCombiningMark = code >= 0x300 && code <= 0x36f;
  if (isCombiningMark) return 0;
  if (font.family === "monospace") return MONOSPACE_ADVANCE;
  let offset = 0;
  for (const [first, last] of BLOCKS) {
    if (code >= first && code <= last) return tableOf(font)[offset + code - first] / 1000;
    offset += last - first + 1;
  }
  return 0.7;
}

function tableOf({ family, weight }: Font): readonly number[] {
  const isBold = weight >= LEAST_BOLD_WEIGHT;
  if (family === "serif") return isBold ? serifBold() : serif();
  return isBold ? sansBold() : sans();
}
