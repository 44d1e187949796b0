// Reads a scene's images, and packs their samples as PDF and PostScript take them.
import { strFromU8, strToU8, unzlibSync, zlibSync } from "fflate";

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** As r, g, b, a, with the top row first. */
  readonly rgba: Uint8Array;
}

const [INDEXED_COLOR, TRUE_COLOR_WITH_ALPHA] = [3, 6];
const UP_FILTER = 2;
const SIGNATURE_LENGTH = 8;

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    whole.set(part, length);
    length += part.length;
  }
  return whole;
}

/** Reads the kinds of PNG that the kernels write, and no other. */
export function readPixels(dataUrl: string): Pixels {
  const file = strToU8(atob(dataUrl.slice(dataUrl.indexOf(",") + 1)), true);
  const view = new DataView(file.buffer);
  const chunks: Record<string, Uint8Array[]> = { IHDR: [], IDAT: [], PLTE: [], tRNS: [] };
  for (let at = SIGNATURE_LENGTH; at < file.length; at += view.getUint32(at) + 12) {
    const type = strFromU8(file.subarray(at + 4, at + 8));
    chunks[type]?.push(file.subarray(at + 8, at + 8 + view.getUint32(at)));
  }
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const [depth, colorType] = chunks.IHDR[0].subarray(8);
  if (depth !== 8 || ![INDEXED_COLOR, TRUE_COLOR_WITH_ALPHA].includes(colorType)) {
    throw new Error("A scene's image must be an 8-bit PNG, with a palette or with alpha.");
  }
  const samples = unfilter(unzlibSync(joinBytes(chunks.IDAT)), height);
  const rgba =
    colorType === INDEXED_COLOR ? lookUp(samples, chunks.PLTE[0], chunks.tRNS[0]) : samples;
  spreadIntoHoles(rgba, width);
  return { width, height, rgba };
}

function unfilter(rows: Uint8Array, height: number): Uint8Array {
  const stride = rows.length / height - 1;
  const samples = new Uint8Array(stride * height);
  for (let row = 0, from = 0, to = 0; row < height; row++) {
    if (rows[from++] !== UP_FILTER) throw new Error("A scene's image must use PNG's Up filter.");
    for (let i = 0; i < stride; i++, to++)
      samples[to] = rows[from++] + (row > 0 ? samples[to - stride] : 0);
  }
  return samples;
}

function lookUp(indices: Uint8Array, colors: Uint8Array, opacities?: Uint8Array): Uint8Array {
  const rgba = new Uint8Array(4 * indices.length);
  indices.forEach((index, i) => {
    for (let channel = 0; channel < 3; channel++)
      rgba[4 * i + channel] = colors[3 * index + channel];
    rgba[4 * i + 3] = opacities?.[index] ?? 255;
  });
  return rgba;
}

/** Readers smooth colour and opacity apart, so a hole's own colour would tinge its rim. */
function spreadIntoHoles(rgba: Uint8Array, width: number): void {
  const steps = [-1, 1, -width, width, -width - 1, 1 - width, width - 1, width + 1];
  for (let at = 0; at < rgba.length; at += 4) {
    if (rgba[at + 3] > 0) continue;
    const step = steps.find((candidate) => rgba[at + 4 * candidate + 3] > 0);
    if (step !== undefined) rgba.copyWithin(at, at + 4 * step, at + 4 * step + 3);
  }
}

export const COLOR = [0, 1, 2];
export const ALPHA = [3];

/** Some of the channels, compressed, with each row as its difference from the one above. */
export function packChannels(
  { width, height, rgba }: Pixels,
  wanted: readonly number[],
): Uint8Array {
  const rows = new Uint8Array(height * (1 + width * wanted.length));
  for (let row = 0, from = 0, to = 0; row < height; row++) {
    rows[to++] = UP_FILTER;
    for (let column = 0; column < width; column++, from += 4) {
      for (const channel of wanted)
        rows[to++] = rgba[from + channel] - (row > 0 ? rgba[from + channel - 4 * width] : 0);
    }
  }
  return zlibSync(rows, { level: 4 });
}

/** Tells the Flate filter how to undo `packChannels`. */
export function predictorOf({ width }: Pixels, wanted: readonly number[]): string {
  return `<</Predictor 12/Colors ${wanted.length}/Columns ${width}>>`;
}

export function isOpaque({ rgba }: Pixels): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] < 255) return false;
  return true;
}
