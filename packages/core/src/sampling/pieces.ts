// Ways of cutting and joining the pieces of a traced curve.
import { distance, type Rect } from "../geometry/rect.ts";
import { countWhile } from "../numbers/statistics.ts";
import type { Projection } from "../scales/axis-scale.ts";
import type { Piece, Sample } from "./curve.ts";
import type { Pole } from "./poles.ts";

const SAMPLE_SIZE = 5;

export function lastOf(piece: Piece): Sample {
  return piece[piece.length - 1];
}

/** Array's own flat() is many times slower. */
export function concatenated<T>(lists: readonly (readonly T[])[]): readonly T[] {
  if (lists.length === 1) return lists[0];
  const all: T[] = [];
  for (const list of lists) {
    for (const item of list) all.push(item);
  }
  return all;
}

function mix(a: Sample, b: Sample, share: number): Sample {
  const between = (from: number, to: number): number => from + (to - from) * share;
  const t = between(a.t, b.t);
  return { ...a, t, x: between(a.x, b.x), y: between(a.y, b.y) };
}

function sampleAt(piece: Piece, t: number): Sample {
  const index = Math.min(
    countWhile(piece, (sample) => sample.t < t),
    piece.length - 1,
  );
  if (index === 0 || piece[index].t <= t) return piece[index];
  const [a, b] = [piece[index - 1], piece[index]];
  return { ...mix(a, b, (t - a.t) / (b.t - a.t)), t };
}

/** The part of a piece between two parameters that lie on it. */
export function slicePiece(piece: Piece, from: number, to: number): Sample[] {
  const first = countWhile(piece, ({ t }) => t < from);
  const inner = piece.slice(
    first,
    countWhile(piece, ({ t }) => t <= to),
  );
  if (inner[0]?.t !== from) inner.unshift(sampleAt(piece, from));
  if (lastOf(inner).t !== to) inner.push(sampleAt(piece, to));
  return inner;
}

/** Breaks the pieces at each of some ascending parameters. */
export function breakAt(pieces: readonly Piece[], cuts: readonly number[]): Piece[] {
  return pieces.flatMap((piece) => {
    const [from, to] = [piece[0].t, lastOf(piece).t];
    const inner = cuts.slice(
      countWhile(cuts, (t) => t <= from),
      countWhile(cuts, (t) => t < to),
    );
    if (inner.length === 0) return [piece];
    return [from, ...inner].map((start, i) => slicePiece(piece, start, inner[i] ?? to));
  });
}

/** The piece without its first so many pixels. */
function shortened(piece: Piece, pixels: number): Piece {
  let rest = pixels;
  for (let i = 1; i < piece.length; i++) {
    const length = distance(piece[i - 1], piece[i]);
    if (length > rest) return [mix(piece[i - 1], piece[i], rest / length), ...piece.slice(i)];
    rest -= length;
  }
  return [];
}

/** Leaves a gap that reaches `pixels` each way from each of some ascending parameters. */
export function leaveOut(
  pieces: readonly Piece[],
  cuts: readonly number[],
  pixels: number,
): Piece[] {
  return breakAt(pieces, cuts)
    .map((piece) => {
      const slack = 1e-3 * (lastOf(piece).t - piece[0].t);
      const isCut = ({ t }: Sample): boolean =>
        cuts[countWhile(cuts, (cut) => cut < t - slack)] <= t + slack;
      const rest = isCut(piece[0]) ? shortened(piece, pixels) : piece;
      return isCut(lastOf(piece)) ? shortened(rest.toReversed(), pixels).toReversed() : rest;
    })
    .filter((piece) => piece.length > 1);
}

/** Joins pieces whose parameters all but meet, as a sampler blind to poles and jumps would. */
export function joinAcrossBreaks(pieces: readonly Piece[], slack: number): Piece[] {
  const joined: Sample[][] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (!last || piece[0].t - lastOf(last).t > slack) joined.push([...piece]);
    else for (const sample of piece) last.push(sample);
  }
  return joined;
}

/**
 * Runs a graph's branches to the edge at each pole. Doubles alone cannot: the nearest one to 1
 * takes log(x − 1) only to −36.
 */
export function runToEdge(
  pieces: readonly Piece[],
  poles: readonly Pole[],
  axes: { readonly x: Projection; readonly y: Projection; readonly visible: Rect },
): Piece[] {
  const { x, y, visible } = axes;
  const places = poles.map(({ t }) => x.toPixel(t));
  const upwards = y.toPixel(Infinity);

  function onward(end: Sample, side: 0 | 1): Sample[] {
    if (end.y <= visible.top || end.y >= visible.bottom) return [];
    const pole = poles.find((_, i) => Math.abs(places[i] - end.x) < 0.01);
    const sign = pole?.signs[side] ?? 0;
    return sign === 0 ? [] : [{ ...end, y: sign * upwards < 0 ? visible.top : visible.bottom }];
  }
  const cuts = poles.map(({ t }) => t);
  return breakAt(pieces, cuts).map((piece) => [
    ...onward(piece[0], 1),
    ...piece,
    ...onward(lastOf(piece), 0),
  ]);
}

/** The outlines of the area between two curves, wherever both are unbroken. */
export function ringsBetween(first: readonly Piece[], second: readonly Piece[]): Piece[] {
  const rings: Piece[] = [];
  for (const piece of first) {
    const start = countWhile(second, (other) => lastOf(other).t <= piece[0].t);
    for (let i = start; i < second.length && second[i][0].t < lastOf(piece).t; i++) {
      const from = Math.max(piece[0].t, second[i][0].t);
      const to = Math.min(lastOf(piece).t, lastOf(second[i]).t);
      rings.push([...slicePiece(piece, from, to), ...slicePiece(second[i], from, to).reverse()]);
    }
  }
  return rings;
}

/** As x, y, x, y, … */
export function toPolyline(piece: Piece): number[] {
  const points: number[] = [];
  for (const { x, y } of piece) points.push(x, y);
  return points;
}

/**
 * Holds pieces as plain numbers, and returns a function that gives them back. Thousands of samples
 * that stay alive take the garbage collector half as long to move as they took to find.
 */
export function packPieces(pieces: readonly Piece[]): () => readonly Piece[] {
  const shelf = pieces.map((piece) => {
    const numbers = new Float64Array(SAMPLE_SIZE * piece.length);
    for (let i = 0, at = 0; i < piece.length; i++) {
      const { t, x, y, dataX, dataY } = piece[i];
      numbers[at++] = t;
      numbers[at++] = x;
      numbers[at++] = y;
      numbers[at++] = dataX;
      numbers[at++] = dataY;
    }
    return numbers;
  });
  let taken: Piece[] | undefined;
  return () => (taken ??= shelf.map(pieceOf));
}

function pieceOf(numbers: Float64Array): Piece {
  return Array.from({ length: numbers.length / SAMPLE_SIZE }, (_, i) => {
    const [t, x, y, dataX, dataY] = numbers.subarray(SAMPLE_SIZE * i);
    return { t, x, y, dataX, dataY };
  });
}
