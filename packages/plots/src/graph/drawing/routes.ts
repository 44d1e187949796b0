// The way that each edge takes from centre to centre, in pixels.
import { type Chain, clamp, distance, type Label, type XY } from "@claryplot/core";
import type { Viewport } from "@claryplot/figure";
import type { Graph } from "../graph.ts";
import type { Look } from "../look.ts";
import { loopsAt } from "./loops.ts";
import { besideMiddle, bowOf, gapIn, type Spacing } from "./spacing.ts";
import type { Spot } from "./spots.ts";

export interface Route {
  readonly edge: number;
  readonly tail: Spot;
  readonly head: Spot;
  readonly chain: Chain;
  /** Set for a loop: its farthest point. */
  readonly tip?: XY;
}

export interface RouteContext {
  readonly graph: Graph;
  readonly look: Look;
  readonly spots: readonly Spot[];
  readonly spacing: Spacing;
  /** By edge. */
  readonly labels: readonly (Label | undefined)[];
  /** How much a crowd has shrunk the vertices. */
  readonly scale: number;
  readonly viewport: Viewport;
}

/** The least gap between parallel lines, in pixels. */
const LEAST_GAP = 7;
/** Arrows must also part at an angle, or their heads would touch: this share of their length. */
const ARROW_GAP = { share: 0.11, most: 30 };
const LOOP_CLEARANCE = { line: 2.5, arrow: 6 };
const ARROW_BREADTH = 44;

function pixelsPerUnit({ x, y }: Viewport, at: XY): number {
  return Math.sqrt(Math.abs(x.slopeAt(x.toValue(at.x)) * y.slopeAt(y.toValue(at.y))));
}

/** The gap that lets the edges of a bundle be told apart, with their labels. */
function neededGap(bundle: readonly number[], from: Spot, to: Spot, context: RouteContext): number {
  const length = distance(from, to);
  const [dx, dy] = [Math.abs(to.x - from.x) / length, Math.abs(to.y - from.y) / length];
  let gap = LEAST_GAP * context.scale;
  if (context.graph.isDirected) gap = clamp(ARROW_GAP.share * length, gap, ARROW_GAP.most);
  for (const edge of bundle) {
    const label = context.labels[edge];
    if (label) gap = Math.max(gap, dy * label.width + dx * label.height + 3);
  }
  // The two edges of a pair each bow by a whole gap.
  return Math.min(bundle.length === 2 ? 0.65 * gap : gap, (0.9 * length) / bundle.length);
}

function parallelRoutes(bundle: readonly number[], context: RouteContext): Route[] {
  const { graph, look, spots, spacing, viewport } = context;
  const { edges } = graph.topology;
  const [from, to] = [spots[edges[2 * bundle[0]]], spots[edges[2 * bundle[0] + 1]]];
  if (bundle.length === 1) return [{ edge: bundle[0], tail: from, head: to, chain: [[from, to]] }];
  const isAsked = look.options.dist !== undefined || look.options.maxDist !== undefined;
  const own = gapIn(bundle.length, spacing) * pixelsPerUnit(viewport, from);
  const gap = isAsked ? own : Math.max(own, neededGap(bundle, from, to, context) || 0);
  return bundle.map((edge, i) => {
    const [tail, head] = [spots[edges[2 * edge]], spots[edges[2 * edge + 1]]];
    const bow = bowOf(i, bundle.length);
    const controls = bow === 0 ? [] : [besideMiddle(from, to, -2 * bow * gap)];
    return { edge, tail, head, chain: [[tail, ...controls, head]] };
  });
}

function loopRoutes(
  bundle: readonly number[],
  spot: Spot,
  taken: readonly number[],
  { graph, look, spacing, labels, scale, viewport }: RouteContext,
): Route[] {
  const unit = pixelsPerUnit(viewport, spot);
  const growth = (gapIn(bundle.length, spacing) * unit) / 2;
  const widest = bundle.reduce((most, edge) => Math.max(most, labels[edge]?.width ?? 0), 0);
  const breadth = Math.max(graph.isDirected ? ARROW_BREADTH * scale : 0, widest);
  const clearance = LOOP_CLEARANCE[graph.isDirected ? "arrow" : "line"] * scale;
  const loops = loopsAt(spot, {
    count: bundle.length,
    taken,
    radius: spacing.loopSize * unit,
    growth: look.options.dist === undefined ? clamp(growth, LEAST_GAP / 2, LEAST_GAP) : growth,
    clearance: look.options.loopSize === undefined ? clearance : undefined,
    breadth: breadth || undefined,
  });
  return loops.map((loop, i) => ({ ...loop, edge: bundle[i], tail: spot, head: spot }));
}

/** An edge to a vertex that the axes cannot show has none. */
export function routesOf(context: RouteContext): Route[] {
  const { graph, look, spots } = context;
  const { edges } = graph.topology;
  const routes: Route[] = [];
  const looped = new Map<Spot, { bundle: readonly number[]; taken: number[] }>();
  for (const bundle of look.bundles.values()) {
    const [from, to] = [spots[edges[2 * bundle[0]]], spots[edges[2 * bundle[0] + 1]]];
    if (!Number.isFinite(from.x + from.y + to.x + to.y)) continue;
    if (from === to) looped.set(from, { bundle, taken: [] });
    else for (const route of parallelRoutes(bundle, context)) routes.push(route);
  }
  if (looped.size === 0) return routes;

  const take = (spot: Spot, towards: XY): unknown =>
    looped.get(spot)?.taken.push(Math.atan2(towards.y - spot.y, towards.x - spot.x));
  for (const { tail, head, chain } of routes) {
    const [curve] = chain;
    take(tail, curve[1]);
    take(head, curve[curve.length - 2]);
  }
  return routes.concat(
    [...looped].flatMap(([spot, { bundle, taken }]) => loopRoutes(bundle, spot, taken, context)),
  );
}
