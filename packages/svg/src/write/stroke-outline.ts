// The ink of a thin stroke, as a shape to fill. A browser's own outline doubles back at every point, and takes twice as long to paint.
import type { Path } from "@claryplot/core";

/** The largest turn that one point stands for, as its cosine. A mitre then overshoots by 8% of the reach. */
const GENTLE = Math.SQRT1_2;
/** In pixels. A shorter step has no direction to speak of. */
const LEAST_STEP = 1e-3;

/** Each point of a line with the direction in which the line leaves it, as x, y, dx, dy. A dot gets one step of no length. */
function stepsOf(coords: readonly number[], from: number, to: number): number[] {
  const steps: number[] = [];
  let x = coords[from];
  let y = coords[from + 1];
  for (let at = from + 2; at < to; at += 2) {
    const across = coords[at] - x;
    const down = coords[at + 1] - y;
    const length = Math.sqrt(across * across + down * down);
    if (length < LEAST_STEP) continue;
    steps.push(x, y, across / length, down / length);
    x = coords[at];
    y = coords[at + 1];
  }
  if (steps.length === 0) steps.push(x, y, 1, 0);
  steps.push(x, y, 0, 0);
  return steps;
}

/** One side of a line, and then the other on the way back. */
class Outline {
  readonly coords: number[] = [];
  /** The direction of the last step. */
  private dx = 0;
  private dy = 0;

  constructor(private readonly reach: number) {}

  addLine(steps: readonly number[]): void {
    this.dx = -steps[2];
    this.dy = -steps[3];
    const last = steps.length - 4;
    // Turning right round at an end makes its cap.
    for (let at = 0; at < last; at += 4)
      this.turn(steps[at], steps[at + 1], steps[at + 2], steps[at + 3]);
    for (let at = last; at > 0; at -= 4)
      this.turn(steps[at], steps[at + 1], -steps[at - 2], -steps[at - 1]);
  }

  /** Turns to a new direction at a point. */
  private turn(x: number, y: number, dx: number, dy: number): void {
    const cosine = this.dx * dx + this.dy * dy;
    if (cosine > GENTLE) {
      this.beside(x, y, (this.dx + dx) / (1 + cosine), (this.dy + dy) / (1 + cosine));
    } else {
      this.beside(x, y, this.dx, this.dy);
      const isInside = this.dx * dy - this.dy * dx < 0;
      // Through the point itself, the inside of a turn can cancel no ink.
      if (isInside) this.coords.push(x, y);
      else this.round(x, y, dx, dy);
      this.beside(x, y, dx, dy);
    }
    this.dx = dx;
    this.dy = dy;
  }

  /** Goes round the outside of a turn by eighths of a circle, until little of it is left. */
  private round(x: number, y: number, dx: number, dy: number): void {
    while (this.dx * dx + this.dy * dy < GENTLE - 0.01) {
      const turned = GENTLE * (this.dx - this.dy);
      this.dy = GENTLE * (this.dx + this.dy);
      this.dx = turned;
      this.beside(x, y, this.dx, this.dy);
    }
  }

  private beside(x: number, y: number, dx: number, dy: number): void {
    this.coords.push(x + this.reach * dy, y - this.reach * dx);
  }
}

/** With round joins and caps. The path must have only the verbs M and L. */
export function strokeOutline({ verbs, coords }: Path, width: number): Path {
  const outline = new Outline(width / 2);
  let outlineVerbs = "";
  for (let start = 0, end: number; start < verbs.length; start = end) {
    end = verbs.indexOf("M", start + 1);
    if (end < 0) end = verbs.length;
    // A move alone paints nothing.
    if (end - start < 2) continue;
    outline.addLine(stepsOf(coords, 2 * start, 2 * end));
    outlineVerbs = `${outlineVerbs}M`.padEnd(outline.coords.length / 2, "L");
  }
  return { verbs: outlineVerbs, coords: outline.coords };
}
