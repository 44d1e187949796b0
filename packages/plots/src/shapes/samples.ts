// The shapes as they appear in a legend.
import {
  heightOf,
  type Paint,
  type Path,
  PathBuilder,
  pathItems,
  type Rect,
  type SceneItem,
  transformPath,
  widthOf,
} from "@claryplot/core";
import { circlePath, type LegendEntry } from "@claryplot/figure";

type Sample = Omit<LegendEntry, "label" | "labelColor">;

/** Round shapes look small beside square ones, so they reach a little beyond the box. */
const ROUND_RADIUS = 0.6;
const WIDEST_STROKE = 0.25;

/** A thick line would fill so small a shape, and full-size dashes would leave little of it. */
function miniature(path: Path, { fill, stroke }: Paint, box: Rect): SceneItem[] {
  if (!stroke) return pathItems(path, { fill });
  const width = Math.min(stroke.width, WIDEST_STROKE * heightOf(box));
  const dash = stroke.dash?.map((length) => (0.75 * length * width) / stroke.width);
  return pathItems(path, { fill, stroke: { ...stroke, width, dash } });
}

/** A circle, or an ellipse as wide as the box. */
export function roundSample(paint: Paint, isCircle: boolean): Sample {
  return {
    sample(box) {
      const ry = ROUND_RADIUS * heightOf(box);
      const rx = isCircle ? ry : 0.45 * widthOf(box);
      const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
      return miniature(transformPath(circlePath(1), [rx, 0, 0, ry, x, y]), paint, box);
    },
  };
}

export function wedgeSample(paint: Paint): Sample {
  return {
    sample(box) {
      const y = (box.top + box.bottom) / 2;
      const half = ROUND_RADIUS * heightOf(box);
      const rim = box.left + 0.85 * widthOf(box);
      const wedge = new PathBuilder()
        .moveTo(box.left + 0.1 * widthOf(box), y)
        .lineTo(rim, y - half)
        .quadraticTo(rim + 0.1 * widthOf(box), y, rim, y + half)
        .close();
      return miniature(wedge.build(), paint, box);
    },
  };
}

/** A patch for what is filled or closed, and otherwise a line. */
export function plainSample(paint: Paint, isClosed: boolean): Sample {
  return paint.fill || isClosed ? { patch: paint } : { line: paint.stroke };
}
