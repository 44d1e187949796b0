// What a saved SVG repeats is written once, and then used by its id.
import { hash, hullOf, overhang, type Path, type SceneItem, VERB_SIZES } from "@claryplot/core";

/** The same text has the same id, so two figures in one page can share one only harmlessly. */
export function idOf(text: string): string {
  let [first, second] = [0, 1];
  for (let i = 0; i < text.length; i++) {
    first = 2 ** 32 * hash(first, text.charCodeAt(i));
    second = 2 ** 32 * hash(second, i + text.charCodeAt(i));
  }
  return `c${first.toString(36)}-${second.toString(36)}`;
}

/** With fewer points than this in all its TeX, a figure is small as it is. */
const MUCH_TEX = 10_000;

function texPoints(items: readonly SceneItem[], isTex = false): number {
  return items.reduce((sum, item) => {
    if (item.type === "group") return sum + texPoints(item.items, item.part === "tex");
    return isTex && item.type === "path" ? sum + item.path.coords.length / 2 : sum;
  }, 0);
}

export function hasMuchTex(items: readonly SceneItem[]): boolean {
  return texPoints(items) > MUCH_TEX;
}

function contoursOf({ verbs, coords }: Path): Path[] {
  let start = 0;
  return verbs.split(/(?=M)/).map((own) => {
    const size = [...own].reduce((sum, verb) => sum + VERB_SIZES[verb], 0);
    return { verbs: own, coords: coords.slice(start, (start += size)) };
  });
}

/** A hole stays with the contour round it. */
export function glyphsOf(path: Path): Path[] {
  const glyphs: Path[] = [];
  for (let glyph of contoursOf(path)) {
    while (glyphs.length > 0) {
      const last = glyphs[glyphs.length - 1];
      const [a, b] = [hullOf(last), hullOf(glyph)];
      if (overhang(a, b) > 0 && overhang(b, a) > 0) break;
      glyphs.pop();
      glyph = { verbs: last.verbs + glyph.verbs, coords: [...last.coords, ...glyph.coords] };
    }
    glyphs.push(glyph);
  }
  return glyphs;
}
