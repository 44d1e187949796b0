// Sage's measures for parallel edges and loops, in data units.
import { boundsOfPositions, type Positions } from "@claryplot/compute";
import { type Bounds, boundsOfPoints, type Mappings, type XY } from "@claryplot/core";
import type { Graph } from "../graph.ts";
import type { Look } from "../look.ts";

export const USUAL_SPACING = { loopSize: 0.075, dist: 0.075, maxDist: 1.5 };
/** The gap between a graph and its border, as a share of the graph's size. */
const BORDER_GAP = 0.1;

export type Spacing = typeof USUAL_SPACING;

/** The defaults suit a graph at least 1 across, and shrink with a smaller one. */
export function spacingOf({ options }: Look, positions: Positions): Spacing {
  const { xmin, xmax, ymin, ymax } = boundsOfPositions(positions);
  const scale = Math.min(1, Math.max(xmax - xmin, ymax - ymin) || 1);
  return {
    loopSize: options.loopSize ?? USUAL_SPACING.loopSize * scale,
    dist: options.dist ?? USUAL_SPACING.dist * scale,
    maxDist: options.maxDist ?? USUAL_SPACING.maxDist * scale,
  };
}

/** The gap between the middles of neighbours in a bundle of so many edges. */
export function gapIn(count: number, { dist, maxDist }: Spacing): number {
  return Math.min(dist, maxDist / (2 * count));
}

/** How many gaps an edge of a bundle bows to the left. They pair off, and an odd one runs straight. */
export function bowOf(index: number, count: number): number {
  if (index === count - 1 && count % 2 === 1) return 0;
  return (Math.floor(index / 2) + 1) * (index % 2 === 0 ? 1 : -1);
}

/** The point so far to the left of the middle of a line, where y points up. */
export function besideMiddle(from: XY, to: XY, offset: number): XY {
  const share = offset / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return {
    x: (from.x + to.x) / 2 - share * (to.y - from.y),
    y: (from.y + to.y) / 2 + share * (to.x - from.x),
  };
}

/** Of the vertices, the control points of parallel edges, and loops as if they hung down. */
export function graphBounds(
  { topology: { edges } }: Graph,
  look: Look,
  positions: Positions,
  mappings: Mappings,
): Bounds {
  const spacing = spacingOf(look, positions);
  const pointOf = (vertex: number): XY => ({
    x: positions[2 * vertex],
    y: positions[2 * vertex + 1],
  });
  const points = Array.from({ length: positions.length / 2 }, (_, vertex) => pointOf(vertex));
  for (const { 0: first, length } of look.bundles.values()) {
    const [from, to] = [points[edges[2 * first]], points[edges[2 * first + 1]]];
    const gap = gapIn(length, spacing);
    if (from === to) {
      const radius = spacing.loopSize + ((length - 1) * gap) / 2;
      points.push(
        { x: from.x - radius, y: from.y },
        { x: from.x + radius, y: from.y - 2 * radius },
      );
    } else if (length > 1) {
      const reach = 2 * gap * Math.floor(length / 2);
      points.push(besideMiddle(from, to, reach), besideMiddle(from, to, -reach));
    }
  }
  return boundsOfPoints(
    points.map(({ x }) => x),
    points.map(({ y }) => y),
    mappings,
  );
}

/** A flat graph gets a border as deep as its ends are long. */
export function borderRound({ xmin, xmax, ymin, ymax }: Bounds): Bounds {
  const dx = BORDER_GAP * (xmax - xmin || ymax - ymin || 1);
  const dy = BORDER_GAP * (ymax - ymin || xmax - xmin || 1);
  return { xmin: xmin - dx, xmax: xmax + dx, ymin: ymin - dy, ymax: ymax + dy };
}
