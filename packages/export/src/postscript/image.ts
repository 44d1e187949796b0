// An image in PostScript, with a mask for its holes.
import {
  heightOf,
  type ImageItem,
  type Rect,
  rect,
  type Rgba,
  rgba,
  widthOf,
} from "@claryplot/core";
import { strFromU8 } from "fflate";
import { imageMatrix, inLines, matrixOperator } from "../vector/operators.ts";
import {
  ALPHA,
  COLOR,
  isOpaque,
  packChannels,
  type Pixels,
  predictorOf,
} from "../vector/pixels.ts";

/** Pixels kept round a cut, so that its edge is smoothed as it was. */
const MARGIN = 3;

function ascii85(bytes: Uint8Array): string {
  const digits = new Uint8Array(5 * Math.ceil(bytes.length / 4));
  for (let from = 0, to = 0; from < bytes.length; from += 4, to += 5) {
    let value = 0;
    for (let i = 0; i < 4; i++) value = 256 * value + (bytes[from + i] ?? 0);
    for (let i = 4; i >= 0; i--, value = Math.floor(value / 85)) digits[to + i] = 33 + (value % 85);
  }
  const text = strFromU8(digits.subarray(0, bytes.length + digits.length / 5));
  // A line that began with % could be taken for a comment on the document's structure.
  return `${inLines(text).replace(/^%/gm, " %")}~>`;
}

/** The pixels that a region needs, in their final colours, and the box that they fill. */
function cutOut(
  source: Pixels,
  box: Rect,
  region: Rect,
  recolor: (color: Rgba) => Rgba,
): [Pixels, Rect] {
  const [across, down] = [widthOf(box) / source.width, heightOf(box) / source.height];
  const left = Math.max(0, Math.floor((region.left - box.left) / across) - MARGIN);
  const top = Math.max(0, Math.floor((region.top - box.top) / down) - MARGIN);
  const right = Math.min(source.width, Math.ceil((region.right - box.left) / across) + MARGIN);
  const bottom = Math.min(source.height, Math.ceil((region.bottom - box.top) / down) + MARGIN);
  const samples = new Uint8Array(4 * (right - left) * (bottom - top));
  for (let row = top, to = 0; row < bottom; row++) {
    for (let column = left; column < right; column++, to += 4) {
      const sample = (channel: number): number =>
        source.rgba[4 * (row * source.width + column) + channel] / 255;
      const { r, g, b } = recolor(rgba(sample(0), sample(1), sample(2), sample(3) || 1));
      samples[to] = Math.round(255 * r);
      samples[to + 1] = Math.round(255 * g);
      samples[to + 2] = Math.round(255 * b);
      samples[to + 3] = sample(3) > 0 ? 255 : 0;
    }
  }
  return [
    { width: right - left, height: bottom - top, rgba: samples },
    rect(
      box.left + left * across,
      box.top + top * down,
      box.left + right * across,
      box.top + bottom * down,
    ),
  ];
}

export function imageOperators(
  item: ImageItem,
  source: Pixels,
  region: Rect,
  recolor: (color: Rgba) => Rgba,
): string {
  const [pixels, box] = cutOut(source, item.box, region, recolor);
  const { width, height } = pixels;
  const hasHoles = !isOpaque(pixels);
  const wanted = hasHoles ? [...ALPHA, ...COLOR] : COLOR;
  const grid = `/ImageType 1/Width ${width}/Height ${height}/BitsPerComponent 8/ImageMatrix[${width} 0 0 ${-height} 0 ${height}]`;
  const colors = `<<${grid}/Decode[0 1 0 1 0 1]/Interpolate ${!item.isCrisp}\n/DataSource encoded ${predictorOf(pixels, wanted)}/FlateDecode filter>>`;
  return [
    `${matrixOperator(imageMatrix(box))} /DeviceRGB setcolorspace`,
    "/encoded currentfile /ASCII85Decode filter def",
    hasHoles
      ? `<</ImageType 3/InterleaveType 1/MaskDict<<${grid}/Decode[1 0]>>\n/DataDict${colors}>>`
      : colors,
    "{image encoded flushfile} exec",
    ascii85(packChannels(pixels, wanted)),
  ].join("\n");
}
