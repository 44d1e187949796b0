// The usual ways for a plot to answer a pointer. A search takes a few milliseconds for a million
// points, far less than any index of them would take to build.
import {
  clamp,
  type Curve,
  distance,
  grow,
  holdsPoint,
  packPieces,
  parameterMapping,
  type Piece,
  roughPolylines,
  roundedTo,
  type SceneItem,
  type XY,
} from "@claryplot/core";
import {
  decimalValue,
  type Hit,
  multipliersIn,
  type Probe,
  roundSteps,
  type Viewport,
} from "@claryplot/figure";

/** What all the hits of one plot share. */
type Identity = Pick<Hit, "label" | "color">;

/** A pointer finds what lies within so many pixels. */
const REACH = 30;
/** What fills an area yields to a line or a point that is nearer than this. */
export const AREA_DISTANCE = 12;
/** About how many stops the keyboard makes on a curve. */
const STOPS = 100;
const MOST_STOPS = 2000;

function isShown({ area }: Viewport, { x, y }: XY): boolean {
  return holdsPoint(grow(area, 0.5), x, y);
}

/** The nearest place on some polylines that is in reach: its segment, and how far along it lies. */
function nearestOn<Point extends XY>(
  lines: readonly (readonly Point[])[],
  point: XY,
  viewport: Viewport,
): { from: Point; to: Point; share: number; pixel: XY; away: number } | undefined {
  let best: ReturnType<typeof nearestOn<Point>>;
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const [from, to] = [line[i - 1], line[i]];
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy);
      const share = clamp(along || 0, 0, 1);
      const pixel = { x: from.x + share * dx, y: from.y + share * dy };
      const away = distance(pixel, point);
      if (away < (best?.away ?? REACH) && isShown(viewport, pixel))
        best = { from, to, share, pixel, away };
    }
  }
  return best;
}

/** The data under a pixel, with no more digits than a pixel can tell. */
export function dataAt({ x, y }: Pick<Viewport, "x" | "y">, pixel: XY): XY {
  const [across, up] = [x.toValue(pixel.x), y.toValue(pixel.y)];
  return {
    x: roundedTo(across, 1 / Math.abs(x.slopeAt(across))),
    y: roundedTo(up, 1 / Math.abs(y.slopeAt(up))),
  };
}

function pointAt(curve: Curve, t: number): XY {
  return { x: curve.x.at(t), y: curve.y.at(t) };
}

function pixelOf(viewport: Viewport, { x, y }: XY): XY {
  return { x: viewport.x.toPixel(x), y: viewport.y.toPixel(y) };
}

function pickOnCurve(
  curve: Curve,
  pieces: readonly Piece[],
  point: XY,
  viewport: Viewport,
): Pick<Hit, "at" | "distance"> | undefined {
  const found = nearestOn(pieces, point, viewport);
  if (!found) return undefined;
  const { from, to, share, pixel, away } = found;
  const t = parameterMapping(curve, viewport.x.mapping).between(from.t, to.t, share);
  const perPixel = Math.abs(to.t - from.t) / distance(from, to);
  const { dataX, dataY } = share < 0.5 ? from : to;
  const candidates = [10, 1, 0].map((pixels) => pointAt(curve, roundedTo(t, pixels * perPixel)));
  // What is drawn may only stand for the curve, as steps and solid bands do.
  const at = candidates.find((own) => distance(pixelOf(viewport, own), pixel) < 1) ?? {
    x: dataX,
    y: dataY,
  };
  return { at, distance: away };
}

function stopsOnCurve(curve: Curve, pieces: readonly Piece[], viewport: Viewport): XY[] {
  const spacing = parameterMapping(curve, viewport.x.mapping);
  const shown = pieces.filter((piece) => piece.length > 1);
  if (shown.length === 0) return [];
  const [first, last] = [shown[0][0].t, shown[shown.length - 1].at(-1)?.t ?? NaN];
  if (!(first < last)) return [];
  const [round] = roundSteps((last - first) / STOPS);
  const step = decimalValue(round);
  const ts = !spacing.isUniform
    ? Array.from({ length: STOPS + 1 }, (_, i) => spacing.between(first, last, i / STOPS))
    : multipliersIn(first, last, step).map((multiplier) => multiplier * step);
  return ts
    .map((t) => pixelOf(viewport, pointAt(curve, t)))
    .filter((pixel) => isShown(viewport, pixel));
}

/** It gives true points of the curve, at round values of its parameter. */
export function curveProbe(
  curve: Curve,
  drawn: readonly Piece[],
  identity: () => Identity,
  viewport: Viewport,
): Probe {
  const pieces = packPieces(drawn);
  return {
    pick(point) {
      const found = pickOnCurve(curve, pieces(), point, viewport);
      return found && { ...identity(), ...found };
    },
    stops: () => stopsOnCurve(curve, pieces(), viewport),
  };
}

/** For the strokes among some items, of which nothing more exact is known. */
export function linesProbe(
  items: readonly SceneItem[],
  identity: Identity,
  viewport: Viewport,
): Probe {
  let known: XY[][] | undefined;
  const lines = (): XY[][] =>
    (known ??= items
      .flatMap((item) => (item.type === "path" && item.stroke ? roughPolylines(item.path) : []))
      .map((line) =>
        Array.from({ length: line.length / 2 }, (_, i) => ({ x: line[2 * i], y: line[2 * i + 1] })),
      ));
  return {
    pick(point) {
      const found = nearestOn(lines(), point, viewport);
      return found && { ...identity, at: dataAt(viewport, found.pixel), distance: found.away };
    },
    stops: () => thinned(lines().flat(), STOPS).filter((pixel) => isShown(viewport, pixel)),
  };
}

function thinned<T>(items: T[], most = MOST_STOPS): T[] {
  const stride = Math.ceil(items.length / most);
  return items.filter((_, i) => i % stride === 0);
}

/** It gives only the points themselves. If they are joined, the line between them finds its nearer end. */
export function pointsProbe(
  { xdata, ydata }: { readonly xdata: ArrayLike<number>; readonly ydata: ArrayLike<number> },
  identity: Identity & { readonly isJoined?: boolean },
  viewport: Viewport,
): Probe {
  const { x, y } = viewport;
  const pixelAt = (i: number): XY => ({ x: x.toPixel(xdata[i]), y: y.toPixel(ydata[i]) });
  const hitOn = (index: number, away: number): Hit => ({
    ...identity,
    at: { x: xdata[index], y: ydata[index] },
    index,
    distance: away,
  });
  function pickBetween(point: XY): Hit | undefined {
    const line = Array.from(xdata, (_, index) => ({ ...pixelAt(index), index }));
    const found = nearestOn([line], point, viewport);
    const ends = found ? [found.from, found.to] : [];
    if (found && found.share > 0.5) ends.reverse();
    const end = ends.find((pixel) => isShown(viewport, pixel));
    return found && end && hitOn(end.index, found.away);
  }
  return {
    isSparse: xdata.length <= STOPS,
    pick(point) {
      let [best, nearest] = [-1, REACH];
      for (let i = 0; i < xdata.length; i++) {
        if (!(Math.abs(x.toPixel(xdata[i]) - point.x) <= nearest)) continue;
        const away = distance(pixelAt(i), point);
        if (away <= nearest && isShown(viewport, pixelAt(i))) [best, nearest] = [i, away];
      }
      const between = identity.isJoined && xdata.length <= MOST_STOPS && pickBetween(point);
      if (best < 0) return between || undefined;
      return hitOn(best, Math.min(nearest, (between && between.distance) || nearest));
    },
    stops: () =>
      thinned(Array.from(xdata, (_, i) => pixelAt(i)).filter((at) => isShown(viewport, at))),
  };
}
