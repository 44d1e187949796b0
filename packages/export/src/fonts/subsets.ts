// Numbers the glyphs that a file uses, as the small fonts that it embeds.
import type { Face, Glyph } from "./face.ts";
import type { PlacedGlyph } from "./set-text.ts";

export interface Subset {
  /** Its place among the file's fonts. */
  readonly id: number;
  readonly face: Face;
  /** The code of each is its index plus 1. */
  readonly glyphs: Glyph[];
}

/** Glyphs that follow each other in one font. (x, y) is the left end of their baseline. */
export interface GlyphRun {
  readonly subset: Subset;
  readonly codes: number[];
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

/** A PostScript font's codes are bytes. */
const MOST_GLYPHS = 255;

export class Subsets {
  readonly all: Subset[] = [];
  private readonly homes = new Map<Glyph, Subset>();

  runsOf(placed: readonly PlacedGlyph[]): GlyphRun[] {
    const runs: GlyphRun[] = [];
    let isAfterAccent = false;
    for (const { face, glyph, x, y, size, isAccent = false } of placed) {
      const subset = this.homes.get(glyph) ?? this.add(face, glyph);
      const code = subset.glyphs.indexOf(glyph) + 1;
      const last = runs.at(-1);
      const isAlike = last?.subset === subset && last.y === y && last.size === size;
      if (isAlike && !isAccent && !isAfterAccent) last.codes.push(code);
      else runs.push({ subset, codes: [code], x, y, size });
      isAfterAccent = isAccent;
    }
    return runs;
  }

  private add(face: Face, glyph: Glyph): Subset {
    const open = this.all.find(
      (subset) => subset.face === face && subset.glyphs.length < MOST_GLYPHS,
    );
    const subset = open ?? { id: this.all.length, face, glyphs: [] };
    if (!open) this.all.push(subset);
    subset.glyphs.push(glyph);
    this.homes.set(glyph, subset);
    return subset;
  }
}

/** It starts with six letters drawn from its glyphs, so that two figures' fonts do not clash. */
export function fontNameOf({ face, glyphs }: Subset): string {
  let hash = 0;
  for (const { character } of glyphs)
    hash = (hash * 131 + (character.codePointAt(0) ?? 0)) % 26 ** 6;
  const tag = Array.from({ length: 6 }, (_, i) => 65 + (Math.floor(hash / 26 ** i) % 26));
  return `${String.fromCharCode(...tag)}+claryplot-${face.name}`;
}
