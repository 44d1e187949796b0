// Curves as chains of chords, too short for the eye to tell.
import { type Path, VERB_SIZES } from "@claryplot/core";

export interface Chain {
  /** As x, y, x, y, … */
  readonly points: number[];
  isClosed: boolean;
}

const MOST_CHORDS = 1024;

/** One chain for each subpath. No chord strays further than `tolerance` from its curve. */
export function flatten({ verbs, coords }: Path, tolerance: number): Chain[] {
  const chains: Chain[] = [];
  let chain: Chain = { points: [], isClosed: false };
  let index = 0;
  for (const verb of verbs) {
    const end = index + VERB_SIZES[verb];
    if (verb === "M" || chain.isClosed) {
      chain = { points: verb === "M" ? [] : chain.points.slice(0, 2), isClosed: false };
      chains.push(chain);
    }
    if (verb === "Z") chain.isClosed = true;
    else if (verb === "M" || verb === "L") chain.points.push(coords[index], coords[index + 1]);
    else addCurve(chain.points, coords.slice(index, end), tolerance);
    index = end;
  }
  return chains;
}

function asCubic(x0: number, y0: number, controls: readonly number[]): readonly number[] {
  if (controls.length === 6) return controls;
  const [cx, cy, x, y] = controls;
  return [(x0 + 2 * cx) / 3, (y0 + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y];
}

function addCurve(points: number[], controls: readonly number[], tolerance: number): void {
  const [x0, y0] = points.slice(-2);
  const [x1, y1, x2, y2, x3, y3] = asCubic(x0, y0, controls);
  // Wang's bound on the number of equal steps.
  const bend = Math.max(
    Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2),
    Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
  );
  const chords = Math.min(MOST_CHORDS, Math.ceil(Math.sqrt((0.75 * bend) / tolerance)));
  for (let i = 1; i < chords; i++) {
    const t = i / chords;
    const s = 1 - t;
    const [w0, w1, w2, w3] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
    points.push(w0 * x0 + w1 * x1 + w2 * x2 + w3 * x3, w0 * y0 + w1 * y1 + w2 * y2 + w3 * y3);
  }
  points.push(x3, y3);
}
