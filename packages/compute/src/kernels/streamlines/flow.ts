// A vector field as directions on the page.
import {
  clamp,
  pageDirection,
  type Patch,
  scaleOf,
  type Steps,
  valuesAlong,
  type XY,
} from "@claryplot/core";
import { type Field, type FieldSource, toField } from "@claryplot/formula";

/** A unit vector at a pixel; undefined where the field is zero or has no value. */
export type Flow = (at: XY) => XY | undefined;

type Component = (x: number, y: number, pixel: XY) => number;

/** With a grid, the field is evaluated only there, and interpolated between. */
export function* flowOf(
  sources: readonly FieldSource[],
  patch: Patch,
  grid: readonly number[] | undefined,
): Steps<Flow> {
  const components: Component[] = [];
  for (const field of sources.map((source) => toField(source))) {
    components.push(grid ? yield* interpolated(field, patch, grid) : (x, y) => field.at(x, y));
  }
  const [u, v] = components;
  const scales = { x: scaleOf(patch.x), y: scaleOf(patch.y) };
  return (pixel) => {
    const at = { x: scales.x.toValue(pixel.x), y: scales.y.toValue(pixel.y) };
    return pageDirection(scales, at, u(at.x, at.y, pixel), v(at.x, at.y, pixel));
  };
}

function* interpolated(
  field: Field,
  { x, y }: Patch,
  [columns, rows]: readonly number[],
): Steps<Component> {
  const values = new Float64Array(columns * rows);
  const rowAt = field.rows(valuesAlong(x, columns));
  for (const [j, height] of valuesAlong(y, rows).entries()) {
    values.set(rowAt(height), j * columns);
    yield;
  }
  return (_x, _y, pixel) => {
    const across = ((pixel.x - x.start) / (x.end - x.start)) * (columns - 1);
    const up = ((pixel.y - y.start) / (y.end - y.start)) * (rows - 1);
    const i = clamp(Math.floor(across), 0, columns - 2);
    const j = clamp(Math.floor(up), 0, rows - 2);
    const along = (row: number): number =>
      values[row * columns + i] * (i + 1 - across) + values[row * columns + i + 1] * (across - i);
    return along(j) * (j + 1 - up) + along(j + 1) * (up - j);
  };
}
