// Cuts down the fonts of plain text, in the form that packages/export/src/fonts/face.ts unpacks.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateSync } from "node:zlib";
import type opentype from "opentype.js";
import { contoursOf, readFont } from "./true-type.ts";

type Blocks = readonly (readonly [first: number, last: number])[];

/** Latin with its extensions and accents, Greek, Cyrillic, punctuation and the commonest signs. */
const LETTERS: Blocks = [
  [0x20, 0x17f],
  [0x192, 0x192],
  [0x1a0, 0x1b0],
  [0x1cd, 0x1dc],
  [0x218, 0x21b],
  [0x259, 0x259],
  [0x2b9, 0x2dd],
  [0x300, 0x30c],
  [0x384, 0x3d6],
  [0x3f0, 0x3f5],
  [0x400, 0x45f],
  [0x490, 0x493],
  [0x1e80, 0x1e85],
  [0x1e9e, 0x1ef9],
  [0x2000, 0x20bf],
  [0x2100, 0x22ff],
  [0x25a0, 0x25ff],
];

/** What the faces above lack: rarer letters, arrows, operators, brackets, shapes and ticks. */
const SIGNS: Blocks = [
  [0x180, 0x2b8],
  [0x30d, 0x338],
  [0x490, 0x4ff],
  [0x1d62, 0x1d6a],
  [0x1e00, 0x1e9b],
  [0x2010, 0x22ff],
  [0x2308, 0x230b],
  [0x25a0, 0x25ff],
  [0x2605, 0x2606],
  [0x2609, 0x2609],
  [0x263f, 0x2647],
  [0x2660, 0x266f],
  [0x2713, 0x2718],
  [0x27e6, 0x27ff],
  [0x2a00, 0x2a02],
  [0x2a7d, 0x2a7e],
];

const FAMILIES = { sans: "Arimo", serif: "Tinos", mono: "Cousine" };
const STYLES = {
  regular: "400Regular",
  italic: "400Regular_Italic",
  bold: "700Bold",
  "bold-italic": "700Bold_Italic",
};

interface Source {
  readonly file: string;
  readonly blocks: Blocks;
}

export const TEXT_FACES: Record<string, Source> = {
  signs: { file: "dejavu-fonts-ttf/ttf/DejaVuSans.ttf", blocks: SIGNS },
};
for (const [family, name] of Object.entries(FAMILIES)) {
  for (const [style, folder] of Object.entries(STYLES)) {
    const file = `@expo-google-fonts/${name.toLowerCase()}/${folder}/${name}_${folder}.ttf`;
    TEXT_FACES[`${family}-${style}`] = { file, blocks: LETTERS };
  }
}

export function textFacePath(face: string): string {
  return `packages/export/src/fonts/${face}.generated.ts`;
}

export function textFontNotices(): string[] {
  const notice = (name: string, file: string): string =>
    `Outlines from the font ${name}\n\n${readFileSync(`node_modules/${file}`, "utf8").trim()}`;
  return [
    ...Object.values(FAMILIES).map((name) =>
      notice(name, `@expo-google-fonts/${name.toLowerCase()}/LICENSE_FONT`),
    ),
    notice("DejaVu Sans", "dejavu-fonts-ttf/LICENSE"),
  ];
}

/** The advance, then each contour as steps in x and y. A step's x is odd if it ends on the curve. */
function packGlyph(glyph: opentype.Glyph): (number | number[])[] {
  let previous = [0, 0];
  const contours = contoursOf(glyph).map((points) =>
    points.flatMap((point) => {
      const [x, y] = [Math.round(point.x), Math.round(point.y)];
      const step = [2 * (x - previous[0]) + Number(point.onCurve), y - previous[1]];
      previous = [x, y];
      return step;
    }),
  );
  return [glyph.advanceWidth ?? 0, ...contours];
}

/** Changes with the font and with the code that packs it. Packing all the faces takes seconds. */
export function textFaceStamp({ file }: Source): string {
  const hash = createHash("sha256");
  hash.update(readFileSync(createRequire(import.meta.url).resolve(file)));
  for (const script of ["text-fonts.ts", "true-type.ts"])
    hash.update(readFileSync(new URL(script, import.meta.url)));
  return `// ${hash.digest("hex")}`;
}

export function textFaceModule({ file, blocks }: Source): string {
  const font = readFont(createRequire(import.meta.url).resolve(file), { lowMemory: true });
  if (font.unitsPerEm !== 2048) throw new Error(`${file} does not have 2048 units to the em.`);
  const glyphs: Record<string, unknown> = {};
  for (const [first, last] of blocks) {
    for (let code = first; code <= last; code++) {
      const character = String.fromCodePoint(code);
      const index = font.tables.cmap.glyphIndexMap[code];
      if (index > 0) glyphs[character] = packGlyph(font.glyphs.get(index));
    }
  }
  const packed = deflateSync(JSON.stringify(glyphs), { level: 6 }).toString("base64");
  return `export const PACKED: string = "${packed}";`;
}
