// Sorts faces into layers that can be painted one after another, cutting those that cross or hide each other in a ring.
import { heightOf, minus, ORIGIN, type Steps, widthOf } from "@claryplot/core";
import { Face, frontOf, partAbove, type Ramp } from "./faces.ts";
import { Grid } from "./grid.ts";

/** A face in a ring is not cut below this many pixels. */
const LEAST_CUT = 0.5;
/** After so many pairs of faces, the rest are sorted by their heights alone. */
const MOST_PAIRS = 12_000_000;

class Sorter {
  pairs = 0;
  readonly crossed: [Face, Face][] = [];

  constructor(readonly faces: Face[]) {}

  relate(a: Face, b: Face): void {
    const front = frontOf(a, b);
    if (!front) return;
    this.pairs++;
    a.neighbours.push(b);
    b.neighbours.push(a);
    if (front === "crossed") this.crossed.push([a, b]);
    else (front === a ? b : a).covers.push(front);
  }

  /** Its pieces can overlap only what it did. */
  cut(face: Face, line: Ramp): void {
    face.state = "cut";
    for (const side of [line, minus(ORIGIN, line)]) {
      const outline = partAbove(face.outline, side);
      if (outline.length < 6) continue;
      const piece = new Face(outline, face.skin);
      this.faces.push(piece);
      for (const other of face.neighbours) if (other.state !== "cut") this.relate(piece, other);
    }
  }

  /** The smaller is cut, so that a wide plane through a fine mesh stays whole. */
  uncross(): void {
    const [a, b] = this.crossed.pop() as [Face, Face];
    if (a.state !== "cut" && b.state !== "cut")
      this.cut(a.size < b.size ? a : b, minus(a.skin.height, b.skin.height));
  }

  /** Gives a layer to a face and all in front of it. Returns a ring if it meets one. */
  search(start: Face): Face[] | undefined {
    const way = [start];
    const places = [0];
    start.state = "open";
    while (way.length > 0) {
      const face = way[way.length - 1];
      const next: Face | undefined = face.covers[places[way.length - 1]++];
      if (!next) {
        face.layer = face.covers.reduce((most, { layer }) => Math.max(most, layer + 1), 0);
        face.state = "done";
        way.pop();
        places.pop();
      } else if (next.state === "new") {
        next.state = "open";
        way.push(next);
        places.push(0);
      } else if (next.state === "open") {
        for (const one of way) one.state = "new";
        return way.slice(way.indexOf(next));
      }
    }
    return undefined;
  }

  /** Halves the largest face of a ring. Where that cannot help, a sign or a speck is taken to be in front. */
  open(ring: readonly Face[]): void {
    const sign = ring.find(({ skin }) => skin.sign);
    const face = sign ?? ring.reduce((a, b) => (b.size > a.size ? b : a));
    if (sign || face.size < LEAST_CUT) {
      face.covers.splice(face.covers.indexOf(ring[(ring.indexOf(face) + 1) % ring.length]), 1);
    } else {
      const isWide = widthOf(face) > heightOf(face);
      this.cut(
        face,
        isWide ? [1, 0, -(face.left + face.right) / 2] : [0, 1, -(face.top + face.bottom) / 2],
      );
      // Pieces cross only within rounding, since their wholes did not.
      this.crossed.length = 0;
    }
  }
}

function byHeight(faces: readonly Face[]): Face[] {
  const sorted = faces.toSorted(
    (a, b) => b.heights[0] + b.heights[1] - a.heights[0] - a.heights[1],
  );
  sorted.forEach((face, i) => (face.layer = i));
  return sorted;
}

/** Sets each face's layer, with 0 in front. No two faces of a layer overlap, unless both are signs. */
export function* sortIntoLayers(
  given: readonly Face[],
): Steps<{ faces: Face[]; isExact: boolean }> {
  const sorter = new Sorter([...given]);
  const grid = new Grid(given.filter(({ skin }) => !skin.sign));
  const giveUp = (): { faces: Face[]; isExact: boolean } => ({
    faces: byHeight(given),
    isExact: false,
  });
  for (const [i, face] of given.entries()) {
    // The state marks the faces whose pairs have been found.
    face.state = "open";
    grid.forEachAt(face, (other) => {
      if (face.skin.sign || other.state === "new") sorter.relate(face, other);
    });
    if (sorter.pairs > MOST_PAIRS) return giveUp();
    if (i % 256 === 0) yield;
  }
  for (const face of given) face.state = "new";

  for (let i = 0; sorter.crossed.length > 0; i++) {
    sorter.uncross();
    if (sorter.pairs > MOST_PAIRS) return giveUp();
    if (i % 256 === 0) yield;
  }
  // Pieces join the list as it is walked.
  for (const face of sorter.faces) {
    while (face.state === "new") {
      const ring = sorter.search(face);
      if (!ring) break;
      sorter.open(ring);
      if ((sorter.pairs += ring.length) > MOST_PAIRS) return giveUp();
      yield;
    }
  }
  return { faces: sorter.faces.filter(({ state }) => state !== "cut"), isExact: true };
}
