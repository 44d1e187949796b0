// Lines in pixels, with no more points than their shape needs, packed to pass between threads.

export interface Polylines {
  /** The points of all the lines, as x, y, x, y, … A closed line ends with its first point. */
  readonly coords: Float64Array;
  /** Where each line ends in `coords`. */
  readonly ends: Uint32Array;
}

export function pack(lines: readonly (readonly number[])[]): Polylines {
  const ends = new Uint32Array(lines.length);
  const coords = new Float64Array(lines.reduce((sum, line) => sum + line.length, 0));
  let end = 0;
  for (const [i, line] of lines.entries()) {
    coords.set(line, end);
    end += line.length;
    ends[i] = end;
  }
  return { coords, ends };
}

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
