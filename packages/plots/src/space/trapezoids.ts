// Cuts any filled outline into trapezoids, by the nonzero rule.
import { interpolate, type XY } from "@claryplot/core";

interface Side {
  readonly top: XY;
  readonly bottom: XY;
  readonly winding: number;
}

/** Sides that cross are followed down to slabs of this share of the whole height. */
const THINNEST = 1e-4;

function xAt({ top, bottom }: Side, y: number): number {
  return interpolate(top.x, bottom.x, (y - top.y) / (bottom.y - top.y));
}

function sidesOf(ring: readonly number[]): Side[] {
  const corners = Array.from({ length: ring.length / 2 }, (_, i) => ({
    x: ring[2 * i],
    y: ring[2 * i + 1],
  }));
  return corners.flatMap((from, i) => {
    const to = corners[(i + 1) % corners.length];
    if (from.y === to.y) return [];
    return [
      from.y < to.y
        ? { top: from, bottom: to, winding: 1 }
        : { top: to, bottom: from, winding: -1 },
    ];
  });
}

/** The first level at which two neighbours change places, or else `to`. */
function nextCrossing(sides: readonly Side[], from: number, to: number): number {
  return sides.slice(1).reduce((least, side, i) => {
    const [above, below] = [from, to].map((y) => xAt(side, y) - xAt(sides[i], y));
    return below < 0 && above > 0
      ? Math.min(least, interpolate(from, to, above / (above - below)))
      : least;
  }, to);
}

/** The rings are x, y, x, y, … */
export function trapezoidsOf(rings: readonly (readonly number[])[]): XY[][] {
  const waiting = rings.flatMap(sidesOf).sort((a, b) => b.top.y - a.top.y);
  const levels = [...new Set(waiting.flatMap(({ top, bottom }) => [top.y, bottom.y]))].sort(
    (a, b) => b - a,
  );
  const thinnest = THINNEST * (levels[0] - levels[levels.length - 1]);
  const trapezoids: XY[][] = [];
  let active: Side[] = [];
  // A trapezoid grows for as long as it has the same two sides.
  let open = new Map<Side, { right: Side; corners: XY[] }>();

  for (let from = levels.pop() ?? 0; levels.length > 0;) {
    while (waiting.length > 0 && waiting[waiting.length - 1].top.y <= from)
      active.push(waiting.pop() as Side);
    const next = levels[levels.length - 1];
    const below = Math.min(from + thinnest, (from + next) / 2);
    active = active
      .filter(({ bottom }) => bottom.y > from)
      .sort((a, b) => xAt(a, below) - xAt(b, below));
    const to = Math.min(next, Math.max(nextCrossing(active, below, next), from + thinnest));
    if (to === next) levels.pop();

    const grown: typeof open = new Map();
    let [winding, left] = [0, active[0]];
    for (const right of active) {
      if (winding === 0) left = right;
      if ((winding += right.winding) !== 0) continue;
      const at = (y: number): XY[] => [left, right].map((side) => ({ x: xAt(side, y), y }));
      const last = open.get(left);
      const corners = last?.right === right ? last.corners : at(from);
      if (corners.length === 2) trapezoids.push(corners);
      corners.splice(2, 2, ...at(to).reverse());
      grown.set(left, { right, corners });
    }
    [open, from] = [grown, to];
  }
  return trapezoids;
}
