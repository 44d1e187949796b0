// Builds a TrueType font with just the tables that PDF and PostScript need.
import { type Glyph, UNITS_PER_EM } from "./face.ts";

/** Holds every glyph of every face. */
export const FONT_BOX = [-2400, -1024, 4096, 2400];
export const [FONT_ASCENT, FONT_DESCENT] = [1854, -434];

const ONE = [1, 0];
const HEAD_MAGIC = [0x5f0f, 0x3cf5];
const CHECKSUM_TARGET = 0xb1b0afba;
const CHECKSUM_WORD = 4;
const [SMALLEST_SIZE, LEFT_TO_RIGHT, LONG_OFFSETS, GLYPH_FORMAT] = [8, 2, 1, 0];

/** Every table is written as 16-bit words. */
type Words = number[];

function long(value: number): Words {
  return [value >>> 16, value & 0xffff];
}

function zeros(count: number): Words {
  return new Array<number>(count).fill(0);
}

function padded(words: Words): Words {
  return [...words, ...zeros(words.length % 2)];
}

function checksum(words: Words): number {
  return words.reduce((sum, word, i) => (sum + (word & 0xffff) * (i % 2 ? 1 : 0x10000)) >>> 0, 0);
}

function toBytes(words: Words): number[] {
  return words.flatMap((word) => [(word >> 8) & 255, word & 255]);
}

function outlineWords({ contours }: Glyph): Words {
  const points = contours.flat();
  if (points.length === 0) return [];
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const steps = (values: number[]): number[] =>
    values.map((value, i) => value - (values[i - 1] ?? 0));
  let last = -1;
  const ends = contours.map(({ length }) => (last += length));
  const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const flags = points.map(({ isOnCurve }) => Number(isOnCurve));
  const bytes = [...flags, ...toBytes([...steps(xs), ...steps(ys)])];
  const body = zeros(Math.ceil(bytes.length / 2)).map(
    (_, i) => (bytes[2 * i] << 8) | (bytes[2 * i + 1] ?? 0),
  );
  return padded([contours.length, ...box, ...ends, 0, ...body]);
}

/**
 * Glyph 0 is blank, and the given ones follow. The file comes in pieces that end where a table or a
 * glyph does, as PostScript wants it.
 */
export function trueTypePieces(used: readonly Glyph[]): Uint8Array[] {
  const glyphs = [{ character: "", advance: 0, contours: [] }, ...used];
  const outlines = glyphs.map(outlineWords);
  const most = (measure: (glyph: Glyph) => number): number => Math.max(...glyphs.map(measure));
  const widest = most(({ advance }) => advance);
  const sizes = [
    most(({ contours }) => contours.flat().length),
    most(({ contours }) => contours.length),
  ];
  let end = 0;
  const [flags, dates, style] = [3, zeros(8), 0];
  const head = [...ONE, ...ONE, ...long(0), ...HEAD_MAGIC, flags, UNITS_PER_EM, ...dates];
  head.push(...FONT_BOX, style, SMALLEST_SIZE, LEFT_TO_RIGHT, LONG_OFFSETS, GLYPH_FORMAT);
  const tables: Record<string, Words[]> = {
    glyf: outlines.filter((words) => words.length > 0),
    head: [head],
    hhea: [
      [...ONE, FONT_ASCENT, FONT_DESCENT, 0, widest, 0, 0, widest, 1, ...zeros(7), glyphs.length],
    ],
    hmtx: [glyphs.flatMap(({ advance }, i) => [advance, outlines[i][1] ?? 0])],
    loca: [[0, 0, ...outlines.flatMap(({ length }) => long((end += 2 * length)))]],
    maxp: [[...ONE, glyphs.length, ...sizes, 0, 0, 2, ...zeros(8)]],
  };

  const count = Object.keys(tables).length;
  const directory = [...ONE, count, 64, 2, 16 * count - 64];
  let offset = 12 + 16 * count;
  for (const [tag, pieces] of Object.entries(tables)) {
    const words = pieces.flat();
    const name = [0, 2].map((i) => (tag.charCodeAt(i) << 8) | tag.charCodeAt(i + 1));
    directory.push(...name, ...long(checksum(words)), ...long(offset), ...long(2 * words.length));
    offset += 2 * padded(words).length;
  }
  const file = (): Words[] => [directory, ...Object.values(tables).flat().map(padded)];
  head.splice(CHECKSUM_WORD, 2, ...long(CHECKSUM_TARGET - checksum(file().flat())));
  return file().map((words) => Uint8Array.from(toBytes(words)));
}
