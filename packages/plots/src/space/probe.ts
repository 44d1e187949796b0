// Finds the place in space that lies under the pointer.
import {
  type Box,
  clamp,
  isInBox,
  type Lens,
  mapped,
  ORIGIN,
  plus,
  projected,
  UNMOVED,
  type Vector,
  vectorAt,
  type XY,
} from "@claryplot/core";
import type { Probe, Viewport } from "@claryplot/figure";
import type { Body } from "@claryplot/compute";

/** How near a line or a point must be, in pixels. */
const REACH = 8;
const MOST_STOPS = 200;

interface Found {
  readonly point: Vector;
  /** Above the page. Lines and points count as nearer, so that they can be picked on a surface. */
  readonly height: number;
}

interface Seen {
  readonly body: Body;
  readonly points: readonly Vector[];
  readonly pixels: readonly Vector[];
}

/** The mean of some points by weights on the page, where the nearer take more room. */
function meanOf(
  points: readonly Vector[],
  weights: readonly number[],
  { view, nearness }: Lens,
): Vector {
  const own = weights.map((weight, i) => weight / (1 - nearness * mapped(points[i], view)[2]));
  const total = own.reduce((a, b) => a + b);
  return points.reduce((sum, point, i) => plus(sum, point, own[i] / total), ORIGIN);
}

function* placesAt({ x, y }: XY, { body, points, pixels }: Seen, lens: Lens): Generator<Found> {
  const found = (indices: readonly number[], weights: readonly number[], bonus: number): Found => {
    const point = meanOf(
      indices.map((i) => points[i]),
      weights,
      lens,
    );
    return { point, height: projected(point, lens)[2] + bonus };
  };
  if (body.type === "surface") {
    const { triangles } = body;
    const turn = (a: number, b: number): number =>
      (pixels[a][0] - x) * (pixels[b][1] - y) - (pixels[a][1] - y) * (pixels[b][0] - x);
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = [triangles[i], triangles[i + 1], triangles[i + 2]];
      const [first, second, third] = [turn(b, c), turn(c, a), turn(a, b)];
      const isInside = first * second >= 0 && second * third >= 0 && third * first >= 0;
      if (isInside && first + second + third !== 0)
        yield found([a, b, c], [first, second, third], 0);
    }
    return;
  }
  for (const [i, [x0, y0]] of pixels.entries()) {
    const next = body.type === "line" && i + 1 < pixels.length ? i + 1 : i;
    const [dx, dy] = [pixels[next][0] - x0, pixels[next][1] - y0];
    const share = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    const away = Math.hypot(x0 + share * dx - x, y0 + share * dy - y);
    if (away < REACH)
      yield found([i, next], [1 - share, share], (body.type === "line" ? 2 : 4) * REACH - 2 * away);
  }
}

export function spaceProbe(
  bodies: readonly Body[],
  label: string | undefined,
  lens: Lens,
  box: Box,
  { x, y }: Pick<Viewport, "x" | "y">,
): Probe {
  let all: Seen[] | undefined;
  const seen = (): Seen[] =>
    (all ??= bodies
      .filter((body) => body.type !== "line" || !body.isMesh)
      .map((body) => {
        const points = Array.from({ length: body.points.length / 3 }, (_, i) =>
          mapped(vectorAt(body.points, i), body.motion ?? UNMOVED),
        );
        return { body, points, pixels: points.map((point) => projected(point, lens)) };
      }));
  return {
    pick(pointer) {
      const places = seen().flatMap((one) => [...placesAt(pointer, one, lens)]);
      const [best] = places
        .filter(({ point }) => isInBox(point, box))
        .sort((a, b) => b.height - a.height);
      if (!best) return undefined;
      const [across, down] = projected(best.point, lens);
      const [dataX, dataY, dataZ] = best.point;
      return {
        at: { x: x.toValue(across), y: y.toValue(down) },
        reads: { x: dataX, y: dataY, z: dataZ },
        label,
        distance: -best.height,
      };
    },
    stops() {
      const pixels = seen().flatMap((one) =>
        one.pixels.filter((_, i) => isInBox(one.points[i], box)),
      );
      const stride = Math.ceil(pixels.length / MOST_STOPS);
      return pixels
        .filter((_, i) => i % stride === 0)
        .map(([across, down]) => ({ x: across, y: down }));
    },
  };
}
