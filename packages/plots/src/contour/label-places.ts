// Finds places for labels: on straight stretches, inside the plot, and clear of each other and of other lines.
import {
  distance,
  grow,
  heightOf,
  holdsPoint,
  type Rect,
  type Track,
  widthOf,
  type XY,
} from "@claryplot/core";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface LabelPlace {
  readonly level: number;
  readonly track: Track;
  /** The distance of its middle along the track. */
  readonly along: number;
  readonly center: XY;
  /** A unit vector along the text, which never points left. */
  readonly direction: XY;
  readonly size: Size;
}

/** These bound the time that placing takes. */
const MOST_TRACKS = 200;
const MOST_TRIES = 24;
/** Pixels kept clear round a label. */
const CLEARANCE = 2;
/** A label lies along a stretch whose ends are at least this share of its length apart. */
const STRAIGHTNESS = 0.9;
/** The least distance between two labels of one level, in pixels. */
const REPEAT_DISTANCE = 110;
/** The side of a cell of the map of lines, in pixels, unless the plot is huge. */
const CELL = 3;
const MOST_CELLS_ACROSS = 600;
const SEVERAL = -1;

/** Which levels pass where. */
class LineMap {
  private readonly cell: number;
  private readonly columns: number;
  /** 0 for none, 1 more than the level, or SEVERAL. */
  private readonly cells: Int16Array;

  constructor(
    tracks: readonly (readonly Track[])[],
    private readonly box: Rect,
  ) {
    this.cell = Math.max(CELL, Math.max(widthOf(box), heightOf(box)) / MOST_CELLS_ACROSS);
    this.columns = Math.ceil(widthOf(box) / this.cell) + 1;
    this.cells = new Int16Array(this.columns * (Math.ceil(heightOf(box) / this.cell) + 1));
    for (const [level, lines] of tracks.entries()) {
      for (const { points } of lines) this.mark(points, level + 1);
    }
  }

  hasOther(x: number, y: number, level: number): boolean {
    const found = this.cells[this.indexOf(x, y)];
    return found !== 0 && found !== level + 1;
  }

  private mark(points: readonly number[], mark: number): void {
    for (let i = 2; i < points.length; i += 2) {
      const dx = points[i] - points[i - 2];
      const dy = points[i + 1] - points[i - 1];
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / this.cell);
      for (let step = 0; step < steps; step++) {
        const share = step / steps;
        const index = this.indexOf(points[i - 2] + share * dx, points[i - 1] + share * dy);
        const found = this.cells[index];
        this.cells[index] = found === 0 || found === mark ? mark : SEVERAL;
      }
    }
  }

  private indexOf(x: number, y: number): number {
    const row = Math.trunc((y - this.box.top) / this.cell);
    return row * this.columns + Math.trunc((x - this.box.left) / this.cell);
  }
}

/** A point of a label, in shares of its width and height from its middle. */
function pointOf({ center, direction, size }: LabelPlace, along: number, across: number): XY {
  return {
    x: center.x + along * size.width * direction.x - across * size.height * direction.y,
    y: center.y + along * size.width * direction.y + across * size.height * direction.x,
  };
}

/** Half the length of a label's shadow on an axis. */
function reachOf({ direction, size }: LabelPlace, x: number, y: number): number {
  const along = Math.abs(direction.x * x + direction.y * y);
  const across = Math.abs(direction.x * y - direction.y * x);
  return (size.width * along + size.height * across) / 2 + CLEARANCE;
}

/** Two boxes are apart if their shadows on a side of either are. */
function collide(a: LabelPlace, b: LabelPlace): boolean {
  const dx = b.center.x - a.center.x;
  const dy = b.center.y - a.center.y;
  if (a.level === b.level && dx * dx + dy * dy < REPEAT_DISTANCE ** 2) return true;
  const meetOn = (x: number, y: number): boolean =>
    Math.abs(dx * x + dy * y) < reachOf(a, x, y) + reachOf(b, x, y);
  return (
    meetOn(a.direction.x, a.direction.y) &&
    meetOn(-a.direction.y, a.direction.x) &&
    meetOn(b.direction.x, b.direction.y) &&
    meetOn(-b.direction.y, b.direction.x)
  );
}

/** The share of a label that other levels' lines run through. */
function crowdingOf(place: LabelPlace, map: LineMap): number {
  let crossed = 0;
  for (let along = -3; along <= 3; along++) {
    for (let across = -2; across <= 2; across++) {
      const { x, y } = pointOf(place, along / 7, across / 6);
      if (map.hasOther(x, y, place.level)) crossed++;
    }
  }
  return crossed / 35;
}

interface Candidate {
  readonly place: LabelPlace;
  readonly crowding: number;
  readonly cost: number;
}

/** The places on a track where a label fits, best first. */
function candidatesOn(
  { track, level, size }: Pick<LabelPlace, "track" | "level" | "size">,
  box: Rect,
  map: LineMap,
): Candidate[] {
  const room = track.length - size.width - 4 * CLEARANCE;
  const tries = Math.min(MOST_TRIES, Math.ceil(room / 6));
  const candidates: Candidate[] = [];
  for (let i = 0; i < tries; i++) {
    const offCentre = (i + 0.5) / tries - 0.5;
    const along = track.length / 2 + offCentre * room;
    const [start, middle, end] = [-0.5, 0, 0.5].map((side) => track.at(along + side * size.width));
    const chord = distance(start, end);
    if (chord < STRAIGHTNESS * size.width) continue;
    const sign = end.x < start.x ? -1 : 1;
    const direction = {
      x: (sign * (end.x - start.x)) / chord,
      y: (sign * (end.y - start.y)) / chord,
    };
    const center = {
      x: (start.x + 2 * middle.x + end.x) / 4,
      y: (start.y + 2 * middle.y + end.y) / 4,
    };
    const place = { level, track, along, center, direction, size };
    const inner = grow(box, -reachOf(place, 1, 0), -reachOf(place, 0, 1));
    if (!holdsPoint(inner, center.x, center.y)) continue;
    const crowding = crowdingOf(place, map);
    const bend = 1 - chord / size.width;
    const tilt = 1 - direction.x;
    const cost = 10 * crowding + 20 * bend + 0.5 * tilt + 0.6 * Math.abs(offCentre);
    candidates.push({ place, crowding, cost });
  }
  return candidates.sort((a, b) => a.cost - b.cost);
}

/** At most one label for each track. `tracks` and `sizes` have an entry for each level. */
export function placeLabels(
  tracks: readonly (readonly Track[])[],
  sizes: readonly Size[],
  box: Rect,
): LabelPlace[] {
  const map = new LineMap(tracks, box);
  // Every level's longest line has its turn before any second line, and short ones have fewer choices.
  const queue = tracks
    .flatMap((lines, level) =>
      lines
        .filter(({ length }) => sizes[level].width > 0 && length > 1.5 * sizes[level].width)
        .sort((a, b) => b.length - a.length)
        .map((track, rank) => ({ track, level, rank, size: sizes[level] })),
    )
    .sort((a, b) => a.rank - b.rank || a.track.length - b.track.length)
    .slice(0, MOST_TRACKS);
  const places: LabelPlace[] = [];
  for (const entry of queue) {
    const isRepeat = places.some(({ level }) => level === entry.level);
    const best = candidatesOn(entry, box, map).find(
      ({ place, crowding }) =>
        (!isRepeat || crowding === 0) && !places.some((other) => collide(place, other)),
    );
    if (best) places.push(best.place);
  }
  return places;
}
