// A Scene as pixels, with no canvas: the same bytes in Node and in a page.
import { type Matrix, rect, type Scene, type SceneItem, type Steps } from "@claryplot/core";
import { type Faces, loadFaces } from "../fonts/faces.ts";
import { outlineText } from "../fonts/set-text.ts";
import { compose } from "../matrices.ts";
import type { WriteContext } from "../writer.ts";
import { imageMark } from "./image.ts";
import { PixelLayer, unmultiply } from "./layer.ts";
import { markerMarks } from "./markers.ts";
import { groupMark, type Mark, paintMarks } from "./marks.ts";
import { Paths } from "./paths.ts";
import type { Picture } from "./picture.ts";
import { Scanner } from "./scan.ts";
import { MOST_FRAME_PIXELS, type PixelSize, pixelSizeOf } from "./size.ts";

const PIXELS_PER_BAND = 1 << 19;

interface Tools {
  readonly paths: Paths;
  readonly faces: Faces;
  readonly warn: WriteContext["warn"];
}

function* marksOf(items: readonly SceneItem[], matrix: Matrix, tools: Tools): Steps<Mark[]> {
  const marks: Mark[][] = [];
  for (const item of items) {
    marks.push(yield* marksOfItem(item, matrix, tools));
    yield;
  }
  return marks.flat();
}

function* marksOfItem(item: SceneItem, matrix: Matrix, tools: Tools): Steps<Mark[]> {
  switch (item.type) {
    case "path":
      return yield* tools.paths.marksOf(item, matrix);
    case "markers":
      return markerMarks(item, matrix);
    case "text":
      return yield* marksOf(outlineText(item, tools.faces, tools.warn), matrix, tools);
    case "image":
      return [imageMark(item, matrix)];
    default: {
      const inner = item.transform ? compose(matrix, item.transform) : matrix;
      const marks = yield* marksOf(item.items, inner, tools);
      return item.clip || (item.opacity ?? 1) < 1 ? [groupMark(marks, item, matrix)] : marks;
    }
  }
}

async function runWithPauses<Output>(steps: Steps<Output>, context: WriteContext): Promise<Output> {
  for (;;) {
    const step = steps.next();
    await context.pause();
    if (step.done) return step.value;
  }
}

/** The picture's pixels from the top down, some whole rows at a time. */
export async function* paintBands(
  scene: Scene,
  { width, height }: PixelSize,
  context: WriteContext,
): AsyncGenerator<Int32Array> {
  const tools = { paths: new Paths(height), faces: await loadFaces(scene), warn: context.warn };
  // Stretched to the rounded size, so that the background fills the last row and column.
  const matrix: Matrix = [width / scene.width, 0, 0, height / scene.height, 0, 0];
  const marks = await runWithPauses(marksOf(scene.items, matrix, tools), context);
  const scanner = new Scanner();
  const rowsPerBand = Math.ceil(PIXELS_PER_BAND / width);
  for (let top = 0; top < height; top += rowsPerBand) {
    const band = new PixelLayer(rect(0, top, width, Math.min(height, top + rowsPerBand)));
    await runWithPauses(paintMarks(marks, band, scanner), context);
    unmultiply(band.pixels);
    yield band.pixels;
  }
}

export async function rasterize(scene: Scene, context: WriteContext): Promise<Picture> {
  const size = pixelSizeOf(scene, MOST_FRAME_PIXELS);
  const pixels = new Int32Array(size.width * size.height);
  let filled = 0;
  for await (const band of paintBands(scene, size, context)) {
    pixels.set(band, filled);
    filled += band.length;
  }
  return { ...size, pixels };
}
