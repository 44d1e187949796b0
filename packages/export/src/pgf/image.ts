// An image as PDF operators, which need no file beside the picture.
import { heightOf, type ImageItem, widthOf } from "@claryplot/core";
import { hex, inLines, matrixOperator } from "../vector/operators.ts";
import {
  COLOR,
  isOpaque,
  packChannels,
  type Pixels,
  predictorOf,
  readPixels,
} from "../vector/pixels.ts";

export interface ImageLayer {
  readonly opacity: number;
  readonly operators: string;
}

/** An inline image has no alpha, so pixels of about the same opacity are drawn together, through a clip. */
const OPACITY_STEP = 32;
/** Keeps a strip within TeX's memory, even if it is noise. */
const PIXELS_IN_STRIP = 120_000;

function levelOf(alpha: number): number {
  return Math.ceil(alpha / OPACITY_STEP);
}

/** The runs of pixels at each level, as rectangles, with their mean opacity. */
function levelsOf({ width, height, rgba }: Pixels): { opacity: number; runs: string[] }[] {
  const levels = new Map<number, { total: number; count: number; runs: string[] }>();
  for (let row = 0; row < height; row++) {
    const alphaAt = (column: number): number => rgba[4 * (row * width + column) + 3];
    for (let start = 0, end = 0; start < width; start = end) {
      const key = levelOf(alphaAt(start));
      const level = levels.get(key) ?? { total: 0, count: 0, runs: [] };
      while (end < width && levelOf(alphaAt(end)) === key) level.total += alphaAt(end++);
      level.count += end - start;
      level.runs.push(`${start} ${row} ${end - start} 1 re`);
      if (key > 0) levels.set(key, level);
    }
  }
  return [...levels.values()].map(({ total, count, runs }) => ({
    opacity: total / count / 255,
    runs,
  }));
}

export function imageLayers({ png, box, isCrisp }: ImageItem): ImageLayer[] {
  const whole = readPixels(png);
  const { width } = whole;
  const [across, down] = [widthOf(box) / width, heightOf(box) / whole.height];
  const rows = Math.ceil(PIXELS_IN_STRIP / width);
  // Strips that only met would show a seam.
  const overlap = isOpaque(whole) ? 1 : 0;
  const layers: ImageLayer[] = [];
  for (let top = 0; top < whole.height; top += rows) {
    const height = Math.min(rows + overlap, whole.height - top);
    const strip = {
      width,
      height,
      rgba: whole.rgba.subarray(4 * width * top, 4 * width * (top + height)),
    };
    const placing = matrixOperator([across, 0, 0, down, box.left, box.top + top * down]);
    const image = [
      matrixOperator([width, 0, 0, -height, 0, height]),
      `BI /W ${width} /H ${height} /CS /RGB /BPC 8 /I ${!isCrisp} /F [/AHx /Fl] /DP [null ${predictorOf(strip, COLOR)}] ID`,
      `${inLines(hex(packChannels(strip, COLOR)))}> EI`,
    ];
    const levels = levelsOf(strip);
    for (const { opacity, runs } of levels) {
      const isWhole = levels.length === 1 && strip.rgba.every((value, i) => i % 4 < 3 || value > 0);
      layers.push({
        opacity,
        operators: [placing, ...(isWhole ? [] : [...runs, "W n"]), ...image].join("\n"),
      });
    }
  }
  return layers;
}
