// A few cells of a matrix as paths. No viewer blurs these, as some do an enlarged image.
import type { MatrixLayout } from "@claryplot/compute";
import {
  type AxisData,
  clamp,
  type Patch,
  PathBuilder,
  pathItems,
  type Rgba,
  rgba,
  scaleOf,
  type SceneItem,
  type Span,
} from "@claryplot/core";

export interface Cells {
  /** Row by row, the place of each in the palette, from 0 to 1; NaN is blank. */
  readonly shares: Float64Array;
  readonly layout: MatrixLayout;
  /** Four bytes for each colour: r, g, b, a. */
  readonly palette: Uint8Array;
}

/** The visible cells along an axis, in the order of the page, with the pixels between and around them. */
interface Strip {
  readonly indices: readonly number[];
  readonly edges: readonly number[];
}

const MOST_CELLS = 2700;
/** In pixels. */
const NARROWEST_CELL = 2;
const BLANK = -1;

/** Undefined if the cells are too many or too narrow. */
function stripOf(axis: AxisData, [min, max]: Span, count: number): Strip | undefined {
  const cellAt = (value: number): number => ((value - min) / (max - min)) * count;
  const first = clamp(Math.floor(cellAt(axis.min)), 0, count - 1);
  const length = clamp(Math.ceil(cellAt(axis.max)), first + 1, count) - first;
  if (length > MOST_CELLS) return undefined;
  const scale = scaleOf(axis);
  const indices = Array.from({ length }, (_, i) => first + i);
  const inner = indices.slice(1).map((index) => scale.toPixel(min + (max - min) * (index / count)));
  const isNarrow = inner.some((edge, i) => Math.abs(edge - inner[i + 1]) < NARROWEST_CELL);
  if (isNarrow || scale.length < length) return undefined;
  const edges = [axis.start, ...inner, axis.end].map(Math.round);
  return axis.start < axis.end
    ? { indices, edges }
    : { indices: indices.reverse(), edges: edges.reverse() };
}

/** For each visible cell, an index into the palette. */
function shadesOf({ shares, layout, palette }: Cells, x: Strip, y: Strip): number[][] {
  const count = palette.length / 4;
  return y.indices.map((row) =>
    x.indices.map((column) => {
      const share = shares[row * layout.columns + column];
      return Number.isNaN(share) ? BLANK : Math.min(count - 1, Math.floor(share * count));
    }),
  );
}

/** The ends of a cell along a strip. It runs on under a neighbour that will hide it, so that no seam shows. */
function reachOf({ edges }: Strip, index: number, isHiddenBy: (step: number) => boolean): Span {
  const [from, to] = [edges[index], edges[index + 1]];
  return [
    isHiddenBy(-1) ? Math.max(from - 1, edges[index - 1]) : from,
    isHiddenBy(1) ? Math.min(to + 1, edges[index + 2]) : to,
  ];
}

function outlinesByShade(cells: Cells, x: Strip, y: Strip): Map<number, PathBuilder> {
  const shades = shadesOf(cells, x, y);
  const builders = new Map<number, PathBuilder>();
  function addBox(shade: number, [left, right]: Span, [top, bottom]: Span): void {
    const builder = builders.get(shade) ?? new PathBuilder();
    builders.set(shade, builder.rectangle(left, top, right - left, bottom - top));
  }
  function addCell(shade: number, row: number, column: number): void {
    const hides = (other = BLANK): boolean => other > shade && cells.palette[4 * other + 3] === 255;
    const across: Span = [x.edges[column], x.edges[column + 1]];
    const down: Span = [y.edges[row], y.edges[row + 1]];
    const wide = reachOf(x, column, (step) => hides(shades[row][column + step]));
    const tall = reachOf(y, row, (step) => hides(shades[row + step]?.[column]));
    const isWider = wide.some((edge, i) => edge !== across[i]);
    const isTaller = tall.some((edge, i) => edge !== down[i]);
    // One box for both would cut into the cells at its corners.
    if (isWider) addBox(shade, wide, down);
    if (isTaller || !isWider) addBox(shade, across, tall);
  }
  shades.forEach((line, row) => line.forEach((shade, column) => addCell(shade, row, column)));
  builders.delete(BLANK);
  return builders;
}

function colorOf(palette: Uint8Array, shade: number): Rgba {
  const [r, g, b, a] = palette.subarray(4 * shade, 4 * shade + 4);
  return rgba(r / 255, g / 255, b / 255, a / 255);
}

/** One path for each colour. Undefined if an image would serve better. */
export function cellPaths(cells: Cells, patch: Patch): SceneItem[] | undefined {
  const { layout, palette } = cells;
  const x = stripOf(patch.x, layout.x, layout.columns);
  const y = stripOf(patch.y, layout.y, layout.rows);
  if (!x || !y || x.indices.length * y.indices.length > MOST_CELLS) return undefined;
  return [...outlinesByShade(cells, x, y)]
    .sort(([one], [other]) => one - other)
    .flatMap(([shade, builder]) => pathItems(builder.build(), { fill: colorOf(palette, shade) }));
}
