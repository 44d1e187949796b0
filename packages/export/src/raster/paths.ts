// The paths of one picture as marks, within bounds on their memory and their time.
import {
  type Matrix,
  type PathItem,
  PlotError,
  type Rgba,
  type Steps,
  VERB_SIZES,
} from "@claryplot/core";
import { enlargementOf, planFills } from "./fills.ts";
import { fillMark, groupMark, type Mark } from "./marks.ts";
import type { Shape } from "./shape.ts";

/** Beyond this many coordinates of edges, a shape is made again for each band that it meets. */
const MOST_KEPT = 4_000_000;
/** The rows of pixels that all edges together may cross: about a minute's work. */
const MOST_ROWS = 100_000_000;

function rowsCrossedBy({ path, fill, stroke }: PathItem, scale: number, height: number): number {
  const { verbs, coords } = path;
  let rows = 0;
  let index = 0;
  for (const verb of verbs) {
    const end = index + VERB_SIZES[verb];
    for (; index < end; index += 2)
      if (verb !== "M")
        rows += Math.min(height, scale * Math.abs(coords[index + 1] - coords[index - 1]));
  }
  return rows * ((fill ? 1 : 0) + (stroke ? 2 : 0));
}

export class Paths {
  private kept = 0;
  private rows = 0;

  /** `height` is the picture's, in pixels. */
  constructor(private readonly height: number) {}

  *marksOf(item: PathItem, matrix: Matrix): Steps<Mark[]> {
    this.countWork(item, matrix);
    const marks: Mark[] = [];
    for (const [index, { parts, color }] of planFills(item.path, item, matrix).entries()) {
      if (parts.length === 1) {
        // Planned again too, since the plans of many shapes would fill the memory.
        const remake = (): Shape => planFills(item.path, item, matrix)[index].parts[0]();
        marks.push(this.markOf(parts[0](), color, remake));
        continue;
      }
      // Faded together, so that the parts do not darken where they overlap.
      const solids: Mark[] = [];
      for (const part of parts) {
        solids.push(this.markOf(part(), { ...color, a: 1 }, part));
        yield;
      }
      marks.push(groupMark(solids, { opacity: color.a }, matrix));
    }
    return marks;
  }

  private markOf(shape: Shape, color: Rgba, remake: () => Shape): Mark {
    this.kept += shape.edges.length;
    if (this.kept <= MOST_KEPT) return fillMark({ shape, color });
    return {
      bounds: shape.bounds,
      paint: (layer, scanner) => fillMark({ shape: remake(), color }).paint(layer, scanner),
    };
  }

  private countWork(item: PathItem, matrix: Matrix): void {
    this.rows += rowsCrossedBy(item, enlargementOf(matrix), this.height);
    if (!(this.rows > MOST_ROWS)) return;
    const problem = `The figure's outlines cross more than ${MOST_ROWS} rows of pixels in all.`;
    throw new PlotError(
      "limit",
      `${problem} Give fewer points or a lower dpi, or save it as a PDF.`,
    );
  }
}
