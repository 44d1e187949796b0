// Whether a grid is too coarse for a formula, so that its picture would be smooth and false.
import type { GridSize } from "@claryplot/compute";
import { intervals, MAPPINGS, type Patch, hash } from "@claryplot/core";
import { type FieldSource, toField } from "@claryplot/formula";

const LOOKS = 150;
/** A cell is too coarse where its middle strays from its sides by this share of all the values. */
const STRAY = 0.08;
/** So few coarse cells may lie round one pole. */
const TOLERATED = 3;
const FINE_POINTS = 500;
/** In sines: the most work for a fine grid, and the most for one value if it is to be looked at. */
const [FINE_WORK, SLOWEST] = [50_000_000, 1000];

function isAliased(at: (x: number, y: number) => number, { x, y }: Patch, grid: GridSize): boolean {
  const valueAt = (across: number, up: number): number =>
    at(
      MAPPINGS[x.mapping].between(x.min, x.max, across),
      MAPPINGS[y.mapping].between(y.min, y.max, up),
    );
  const strays: number[] = [];
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < LOOKS; i++) {
    // Steps differ, so that no wave fits them all.
    const [dx, dy] = grid.map((count) => (0.4 + 0.2 * hash(1, i)) / (count - 1));
    const across = dx + (1 - 2 * dx) * hash(2, i);
    const up = dy + (1 - 2 * dy) * hash(3, i);
    const value = valueAt(across, up);
    if (!Number.isFinite(value)) continue;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
    const row = valueAt(across - dx, up) / 2 + valueAt(across + dx, up) / 2;
    const column = valueAt(across, up - dy) / 2 + valueAt(across, up + dy) / 2;
    strays.push(Math.max(Math.abs(row - value), Math.abs(column - value)));
  }
  return strays.filter((stray) => stray > STRAY * (greatest - least)).length > TOLERATED;
}

/** The usual grid, or a fine one if that would alias. A JavaScript function may be too slow to ask. */
export function gridThatResolves(source: FieldSource, patch: Patch, usual: GridSize): GridSize {
  if (typeof source === "function") return usual;
  const { at, cost } = toField(source);
  if (cost > SLOWEST || !isAliased(at, patch, usual)) return usual;
  const side = Math.min(FINE_POINTS, Math.floor(Math.sqrt(FINE_WORK / cost)));
  return [side, side];
}

/** The nearer that samples come to a pole, the less of the colour map is left for all else. */
export function mayHavePole(source: FieldSource, { x, y }: Patch): boolean {
  const [across, up] = [x, y].map(({ min, max }) => intervals.interval(min, max));
  const range = toField(source).over?.(across, up);
  return range !== undefined && range.hi - range.lo === Infinity;
}
