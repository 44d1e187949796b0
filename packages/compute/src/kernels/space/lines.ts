// Lines in space: cut to the box, hidden where faces cover them, and mended where they cross each other.
import {
  AXES,
  clamp,
  cross,
  type Extent,
  isFiniteVector,
  mapped,
  minus,
  norm,
  onPage,
  partWay,
  plus,
  type Rect,
  rect,
  type SceneItem,
  type Steps,
  type Stroke,
  strokeLines,
  toHex,
  UNMOVED,
  type Vector,
  vectorAt,
} from "@claryplot/core";
import type { LineBody } from "./bodies.ts";
import { type Face, rampAt } from "./faces.ts";
import { Grid } from "./grid.ts";
import { GAP } from "./mesh.ts";
import { addCone, type Stage, steepnessOf } from "./project.ts";

/** A stretch of a line on the page, with its heights. */
export interface Strand {
  readonly points: Vector[];
  readonly body: LineBody;
  /** The deepest layer of faces in front of it, or −1 if there is none. */
  readonly layer: number;
}

/** A line is hidden only if it is so many pixels behind a face, besides what the face's mesh may be off by. */
const SKIN = 0.4;
/** In pixels. */
const LEAST_PIECE = 0.05;
/** A head takes at most this share of its line. */
const LONGEST_HEAD = 0.45;

/** The shares of the way between which some values, each linear along it, are all at least 0. */
function spanWhereAbove(ends: readonly (readonly [from: number, to: number])[]): Extent {
  let [start, end] = [0, 1];
  for (const [from, to] of ends) {
    if (from < 0 && to < 0) return [1, 0];
    if (from < 0) start = Math.max(start, from / (from - to));
    if (to < 0) end = Math.min(end, from / (from - to));
  }
  return [start, end];
}

/** The unbroken stretches inside the box, in the eye's frame. */
function stretchesOf(
  { points, motion = UNMOVED, isUnclipped }: LineBody,
  { box, lens }: Stage,
): Vector[][] {
  const stretches: Vector[][] = [];
  let [last, isOpen] = [GAP, false];
  for (let i = 0; 3 * i < points.length; i++) {
    const [from, to] = [last, mapped(vectorAt(points, i), motion)];
    last = to;
    const insides = AXES.flatMap((axis): [number, number][] => [
      [from[axis] - box[0][axis], to[axis] - box[0][axis]],
      [box[1][axis] - from[axis], box[1][axis] - to[axis]],
    ]);
    const [start, end] = isFiniteVector(plus(from, to))
      ? spanWhereAbove(isUnclipped ? [] : insides)
      : [1, 0];
    if (start < end) {
      if (!isOpen) stretches.push([mapped(partWay(from, to, start), lens.view)]);
      stretches[stretches.length - 1].push(mapped(partWay(from, to, end), lens.view));
    }
    isOpen = start < end && end === 1;
  }
  return stretches;
}

/** Takes a length off the end of a line, and returns the old end. */
function shorten(line: Vector[], length: number): Vector {
  const tip = line[line.length - 1];
  while (line.length > 2 && norm(minus(line[line.length - 2], tip)) < length) line.pop();
  const [far, near] = line.slice(-2);
  const [most, least] = [norm(minus(far, tip)), norm(minus(near, tip))];
  line[line.length - 1] = partWay(near, far, clamp((length - least) / (most - least) || 0, 0, 1));
  return tip;
}

/** Its stretches on the page. Its heads are added to the faces. */
export function projectLine(line: LineBody, faces: Face[], body: number, stage: Stage): Vector[][] {
  const { heads, stroke } = line;
  const colors = [stroke.color];
  return stretchesOf(line, stage).map((stretch) => {
    const total = stretch.reduce(
      (sum, point, i) => sum + norm(minus(point, stretch[i - 1] ?? point)),
      0,
    );
    const count = typeof heads?.at === "number" && total > 0 ? heads.at : 0;
    for (let i = 0; i < count; i++) {
      const way = stretch.slice(0, Math.max(2, Math.ceil((stretch.length * (i + 0.5)) / count)));
      if (stretch.length === 2) way[1] = partWay(way[0], way[1], (i + 0.6) / count);
      const tip = shorten(way, (heads?.length ?? 0) / stage.lens.scale);
      addCone(faces, way[way.length - 1], tip, colors, body, stage);
    }
    for (const end of heads && total > 0 ? ["start", "end"] : []) {
      stretch.reverse();
      if (heads?.at !== end && heads?.at !== "both") continue;
      const tip = shorten(stretch, Math.min(heads.length / stage.lens.scale, LONGEST_HEAD * total));
      addCone(faces, stretch[stretch.length - 1], tip, colors, body, stage);
    }
    return stretch.map((point) => onPage(point, stage.lens));
  });
}

function boxOfStep(a: Vector, b: Vector): Rect {
  return rect(
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[0], b[0]),
    Math.max(a[1], b[1]),
  );
}

/** For each face in front of a step: the shares of it that are covered, and the layer, or Infinity if nothing shows through. */
function coversOf(a: Vector, b: Vector, faces: Grid<Face>): { span: Extent; layer: number }[] {
  const covers: { span: Extent; layer: number }[] = [];
  faces.forEachAt(boxOfStep(a, b), ({ sides, skin, layer, heights }) => {
    if (heights[1] < Math.min(a[2], b[2]) || (skin.sign && !skin.isOpaque)) return;
    const play = SKIN * steepnessOf(skin.height) + 2 * skin.slack;
    const above = ([x, y, height]: Vector): number => rampAt(skin.height, x, y) - height - play;
    const insides = sides.map((side): [number, number] => [
      rampAt(side, a[0], a[1]) + LEAST_PIECE,
      rampAt(side, b[0], b[1]) + LEAST_PIECE,
    ]);
    const span = spanWhereAbove([[above(a), above(b)], ...insides]);
    if (span[0] < span[1]) covers.push({ span, layer: skin.isOpaque ? Infinity : layer });
  });
  return covers;
}

/** The parts of a line that show, each with the layer that it lies behind. */
export function* strandsOf(
  line: readonly Vector[],
  body: LineBody,
  faces: Grid<Face>,
): Steps<Strand[]> {
  const strands: Strand[] = [];
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    const covers = coversOf(a, b, faces);
    const stops = [...new Set([0, 1, ...covers.flatMap(({ span }) => span)])].sort((s, t) => s - t);
    for (let k = 1; k < stops.length; k++) {
      const middle = (stops[k - 1] + stops[k]) / 2;
      const layer = covers.reduce(
        (most, { span, layer }) =>
          span[0] < middle && middle < span[1] ? Math.max(most, layer) : most,
        -1,
      );
      const isSame = strands.at(-1)?.layer === layer;
      if (!isSame) strands.push({ points: [partWay(a, b, stops[k - 1])], body, layer });
      const { points } = strands[strands.length - 1];
      if (isSame && k > 1) points.pop();
      points.push(partWay(a, b, stops[k]));
    }
    if (i % 256 === 0) yield;
  }
  return strands.filter(({ layer }) => layer < Infinity);
}

/** Where an earlier line passes in front of a later one, a short piece of it to paint again. */
function patchesFor(strands: readonly Strand[]): Strand[] {
  const steps = strands.flatMap((strand, order) =>
    strand.body.isMesh
      ? []
      : strand.points.slice(1).map((to, i) => ({
          ...boxOfStep(strand.points[i], to),
          from: strand.points[i],
          to,
          strand,
          order,
        })),
  );
  const grid = new Grid(steps);
  const patches: Strand[] = [];
  for (const { from, to, strand, order, ...box } of steps) {
    const { color, width, dash } = strand.body.stroke;
    if (color.a < 1 || dash?.length) continue;
    grid.forEachAt(box, (other) => {
      const { stroke } = other.strand.body;
      if (other.order <= order || toHex(stroke.color) === toHex(color)) return;
      const [own, its, apart] = [
        minus(to, from),
        minus(other.to, other.from),
        minus(other.from, from),
      ];
      const turn = cross(own, its)[2];
      const [share, itsShare] = [cross(apart, its)[2] / turn, cross(apart, own)[2] / turn];
      const at = partWay(from, to, share);
      const isCrossing = share >= 0 && share < 1 && itsShare >= 0 && itsShare < 1;
      if (!isCrossing || at[2] <= partWay(other.from, other.to, itsShare)[2] + SKIN) return;
      const length = Math.hypot(own[0], own[1]);
      const sine = Math.abs(turn) / length / Math.hypot(its[0], its[1]);
      const reach = (width + stroke.width) / 2 / Math.max(sine, 0.15);
      patches.push({ ...strand, points: around(strand.points, from, at, reach) });
    });
  }
  return patches.sort((a, b) => a.points[0][2] - b.points[0][2]);
}

/** The part of a line within some pixels of a point on the step that starts at `from`. */
function around(line: readonly Vector[], from: Vector, at: Vector, reach: number): Vector[] {
  const start = line.indexOf(from);
  const walk = (first: number, way: number): Vector[] => {
    const points = [at];
    for (let i = first, left = reach; line[i] && left > 0; i += way) {
      const last = points[points.length - 1];
      const length = Math.hypot(line[i][0] - last[0], line[i][1] - last[1]);
      points.push(partWay(last, line[i], Math.min(1, left / length)));
      left -= length;
    }
    return points;
  };
  return [...walk(start, -1).reverse(), ...walk(start + 1, 1).slice(1)];
}

/** Strands that lie behind the same layer. */
export function paintStrands(given: readonly Strand[], page: Rect): SceneItem[] {
  const strands = given.toSorted((a, b) => Number(b.body.isMesh ?? 0) - Number(a.body.isMesh ?? 0));
  const hasColors =
    new Set(strands.map(({ body }) => !body.isMesh && toHex(body.stroke.color))).size > 1;
  const runs: { stroke: Stroke; lines: number[][] }[] = [];
  for (const { points, body } of [...strands, ...(hasColors ? patchesFor(strands) : [])]) {
    if (runs.at(-1)?.stroke !== body.stroke) runs.push({ stroke: body.stroke, lines: [] });
    runs[runs.length - 1].lines.push(points.flatMap(([x, y]) => [x, y]));
  }
  return runs.flatMap(({ stroke, lines }) => strokeLines(lines, stroke, page));
}
