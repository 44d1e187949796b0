// Arrow heads along lines.
import {
  clipPolyline,
  paintRings,
  type Rect,
  type SceneItem,
  type Stroke,
  Track,
  type XY,
} from "@claryplot/core";
import { arrowPolygon } from "../shared/arrowheads.ts";

/** A line gets a head for about each so many pixels of its length. */
const HEAD_SPACING = 320;
/** The places that a head tries in turn, as shares of its stretch of the line. */
const PLACES = [0.5, 0.35, 0.65, 0.2, 0.8];

/** Triangles that point along the lines. They are evenly spread, but step aside from their neighbours'. */
export function headsOn(
  lines: readonly (readonly number[])[],
  size: number,
  each?: number,
): number[][] {
  if (size === 0) return [];
  const shape = { width: 0, headLength: size, headWidth: 0.8 * size, heads: "end" } as const;
  const taken = new Set<string>();
  const cellOf = ({ x, y }: XY, across = 0, down = 0): string =>
    `${Math.floor(x / size) + across} ${Math.floor(y / size) + down}`;

  function headsOf(track: Track): number[][] {
    const { length } = track;
    const count = length < 4 * size ? 0 : (each ?? Math.ceil(length / HEAD_SPACING));
    return Array.from({ length: count }, (_, i) => {
      const places = PLACES.map((share) => (length * (i + share)) / count);
      const middle = places.find((along) => !taken.has(cellOf(track.at(along)))) ?? places[0];
      const centre = track.at(middle);
      for (let k = 0; k < 9; k++) taken.add(cellOf(centre, (k % 3) - 1, Math.floor(k / 3) - 1));
      return arrowPolygon(track.at(middle - 1.5 * size), track.at(middle + size / 2), shape);
    });
  }
  return lines.flatMap((line) => headsOf(new Track(line)));
}

/** The heads that the option `arrows` asks for, on what shows of some lines. */
export function headItems(
  lines: readonly (readonly number[])[],
  arrows: boolean | number | undefined,
  stroke: Stroke | undefined,
  area: Rect,
): SceneItem[] {
  if (!arrows || !stroke) return [];
  const shown = lines.flatMap((line) => clipPolyline(line, area));
  const heads = headsOn(shown, 6.5 + 2 * stroke.width, arrows === true ? undefined : arrows);
  return paintRings(heads, { fill: stroke.color }, area);
}
