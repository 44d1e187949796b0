// The arrow heads on streamlines.
import type { XY } from "@claryplot/core";
import { arrowPolygon } from "../shared/arrowheads.ts";

/** A line gets a head for about each so many pixels of its length. */
const HEAD_SPACING = 320;
/** The places that a head tries in turn, as shares of its stretch of the line. */
const PLACES = [0.5, 0.35, 0.65, 0.2, 0.8];

interface Track {
  readonly length: number;
  pointAt(along: number): XY;
}

function trackOf(line: readonly number[]): Track {
  const lengths = [0];
  for (let i = 2; i < line.length; i += 2) {
    lengths.push(lengths[i / 2 - 1] + Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]));
  }
  function pointAt(along: number): XY {
    const next = lengths.findIndex((length) => length >= along);
    const i = next < 0 ? lengths.length - 1 : Math.max(1, next);
    const share = (along - lengths[i - 1]) / (lengths[i] - lengths[i - 1]);
    const mix = (offset: number): number =>
      line[2 * i - 2 + offset] * (1 - share) + line[2 * i + offset] * share;
    return { x: mix(0), y: mix(1) };
  }
  return { length: lengths[lengths.length - 1], pointAt };
}

/** Triangles that point along the lines. They are evenly spread, but step aside from their neighbours'. */
export function headsOn(lines: readonly (readonly number[])[], size: number): number[][] {
  if (size === 0) return [];
  const shape = { width: 0, headLength: size, headWidth: 0.8 * size, heads: "end" } as const;
  const taken = new Set<string>();
  const cellOf = ({ x, y }: XY, across = 0, down = 0): string =>
    `${Math.floor(x / size) + across} ${Math.floor(y / size) + down}`;

  function headsOf({ length, pointAt }: Track): number[][] {
    const count = length < 4 * size ? 0 : Math.ceil(length / HEAD_SPACING);
    return Array.from({ length: count }, (_, i) => {
      const places = PLACES.map((share) => (length * (i + share)) / count);
      const middle = places.find((along) => !taken.has(cellOf(pointAt(along)))) ?? places[0];
      const centre = pointAt(middle);
      for (let k = 0; k < 9; k++) taken.add(cellOf(centre, (k % 3) - 1, Math.floor(k / 3) - 1));
      return arrowPolygon(pointAt(middle - 1.5 * size), pointAt(middle + size / 2), shape);
    });
  }
  return lines.flatMap((line) => headsOf(trackOf(line)));
}
