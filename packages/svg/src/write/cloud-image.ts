// Paints markers as pixels, by stamping a picture of one at each place.
import {
  bytesOf,
  encodePng,
  hullOf,
  type MarkersItem,
  rect,
  type Rgba,
  runNow,
  type SceneItem,
  toHex,
} from "@claryplot/core";
import type { Size } from "@claryplot/figure";
import { pathData } from "./path-data.ts";

const MOST_PIXELS = 4_000_000;
/** In pixels. Larger markers are quicker as outlines. */
const LARGEST_STAMP = 256;

/** The page and a margin round it, in which a stamp that reaches the page lies whole. */
interface Plate extends Size {
  readonly margin: number;
  /** Its pixels in one of the scene's. */
  readonly detail: number;
}

/** One marker's pixels, and where to put them. */
interface Stamping {
  /** For each pixel that has ink: its offset in the plate, then its colour. */
  readonly dabs: Int32Array;
  /** The offset of each marker's top left corner. */
  readonly corners: Int32Array;
}

function contextOf(width: number, height: number): CanvasRenderingContext2D | null {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", { willReadFrequently: true });
}

/** Of the square of pixels in which a marker is centred. */
function sideOf({ shape, stroke }: MarkersItem, detail: number): number {
  const { left, top, right, bottom } = hullOf(shape);
  const reach = Math.max(-left, -top, right, bottom) + (stroke?.width ?? 0) / 2;
  return 2 * Math.ceil(reach * detail - 0.5) + 1;
}

function dabsOf(
  { shape, fill, stroke }: MarkersItem,
  side: number,
  { width, detail }: Plate,
): Int32Array | undefined {
  const context = contextOf(side, side);
  if (!context) return undefined;
  const path = new Path2D(pathData(shape));
  const use = (color: Rgba): void => {
    context.fillStyle = context.strokeStyle = toHex(color);
    context.globalAlpha = color.a;
  };
  context.setTransform(detail, 0, 0, detail, side / 2, side / 2);
  if (fill) {
    use(fill);
    context.fill(path);
  }
  if (stroke) {
    use(stroke.color);
    Object.assign(context, { lineWidth: stroke.width, lineJoin: "round" }).stroke(path);
  }
  const dabs: number[] = [];
  new Int32Array(context.getImageData(0, 0, side, side).data.buffer).forEach((color, i) => {
    if (color >>> 24 > 0) dabs.push(Math.floor(i / side) * width + (i % side), color);
  });
  return Int32Array.from(dabs);
}

function cornersOf(points: readonly number[], side: number, plate: Plate): Int32Array {
  const { width, height, margin, detail } = plate;
  const corners = new Int32Array(points.length / 2);
  let count = 0;
  for (let i = 0; i < points.length; i += 2) {
    const left = Math.floor(detail * points[i]) + margin - (side >> 1);
    const top = Math.floor(detail * points[i + 1]) + margin - (side >> 1);
    if (left >= 0 && top >= 0 && left + side <= width && top + side <= height)
      corners[count++] = top * width + left;
  }
  return corners.subarray(0, count);
}

/** One pixel over another. Each holds r, g, b and a, from its lowest byte up. */
function over(ink: number, ground: number): number {
  const opacity = ink >>> 24;
  if (opacity === 255 || ground === 0) return ink;
  const total = (opacity + ((ground >>> 24) * (255 - opacity) + 127) / 255) | 0;
  if (((ink ^ ground) & 0xffffff) === 0) return (ink & 0xffffff) | (total << 24);
  const share = ((opacity << 8) / total) | 0;
  const redAndBlue =
    (Math.imul(ink & 0xff00ff, share) + Math.imul(ground & 0xff00ff, 256 - share) + 0x800080) >>> 8;
  const green = ((ink & 0xff00) * share + (ground & 0xff00) * (256 - share) + 0x8000) >>> 8;
  return (redAndBlue & 0xff00ff) | (green & 0xff00) | (total << 24);
}

function layColors({ dabs, corners }: Stamping, pixels: Int32Array): void {
  for (let i = 0; i < corners.length; i++) {
    for (let k = 0; k < dabs.length; k += 2) {
      const at = corners[i] + dabs[k];
      pixels[at] = over(dabs[k + 1], pixels[at]);
    }
  }
}

function layOpacities({ dabs, corners }: Stamping, pixels: Uint8Array): void {
  for (let i = 0; i < corners.length; i++) {
    for (let k = 0; k < dabs.length; k += 2) {
      const at = corners[i] + dabs[k];
      // This divides by 255, and rounds.
      pixels[at] += (((dabs[k + 1] >>> 24) * (255 - pixels[at]) + 128) * 257) >> 16;
    }
  }
}

function pngInColors(stampings: readonly Stamping[], { width, height }: Plate): string | undefined {
  const context = contextOf(width, height);
  if (!context) return undefined;
  const picture = context.createImageData(width, height);
  for (const stamping of stampings) layColors(stamping, new Int32Array(picture.data.buffer));
  context.putImageData(picture, 0, 0);
  return context.canvas.toDataURL();
}

/** With a byte to a pixel, it is several times as quick to make, and to decode. */
function pngInOneColor(
  stampings: readonly Stamping[],
  { width, height }: Plate,
  color: Rgba,
): string {
  const pixels = new Uint8Array(width * height);
  for (const stamping of stampings) layOpacities(stamping, pixels);
  const channels = bytesOf(color).slice(0, 3);
  const palette = new Uint8Array(4 * 256).map((_, i) => channels[i % 4] ?? i >> 2);
  return runNow(encodePng({ width, height, pixels, palette }));
}

/** Undefined if the markers are to stay outlines. `wanted` is the screen's pixels in one of the scene's. */
export function imageOf(
  cloud: readonly MarkersItem[],
  page: Size,
  wanted: number,
): SceneItem | undefined {
  const detail = Math.min(wanted, Math.sqrt(MOST_PIXELS / (page.width * page.height)));
  const sides = cloud.map((item) => sideOf(item, detail));
  const margin = sides.reduce((most, side) => Math.max(most, side));
  if (margin > LARGEST_STAMP) return undefined;
  const [width, height] = [page.width, page.height].map(
    (length) => Math.ceil(detail * length) + 2 * margin,
  );
  const plate = { width, height, margin, detail };
  const stampings: Stamping[] = [];
  for (const [i, item] of cloud.entries()) {
    const dabs = dabsOf(item, sides[i], plate);
    if (!dabs) return undefined;
    stampings.push({ dabs, corners: cornersOf(item.points, sides[i], plate) });
  }
  const colors = cloud
    .flatMap(({ fill, stroke }) => [fill, stroke?.color])
    .filter((color) => color !== undefined);
  const isOneColor = new Set(colors.map(toHex)).size === 1;
  const png = isOneColor
    ? pngInOneColor(stampings, plate, colors[0])
    : pngInColors(stampings, plate);
  if (!png) return undefined;
  const [edge, right, bottom] = [-margin, width - margin, height - margin].map(
    (pixel) => pixel / detail,
  );
  return { type: "image", box: rect(edge, edge, right, bottom), png };
}
