// Writes the advance widths with which layout measures plain text, with no browser at hand.
import { createRequire } from "node:module";
import { readFont } from "./true-type.ts";

/** Arimo and Tinos have the widths of Helvetica and Arial, and of Times. */
const FONTS = {
  sans: "arimo/400Regular/Arimo_400Regular.ttf",
  sansBold: "arimo/700Bold/Arimo_700Bold.ttf",
  serif: "tinos/400Regular/Tinos_400Regular.ttf",
  serifBold: "tinos/700Bold/Tinos_700Bold.ttf",
};

/** Latin, Greek, Cyrillic, punctuation and the commonest signs. */
const BLOCKS = [
  [0x20, 0x17f],
  [0x391, 0x3c9],
  [0x410, 0x44f],
  [0x2010, 0x2033],
  [0x2212, 0x2212],
];

function advancesOf(file: string): number[] {
  const font = readFont(createRequire(import.meta.url).resolve(`@expo-google-fonts/${file}`));
  const advances: number[] = [];
  for (const [first, last] of BLOCKS) {
    for (let code = first; code <= last; code++) {
      const { advanceWidth = 0 } = font.charToGlyph(String.fromCodePoint(code));
      advances.push(Math.round((1000 * advanceWidth) / font.unitsPerEm));
    }
  }
  return advances;
}

export function fontMetricsModule(): string {
  const tables = Object.entries(FONTS).map(([name, file]) => [name, advancesOf(file)]);
  return [
    `export const BLOCKS = ${JSON.stringify(BLOCKS)};`,
    // As functions, the tables that a plain curve does not use can be left out of a first request.
    ...tables.map(
      ([name, advances]) =>
        `const ${name}Table = ${JSON.stringify(advances)};\nexport function ${name}(): readonly number[] { return ${name}Table; }`,
    ),
  ].join("\n");
}
