// A scene's items, measured in the picture's pixels and ready to paint on any band of it.
import {
  type GroupItem,
  type Matrix,
  NOWHERE,
  type Rect,
  type Steps,
  union,
} from "@claryplot/core";
import { IDENTITY } from "../matrices.ts";
import type { Fill } from "./fills.ts";
import type { PixelLayer } from "./layer.ts";
import type { Scanner } from "./scan.ts";
import { boxShape, pixelsWithin } from "./shape.ts";

export interface Mark {
  readonly bounds: Rect;
  paint(layer: PixelLayer, scanner: Scanner): Steps<void>;
}

export function fillMark({ shape, color }: Fill): Mark {
  return {
    bounds: shape.bounds,
    *paint(layer, scanner) {
      layer.fill(yield* scanner.scan(shape, layer.box), color);
    },
  };
}

export function* paintMarks(
  marks: readonly Mark[],
  layer: PixelLayer,
  scanner: Scanner,
): Steps<void> {
  for (const mark of marks) {
    if (!pixelsWithin(mark.bounds, layer.box)) continue;
    yield* mark.paint(layer, scanner);
    yield;
  }
}

/** Marks that are clipped or faded as one. `matrix` is the one outside the group. */
export function groupMark(
  marks: readonly Mark[],
  { clip, opacity = 1 }: Pick<GroupItem, "clip" | "opacity">,
  matrix: Matrix,
): Mark {
  const bounds = marks.reduce((all, mark) => union(all, mark.bounds), NOWHERE);
  const window = clip && boxShape(clip, matrix);
  return {
    bounds,
    *paint(layer, scanner) {
      const reach = pixelsWithin(bounds, layer.box);
      const box = reach && window ? pixelsWithin(window.bounds, reach) : reach;
      if (!box) return;
      const copy = layer.copyOf(box);
      yield* paintMarks(marks, copy, scanner);
      layer.merge(copy, yield* scanner.scan(window ?? boxShape(box, IDENTITY), box), opacity);
    },
  };
}
