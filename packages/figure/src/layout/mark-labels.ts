// Places the labels of marks where they hide least.
import {
  clamp,
  clipPolyline,
  countWithin,
  direction,
  distance,
  faded,
  grow,
  holdsPoint,
  hullOf,
  type Label,
  lengthWithin,
  overhang,
  overlaps,
  pathItems,
  type Rect,
  rect,
  roughPolylines,
  roundedRectPath,
  type SceneItem,
  Track,
  widthOf,
  type XY,
} from "@claryplot/core";
import { clutterOf } from "../legends/legend-place.ts";
import type { Layer, MarkLabel } from "../recipes/primitive.ts";
import { groundOf } from "../style/theme.ts";
import type { KeyedLayer } from "./layers.ts";
import { labelOf, type PanelContext } from "./panel-context.ts";

const GAP = 3;
const SIZE = 1.15;
/** What each thing costs a place. Lengths are in pixels. */
const COST = {
  line: 3,
  outline: 0.6,
  nearby: 0.04,
  marker: 40,
  label: 120,
  cutOff: 40,
  outside: 0.3,
  turn: 0.25,
};
/** A label leaves its last place only for one that is so much better. */
const LOYALTY = 14;
const NEARBY = 12;
/** Shares of a line's visible length, the best first. */
const SHARES = {
  end: [0.9, 0.82, 0.96, 0.72, 0.6, 0.1, 0.2, 0.5, 0.35],
  middle: [0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85],
};
/** In eighths of a turn, anticlockwise from the right. */
const EIGHTHS = [1, 3, 7, 5, 2, 0, 6, 4, 1.5, 2.5, 0.5, 3.5, 6.5, 5.5, 7.5, 4.5];

/** For each label, which of its places it has. */
export type LabelPlaces = ReadonlyMap<string, number>;

interface Place {
  readonly center: XY;
  readonly cost: number;
}

/** Beside a straight edge, which is square to `toward`. */
function besideEdge(at: XY, toward: XY, gap: number, { width, height }: Label): XY {
  const reach = gap + (Math.abs(toward.x) * width + Math.abs(toward.y) * height) / 2;
  return { x: at.x + reach * toward.x, y: at.y + reach * toward.y };
}

function besidePoint(at: XY, toward: XY, gap: number, { width, height }: Label): XY {
  const offset = (share: number, size: number): number =>
    gap * share + (clamp(1.5 * share, -1, 1) * size) / 2;
  return { x: at.x + offset(toward.x, width), y: at.y + offset(toward.y, height) };
}

function placesAlong(shares: readonly number[], layer: Layer, label: Label, area: Rect): Place[] {
  const lines = layer.items.flatMap((item) =>
    item.type === "path" && item.stroke ? roughPolylines(item.path) : [],
  );
  const tracks = lines.flatMap((line) => clipPolyline(line, area)).map((line) => new Track(line));
  const total = tracks.reduce((sum, { length }) => sum + length, 0);
  return (total > 0 ? shares : []).flatMap((share, i) => {
    let along = share * total;
    const track = tracks.find(({ length }) => (along -= length) <= 0) ?? tracks[0];
    const [before, at, after] = [-3, 0, 3].map((step) =>
      track.at(clamp(along + track.length + step, 0, track.length)),
    );
    const length = distance(before, after) || 1;
    const normal = { x: (after.y - before.y) / length, y: (before.x - after.x) / length };
    return [1, -1].map((side) => ({
      center: besideEdge(at, { x: side * normal.x, y: side * normal.y }, GAP + 1, label),
      cost: COST.turn * (4 * i + 1 - side),
    }));
  });
}

function placesOf(
  { at, radius = 0, toward, isEitherSide }: MarkLabel,
  layer: Layer,
  label: Label,
  { area, settings }: PanelContext,
): Place[] {
  if (typeof at === "string") return placesAlong(SHARES[at], layer, label, area);
  if (
    !holdsPoint(
      grow(area, radius + 2 * label.fontSize * Number(toward !== undefined) + 1),
      at.x,
      at.y,
    )
  )
    return [];
  // On a number line, a label stands straight above its point.
  const order = settings.axes?.[0] && !settings.axes[1] ? [2, ...EIGHTHS] : EIGHTHS;
  const round = [0, 1].flatMap((ring) =>
    order.map((eighths, i) => {
      const { x, y } = direction((eighths * Math.PI) / 4);
      const center = besidePoint(at, { x, y: -y }, radius + GAP + 8 * ring, label);
      return {
        center,
        cost:
          (i > 0 && order !== EIGHTHS ? 2 : 0) +
          COST.turn * i +
          20 * ring +
          (toward ? COST.label : 0),
      };
    }),
  );
  if (!toward) return round;
  const own = [0, 1, 2, 3, 4].flatMap((step) =>
    (isEitherSide ? [1, -1] : [1]).map((side) => ({
      center: besideEdge(
        at,
        { x: side * toward.x, y: side * toward.y },
        radius + GAP + 7 * step,
        label,
      ),
      cost: 15 * step + COST.turn * (1 - side),
    })),
  );
  return [...own, ...round];
}

/** `obstacles` are the boxes of text and axes. */
export function placeLabels(
  layers: readonly KeyedLayer[],
  obstacles: readonly Rect[],
  context: PanelContext,
  last: LabelPlaces | undefined,
): { items: SceneItem[]; boxes: Rect[]; places: LabelPlaces } {
  const { area, box: page, theme, settings } = context;
  const data = layers.flatMap(({ items }) => items);
  // Hairlines, such as those of a grid, matter no more than the edges of fills.
  const isFaint = (item: SceneItem): boolean =>
    item.type === "path" && (item.stroke?.width ?? 0) < 1;
  const [clutter, faint] = [false, true].map((wanted) =>
    clutterOf(data.filter((item) => isFaint(item) === wanted)),
  );
  const [lines, outlines] = [clutter.lines, [...clutter.fills, ...faint.fills, ...faint.lines]].map(
    (all) => all.map((line) => ({ line, hull: hullOf({ verbs: "", coords: line }) })),
  );
  const items: SceneItem[] = [];
  const boxes: Rect[] = [];
  const places = new Map<string, number>();

  const inkIn = (all: typeof lines, box: Rect): number =>
    lengthWithin(
      all.filter(({ hull }) => overlaps(hull, box)).map(({ line }) => line),
      box,
    );

  let others = obstacles;

  function hiddenBy(box: Rect): number {
    const covered = [...others, ...boxes].filter((other) => overlaps(other, grow(box, GAP))).length;
    const markers = clutter.markers.reduce(
      (sum, points) => sum + countWithin(points, grow(box, GAP + 1.5)),
      0,
    );
    return (
      COST.line * inkIn(lines, grow(box, 1)) +
      COST.outline * inkIn(outlines, box) +
      COST.label * covered +
      COST.marker * Math.min(markers, 5)
    );
  }

  function costOf(box: Rect): number {
    const near = grow(box, NEARBY);
    return (
      hiddenBy(box) +
      COST.nearby * (inkIn(lines, near) + inkIn(outlines, near)) +
      COST.cutOff * Math.max(0, overhang(box, page)) +
      COST.outside * clamp(overhang(box, area), 0, 4)
    );
  }

  for (const layer of layers) {
    for (const [i, mark] of (layer.labels ?? []).entries()) {
      const key = `${layer.key}.${i}`;
      const label = labelOf(context, mark.text, {
        factor: SIZE,
        color: mark.color,
        maxWidth: widthOf(area),
      });
      const boxAt = ({ x, y }: XY): Rect =>
        grow(rect(x, y, x, y), label.width / 2, label.height / 2);
      const all = placesOf(mark, layer, label, context);
      // The room that a mark has kept for its own label is no obstacle to it.
      const { at } = mark;
      others = obstacles.filter(
        (box) => !mark.toward || typeof at === "string" || !holdsPoint(grow(box, 0.01), at.x, at.y),
      );
      const ranked = all
        .map((place, index) => ({
          ...place,
          index,
          cost: place.cost - (index === last?.get(key) ? LOYALTY : 0),
        }))
        .sort((a, b) => a.cost - b.cost);
      let best: (typeof ranked)[number] | undefined;
      for (const place of ranked) {
        if (best && place.cost >= best.cost) break;
        const cost = place.cost + costOf(boxAt(place.center));
        if (!best || cost < best.cost) best = { ...place, cost };
      }
      if (!best) continue;
      const box = boxAt(best.center);
      if (!settings.transparent && hiddenBy(box) > LOYALTY / 2)
        items.push(
          ...pathItems(roundedRectPath(grow(box, 1), 3), {
            fill: faded(theme.areaBackground ?? groundOf(theme), 0.8),
          }),
        );
      items.push(...label.place(best.center, { x: 0.5, y: 0.5 }).items);
      boxes.push(box);
      places.set(key, best.index);
    }
  }
  return { items, boxes, places };
}
