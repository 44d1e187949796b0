// Meshes of rectangles: a function sampled over a patch, or the part of a ready grid that covers one.
import {
  type AxisData,
  interpolate,
  type Patch,
  scaleOf,
  type Span,
  type Steps,
  valuesAlong,
} from "@claryplot/core";
import type { FieldSource } from "@claryplot/formula";
import { type Cell, lerp, type Mesh } from "./mesh.ts";
import { sampleGrid } from "./sample.ts";
import { type GridSource, restricted } from "./source.ts";

/** How far linear interpolation may misplace a line, in pixels. */
const TOLERANCE = 0.15;
/** However short an edge is, a change of slope this great may be a jump or a pole. */
const SHARP_BEND = 0.6;

/** A mesh whose columns and rows lie at these pixels. */
function gridMesh(xs: Float64Array, ys: Float64Array, values: Float64Array): Mesh {
  const width = xs.length;
  const corners = [0, 0, 0, 0];
  const edges = [0, 0, 0, 0];
  const cell = { corners, edges, outer: 0 };

  function visitRow(row: number, bands: Uint16Array, visit: (cell: Cell) => void): void {
    const outerRow = (row === 0 ? 1 : 0) | (row === ys.length - 2 ? 4 : 0);
    for (let column = 0; column < width - 1; column++) {
      const below = row * width + column;
      const above = below + width;
      const band = bands[below];
      const outer = outerRow | (column === width - 2 ? 2 : 0) | (column === 0 ? 8 : 0);
      const changes = (band ^ bands[below + 1]) | (band ^ bands[above]) | (band ^ bands[above + 1]);
      if ((changes | outer) === 0) continue;
      corners[0] = below;
      corners[1] = below + 1;
      corners[2] = above + 1;
      corners[3] = above;
      // Vertex v owns the edge 2v along its row and the edge 2v + 1 along its column.
      edges[0] = 2 * below;
      edges[1] = 2 * below + 3;
      edges[2] = 2 * above;
      edges[3] = 2 * below + 1;
      cell.outer = outer;
      visit(cell);
    }
  }
  return {
    values,
    edgeCount: 2 * values.length,
    x: (vertex) => xs[vertex % width],
    y: (vertex) => ys[(vertex / width) | 0],
    along: (from, to, share) => lerp(values[from], values[to], share),
    *cells(bands, visit) {
      for (let row = 0; row < ys.length - 1; row++) {
        visitRow(row, bands, visit);
        yield;
      }
    },
  };
}

function pixelsAlong({ start, end }: AxisData, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => lerp(start, end, i / (count - 1)));
}

export function* functionMesh(
  source: FieldSource,
  region: FieldSource | undefined,
  patch: Patch,
  [width, height]: readonly [number, number],
): Steps<Mesh> {
  const columns = valuesAlong(patch.x, width);
  const values = yield* sampleGrid(source, region, columns, valuesAlong(patch.y, height));
  const mesh = gridMesh(pixelsAlong(patch.x, width), pixelsAlong(patch.y, height), values);
  const field = restricted(source, region);
  const [x, y] = [scaleOf(patch.x), scaleOf(patch.y)];
  const at = (across: number, up: number): number => field.at(x.toValue(across), y.toValue(up));
  // A change of slope of b times the slope misplaces a crossing by up to b/8 of the edge.
  const [rowBend, columnBend] = [x.length / (width - 1), y.length / (height - 1)].map((length) =>
    Math.min(SHARP_BEND, (8 * TOLERANCE) / length),
  );

  function isStraight(from: number, to: number): boolean {
    const first = Math.min(from, to);
    const stride = Math.abs(to - from);
    const isInRow = stride === 1;
    const place = isInRow ? first % width : (first / width) | 0;
    const rise = values[first + stride] - values[first];
    const isLast = place === (isInRow ? width : height) - 2;
    const before = place === 0 ? rise : values[first] - values[first - stride];
    const after = isLast ? rise : values[first + 2 * stride] - values[first + stride];
    const allowed = (isInRow ? rowBend : columnBend) * Math.abs(rise);
    return Math.abs(before - rise) <= allowed && Math.abs(after - rise) <= allowed;
  }
  return {
    ...mesh,
    along: (from, to, share) =>
      at(lerp(mesh.x(from), mesh.x(to), share), lerp(mesh.y(from), mesh.y(to), share)),
    exact: { at, isStraight },
  };
}

/** The lines of a grid that cover an axis of the patch, thinned to about `most`. */
function linesOver(
  axis: AxisData,
  [min, max]: Span,
  count: number,
  most: number,
): { index: number; pixel: number }[] {
  const indexOf = (value: number): number => ((value - min) / (max - min)) * (count - 1);
  const first = Math.max(0, Math.floor(indexOf(axis.min)));
  const last = Math.min(count - 1, Math.ceil(indexOf(axis.max)));
  const stride = Math.max(1, Math.floor((last - first) / most));
  const indices = [first];
  // Multiples of the stride, so that a pan keeps the same lines.
  for (let i = stride * (Math.floor(first / stride) + 1); i < last; i += stride) indices.push(i);
  const scale = scaleOf(axis);
  return [...indices, last]
    .map((index) => ({ index, value: interpolate(min, max, index / (count - 1)) }))
    .filter(({ value }) => value > scale.mapping.floor)
    .map(({ index, value }) => ({ index, pixel: scale.toPixel(value) }));
}

export function* readyGridMesh(
  source: GridSource,
  patch: Patch,
  [width, height]: readonly [number, number],
): Steps<Mesh> {
  const columns = linesOver(patch.x, source.x, source.columns, width);
  const rows = linesOver(patch.y, source.y, source.values.length / source.columns, height);
  const values = new Float64Array(columns.length * rows.length);
  for (const [j, row] of rows.entries()) {
    for (let i = 0; i < columns.length; i++)
      values[j * columns.length + i] = source.values[row.index * source.columns + columns[i].index];
    yield;
  }
  const [xs, ys] = [columns, rows].map((lines) => Float64Array.from(lines, ({ pixel }) => pixel));
  return gridMesh(xs, ys, values);
}
