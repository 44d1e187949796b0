// Open and closed dots at the jumps and holes of a graph.
import {
  findBreak,
  grow,
  holdsPoint,
  type Rgba,
  type SceneItem,
  slackAt,
  type Span,
} from "@claryplot/core";
import { valueAtBreak } from "@claryplot/formula";
import { markerItems, type Viewport } from "@claryplot/figure";
import { dotStyle } from "../shared/dots.ts";
import type { BoundFunction } from "../shared/functions.ts";

const MOST_BREAKS = 200;
/** In pixels: how far from a break its limits are taken, and how far apart two dots must be. */
const [BESIDE, APART] = [1e-3, 1];
/** The values at two distances from a break that differ by more pixels than this have no limit. */
const SETTLED = 3;

export function endpointItems(
  f: BoundFunction,
  [from, to]: Span,
  color: Rgba,
  viewport: Viewport,
): SceneItem[] {
  const { x, y, area } = viewport;
  const open: number[] = [];
  const closed: number[] = [];
  const stepAt = (t: number): number => BESIDE / Math.abs(x.slopeAt(t));

  /** The pixel that the graph closes in on from one side. NaN if it has no value there, or does not settle. */
  function limitAt(t: number, side: number): number {
    const [far, near] = [4, 1].map((steps) => y.toPixel(f.at(t + side * steps * stepAt(t))));
    const isInRange = t + side * stepAt(t) > from && t + side * stepAt(t) < to;
    // One more step of the same size is exact beside a root, and does no harm elsewhere.
    return isInRange && Math.abs(far - near) < SETTLED ? 2 * near - far : NaN;
  }

  let start = from - slackAt(from);
  for (let count = 0; f.formula && start < to; count++) {
    const t = findBreak(f, [start, to + slackAt(to)]);
    if (t === undefined) break;
    if (count === MOST_BREAKS) {
      viewport.warn(
        `The graph has more than ${MOST_BREAKS} jumps and holes, which are not marked. Narrow the range.`,
      );
      return [];
    }
    start = t + 100 * stepAt(t);
    const own = y.toPixel(valueAtBreak(f.formula, t));
    const limits = [limitAt(t, -1), limitAt(t, 1)];
    const isOwn = (limit: number): boolean => Math.abs(limit - own) < APART;
    if (limits.every(isOwn)) continue;
    const shows = (pixel: number): boolean => holdsPoint(grow(area, 1), x.toPixel(t), pixel);
    if (Math.abs(limits[0] - limits[1]) < APART) limits.pop();
    for (const limit of limits) if (shows(limit) && !isOwn(limit)) open.push(x.toPixel(t), limit);
    if (shows(own)) closed.push(x.toPixel(t), own);
  }
  return [
    ...markerItems(dotStyle(color, true, viewport), open, viewport),
    ...markerItems(dotStyle(color, false, viewport), closed, viewport),
  ];
}
