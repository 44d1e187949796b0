// The Delaunay triangles of scattered samples.
import {
  type AxisData,
  extentOf,
  MAPPINGS,
  overlaps,
  type Patch,
  pixelsOf,
  rect,
  scaleOf,
  type Steps,
} from "@claryplot/core";
import { Delaunay } from "d3-delaunay";
import { lerp, type Mesh } from "./mesh.ts";
import type { SamplesSource } from "./source.ts";

const TRIANGLES_PER_STEP = 2000;

/** From 0 to 1, so that the triangles depend neither on the units nor on the window. */
function toShares(values: Float64Array, axis: AxisData): Float64Array {
  const [min, max] = extentOf(values);
  const scale = scaleOf({ ...axis, min, max, start: 0, end: 1 });
  return values.map((value) => (min < max ? scale.toPixel(value) : 0));
}

/** Gives each vertex the mean of the values at its place. The triangles use only one of the twins. */
function averageTwins(delaunay: Delaunay<unknown>, values: Float64Array): void {
  const { inedges, points } = delaunay;
  const counts = Uint32Array.from(values, (value) => (Number.isNaN(value) ? 0 : 1));
  let twin = delaunay.hull[0];
  for (let i = 0; i < values.length; i++) {
    if (inedges[i] !== -1 || counts[i] === 0) continue;
    twin = delaunay.find(points[2 * i], points[2 * i + 1], twin);
    counts[twin]++;
    values[twin] = counts[twin] === 1 ? values[i] : lerp(values[twin], values[i], 1 / counts[twin]);
  }
}

/** The mesh of every `stride`th sample that the axes can show. */
export function* sampleMesh(source: SamplesSource, patch: Patch, stride: number): Steps<Mesh> {
  const isKept = (_: number, i: number): boolean =>
    i % stride === 0 &&
    source.xs[i] > MAPPINGS[patch.x.mapping].floor &&
    source.ys[i] > MAPPINGS[patch.y.mapping].floor;
  const [xdata, ydata, values] = [source.xs, source.ys, source.values].map((column) =>
    column.filter(isKept),
  );
  yield;
  const [across, up] = [toShares(xdata, patch.x), toShares(ydata, patch.y)];
  const points = new Float64Array(2 * values.length);
  for (let i = 0; i < values.length; i++) {
    points[2 * i] = across[i];
    points[2 * i + 1] = up[i];
  }
  yield;
  const delaunay = new Delaunay(points);
  // For points in a line, d3-delaunay makes up triangles.
  const hasArea = delaunay.hull.length > 2 && !("collinear" in delaunay);
  const { halfedges } = delaunay;
  const triangles = hasArea ? delaunay.triangles : [];
  if (hasArea) averageTwins(delaunay, values);
  yield;

  const [x, y] = [scaleOf(patch.x), scaleOf(patch.y)];
  const xs = xdata.map((value) => x.toPixel(value));
  const ys = ydata.map((value) => y.toPixel(value));
  const box = pixelsOf(patch);
  /** Whether the triangle of a half-edge may reach into the patch. */
  function isShown(halfedge: number): boolean {
    if (halfedge < 0) return false;
    const first = halfedge - (halfedge % 3);
    const [a, b, c] = [triangles[first], triangles[first + 1], triangles[first + 2]];
    const [left, right] = [Math.min(xs[a], xs[b], xs[c]), Math.max(xs[a], xs[b], xs[c])];
    const [top, bottom] = [Math.min(ys[a], ys[b], ys[c]), Math.max(ys[a], ys[b], ys[c])];
    return overlaps(box, rect(left, top, right, bottom));
  }
  return {
    values,
    edgeCount: triangles.length,
    x: (vertex) => xs[vertex],
    y: (vertex) => ys[vertex],
    along: (from, to, share) => lerp(values[from], values[to], share),
    *cells(_, visit) {
      for (let first = 0; first < triangles.length; first += 3) {
        if (first % (3 * TRIANGLES_PER_STEP) === 0) yield;
        if (!isShown(first)) continue;
        const sides = [first, first + 1, first + 2];
        visit({
          corners: sides.map((side) => triangles[side]),
          edges: sides.map((side) => Math.max(side, halfedges[side])),
          outer: sides.reduce((bits, side, i) => bits | (isShown(halfedges[side]) ? 0 : 1 << i), 0),
        });
      }
    },
  };
}
