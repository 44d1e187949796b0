// Meshes a surface or a curve that is given by parameters. It is refined where it bends, and cut where it breaks.
import {
  AXES,
  type Box,
  cross,
  interpolate,
  isFiniteVector,
  minus,
  norm,
  type Span,
  type Steps,
  unit,
  type Vector,
} from "@claryplot/core";
import { type Field, type FieldSource, toField } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import { type Edge, Edges, type Vertex } from "./edges.ts";
import { type Chart, findLimits, type Sample } from "./limits.ts";
import { GAP, MeshBuilder, type Meshed } from "./mesh.ts";
import {
  edgesOf,
  hasArea,
  piecesOf,
  refine,
  refinedLine,
  runsThrough,
  TOLERANCE,
  type Triangle,
  triangulate,
} from "./triangles.ts";

/** How the values of the functions make a point. */
const FORMS = {
  parametric: (u, v, [x, y, z]) => [x(u, v), y(u, v), z(u, v)],
  graph: (x, y, [f]) => [x, y, f(x, y)],
  cylindrical(angle, z, [f]) {
    const r = f(angle, z);
    return [r * Math.cos(angle), r * Math.sin(angle), z];
  },
  spherical(azimuth, inclination, [f]) {
    const r = f(azimuth, inclination);
    const across = r * Math.sin(inclination);
    return [across * Math.cos(azimuth), across * Math.sin(azimuth), r * Math.cos(inclination)];
  },
} satisfies Record<string, (u: number, v: number, functions: readonly Field["at"][]) => Vector>;

export type SurfaceForm = keyof typeof FORMS;

export interface SurfaceInput {
  readonly form: SurfaceForm;
  readonly functions: readonly FieldSource[];
  /** One for a curve, and two for a surface. */
  readonly spans: readonly Span[];
  /** How many points lie along each. */
  readonly counts: readonly number[];
  /** How many edges refining may split. */
  readonly splits: number;
  /** The ends of the window that were given, and NaN for the others. */
  readonly wanted: Box;
  readonly colorBy?: FieldSource;
  /** Only where this is above 0 is anything drawn. */
  readonly region?: FieldSource;
}

/** As a share of the body's size: a bend that makes the picture false. */
const FALSE_BEND = 0.08;
const CURVE_ROUNDS = 12;
/** About so many lines of the grid are drawn each way. */
const MESH_LINES = 20;
/** The grid is doubled while so large a share of its triangles bend by so much for each of its points. */
const RIPPLE = { share: 0.2, bend: 3e-4, mostPoints: 160 };

const NORMAL_STEP = 1e-6;

function pointsOf(run: readonly Vertex[]): Vector[] {
  return run.flatMap(({ point }) => (point ? [point] : []));
}

function isUnresolved(all: readonly Edge[]): boolean {
  return all.filter(({ bend }) => bend > FALSE_BEND).length > 0.05 * all.length;
}

function* meshCurve(vertices: Vertex[], edges: Edges, splits: number): Steps<Meshed> {
  const along = (): Edge[] =>
    vertices.slice(1).map((vertex, i) => edges.between(vertices[i], vertex));
  for (let round = 0; round < CURVE_ROUNDS; round++) {
    const all = along();
    // A thin line shows its corners sooner than a surface does.
    const worst = new Set(all.filter(({ error }) => error > TOLERANCE / 4));
    if (worst.size === 0 || (splits -= worst.size) < 0) break;
    vertices = vertices.flatMap((vertex, i) =>
      worst.has(all[i]) ? [vertex, all[i].middle] : [vertex],
    );
    yield;
  }
  const builder = new MeshBuilder();
  for (const run of runsThrough(vertices, edges)) builder.line(pointsOf(run));
  return builder.build(isUnresolved(along()));
}

/** Of the two one-sided differences, the smaller does not cross a jump. */
function normalAt(chart: Chart, { u, v }: Vertex, point: Vector, size: Vector): Vector {
  const tangent = (du: number, dv: number): Vector => {
    const [ahead, behind] = [
      minus(chart(u + du, v + dv), point),
      minus(point, chart(u - du, v - dv)),
    ];
    return norm(ahead) < norm(behind) || !isFiniteVector(behind) ? ahead : behind;
  };
  const [first, second] = [tangent(NORMAL_STEP, 0), tangent(0, NORMAL_STEP)];
  // Where a whole side of the square meets in a point, one tangent is only rounding.
  const isPinched = [first, second].some((one) =>
    AXES.every((axis) => Math.abs(one[axis]) < 1e-13 * size[axis]),
  );
  return isPinched ? GAP : cross(unit(first), unit(second));
}

function* meshSurface(input: SurfaceInput): Steps<Meshed> {
  const {
    spans,
    counts: [across, up = 1],
    splits,
  } = input;
  const functions = input.functions.map((source) => toField(source).at);
  const [[uMin, uMax], [vMin, vMax] = [0, 0]] = spans;
  const form = FORMS[input.form];
  const region = input.region && toField(input.region).at;
  const chart: Chart = (across, along) => {
    const [u, v] = [interpolate(uMin, uMax, across), interpolate(vMin, vMax, along)];
    return !region || region(u, v) > 0 ? form(u, v, functions) : GAP;
  };

  const samples: Sample[][] = [];
  for (let j = 0; j < up; j++) {
    const v = j / Math.max(1, up - 1);
    samples.push(
      Array.from({ length: across }, (_, i) => ({
        u: i / (across - 1),
        v,
        point: chart(i / (across - 1), v),
      })),
    );
    yield;
  }
  const limits = findLimits(chart, samples, input.wanted);
  const edges = new Edges(chart, limits);
  const rows = samples.map((row) => row.map(({ u, v, point }) => edges.vertexAt(u, v, point)));
  if (up === 1) return yield* meshCurve(rows[0], edges, splits);

  const coarse: Triangle[] = [];
  for (let j = 1; j < up; j++) {
    for (const triangle of triangulate(rows.slice(j - 1, j + 1), edges)) coarse.push(triangle);
    yield;
  }
  // Ripples everywhere are better served by an even grid than by splitting.
  const rough = coarse.filter((triangle) =>
    edgesOf(triangle, edges).some(({ bend }) => bend > RIPPLE.bend * across),
  );
  if (splits > 0 && across < RIPPLE.mostPoints && rough.length > RIPPLE.share * coarse.length)
    return yield* meshSurface({ ...input, counts: [2 * across - 1, 2 * up - 1] });
  const triangles = yield* refine(coarse, edges, splits);

  const builder = new MeshBuilder();
  const colorBy = input.colorBy && toField(input.colorBy).at;
  const indices = new Map<Vertex, number>();
  function indexOf(vertex: Vertex): number {
    const { u, v, point = GAP } = vertex;
    const index =
      indices.get(vertex) ??
      builder.point(
        point,
        normalAt(chart, vertex, point, limits.size),
        colorBy?.(interpolate(uMin, uMax, u), interpolate(vMin, vMax, v)),
      );
    indices.set(vertex, index);
    return index;
  }
  for (const [i, triangle] of triangles.entries()) {
    for (const piece of piecesOf(triangle, edges).filter(hasArea))
      builder.polygon(piece.map(indexOf));
    if (i % 256 === 0) yield;
  }

  const used = new Set(triangles.flat());
  for (const lines of [rows, rows[0].map((_, i) => rows.map((row) => row[i]))]) {
    const stride = Math.max(1, Math.round((lines.length - 1) / MESH_LINES));
    for (const line of lines.filter((_, i) => i % stride === 0 || i === lines.length - 1))
      for (const run of runsThrough(refinedLine(line, edges, used), edges))
        builder.line(pointsOf(run));
  }
  return builder.build(isUnresolved(triangles.flatMap((triangle) => edgesOf(triangle, edges))));
}

export const surfaceKernel: Kernel<SurfaceInput, Meshed> = { name: "surface", run: meshSurface };
