// Where a line runs up and down in every column of pixels, its ink is solid. In a page, filling that band looks the same
// as stroking each zigzag, and is several times as quick.
import type { Path } from "@claryplot/core";

/** In pixels: the least height and width of a band. */
const LEAST_SIZE = 4;
/** A line fills a column if it goes about once up and once down in it. */
const LEAST_SWEEPS = 1.9;

interface Column {
  /** Its first point, and the one after its last. */
  readonly from: number;
  to: number;
  readonly left: number;
  top: number;
  bottom: number;
  /** How far the line goes up and down, on its way into the column and within it. */
  travel: number;
}

function columnsOf({ coords }: Path): Column[] {
  const columns: Column[] = [];
  for (let i = 0; 2 * i < coords.length; i++) {
    const [left, y] = [Math.floor(coords[2 * i]), coords[2 * i + 1]];
    if (columns.at(-1)?.left !== left)
      columns.push({ from: i, to: i, left, top: y, bottom: y, travel: 0 });
    const column = columns[columns.length - 1];
    column.to++;
    if (i > 0) column.travel += Math.abs(y - coords[2 * i - 1]);
    column.top = Math.min(column.top, y);
    column.bottom = Math.max(column.bottom, y);
  }
  return columns;
}

/** Its neighbour's height counts too, or a wave that takes two columns would pass, and alias. */
function continuesBand({ left, top, bottom, travel }: Column, before: Column): boolean {
  const touches = left === before.left + 1 && top <= before.bottom && bottom >= before.top;
  const height = Math.max(bottom, before.bottom) - Math.min(top, before.top);
  return touches && bottom - top >= LEAST_SIZE && travel >= LEAST_SWEEPS * height;
}

function outlineOf(band: readonly Column[], reach: number): number[] {
  const tops = band.flatMap(({ left, top }) => [left, top - reach, left + 1, top - reach]);
  const bottoms = band
    .toReversed()
    .flatMap(({ left, bottom }) => [left + 1, bottom + reach, left, bottom + reach]);
  return [...tops, ...bottoms];
}

function pathOf(lines: readonly number[][]): Path {
  return {
    verbs: lines.map(({ length }) => "M".padEnd(length / 2, "L")).join(""),
    coords: lines.flat(),
  };
}

/** The bands to fill, and what is left to stroke. The path must be one polyline. */
export function bandsOf(path: Path, width: number): { bands: Path; rest: Path } {
  const { coords } = path;
  const columns = columnsOf(path);
  const [bands, lines]: number[][][] = [[], []];
  let done = 0;
  for (let start = 0, end = 1; start < columns.length; start = end++) {
    while (end < columns.length && continuesBand(columns[end], columns[end - 1])) end++;
    if (end - start < LEAST_SIZE) continue;
    bands.push(outlineOf(columns.slice(start, end), width / 2));
    lines.push(coords.slice(2 * done, 2 * columns[start].to));
    done = columns[end - 1].from;
  }
  return { bands: pathOf(bands), rest: pathOf([...lines, coords.slice(2 * done)]) };
}
