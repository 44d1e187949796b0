// Convex faces on the page, and which of two is in front.
import {
  type Extent,
  heightOf,
  hullOf,
  minus,
  overlaps,
  type Rect,
  type Rgba,
  type Vector,
  widthOf,
  type XY,
} from "@claryplot/core";

/** A value that varies over the page as a × x + b × y + c. */
export type Ramp = Vector;

/** What all the pieces of a face share. */
export interface Skin {
  /** Its body's place in the order of painting, which settles a tie. */
  readonly body: number;
  /** Above the page, in pixels. */
  readonly height: Ramp;
  /** How far the true surface may lie from it, in height. */
  readonly slack: number;
  readonly isOpaque: boolean;
  readonly paint?: {
    readonly colors: readonly Rgba[];
    readonly light?: Ramp;
    readonly share: Ramp;
  };
  /** The pixel of a sign. Such a face is never cut. */
  readonly sign?: XY;
}

/** Faces that overlap by less than this many pixels only touch. */
const TOUCH = 0.01;
/** Heights that differ by less than this many pixels are the same. */
const LEVEL = 1e-3;

export function rampAt(ramp: Ramp, x: number, y: number): number {
  return ramp[0] * x + ramp[1] * y + ramp[2];
}

/** The part of a convex outline, as x, y, x, y, …, where a ramp is at least 0. */
export function partAbove(outline: readonly number[], ramp: Ramp): number[] {
  const part: number[] = [];
  let x0 = outline[outline.length - 2];
  let y0 = outline[outline.length - 1];
  let before = rampAt(ramp, x0, y0);
  for (let i = 0; i < outline.length; i += 2) {
    const x = outline[i];
    const y = outline[i + 1];
    const value = rampAt(ramp, x, y);
    if (before * value < 0) {
      const share = before / (before - value);
      part.push(x0 + share * (x - x0), y0 + share * (y - y0));
    }
    if (value >= 0) part.push(x, y);
    x0 = x;
    y0 = y;
    before = value;
  }
  return part;
}

export function rangeOver(outline: readonly number[], ramp: Ramp): Extent {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < outline.length; i += 2) {
    const value = rampAt(ramp, outline[i], outline[i + 1]);
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

export class Face implements Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly heights: Extent;
  /** For each side, the distance inwards from it. */
  readonly sides: Ramp[] = [];

  /** The faces that it overlaps. */
  readonly neighbours: Face[] = [];
  /** Those of them that are in front of it. */
  readonly covers: Face[] = [];
  /** How many faces lie one in front of another before it, once that is known. */
  layer = -1;
  /** "open" while the faces in front of it are being searched, and "cut" once its pieces stand for it. */
  state: "new" | "open" | "done" | "cut" = "new";

  /** The outline runs clockwise on the page. */
  constructor(
    readonly outline: readonly number[],
    readonly skin: Skin,
  ) {
    const hull = hullOf({ verbs: "", coords: outline });
    this.left = hull.left;
    this.top = hull.top;
    this.right = hull.right;
    this.bottom = hull.bottom;
    this.heights = rangeOver(outline, skin.height);
    for (let i = 0; i < outline.length; i += 2) {
      const dx = outline[(i + 2) % outline.length] - outline[i];
      const dy = outline[(i + 3) % outline.length] - outline[i + 1];
      const length = Math.sqrt(dx * dx + dy * dy);
      if (length > 1e-7)
        this.sides.push([
          -dy / length,
          dx / length,
          (dy * outline[i] - dx * outline[i + 1]) / length,
        ]);
    }
  }

  get size(): number {
    return Math.max(widthOf(this), heightOf(this));
  }
}

function hasSideAgainst({ sides }: Face, { outline }: Face): boolean {
  for (const side of sides) {
    let i = 0;
    while (i < outline.length && rampAt(side, outline[i], outline[i + 1]) < TOUCH) i += 2;
    if (i === outline.length) return true;
  }
  return false;
}

/** The one in front, "crossed" if they pass through each other, or undefined if neither hides any of the other. */
export function frontOf(a: Face, b: Face): Face | "crossed" | undefined {
  if (!overlaps(a, b) || hasSideAgainst(a, b) || hasSideAgainst(b, a)) return undefined;
  // Two meshes of one curved surface would otherwise fight.
  const areCurved = a.skin.body !== b.skin.body && a.skin.slack * b.skin.slack > 0;
  const level = LEVEL + (areCurved ? a.skin.slack + b.skin.slack : 0);
  if (a.heights[0] > b.heights[1] + level) return a;
  if (b.heights[0] > a.heights[1] + level) return b;
  const [low, high] = rangeOver(
    b.sides.reduce(partAbove, a.outline),
    minus(a.skin.height, b.skin.height),
  );
  if (low > high) return undefined;
  if (low > -level && high < level) return a.skin.body > b.skin.body ? a : b;
  if (low > -LEVEL || high < LEVEL || a.skin.sign || b.skin.sign) return low + high > 0 ? a : b;
  return "crossed";
}
