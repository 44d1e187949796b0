// Everything about a graph's drawing that depends on the window, short of painting it.
import type { Positions } from "@claryplot/compute";
import {
  BLUE,
  chainPath,
  grow,
  holdsPoint,
  Label,
  NOWHERE,
  plainFont,
  POINT,
  type Rect,
  rectAround,
  roughPolylines,
  union,
  type XY,
} from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import { brief } from "../../shared/wording.ts";
import type { Graph } from "../graph.ts";
import type { Look } from "../look.ts";
import { crowdScale, fittedScale } from "./crowding.ts";
import { withDetours } from "./detours.ts";
import { type EdgeLabelPlace, placeEdgeLabels } from "./edge-labels.ts";
import { type Route, routesOf } from "./routes.ts";
import type { Spacing } from "./spacing.ts";
import { boxOf, LABEL_SIZE, LEAST_LABEL_SCALE, project, type Spot, spotsOf } from "./spots.ts";

/** A graph whose vertices have places. */
export interface PlacedGraph {
  readonly graph: Graph;
  readonly look: Look;
  readonly positions: Positions;
  readonly spacing: Spacing;
  /** Whether the positions were given, and not laid out. */
  readonly isHandPlaced: boolean;
  /** Whether straight edges are known not to cross, as bowed ones might. */
  readonly isPlane: boolean;
}

export interface Picture {
  readonly spots: readonly Spot[];
  readonly routes: readonly Route[];
  readonly edgeLabels: readonly EdgeLabelPlace[];
  /** How much a crowd has shrunk the vertices. */
  readonly scale: number;
  /** Of the edges, in points. */
  readonly thickness: number;
  /** In pixels; 0 if the edges are not arrows. */
  readonly headLength: number;
  /** Whether every vertex lies in the data area. */
  readonly isWhole: boolean;
}

const THINNEST = 0.3;

export function pictureOf(placed: PlacedGraph, viewport: Viewport): Picture {
  const { graph, look, positions, spacing, isHandPlaced } = placed;
  const { edgeThickness, edgeLabels } = look.options;
  const pixels = project(positions, viewport);
  const usual = crowdScale(pixels, look, isHandPlaced);
  const unfitted = spotsOf(pixels, look, usual, viewport);
  const scale = isHandPlaced ? usual : fittedScale(unfitted, usual, graph, look);
  const spots = scale === usual ? unfitted : spotsOf(pixels, look, scale, viewport);
  const thickness = edgeThickness ?? (graph.isDirected ? 2 : 1) * Math.max(scale, THINNEST);
  const headLength = graph.isDirected ? (4 * scale + 2.5 * thickness) * POINT : 0;

  const size = LABEL_SIZE * Math.max(scale, LEAST_LABEL_SCALE);
  const font = { ...plainFont(size), family: viewport.theme.fontFamily };
  const labels = (edgeLabels ? graph.labels : []).map((text) =>
    text === null || text === ""
      ? undefined
      : new Label(
          typeof text === "number" && !Number.isInteger(text) ? brief(text) : String(text),
          { font, color: viewport.ink(BLUE) },
          viewport.typeset,
        ),
  );
  const direct = routesOf({ graph, look, spots, spacing, labels, scale, viewport });
  const routes = isHandPlaced || placed.isPlane ? direct : withDetours(direct, spots);
  const { left, top, right, bottom } = rectAround(spots);
  const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  const reach = grow(viewport.area, 0.5);
  return {
    spots,
    routes,
    edgeLabels: placeEdgeLabels(routes, labels, spots, { headLength, centre, edge: viewport.edge }),
    scale,
    thickness,
    headLength,
    isWhole: spots.every(({ x, y }) => holdsPoint(reach, x, y)),
  };
}

/** The pixels that a picture covers. */
export function extentOfPicture({
  spots,
  routes,
  edgeLabels,
  thickness,
  headLength,
}: Picture): Rect {
  const bends: XY[] = [];
  for (const { chain } of routes) {
    if (chain[0].length === 2) continue;
    const [line] = roughPolylines(chainPath(chain));
    for (let i = 0; i < line.length; i += 2) bends.push({ x: line[i], y: line[i + 1] });
  }
  const lines = grow(rectAround([...spots, ...bends]), Math.max(thickness * POINT, headLength / 2));
  return [lines, ...spots.map(boxOf), ...edgeLabels.map(({ box }) => box)].reduce(union, NOWHERE);
}
