import { heightOf, type ImageItem, type Matrix, widthOf } from "@claryplot/core";
import { type PixelLayer, mix, OPAQUE, over } from "./layer.ts";
import type { Mark } from "./marks.ts";
import { compose, invert } from "../matrices.ts";
import type { Picture } from "./picture.ts";
import { readPng } from "./read-png.ts";
import type { Runs } from "./scan.ts";
import { boxShape } from "./shape.ts";

/** A shrunken image is averaged over at most this many samples each way in a pixel. */
const MOST_SAMPLES = 8;
/** An image that is shrunk by less than this still takes one sample. */
const SLACK = 0.25;
const RUNS_PER_STEP = 32;

/** The pixel at a place, with its colour multiplied by its opacity. */
type Sampler = (x: number, y: number) => number;

function multiplied(picture: Picture): Picture {
  return {
    ...picture,
    pixels: picture.pixels.map((pixel) => mix(0, pixel | OPAQUE, pixel >>> 24)),
  };
}

function within(place: number, last: number): number {
  return place > 0 ? Math.min(place, last) : 0;
}

function crispSampler({ width, height, pixels }: Picture): Sampler {
  return (x, y) => pixels[(within(y, height - 1) | 0) * width + (within(x, width - 1) | 0)];
}

function smoothSampler({ width, height, pixels }: Picture): Sampler {
  return (x, y) => {
    const across = within(x - 0.5, width - 1);
    const down = within(y - 0.5, height - 1);
    const toRight = (255 * (across - (across | 0)) + 0.5) | 0;
    const toBelow = (255 * (down - (down | 0)) + 0.5) | 0;
    const at = (down | 0) * width + (across | 0);
    const next = toRight > 0 ? 1 : 0;
    const upper = mix(pixels[at], pixels[at + next], toRight);
    if (toBelow === 0) return upper;
    return mix(upper, mix(pixels[at + width], pixels[at + width + next], toRight), toBelow);
  };
}

/** Takes a pixel of the picture, and gives the mean of the part of the image that it covers. */
function pixelSampler(sample: Sampler, [a, b, c, d, e, f]: Matrix): Sampler {
  const samplesFor = (span: number): number =>
    Math.max(1, Math.min(MOST_SAMPLES, Math.ceil(span - SLACK)));
  const columns = samplesFor(Math.hypot(a, b));
  const count = columns * samplesFor(Math.hypot(c, d));
  const sampleAt: Sampler = (x, y) => sample(a * x + c * y + e, b * x + d * y + f);
  if (count === 1) return (x, y) => sampleAt(x + 0.5, y + 0.5);
  const sums = new Int32Array(4);
  return (x, y) => {
    sums.fill(count >> 1);
    for (let i = 0; i < count; i++) {
      const down = ((Math.floor(i / columns) + 0.5) * columns) / count;
      const pixel = sampleAt(x + ((i % columns) + 0.5) / columns, y + down);
      for (let channel = 0; channel < 4; channel++) sums[channel] += (pixel >> (8 * channel)) & 255;
    }
    return (
      (sums[0] / count) |
      ((sums[1] / count) << 8) |
      ((sums[2] / count) << 16) |
      ((sums[3] / count) << 24)
    );
  };
}

export function imageMark({ box, png, isCrisp }: ImageItem, matrix: Matrix): Mark {
  const image = multiplied(readPng(png));
  const placing: Matrix = [
    widthOf(box) / image.width,
    0,
    0,
    heightOf(box) / image.height,
    box.left,
    box.top,
  ];
  const sampler = isCrisp ? crispSampler(image) : smoothSampler(image);
  const pixelAt = pixelSampler(sampler, invert(compose(matrix, placing)));
  const shape = boxShape(box, matrix);
  return {
    bounds: shape.bounds,
    *paint(layer, scanner) {
      const runs = yield* scanner.scan(shape, layer.box);
      for (let i = 0; i < runs.length; i += 4) {
        paintRun(layer, runs.slice(i, i + 4), pixelAt);
        if (i % (4 * RUNS_PER_STEP) === 0) yield;
      }
    },
  };
}

function paintRun(layer: PixelLayer, [y, left, right, cover]: Runs, pixelAt: Sampler): void {
  const { pixels } = layer;
  for (let x = left, at = layer.indexOf(left, y); x < right; x++, at++) {
    const pixel = pixelAt(x, y);
    pixels[at] = over(cover === 255 ? pixel : mix(0, pixel, cover), pixels[at]);
  }
}
