// Vertices with no size of their own shrink until they clear each other.
import { ascending, clamp, distance, quantile } from "@claryplot/core";
import { type Graph, pairKey } from "../graph.ts";
import type { Look } from "../look.ts";
import { LEAST_LABEL_SCALE, rimTowards, type Spot, usualDiameter } from "./spots.ts";

/** A graph with more vertices than this may shrink them. Whoever placed a small one meant it so. */
const CROWD = { laidOut: 20, handPlaced: 60 };
const CROWD_SAMPLES = 31;
const LEAST_SCALE = 0.12;
/** Up to this many vertices, every pair is looked at. */
const MOST_FITTED = 120;
/** The pixels wanted between two rims. */
const GAP = { apart: 2, line: 6, arrow: 20 };

/** How much to shrink what has no size of its own, so that a typical vertex clears its nearest. */
export function crowdScale(pixels: Float64Array, look: Look, isHandPlaced: boolean): number {
  const count = pixels.length / 2;
  const { vertexSize } = look.options;
  const isFew = count <= CROWD[isHandPlaced ? "handPlaced" : "laidOut"];
  if (isFew || (vertexSize && "all" in vertexSize)) return 1;
  const gaps = Array.from({ length: CROWD_SAMPLES }, (_, sample) => {
    const own = 2 * Math.floor(((sample + 0.5) * count) / CROWD_SAMPLES);
    let nearest = Infinity;
    for (let i = 0; i < pixels.length; i += 2) {
      const squared = (pixels[i] - pixels[own]) ** 2 + (pixels[i + 1] - pixels[own + 1]) ** 2;
      if (squared < nearest && squared > 1e-12) nearest = squared;
    }
    return Math.sqrt(nearest);
  });
  const gap = quantile(ascending(gaps.map((value) => Math.min(value, 1e6))), 0.4);
  const room = gap / usualDiameter(look);
  // Labels are worth a tight fit. Without them, the edges need the room.
  if (room >= LEAST_LABEL_SCALE) return clamp(0.9 * room, LEAST_LABEL_SCALE, 1);
  return Math.max(0.6 * room, LEAST_SCALE);
}

/** A further shrinking, while labels stay legible, so that long names part and every arrow shows. */
export function fittedScale(
  spots: readonly Spot[],
  scale: number,
  graph: Graph,
  look: Look,
): number {
  if (spots.length > MOST_FITTED || look.options.vertexSize || scale <= LEAST_LABEL_SCALE)
    return scale;
  const joined = GAP[graph.isDirected ? "arrow" : "line"];
  let share = 1;
  spots.forEach((a, i) => {
    spots.slice(0, i).forEach((b, j) => {
      const gap = look.bundles.has(pairKey(graph.topology, i, j)) ? joined : GAP.apart;
      const needed = rimTowards(a, b) + rimTowards(b, a) + gap * scale;
      // No shrinking would part two vertices in one place.
      share = Math.min(share, distance(a, b) / needed || 1);
    });
  });
  return Math.max(scale * share, LEAST_LABEL_SCALE);
}
