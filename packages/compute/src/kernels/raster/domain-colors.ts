// The colour of a complex number: its argument gives the hue, and its modulus the lightness.
import { clamp, type ColorTriple, type Complex } from "@claryplot/core";

/** Bands of shade whose edges are contours of the modulus. */
export interface Bands {
  /** Whether the edges are the multiples of `base`, and not its powers. */
  readonly isLinear: boolean;
  readonly base: number;
  /** Cuts the bands into tiles, this many for each turn of the argument. */
  readonly phases?: number;
}

export interface DomainColoring {
  /** The colours of the arguments from −π to π, as r, g, b, a. By default, the colour wheel. */
  readonly palette?: Uint8Array;
  readonly darkRate: number;
  readonly bands?: Bands;
}

/** A band darkens from its inner edge to its outer one, on a scale from −1 (black) to 1 (white). */
const [BAND_START, BAND_FALL] = [0.15, 0.5];

function fraction(value: number): number {
  return value - Math.floor(value);
}

function wheelColor(turns: number): ColorTriple {
  const sixths = 6 * fraction(turns);
  return [
    clamp(Math.abs(sixths - 3) - 1, 0, 1),
    clamp(2 - Math.abs(sixths - 2), 0, 1),
    clamp(2 - Math.abs(sixths - 4), 0, 1),
  ];
}

function paletteColor(palette: Uint8Array, turns: number): ColorTriple {
  const count = palette.length / 4;
  const at = 4 * Math.min(count - 1, Math.floor((turns + 0.5) * count));
  return [palette[at] / 255, palette[at + 1] / 255, palette[at + 2] / 255];
}

/** Mixes in black, for a tone below 0, or white. */
function toned([r, g, b]: ColorTriple, tone: number): ColorTriple {
  const kept = 1 - Math.abs(tone);
  const white = Math.max(0, tone);
  return [kept * r + white, kept * g + white, kept * b + white];
}

/** Adds to the lightness of HSL, keeping hue and saturation. */
function lightened([r, g, b]: ColorTriple, change: number): ColorTriple {
  const roomAt = (lightness: number): number => Math.min(lightness, 1 - lightness);
  const before = (Math.max(r, g, b) + Math.min(r, g, b)) / 2;
  const after = clamp(before + change, 0, 1);
  const gain = roomAt(before) > 0 ? roomAt(after) / roomAt(before) : 0;
  const moved = (channel: number): number => clamp(after + gain * (channel - before), 0, 1);
  return [moved(r), moved(g), moved(b)];
}

function bandTone({ isLinear, base, phases }: Bands, modulus: number, turns: number): number {
  if (modulus === 0) return 0;
  const outward = fraction(isLinear ? modulus / base : Math.log2(modulus) / Math.log2(base)) || 0;
  const depth = phases ? (outward + fraction(phases * turns)) / 2 : outward;
  return BAND_START - BAND_FALL * depth;
}

/** Undefined for a value that is no number. Infinity is white. */
export function domainColor(
  { re, im }: Complex,
  { palette, darkRate, bands }: DomainColoring,
): ColorTriple | undefined {
  const modulus = Math.hypot(re, im);
  if (Number.isNaN(modulus)) return undefined;
  if (modulus === Infinity) return [1, 1, 1];
  const turns = Math.atan2(im, re) / (2 * Math.PI);
  const pure = palette ? paletteColor(palette, turns) : wheelColor(turns);
  if (bands) return lightened(pure, darkRate * bandTone(bands, modulus, turns));
  return toned(pure, (4 / Math.PI) * Math.atan(Math.log1p(modulus ** darkRate)) - 1);
}
