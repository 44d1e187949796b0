// A graph's picture as Scene items, with one path for each style.
import {
  BLACK,
  type Chain,
  chainBeyond,
  chainPath,
  distance,
  group,
  grow,
  holdsPoint,
  overlaps,
  type Paint,
  PathBuilder,
  pathItems,
  POINT,
  rectAround,
  rectItems,
  reversedChain,
  type Rgba,
  roughPolylines,
  roundedRectPath,
  type SceneItem,
  solid,
  strokeLines,
  type XY,
} from "@claryplot/core";
import { type Viewport, groundOf, markerItems, readMarker, strokeOf } from "@claryplot/figure";
import { type ArrowStyle, pathArrowItems, straightArrowItems } from "../../shared/arrowheads.ts";
import type { Look } from "../look.ts";
import type { Picture } from "./picture.ts";
import type { Route } from "./routes.ts";
import { boxOf, rimTowards, type Spot } from "./spots.ts";

const HEAD_SHAPE = 0.78;
/** Half the width of a vertex's outline, in pixels. */
const OUTLINE = POINT / 2;
/** A curve that reaches farther than this beyond the area is cut, as a polyline. */
const FAR_OUTSIDE = 5000;
const CENTRE = { x: 0.5, y: 0.5 };

function groupedBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const found = groups.get(key);
    if (found) found.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Paths with the same paint become one. */
function merged(items: readonly SceneItem[]): SceneItem[] {
  const paths = items.filter((item) => item.type === "path");
  return groupedBy(paths, ({ fill, stroke }) => JSON.stringify([fill, stroke])).map((alike) => {
    const builder = new PathBuilder();
    for (const { path } of alike) builder.append(path);
    return { ...alike[0], path: builder.build() };
  });
}

/** What is left of a chain once it has left its vertex. */
function fromRim(chain: Chain, spot: Spot): Chain {
  if (chain.length === 0) return chain;
  const rough = chainBeyond(chain, rimTowards(spot, chain[0][1]) + OUTLINE);
  return rough.length === 0 ? rough : chainBeyond(chain, rimTowards(spot, rough[0][0]) + OUTLINE);
}

function onRim(spot: Spot, towards: XY): XY {
  const share = (rimTowards(spot, towards) + OUTLINE) / distance(spot, towards);
  return { x: spot.x + share * (towards.x - spot.x), y: spot.y + share * (towards.y - spot.y) };
}

function isNear({ chain }: Route, { area }: Viewport): boolean {
  const reach = grow(area, FAR_OUTSIDE);
  return chain.every((curve) => curve.every(({ x, y }) => holdsPoint(reach, x, y)));
}

function arrowItems(route: Route, style: ArrowStyle, viewport: Viewport): SceneItem[] {
  const { chain, tail, head } = route;
  if (chain[0].length === 2) {
    const isHidden =
      distance(tail, head) <= rimTowards(tail, head) + rimTowards(head, tail) + 2 * OUTLINE;
    const reach = grow(viewport.area, FAR_OUTSIDE);
    return isHidden ? [] : straightArrowItems(onRim(tail, head), onRim(head, tail), style, reach);
  }
  const trimmed = reversedChain(fromRim(reversedChain(fromRim(chain, tail)), head));
  return pathArrowItems(chainPath(trimmed), style);
}

/** `extra` pixels make the lines bolder. */
export function edgeItems(
  routes: readonly Route[],
  { thickness, headLength }: Picture,
  style: { colorOf(edge: number): Rgba; readonly look: Look; readonly extra: number },
  viewport: Viewport,
): SceneItem[] {
  const { edgeStyle: dash } = style.look.options;
  const width = thickness * POINT + style.extra;
  const reach = grow(viewport.area, 2 * headLength + width + 100);
  const shown = routes.filter(({ chain }) => overlaps(rectAround(chain.flat()), reach));
  return groupedBy(shown, ({ edge }) => style.colorOf(edge)).flatMap((alike) => {
    const color = style.colorOf(alike[0].edge);
    const plain = strokeOf(color, width / POINT, dash);
    const stroke = plain && { ...plain, cap: plain.dash ? undefined : ("round" as const) };
    const headWidth = HEAD_SHAPE * headLength + 2 * style.extra;
    const arrow: ArrowStyle = { color, width, dash, heads: "end", headLength, headWidth };
    const lines: number[][] = [];
    const items: SceneItem[] = [];
    for (const route of alike) {
      const { chain, tail, head } = route;
      const isStraight = chain[0].length === 2;
      if (!isStraight && !isNear(route, viewport)) lines.push(...roughPolylines(chainPath(chain)));
      else if (headLength > 0) items.push(...arrowItems(route, arrow, viewport));
      else if (isStraight) lines.push([tail.x, tail.y, head.x, head.y]);
      else items.push(...pathItems(chainPath(chain), { stroke }));
    }
    return [...strokeLines(lines, stroke, reach), ...merged(items)];
  });
}

/** The bodies of some vertices, which all look like the first. */
export function bodyItems(spots: readonly Spot[], paint: Paint, viewport: Viewport): SceneItem[] {
  const [{ diameter, stretch, shape = readMarker("o", "shape"), x, y }] = spots;
  if (stretch > 0) {
    const box = grow(rectAround([{ x, y }]), (diameter + stretch) / 2, diameter / 2);
    return pathItems(roundedRectPath(box, diameter / 2), paint);
  }
  const points = spots.flatMap((spot) => [spot.x, spot.y]);
  return markerItems({ marker: shape, diameter, ...paint }, points, viewport);
}

export function vertexItems(
  spots: readonly Spot[],
  scale: number,
  viewport: Viewport,
): SceneItem[] {
  const shown = spots.filter((spot) => overlaps(boxOf(spot), viewport.area));
  const stroke = solid(viewport.ink(BLACK), Math.max(scale, 0.4));
  const bodies = groupedBy(shown, ({ fill }) => fill)
    .flatMap((alike) => groupedBy(alike, ({ shape }) => shape))
    .flatMap((alike) => groupedBy(alike, (spot) => (spot.stretch > 0 ? spot : spot.diameter)))
    .flatMap((alike) => bodyItems(alike, { fill: alike[0].fill, stroke }, viewport));
  const labels = shown.flatMap((spot) => spot.label?.place(spot, CENTRE).items ?? []);
  return [...group("vertices", bodies), ...group("vertex-labels", labels)];
}

export function edgeLabelItems(
  edgeLabels: Picture["edgeLabels"],
  look: Look,
  viewport: Viewport,
): SceneItem[] {
  const { theme, area } = viewport;
  const ground = look.options.edgeLabelsBackground ?? theme.areaBackground ?? groundOf(theme);
  const shown = edgeLabels.filter(({ box }) => overlaps(box, grow(area, 500)));
  const fill = ground.a > 0 ? ground : undefined;
  const texts = shown.flatMap(({ label, box }) => {
    const middle = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
    return label.place(middle, CENTRE).items;
  });
  const grounds = merged(shown.flatMap(({ box }) => rectItems(box, { fill })));
  return group("edge-labels", [...grounds, ...texts]);
}
