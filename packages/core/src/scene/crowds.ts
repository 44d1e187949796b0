// Keeps the size of a picture bounded by its pixels, however many points crowd into them.
import { type Rgba, toHex } from "../color/rgba.ts";
import { roughPolylines } from "../geometry/flatten.ts";
import { hullOf, PathBuilder } from "../geometry/path.ts";
import { widthOf } from "../geometry/rect.ts";
import { borrow, giveBack } from "../scratch.ts";
import type { MarkersItem, PathItem, SceneItem } from "./scene.ts";

/** Up to this many markers, or points of a line, are all drawn. */
const CROWD = 20_000;
/** Markers are merged within this share of their width, or within a pixel if that is more. */
const CELL_SHARE = 1 / 6;
const MOST_CELLS = 16_000_000;
/** What shows through a pile of markers no longer counts below this. */
const INVISIBLE = 1 / 255;

/** The most markers of a cell that stay as they are, and how many deep one in each cell lies in a dense cloud. */
const [MOST_SINGLES, COATS_PER_SINGLE] = [4, 50];
/** What a marker has in place of a cell, if it does not stand for a pile. */
const [HIDDEN, SINGLE] = [-1, -2];

/** One colour that looks like another painted so many times over. */
function piled(color: Rgba, count: number): Rgba {
  return { ...color, a: 1 - (1 - color.a) ** count };
}

/** The points that have a cell, by the number of markers in it. */
function pilesOf(
  points: readonly number[],
  cells: Int32Array,
  coatsIn: Int32Array,
  singles: number,
  mostCoats: number,
): Map<number, number[]> {
  const piles = new Map<number, number[]>();
  let pile: number[] = [];
  let lastHeight = 0;
  for (let i = 0; i < cells.length; i++) {
    if (cells[i] < 0) continue;
    const height = Math.min(coatsIn[cells[i]] - singles, mostCoats);
    if (height !== lastHeight) piles.set(height, (pile = piles.get(height) ?? []));
    lastHeight = height;
    pile.push(points[2 * i], points[2 * i + 1]);
  }
  return piles;
}

/** The last point in each cell of a grid. That is all that shows of opaque markers. */
function topmostOf(
  points: readonly number[],
  left: number,
  top: number,
  side: number,
  columns: number,
  cellCount: number,
): number[] {
  const isTaken = new Uint8Array(cellCount);
  const indices = new Int32Array(points.length / 2);
  let count = 0;
  for (let i = points.length - 2; i >= 0; i -= 2) {
    const cell = (((points[i + 1] - top) / side) | 0) * columns + (((points[i] - left) / side) | 0);
    indices[count] = i;
    count += 1 - isTaken[cell];
    isTaken[cell] = 1;
  }
  const kept = points.slice(0, 2 * count);
  for (let at = 0; count-- > 0; at += 2) {
    kept[at] = points[indices[count]];
    kept[at + 1] = points[indices[count] + 1];
  }
  return kept;
}

/**
 * The topmost marker of each cell stands for all, and is as opaque as they are together. Where
 * translucent edges and faces mix, a pile would look crisp, so some markers are left to lie over it.
 */
function mergeMarkers(item: MarkersItem): MarkersItem[] {
  const { points, fill, stroke } = item;
  const opacities = [fill?.a, stroke?.color.a].map((opacity) => opacity || 1);
  const mostCoats = Math.ceil(Math.log(INVISIBLE) / Math.log1p(-Math.min(...opacities))) || 1;
  const isMixed = mostCoats > 1 && fill && stroke && toHex(fill) !== toHex(stroke.color);
  const singles = isMixed ? Math.min(MOST_SINGLES, Math.ceil(mostCoats / COATS_PER_SINGLE)) : 0;
  const least = Math.max(1, CELL_SHARE * widthOf(hullOf(item.shape)));
  const { left, top, right, bottom } = hullOf({ verbs: "", coords: points });
  // Markers far apart on a vast figure share larger cells.
  const side = Math.max(least, Math.sqrt(((right - left) * (bottom - top)) / MOST_CELLS));
  const columns = Math.floor((right - left) / side) + 1;
  const cellCount = columns * (Math.floor((bottom - top) / side) + 1);
  if (mostCoats === 1)
    return [{ ...item, points: topmostOf(points, left, top, side, columns, cellCount) }];
  const coatsIn = borrow(Int32Array, cellCount);
  const cells = new Int32Array(points.length / 2);
  for (let i = cells.length - 1; i >= 0; i--) {
    const row = ((points[2 * i + 1] - top) / side) | 0;
    const cell = row * columns + (((points[2 * i] - left) / side) | 0);
    const depth = coatsIn[cell]++;
    cells[i] = depth === singles ? cell : depth < singles ? SINGLE : HIDDEN;
  }
  const piles = pilesOf(points, cells, coatsIn, singles, mostCoats);
  giveBack(coatsIn);
  const merged = Array.from(piles, ([count, pile]) => ({
    ...item,
    points: pile,
    fill: fill && piled(fill, count),
    stroke: stroke && { ...stroke, color: piled(stroke.color, count) },
  }));
  if (singles === 0) return merged;
  return [...merged, { ...item, points: points.filter((_, i) => cells[i >> 1] === SINGLE) }];
}

/** Of the pieces of a broken line that pass through the same pixels, one is enough. */
function mergePieces(item: PathItem): PathItem {
  const seen = new Set<string>();
  const builder = new PathBuilder();
  for (const piece of roughPolylines(item.path)) {
    const pixels = piece.map(Math.floor);
    const key = pixels.join();
    if (seen.has(key)) continue;
    seen.add(key);
    // A speck stands for all those in its pixel, and alone might be too short to show.
    const isSpeck = pixels.every((pixel, i) => pixel === pixels[i % 2]);
    builder.polyline(isSpeck ? [pixels[0], piece[1], pixels[0] + 1, piece[1]] : piece);
  }
  return { ...item, path: builder.build() };
}

/** For markers and open lines. */
export function mergeCrowds(item: SceneItem): SceneItem[] {
  if (item.type === "markers" && item.points.length > 2 * CROWD) return mergeMarkers(item);
  if (item.type === "path" && item.path.verbs.length > CROWD) return [mergePieces(item)];
  return [item];
}
