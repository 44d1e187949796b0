/** A polyline without the points that lie within `tolerance` of the rest (Douglas and Peucker, 1973). */
export function simplify(points: readonly number[], tolerance: number): number[] {
  const kept = [points[0], points[1]];
  const ends = [points.length - 2];
  let start = 0;
  while (ends.length > 0) {
    const end = ends[ends.length - 1];
    const furthest = furthestBetween(points, start, end, tolerance);
    if (furthest >= 0) {
      ends.push(furthest);
    } else {
      kept.push(points[end], points[end + 1]);
      start = end;
      ends.pop();
    }
  }
  return kept;
}

/** A longer stretch is split in the middle, which keeps a spiral or a zigzag from taking quadratic time. */
const LONGEST_SEARCH = 512;

/** The index of the point furthest from a chord, or −1 if all are within `tolerance` of it. */
function furthestBetween(
  points: readonly number[],
  start: number,
  end: number,
  tolerance: number,
): number {
  const dx = points[end] - points[start];
  const dy = points[end + 1] - points[start + 1];
  const lengthSquared = dx * dx + dy * dy || 1;
  let furthest = -1;
  let greatest = tolerance * tolerance;
  for (let i = start + 2; i < end; i += 2) {
    const x = points[i] - points[start];
    const y = points[i + 1] - points[start + 1];
    const share = Math.max(0, Math.min(1, (x * dx + y * dy) / lengthSquared));
    const offX = x - share * dx;
    const offY = y - share * dy;
    const squared = offX * offX + offY * offY;
    if (squared <= greatest) continue;
    if (end - start > LONGEST_SEARCH) return start + 2 * ((end - start) >> 2);
    greatest = squared;
    furthest = i;
  }
  return furthest;
}
