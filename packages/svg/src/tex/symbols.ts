import { sideBySide, type Box } from "./box.ts";
import { mapContour, type Point } from "./contour.ts";
import type { FontShelf, Glyph } from "./glyphs.ts";
import { fontNameOf, type TextStyle } from "./text-style.ts";

const ZERO_WIDTH_SPACE = "\u200b";

/** The offset of the second impression in \pmb, in ems. */
const OVERPRINT: Point = [0.02, 0.01];

export function layOutSymbol(text: string, style: TextStyle, fonts: FontShelf): Box {
  const fontName = fontNameOf(style);
  const boxes: Box[] = [];
  let missing = "";
  for (const character of text.replaceAll(ZERO_WIDTH_SPACE, "")) {
    const glyph = fonts.glyph(fontName, character);
    if (!glyph) {
      missing += character;
      continue;
    }
    if (missing) boxes.push(fallbackBox(missing, style, fonts));
    missing = "";
    boxes.push(glyphBox(glyph, style));
  }
  if (missing) boxes.push(fallbackBox(missing, style, fonts));
  return sideBySide(boxes);
}

function glyphBox(glyph: Glyph, { size, color, isOverprinted }: TextStyle): Box {
  const offsets: Point[] = isOverprinted ? [[0, 0], OVERPRINT] : [[0, 0]];
  return {
    width: glyph.advance * size,
    paint(ink, x, y) {
      for (const [right, down] of offsets) {
        const place = ([u, v]: Point): Point => [x + (u + right) * size, y + (v + down) * size];
        const contours = glyph.contours.map((contour) => mapContour(contour, place));
        ink.fillClockwise(contours, color);
      }
    },
  };
}

function fallbackBox(text: string, { size, color }: TextStyle, fonts: FontShelf): Box {
  const width = fonts.measureFallback(text) * size;
  return {
    width,
    paint(ink, x, y) {
      const fallback = { text, x, y, size };
      ink.write(color === undefined ? fallback : { ...fallback, color }, width);
    },
  };
}
