// Turns a run of text into placed glyphs, and those into outlines.
import {
  hullOf,
  PathBuilder,
  type PathItem,
  type Rect,
  SUPERSCRIPT,
  type TextItem,
  transformPath,
} from "@claryplot/core";
import { type Face, type Glyph, glyphPath, UNITS_PER_EM } from "./face.ts";
import { faceNameOf, type Faces, visibleText } from "./faces.ts";

/** (x, y) is the left end of its baseline. */
export interface PlacedGlyph {
  readonly face: Face;
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  /** An accent is placed over its letter, whatever its advance. */
  readonly isAccent?: boolean;
}

type Warn = (message: string) => void;

/** As browsers make them, for a font that has none. */
const SMALL_CAPITAL_SIZE = 0.7;
/** In ems. */
const [LOWEST_ACCENT, ACCENT_GAP] = [0.45, 0.05];
export const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };

function lackOf(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return (
    `The fonts for saved figures lack "${character}" (U+${code}), so it is drawn as a box. ` +
    "Use another character, or save as SVG or HTML, which use the reader's fonts."
  );
}

function inkOf({ glyph, x, y, size }: PlacedGlyph): Rect {
  const scale = size / UNITS_PER_EM;
  return hullOf(transformPath(glyphPath(glyph), [scale, 0, 0, -scale, x, y]));
}

/** Centres a combining mark on its letter, and lifts one that belongs above clear of it. */
function asAccent(mark: PlacedGlyph, base: PlacedGlyph): PlacedGlyph {
  if (mark.glyph.contours.length === 0 || base.glyph.contours.length === 0) return mark;
  const [own, letter] = [inkOf(mark), inkOf(base)];
  const isAbove = own.bottom < mark.y - LOWEST_ACCENT * mark.size;
  const lift = isAbove ? Math.max(0, own.bottom - letter.top + ACCENT_GAP * mark.size) : 0;
  const shift = (letter.left + letter.right - own.left - own.right) / 2;
  return { ...mark, x: mark.x + shift, y: mark.y - lift };
}

export function setText(item: TextItem, faces: Faces, warn: Warn): PlacedGlyph[] {
  const { font } = item;
  const warnOnce = (message: string): void => {
    if (!faces.warnings.has(message)) warn(message);
    faces.warnings.add(message);
  };
  const own = faces.loaded.get(faceNameOf(font));
  if (!own) throw new Error("The faces were loaded for another scene.");
  const signs = faces.loaded.get("signs");
  if (font.family === "cursive" || font.family === "fantasy") {
    warnOnce(`Saved figures have no ${font.family} font, so sans-serif is used. SVG keeps it.`);
  }

  const placed: PlacedGlyph[] = [];
  let width = 0;
  const add = (text: string, y: number, fullSize: number): void => {
    for (const written of visibleText(text)) {
      const shown = font.variant === "small-caps" ? written.toUpperCase() : written;
      const size = shown === written ? fullSize : SMALL_CAPITAL_SIZE * fullSize;
      for (const character of shown) {
        const face = !own.has(character) && signs?.has(character) ? signs : own;
        if (!face.has(character)) warnOnce(lackOf(character));
        const glyph = face.glyph(character);
        const next = { face, glyph, x: width, y, size };
        const base = placed.at(-1);
        if (base && face.has(character) && /\p{Mn}/u.test(character)) {
          placed.push({ ...asAccent(next, base), isAccent: true });
        } else {
          placed.push(next);
          width += (glyph.advance * size) / UNITS_PER_EM;
        }
      }
    }
  };
  add(item.text, item.y, font.size);
  add(item.superscript ?? "", item.y - SUPERSCRIPT.rise * font.size, SUPERSCRIPT.size * font.size);
  const left = item.x - ANCHOR_SHARES[item.anchor] * width;
  return placed.map((glyph) => ({ ...glyph, x: left + glyph.x }));
}

/** The text as filled outlines, in the item's own coordinates. */
export function outlineText(item: TextItem, faces: Faces, warn: Warn): PathItem[] {
  const builder = new PathBuilder();
  for (const { glyph, x, y, size } of setText(item, faces, warn)) {
    const scale = size / UNITS_PER_EM;
    builder.append(glyphPath(glyph), [scale, 0, 0, -scale, x, y]);
  }
  const path = builder.build();
  return path.verbs === "" ? [] : [{ type: "path", path, fill: item.color }];
}
