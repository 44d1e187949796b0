// An open path in pixels as a list of Bézier curves, which is easy to reverse and to shorten.
import { bezierPoint, roughPolylines } from "./flatten.ts";
import { type Path, PathBuilder, VERB_SIZES } from "./path.ts";
import { distance, type XY } from "./rect.ts";

/** Each curve is its two to four points, and starts where the one before it ends. */
export type Chain = readonly (readonly XY[])[];

const SEARCH_STEPS = 16;
const BISECTIONS = 30;

/** The path must be one open subpath. */
export function chainOf({ verbs, coords }: Path): Chain {
  const chain: XY[][] = [];
  let index = 0;
  for (const verb of verbs.slice(1)) {
    const points: XY[] = [];
    for (let i = index; i <= index + VERB_SIZES[verb]; i += 2)
      points.push({ x: coords[i], y: coords[i + 1] });
    chain.push(points);
    index += VERB_SIZES[verb];
  }
  return chain;
}

export function chainPath(chain: Chain): Path {
  const builder = new PathBuilder();
  if (chain.length > 0) builder.moveTo(chain[0][0].x, chain[0][0].y);
  for (const [, ...points] of chain) {
    const [a, b, c] = points;
    if (points.length === 1) builder.lineTo(a.x, a.y);
    else if (points.length === 2) builder.quadraticTo(a.x, a.y, b.x, b.y);
    else builder.cubicTo(a.x, a.y, b.x, b.y, c.x, c.y);
  }
  return builder.build();
}

export function reversedChain(chain: Chain): Chain {
  return chain.map((curve) => curve.toReversed()).reverse();
}

/** To within a few parts in a thousand. */
export function chainLength(chain: Chain): number {
  const [line = []] = roughPolylines(chainPath(chain));
  let length = 0;
  for (let i = 2; i < line.length; i += 2)
    length += Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  return length;
}

function pointOf(curve: readonly XY[], t: number): XY {
  const [x, y] = bezierPoint(
    curve.flatMap((point) => [point.x, point.y]),
    t,
  );
  return { x, y };
}

/** What is left after the chain first gets this far from its start; empty if it never does. */
export function chainBeyond(chain: Chain, radius: number): Chain {
  if (radius === 0) return chain;
  for (const [index, curve] of chain.entries()) {
    const isBeyond = (t: number): boolean => distance(pointOf(curve, t), chain[0][0]) >= radius;
    for (let step = 1; step <= SEARCH_STEPS; step++) {
      let [near, far] = [(step - 1) / SEARCH_STEPS, step / SEARCH_STEPS];
      if (!isBeyond(far)) continue;
      for (let i = 0; i < BISECTIONS; i++) {
        const middle = (near + far) / 2;
        if (isBeyond(middle)) far = middle;
        else near = middle;
      }
      // By de Casteljau, the rest of a curve has these points of its tails as its controls.
      const rest = curve.map((_, i) => pointOf(curve.slice(i), far));
      return [rest, ...chain.slice(index + 1)];
    }
  }
  return [];
}
