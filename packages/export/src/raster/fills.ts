// A path's fill and stroke as shapes to scan.
import { faded, type Matrix, type Paint, type Path, type Rgba } from "@claryplot/core";
import { cutDashes } from "./dashes.ts";
import { type Chain, flatten } from "./flatten.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { strokeRings } from "./stroke.ts";

/** One colour on one shape. */
export interface Fill {
  readonly shape: Shape;
  readonly color: Rgba;
}

/** One colour on the union of some shapes, which are made when they are wanted. */
export interface PlannedFill {
  readonly parts: readonly (() => Shape)[];
  readonly color: Rgba;
}

/** How far a chord may stray from its curve, in pixels. */
const TOLERANCE = 0.02;
/** A thinner stroke could slip between the scanner's lines, so it is drawn this wide, and paler. */
const HAIRLINE = 0.5;
/** In coordinates. A stroke's outline takes some hundred bytes a point, so a longer one comes in parts. */
const LONGEST_PART = 100_000;

/** Neighbours share a segment, so that no join is lost. */
function piecesOf(chain: Chain): Chain[] {
  if (chain.points.length <= LONGEST_PART) return [chain];
  const points = chain.isClosed ? chain.points.concat(chain.points.slice(0, 4)) : chain.points;
  const pieces: Chain[] = [];
  for (let start = 0; start + 4 < points.length; start += LONGEST_PART)
    pieces.push({ points: points.slice(start, start + LONGEST_PART + 4), isClosed: false });
  return pieces;
}

function inParts(chains: readonly Chain[]): Chain[][] {
  const parts: Chain[][] = [];
  let length = Infinity;
  for (const piece of chains.flatMap(piecesOf)) {
    if (length >= LONGEST_PART) {
      parts.push([]);
      length = 0;
    }
    parts[parts.length - 1].push(piece);
    length += piece.points.length;
  }
  return parts;
}

function dashed(chains: readonly Chain[], dash: readonly number[] = []): readonly Chain[] {
  // Rounded as in the SVG, or the dashes of a long line would drift from where it has them.
  const pattern = dash.map((length) => Math.round(100 * length) / 100);
  return pattern.length > 0 ? chains.flatMap((chain) => cutDashes(chain, pattern)) : chains;
}

export function enlargementOf([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}

/** The fill, then the stroke. */
export function planFills(path: Path, { fill, stroke }: Paint, matrix: Matrix): PlannedFill[] {
  const scale = enlargementOf(matrix);
  if (!(scale > 0)) return [];
  const tolerance = TOLERANCE / scale;
  const chains = flatten(path, tolerance);
  const fills: PlannedFill[] = [];
  if (fill && fill.a > 0) {
    const rings = chains.map((chain) => chain.points);
    fills.push({ parts: [() => shapeOf(rings, matrix)], color: fill });
  }
  if (stroke && stroke.width > 0 && stroke.color.a > 0) {
    const pen = { ...stroke, width: Math.max(stroke.width, HAIRLINE / scale) };
    const parts = inParts(dashed(chains, stroke.dash)).map(
      (part) => () => shapeOf(strokeRings(part, pen, tolerance), matrix),
    );
    fills.push({ parts, color: faded(stroke.color, stroke.width / pen.width) });
  }
  return fills;
}

/** For a short path, whose shapes can all be held at once. */
export function fillsOf(path: Path, paint: Paint, matrix: Matrix): Fill[] {
  return planFills(path, paint, matrix).flatMap(({ parts, color }) =>
    parts.map((part) => ({ shape: part(), color })),
  );
}
