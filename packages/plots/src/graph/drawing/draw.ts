import {
  BLACK,
  BLUE,
  type Bounds,
  distance,
  group,
  grow,
  holdsPoint,
  paintRings,
  type Rgba,
  type SceneItem,
  solid,
  type XY,
} from "@claryplot/core";
import { type Viewport, type Hit, type Layer, MARK_COLOR, type Probe } from "@claryplot/figure";
import { pixelOrBeyond } from "../../shared/project.ts";
import { bodyItems, edgeItems, edgeLabelItems, vertexItems } from "./paint.ts";
import { type Picture, pictureOf, type PlacedGraph } from "./picture.ts";
import { rimTowards } from "./spots.ts";

export interface DrawnGraph extends PlacedGraph {
  readonly border: Bounds | undefined;
  readonly zorder: number;
}

/** How near the pointer must come to the centre of even the smallest vertex, in pixels. */
const LEAST_REACH = 8;
/** How much bolder a marked edge is, in pixels. */
const BOLDER = 1.5;

function borderItems(border: Bounds | undefined, { x, y, ink, area }: Viewport): SceneItem[] {
  if (!border) return [];
  const corner = (across: number, up: number): XY => ({
    x: pixelOrBeyond(x, across),
    y: pixelOrBeyond(y, up),
  });
  const [a, b] = [corner(border.xmin, border.ymin), corner(border.xmax, border.ymax)];
  const ring = [a.x, a.y, b.x, a.y, b.x, b.y, a.x, b.y];
  return group("graph-border", paintRings([ring], { stroke: solid(ink(BLUE), 1) }, area));
}

function pickVertex(
  drawn: DrawnGraph,
  picture: Picture,
  viewport: Viewport,
  point: XY,
): Hit | undefined {
  const { spots, routes } = picture;
  const { look, positions } = drawn;
  let [vertex, nearest] = [-1, Infinity];
  spots.forEach((spot, i) => {
    const away = distance(spot, point);
    const isClose = away <= nearest && away <= LEAST_REACH + spot.diameter + spot.stretch;
    if (isClose && away <= Math.max(LEAST_REACH, rimTowards(spot, point) + 2))
      [vertex, nearest] = [i, away];
  });
  if (vertex < 0) return undefined;
  const spot = spots[vertex];
  const own = routes.filter(({ tail, head }) => tail === spot || head === spot);
  const ends = [...new Set([spot, ...own.flatMap(({ tail, head }) => [tail, head])])];
  const edges = new Set(own.map(({ edge }) => edge));
  const labels = picture.edgeLabels.filter(({ edge }) => edges.has(edge));
  const marks = [
    ...edgeItems(own, picture, { colorOf: () => MARK_COLOR, look, extra: BOLDER }, viewport),
    ...edgeLabelItems(labels, look, viewport),
    ...vertexItems(ends, picture.scale, viewport),
    ...bodyItems([spot], { stroke: solid(MARK_COLOR, 2) }, viewport),
  ];
  return {
    label: look.names[vertex] ?? String(drawn.graph.vertices[vertex]),
    index: vertex,
    at: { x: positions[2 * vertex], y: positions[2 * vertex + 1] },
    marks,
    range:
      viewport.bareBox &&
      grow(viewport.bareBox, -2 - (spot.diameter + spot.stretch) / 2, -2 - spot.diameter / 2),
    drag: (to) => ({ moved: { [vertex]: to } }),
  };
}

export function drawGraph(drawn: DrawnGraph, given: Viewport): Layer[] {
  // With no axes to show where the data area ends, a reader may use the whole panel.
  const clip = given.isHeld || given.moved ? given.bareBox : undefined;
  const viewport = { ...given, area: clip ?? given.area };
  const { look, border, zorder } = drawn;
  const picture = pictureOf(drawn, viewport);
  const usual = look.options.edgeColor ?? viewport.ink(BLACK);
  const colorOf = (edge: number): Rgba => look.edgeColors[edge] ?? usual;
  const items = [
    ...borderItems(border, viewport),
    ...group("edges", edgeItems(picture.routes, picture, { colorOf, look, extra: 0 }, viewport)),
    ...edgeLabelItems(picture.edgeLabels, look, viewport),
    ...vertexItems(picture.spots, picture.scale, viewport),
  ];
  const probe: Probe = {
    isSparse: picture.scale === 1,
    pick: (point) => pickVertex(drawn, picture, viewport, point),
    stops: () => picture.spots.filter(({ x, y }) => holdsPoint(grow(viewport.area, 0.5), x, y)),
  };
  // Vertices on the edge of the window show whole, until the window cuts into the graph.
  return [{ zorder, items, clip, isUnclipped: !clip && picture.isWhole, probe }];
}
