// A browser paints a long, thin stroke several times faster in short pieces, since each tile of the
// screen then meets only its own. Round caps make the seams look like round joins.
import type { Path, PathItem, SceneItem } from "@claryplot/core";

/** With fewer points than this in all, a figure paints quickly as it is. */
const BUSY = 4000;
const POINTS_PER_PIECE = 64;
/** In pixels. A stroke up to the first width has a quick way of its own, and beyond the second its caps show. */
const [HAIRLINE, WIDEST] = [1, 2.5];

/** Only where pieces can overlap unseen. */
export function isSplittable({ fill, stroke, path }: PathItem): boolean {
  if (fill || !stroke || stroke.dash || stroke.color.a < 1 || stroke.join === "miter") return false;
  const isThin = stroke.width * devicePixelRatio > HAIRLINE && stroke.width <= WIDEST;
  return isThin && path.verbs.length > 2 * POINTS_PER_PIECE && !/[QC]/.test(path.verbs);
}

function strokedPoints(items: readonly SceneItem[]): number {
  return items.reduce((sum, item) => {
    if (item.type === "group") return sum + strokedPoints(item.items);
    return item.type === "path" && item.stroke ? sum + item.path.verbs.length : sum;
  }, 0);
}

export function isBusy(items: readonly SceneItem[]): boolean {
  return strokedPoints(items) > BUSY;
}

/** The path must have only straight segments. Short subpaths share a piece. */
export function piecesOf({ verbs, coords }: Path): Path[] {
  const pieces: Path[] = [];
  let piece = { verbs: "", coords: [] as number[] };
  let [index, start] = [0, 0];
  for (let step = 0; step < verbs.length; step++) {
    const isMove = verbs[step] === "M";
    if (piece.verbs.length >= (isMove ? POINTS_PER_PIECE / 2 : POINTS_PER_PIECE)) {
      pieces.push(piece);
      piece = isMove ? { verbs: "", coords: [] } : { verbs: "M", coords: piece.coords.slice(-2) };
    }
    if (isMove) start = index;
    const at = verbs[step] === "Z" ? start : index;
    if (verbs[step] !== "Z") index += 2;
    piece.verbs += isMove ? "M" : "L";
    piece.coords.push(coords[at], coords[at + 1]);
  }
  return [...pieces, piece];
}

/** Whether it is one line, about as wide as a column of pixels, with several points in each. */
export function isDense({ path: { verbs, coords }, stroke }: PathItem): boolean {
  const span = Math.abs(coords[coords.length - 2] - coords[0]);
  const isNarrow = stroke !== undefined && stroke.width >= 1 && stroke.width <= 1.5;
  return isNarrow && span > POINTS_PER_PIECE && verbs.length > 3 * span && /^ML*$/.test(verbs);
}
