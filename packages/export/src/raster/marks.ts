// A scene's items, measured in the picture's pixels and ready to paint on any band of it.
import {
  faded,
  type GroupItem,
  type Matrix,
  NOWHERE,
  type Paint,
  type Path,
  type Rect,
  type Rgba,
  type Steps,
  union,
} from "@claryplot/core";
import { IDENTITY } from "../matrices.ts";
import { flatten } from "./flatten.ts";
import type { Layer } from "./layer.ts";
import type { Scanner } from "./scan.ts";
import { boxShape, pixelsWithin, type Shape, shapeOf } from "./shape.ts";
import { strokeRings } from "./stroke.ts";

export interface Mark {
  readonly bounds: Rect;
  paint(layer: Layer, scanner: Scanner): Steps<void>;
}

/** One colour on one shape. */
export interface Coat {
  readonly shape: Shape;
  readonly color: Rgba;
}

/** How far a chord may stray from its curve, in pixels. */
const TOLERANCE = 0.02;
/** A thinner stroke could slip between the scanner's lines, so it is drawn this wide, and paler. */
const HAIRLINE = 0.5;

/** The fill, then the stroke. */
export function coatsOf(path: Path, { fill, stroke }: Paint, matrix: Matrix): Coat[] {
  const [a, b, c, d] = matrix;
  const scale = Math.max(Math.hypot(a, b), Math.hypot(c, d));
  if (!(scale > 0)) return [];
  const chains = flatten(path, TOLERANCE / scale);
  const coats: Coat[] = [];
  if (fill && fill.a > 0) {
    const rings = chains.map((chain) => chain.points);
    coats.push({ shape: shapeOf(rings, matrix), color: fill });
  }
  if (stroke && stroke.width > 0 && stroke.color.a > 0) {
    const width = Math.max(stroke.width, HAIRLINE / scale);
    const rings = strokeRings(chains, { ...stroke, width }, TOLERANCE / scale);
    coats.push({ shape: shapeOf(rings, matrix), color: faded(stroke.color, stroke.width / width) });
  }
  return coats;
}

export function coatMark({ shape, color }: Coat): Mark {
  return {
    bounds: shape.bounds,
    *paint(layer, scanner) {
      layer.fill(yield* scanner.scan(shape, layer.box), color);
    },
  };
}

export function* paintMarks(marks: readonly Mark[], layer: Layer, scanner: Scanner): Steps<void> {
  for (const mark of marks) {
    if (!pixelsWithin(mark.bounds, layer.box)) continue;
    yield* mark.paint(layer, scanner);
    yield;
  }
}

/** Marks that are clipped or faded as one. `matrix` is the one outside the group. */
export function groupMark(
  marks: readonly Mark[],
  { clip, opacity = 1 }: GroupItem,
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
