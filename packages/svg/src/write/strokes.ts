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

/** In pixels: the width of a column, and the least height of one that is worth filling. */
const [COLUMN, LEAST_HEIGHT] = [0.5, 4];
/** A band is at least this many columns wide, and is filled in parts of at most so many. */
const [NARROWEST_BAND, WIDEST_BAND] = [8, 128];

interface Column {
  /** Its first point, and the one after its last. */
  readonly from: number;
  to: number;
  readonly place: number;
  top: number;
  bottom: number;
}

function columnsOf({ coords }: Path): Column[] {
  const columns: Column[] = [];
  for (let i = 0; 2 * i < coords.length; i++) {
    const [place, y] = [Math.floor(coords[2 * i] / COLUMN), coords[2 * i + 1]];
    const last = columns[columns.length - 1];
    if (last?.place === place)
      Object.assign(last, {
        to: i + 1,
        top: Math.min(last.top, y),
        bottom: Math.max(last.bottom, y),
      });
    else columns.push({ from: i, to: i + 1, place, top: y, bottom: y });
  }
  return columns;
}

/**
 * Where a line runs up and down in every column, its ink is solid. Filling that band and stroking its edges looks the
 * same, and is far quicker than stroking each zigzag. `rest` is what is left to stroke.
 */
export function bandsOf(path: Path): { bands: Path[]; rest: Path } {
  if (!/^ML*$/.test(path.verbs)) return { bands: [], rest: path };
  const columns = columnsOf(path);
  const isTall = ({ top, bottom }: Column): boolean => bottom - top >= LEAST_HEIGHT;
  const lineThrough = (coords: number[]): Path => ({
    verbs: "M".padEnd(coords.length / 2, "L"),
    coords,
  });
  const [bands, lines]: Path[][] = [[], []];
  let done = 0;
  for (let start = 0, end = 1; start < columns.length; start = end++) {
    if (!isTall(columns[start])) continue;
    while (columns[end]?.place === columns[end - 1].place + 1 && isTall(columns[end])) end++;
    if (end - start < NARROWEST_BAND) continue;
    const edge = (side: "top" | "bottom", own: readonly Column[]): number[] =>
      own.flatMap((one) => [(one.place + 0.5) * COLUMN, one[side]]);
    for (let from = start; from < end - 1; from += WIDEST_BAND) {
      // The parts overlap, so that no seam shows.
      const own = columns.slice(from, Math.min(end, from + WIDEST_BAND + 3));
      bands.push(lineThrough([...edge("top", own), ...edge("bottom", own.toReversed())]));
    }
    lines.push(lineThrough(path.coords.slice(2 * done, 2 * columns[start].to)));
    for (const side of ["top", "bottom"] as const)
      lines.push(lineThrough(edge(side, columns.slice(start, end))));
    done = columns[end - 1].from;
  }
  if (bands.length === 0) return { bands, rest: path };
  lines.push(lineThrough(path.coords.slice(2 * done)));
  return {
    bands,
    rest: {
      verbs: lines.map(({ verbs }) => verbs).join(""),
      coords: lines.flatMap(({ coords }) => coords),
    },
  };
}
