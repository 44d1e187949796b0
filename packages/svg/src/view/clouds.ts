// In a page, a cloud of markers is one image at the screen's resolution. As outlines it would take a
// second to paint. Saved figures keep the outlines.
import {
  hullOf,
  type MarkersItem,
  rect,
  type Rgba,
  type Scene,
  type SceneItem,
  type Size,
  toHex,
} from "@claryplot/core";
import { pathData } from "../write/path-data.ts";

/** Up to this many markers in a row stay outlines. */
const MOST_OUTLINES = 5000;
const MOST_PIXELS = 4_000_000;
const OPAQUE = 255 << 24;

function contextOf(width: number, height: number): CanvasRenderingContext2D | null {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", { willReadFrequently: true });
}

/** One marker, centred in a square of pixels. */
function stampOf({ shape, fill, stroke }: MarkersItem, detail: number): ImageData | undefined {
  const { left, top, right, bottom } = hullOf(shape);
  const reach = Math.max(-left, -top, right, bottom) + (stroke?.width ?? 0) / 2;
  const side = 2 * Math.ceil(reach * detail - 0.5) + 1;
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
  return context.getImageData(0, 0, side, side);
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

/** A stamp's pixels that have ink, each as its offset in a picture of that width, then its colour. */
function dabsOf({ data, width: side }: ImageData, width: number): Int32Array {
  const dabs: number[] = [];
  new Int32Array(data.buffer).forEach((color, i) => {
    if (color >>> 24 > 0) dabs.push(Math.floor(i / side) * width + (i % side), color);
  });
  return Int32Array.from(dabs);
}

function stampAtEdge(stamp: ImageData, left: number, top: number, picture: ImageData): void {
  const [ink, pixels] = [stamp, picture].map(({ data }) => new Int32Array(data.buffer));
  const { width, height } = picture;
  const side = stamp.width;
  const end = Math.min(side, width - left);
  for (let row = Math.max(0, -top); row < side && top + row < height; row++) {
    const start = (top + row) * width + left;
    for (let column = Math.max(0, -left); column < end; column++) {
      const color = ink[row * side + column];
      if (color >>> 24 > 0) pixels[start + column] = over(color, pixels[start + column]);
    }
  }
}

function stampAll(
  stamp: ImageData,
  points: readonly number[],
  detail: number,
  picture: ImageData,
): void {
  const { width, height } = picture;
  const side = stamp.width;
  const pixels = new Int32Array(picture.data.buffer);
  const dabs = dabsOf(stamp, width);
  for (let i = 0; i < points.length; i += 2) {
    const left = Math.floor(detail * points[i]) - (side >> 1);
    const top = Math.floor(detail * points[i + 1]) - (side >> 1);
    if (left < 0 || top < 0 || left + side > width || top + side > height) {
      stampAtEdge(stamp, left, top, picture);
      continue;
    }
    const corner = top * width + left;
    for (let k = 0; k < dabs.length; k += 2) {
      const at = corner + dabs[k];
      // Most of a dense cloud has its colour in full already.
      if (pixels[at] !== (dabs[k + 1] | OPAQUE)) pixels[at] = over(dabs[k + 1], pixels[at]);
    }
  }
}

function imageOf(cloud: readonly MarkersItem[], page: Size, wanted: number): SceneItem | undefined {
  const detail = Math.min(wanted, Math.sqrt(MOST_PIXELS / (page.width * page.height)));
  const [width, height] = [Math.ceil(detail * page.width), Math.ceil(detail * page.height)];
  const context = contextOf(width, height);
  const picture = context?.createImageData(width, height);
  if (!context || !picture) return undefined;
  for (const item of cloud) {
    const stamp = stampOf(item, detail);
    if (!stamp) return undefined;
    stampAll(stamp, item.points, detail, picture);
  }
  context.putImageData(picture, 0, 0);
  const box = rect(0, 0, width / detail, height / detail);
  return { type: "image", box, png: context.canvas.toDataURL() };
}

/** `detail` is the number of the screen's pixels in one of the scene's. */
function replaceClouds(items: readonly SceneItem[], page: Size, detail: number): SceneItem[] {
  const result: SceneItem[] = [];
  let cloud: MarkersItem[] = [];
  for (const item of [...items, undefined]) {
    if (item?.type === "markers") {
      cloud.push(item);
      continue;
    }
    const count = cloud.reduce((sum, { points }) => sum + points.length / 2, 0);
    const image = count > MOST_OUTLINES ? imageOf(cloud, page, detail) : undefined;
    for (const drawn of image ? [image] : cloud) result.push(drawn);
    cloud = [];
    const hasOwn = item?.type === "group" && !item.transform;
    if (item)
      result.push(hasOwn ? { ...item, items: replaceClouds(item.items, page, detail) } : item);
  }
  return result;
}

export function withCloudsAsImages(scene: Scene): Scene {
  return { ...scene, items: replaceClouds(scene.items, scene, devicePixelRatio * scene.zoom) };
}
