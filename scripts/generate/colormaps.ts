// Repacks matplotlib's colour maps, in the form that figure/src/style/named-colormaps.ts unpacks.
// @ts-expect-error The package has no type declarations.
import { data } from "js-colormaps-es";

/** Each map's whole lookup table, as [r, g, b] from 0 to 1. */
const MAPS: Readonly<Record<string, { readonly colors: readonly (readonly number[])[] }>> = data;

/** The character that stands for no change; those round it, all printable, stand for small steps. */
const NO_STEP = "O".charCodeAt(0);
const LARGEST_STEP = 44;
const JUMP = "~";

/** All reds, then greens, then blues, each as a step from the last: long runs that compress well. */
function pack(colors: readonly (readonly number[])[]): string {
  const bytes = [0, 1, 2].flatMap((channel) =>
    colors.map((color) => Math.round(255 * color[channel])),
  );
  const words = bytes.map((byte, i) => {
    const step = byte - (bytes[i - 1] ?? 0);
    if (Math.abs(step) <= LARGEST_STEP) return String.fromCharCode(NO_STEP + step);
    return JUMP + byte.toString(16).padStart(2, "0");
  });
  return words.join("");
}

export function colormapsModule(): string {
  const packed = Object.entries(MAPS).map(([name, { colors }]) => [name, pack(colors)]);
  const names = Object.keys(MAPS).map((name) => JSON.stringify(name));
  const table = JSON.stringify(Object.fromEntries(packed));
  return [
    `export const NO_STEP = ${NO_STEP};`,
    `export const JUMP = ${JSON.stringify(JUMP)};`,
    "/** The name of one of the colour maps, not reversed. */",
    `export type ForwardColormapName = ${names.join(" | ")};`,
    `export const PACKED_COLORMAPS: Readonly<Record<ForwardColormapName, string>> = ${table};`,
  ].join("\n");
}
