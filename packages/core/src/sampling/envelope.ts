import { grow, overhang, type Rect, rect, rectAround } from "../geometry/rect.ts";
import { GENTLE } from "../numbers/interval.ts";
import { exists, type Sample } from "./curve.ts";
import type { Box, Evaluator } from "./evaluator.ts";
import { bulge } from "./smooth.ts";

/** An extreme is found once no enclosure reaches this many pixels beyond it. */
const SLACK = 0.3;

interface Stretch {
  readonly a: Sample;
  readonly b: Sample;
  /** Where the curve may be, as far as that is visible. */
  readonly reach: Rect;
  readonly isGentle: boolean;
}

/**
 * The samples to draw for an unbroken stretch that is thinner than a pixel: its ends and its
 * extremes, in order. Enclosures say where to look for a spike or a crest (branch and bound), but
 * only points that the curve really passes through are returned.
 */
export function findEnvelope(
  evaluator: Evaluator,
  [a, b]: readonly [Sample, Sample],
  box: Box,
  splits: number,
  isBelieved: (sample: Sample) => boolean,
): Sample[] {
  const { visible } = evaluator.screen;
  const open: Stretch[] = [{ a, b, reach: visiblePart(box, visible), isGentle: false }];
  let extremes = [a, b];
  let hull = rectAround(extremes);
  for (let i = 0; i < splits; i++) {
    const stretch = takeMostPromising(open, hull);
    if (!stretch) break;
    const middle = evaluator.between(stretch.a, stretch.b);
    if (!(middle.t > stretch.a.t && middle.t < stretch.b.t && exists(middle))) continue;
    if (overhang(rectAround([middle]), hull) > 0) {
      if (!isBelieved(middle)) continue;
      hull = rectAround([...extremes, middle]);
      extremes = [...extremes, middle].filter((sample) => isOnEdge(sample, hull));
    }
    const error = stretch.isGentle ? bulge(stretch.a, middle, stretch.b) / 2 : undefined;
    open.push(
      halfOf(evaluator, stretch.a, middle, error),
      halfOf(evaluator, middle, stretch.b, error),
    );
  }
  const inner = extremes.filter((sample) => sample !== a && sample !== b);
  return [a, ...inner.sort((p, q) => p.t - q.t), b];
}

/** Half of a gentle stretch needs no enclosure: it keeps within `error` of its chord. */
function halfOf(evaluator: Evaluator, a: Sample, b: Sample, error: number | undefined): Stretch {
  const box = error === undefined ? evaluator.enclose(a, b) : undefined;
  const reach = box ?? grow(rectAround([a, b]), error ?? 0);
  const isGentle = box === undefined || box.grade === GENTLE;
  return { a, b, reach: visiblePart(reach, evaluator.screen.visible), isGentle };
}

/** Among equals the oldest, and so the widest, is taken. */
function takeMostPromising(open: Stretch[], hull: Rect): Stretch | undefined {
  let best = -1;
  let bestOverhang = SLACK;
  for (let i = 0; i < open.length; i++) {
    const reach = overhang(open[i].reach, hull);
    if (reach > bestOverhang) {
      best = i;
      bestOverhang = reach + SLACK / 10;
    }
  }
  return best < 0 ? undefined : open.splice(best, 1)[0];
}

function visiblePart(box: Rect, visible: Rect): Rect {
  const left = Math.max(box.left, visible.left);
  const top = Math.max(box.top, visible.top);
  return rect(left, top, Math.min(box.right, visible.right), Math.min(box.bottom, visible.bottom));
}

function isOnEdge({ x, y }: Sample, { left, top, right, bottom }: Rect): boolean {
  return x === left || x === right || y === top || y === bottom;
}
