// The lines and bands of a contour plot, in pixels.
import {
  clipPolygon,
  clipPolyline,
  giveBack,
  grow,
  type Patch,
  pixelsOf,
  scaleOf,
  type Steps,
  widthOf,
} from "@claryplot/core";
import { type FieldSource, toField } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { pack, type Polylines } from "../polylines.ts";
import { ringsOf } from "./bands.ts";
import { type Chain, Chainer } from "./chains.ts";
import { findDoubt } from "./doubt.ts";
import { functionMesh, readyGridMesh } from "./grid-mesh.ts";
import { March } from "./march.ts";
import { lerp, type Mesh } from "./mesh.ts";
import { type Contours, retrace } from "./retrace.ts";
import { sampleMesh } from "./sample-mesh.ts";
import { BATCH } from "./sample.ts";
import { type ContourSurface, formulaOf } from "./source.ts";

export interface ContourInput extends ContourSurface {
  readonly patch: Patch;
  /** The points across and up at which a function is sampled. A ready grid is thinned towards as many. */
  readonly size: readonly [number, number];
  /** In ascending order. */
  readonly levels: readonly number[];
  /** "overlapping" runs each band on beneath the next, so that opaque colours show no seam. */
  readonly bands: "none" | "abutting" | "overlapping";
  /** Whether to save time by never asking a function where a line crosses an edge. */
  readonly isRough?: boolean;
  /** Whether the levels of a formula that the grid may get wrong are traced again, to the pixel. */
  readonly isExact?: boolean;
}

/** These bound the memory that tracing takes, and the time that a page takes to show the lines. */
const MOST_SEGMENTS = 1_000_000;
const MOST_POINTS = 100_000;
/** Beyond this share of rough cells, or so many levels in doubt, tracing them again would take too long. */
const [ROUGHEST, MOST_RETRACED] = [0.5, 60];
/** A shorter line, in pixels, is a level that the surface only touches. */
const SHORTEST = 0.05;

function hasLength(line: readonly number[]): boolean {
  return line.some((value, i) => Math.abs(value - line[i % 2]) > SHORTEST);
}

/** Whether a line is a loop much thinner than a cell, as those are into which a grid breaks a thin contour. */
function isBead(line: readonly number[], cell: number): boolean {
  if (line[0] !== line.at(-2) || line[1] !== line.at(-1)) return false;
  let [twiceArea, length] = [0, 0];
  for (let i = 2; i < line.length; i += 2) {
    twiceArea += line[i - 2] * line[i + 1] - line[i] * line[i - 1];
    length += Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  }
  return Math.abs(twiceArea) < cell * length;
}

/** A mesh of data, with no values outside a region. */
function* withinRegion(mesh: Mesh, region: FieldSource, patch: Patch): Steps<Mesh> {
  const { at } = toField(region);
  const [x, y] = [scaleOf(patch.x), scaleOf(patch.y)];
  const isInside = (across: number, up: number): boolean =>
    at(x.toValue(across), y.toValue(up)) > 0;
  const values = mesh.values.slice();
  for (let i = 0; i < values.length; i++) {
    if (!isInside(mesh.x(i), mesh.y(i))) values[i] = NaN;
    if (i % BATCH === 0) yield;
  }
  function along(from: number, to: number, share: number): number {
    const across = lerp(mesh.x(from), mesh.x(to), share);
    const up = lerp(mesh.y(from), mesh.y(to), share);
    return isInside(across, up) ? mesh.along(from, to, share) : NaN;
  }
  return { ...mesh, values, along };
}

/** `thinning` divides the number of points in each direction. */
function* meshOf({ source, region, patch, size }: ContourInput, thinning: number): Steps<Mesh> {
  const [across, up] = size.map((count) => Math.max(2, Math.ceil(count / thinning)));
  if (source.type === "function")
    return yield* functionMesh(source.field, region, patch, [across, up]);
  const mesh = yield* source.type === "grid"
    ? readyGridMesh(source, patch, [across, up])
    : sampleMesh(source, patch, thinning ** 2);
  return region ? yield* withinRegion(mesh, region, patch) : mesh;
}

/** Undefined if there is too much detail. */
function* traceMesh(input: ContourInput, thinning: number): Steps<Contours | undefined> {
  const { levels, patch, isRough = false } = input;
  const mesh = yield* meshOf(input, thinning);
  const march = new March(mesh, levels);
  if (!(yield* march.run(MOST_SEGMENTS))) return undefined;
  // With room for rounding, so that what ends on the patch's edge needs no clipping.
  const box = grow(pixelsOf(patch), 1e-6);
  const chainer = new Chainer(march, isRough);
  const chains: Chain[][] = [];
  const lines: Polylines[] = [];
  let pointCount = 0;
  const beaded: number[] = [];
  for (const [i, level] of levels.entries()) {
    chains.push(yield* chainer.chainsOf(march.segments[i].numbers, level));
    for (const { points } of chains[i]) pointCount += points.length / 2;
    if (pointCount > MOST_POINTS) return undefined;
    const strokes = chains[i].flatMap((chain) => chain.strokes);
    if (strokes.filter((line) => isBead(line, widthOf(box) / input.size[0])).length > 1)
      beaded.push(i);
    lines.push(pack(strokes.flatMap((line) => clipPolyline(line, box)).filter(hasLength)));
  }
  const bands: Polylines[] = [];
  for (let band = 0; input.bands !== "none" && band <= levels.length; band++) {
    const rings = ringsOf(march, chains, band, input.bands === "overlapping" ? band + 1 : band);
    bands.push(pack(rings.map((ring) => clipPolygon(ring, box)).filter(hasLength)));
    yield;
  }
  const formula = input.isExact && thinning === 1 ? formulaOf(input) : undefined;
  const doubt =
    formula && (yield* findDoubt(toField(formula), patch, mesh.values, input.size[0], levels));
  chainer.release();
  march.release();
  if (input.source.type === "function") giveBack(mesh.values);
  // A line bounds two bands. What they have beyond that is a ragged rim.
  const bandPoints = bands.reduce((sum, { coords }) => sum + coords.length / 2, 0);
  if (bandPoints - 2 * pointCount > MOST_POINTS) return undefined;
  const traced = { lines, bands, isCoarsened: thinning > 1 };
  const doubted = new Set([...(doubt?.levels ?? []), ...beaded]);
  if (!formula || !doubt || doubted.size === 0) return traced;
  const isHopeless = doubt.roughShare > ROUGHEST || doubted.size > MOST_RETRACED;
  return isHopeless
    ? { ...traced, isCoarsened: doubt.roughShare > ROUGHEST }
    : yield* retrace(traced, formula, doubted, input);
}

function* traceContours(input: ContourInput): Steps<Contours> {
  for (let thinning = 1; ; thinning *= 2) {
    const contours = yield* traceMesh(input, thinning);
    if (contours) return contours;
  }
}

export const contourKernel: Kernel<ContourInput, Contours> = {
  name: "contour",
  run: traceContours,
};
