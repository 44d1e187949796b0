import { hash } from "../numbers/hash.ts";
import { ascending, clamp, quantile } from "../numbers/statistics.ts";
import { exists, type Sample } from "./curve.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Pen } from "./pen.ts";

/** A gap this many times the usual one between values is taken to be real. */
const REAL_GAP = 14;
/** With fewer, no gap can be called usual. */
const FEWEST_GAPS = 5;
export const COLUMN_PARTS = 16;

/** Whether most parts of a column are in doubt, so that following each would not pay. */
export function isCrowded(
  evaluator: Evaluator,
  a: Sample,
  b: Sample,
  isInDoubt: (from: Sample, to: Sample) => boolean,
): boolean {
  const inner = Array.from({ length: COLUMN_PARTS - 1 }, (_, i) =>
    evaluator.between(a, b, (i + 1) / COLUMN_PARTS),
  );
  const doubtful = [a, ...inner].filter((from, i) => isInDoubt(from, inner[i] ?? b));
  return doubtful.length >= 0.75 * COLUMN_PARTS;
}

/**
 * Draws a column of a graph that holds more breaks or waves than can be followed one by one, as
 * the stretches of values that its samples cover. A square wave gives two lines, a sawtooth a band.
 * Returns the samples that exist, from the top down.
 */
export function drawCrowdedColumn(
  evaluator: Evaluator,
  pen: Pen,
  a: Sample,
  b: Sample,
  count: number,
): Sample[] {
  const { top, bottom } = evaluator.screen.near;
  const samples = [a, b];
  for (let i = 0; i < count; i++)
    samples.push(evaluator.between(a, b, (i + hash(count, i)) / count));
  const found = samples.filter(exists).sort((p, q) => p.y - q.y);
  const heights = found.map(({ y }) => clamp(y, top, bottom));
  const gaps = heights.slice(1).map((height, i) => height - heights[i]);
  const visibleGaps = gaps.filter((_, i) => heights[i + 1] > top && heights[i] < bottom);
  const usualGap = visibleGaps.length < FEWEST_GAPS ? 0 : quantile(ascending(visibleGaps), 0.5);
  const widest = Math.max(1, REAL_GAP * usualGap);

  const runs: Sample[][] = [];
  found.forEach((sample, i) => {
    if (i === 0 || gaps[i - 1] > widest) runs.push([]);
    runs[runs.length - 1].push(sample);
  });
  const moveTo = (sample: Sample, { t }: Sample): Sample => ({
    ...sample,
    t,
    x: evaluator.screen.x.toPixel(t),
  });
  if (runs.length === 1 && found.length === samples.length) {
    pen.through([a, moveTo(found[0], a), moveTo(found[found.length - 1], b), b]);
    return found;
  }
  for (const run of runs) {
    pen.lift();
    pen.line(moveTo(run[0], a), moveTo(run[run.length - 1], b));
  }
  pen.lift();
  return found;
}

/** Whether a few of some sorted samples lie far beyond the rest, as they do among poles. */
export function hasOutliers(sorted: readonly Sample[]): boolean {
  const values = sorted.map(({ dataY }) => dataY);
  const ratio =
    (quantile(values, 1) - quantile(values, 0)) / (quantile(values, 0.75) - quantile(values, 0.25));
  return ratio > 8 && ratio < 1e6;
}
