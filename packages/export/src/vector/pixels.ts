// Reads a scene's images, and packs their samples as PDF and PostScript take them.
import { filterPngRows } from "@claryplot/core";
import { zlibSync } from "fflate";
import { readPng } from "../raster/read-png.ts";

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** As r, g, b, a, with the top row first. */
  readonly rgba: Uint8Array;
}

export function readPixels(dataUrl: string): Pixels {
  const { width, height, pixels } = readPng(dataUrl);
  const rgba = new Uint8Array(pixels.buffer);
  spreadIntoHoles(rgba, width);
  return { width, height, rgba };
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
  const samples = new Uint8Array(width * height * wanted.length);
  for (let from = 0, to = 0; to < samples.length; from += 4) {
    for (const channel of wanted) samples[to++] = rgba[from + channel];
  }
  const rows = filterPngRows(samples, width * wanted.length, new Uint8Array(0));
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
