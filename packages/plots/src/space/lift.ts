// Makes bodies of a plane primitive: from its points if it is a mark, and otherwise from what it draws.
import {
  cross,
  dotProduct,
  grow,
  hullOf,
  isFiniteVector,
  minus,
  movedItem,
  norm,
  ORIGIN,
  partWay,
  PlotError,
  plus,
  rect,
  type Rect,
  type Rgba,
  roughPolylines,
  type SceneItem,
  shift,
  toHex,
  unit,
  type Vector,
  vectorAt,
  widthOf,
  type XY,
} from "@claryplot/core";
import { markerItems, type MarkLabel, type Viewport } from "@claryplot/figure";
import { type Body, GAP, MeshBuilder } from "@claryplot/compute";
import { toPixel } from "../shared/project.ts";
import { type MarkLook, pointsIn, type SpacePrimitive } from "./solid.ts";
import { trapezoidsOf } from "./trapezoids.ts";

/** A label, and the point that it stands by. */
export interface SpaceLabel extends Omit<MarkLabel, "at"> {
  readonly at: Vector;
  readonly isUnclipped?: boolean;
}

export interface Scenery {
  readonly bodies: readonly Body[];
  readonly labels: readonly SpaceLabel[];
}

const CHORDS_PER_CURVE = 24;
/** A polygon is flat if its corners lie within this share of its size from one plane. */
const FLAT = 1e-6;
/** A cone looks smaller than a flat head of the same length. */
const HEAD_GROWTH = 1.25;
/** In pixels, from a mark to the place of a label that belongs on one side of it. */
const LABEL_REACH = 8;
/** In pixels, round a word whose size is not known. */
const WORD = /* @__PURE__ */ rect(-8, -6, 8, 6);

function surfaceOf(polygons: readonly (readonly Vector[])[], color: Rgba, isUnlit: boolean): Body {
  const builder = new MeshBuilder();
  for (const corners of polygons) builder.polygon(corners.map((corner) => builder.point(corner)));
  const { points, triangles } = builder.build();
  return { type: "surface", points, triangles, colors: [color], isUnlit };
}

/** Convex pieces of a flat polygon. One that is not flat is a fan from its first corner. */
function piecesOf(corners: readonly Vector[]): (readonly Vector[])[] {
  const offsets = corners.map((corner) => minus(corner, corners[0]));
  const longest = (all: readonly Vector[]): Vector =>
    all.reduce((a, b) => (norm(b) > norm(a) ? b : a), ORIGIN);
  const far = longest(offsets);
  const across = unit(far);
  const normal = unit(longest(offsets.map((offset) => cross(across, offset))));
  if (
    corners.length <= 3 ||
    !offsets.every((offset) => Math.abs(dotProduct(offset, normal)) <= FLAT * norm(far))
  )
    return [corners];
  const along = cross(normal, across);
  const ring = offsets.flatMap((offset) => [dotProduct(offset, across), dotProduct(offset, along)]);
  return trapezoidsOf([ring]).map((piece) =>
    piece.map(({ x, y }) => plus(plus(corners[0], across, x), along, y)),
  );
}

function signOf(item: SceneItem, points: Float64Array): Body[] {
  if (item.type !== "markers") return [];
  return [
    {
      type: "sign",
      points,
      items: [item],
      extent: grow(hullOf(item.shape), (item.stroke?.width ?? 0) / 2),
    },
  ];
}

function markScenery(
  primitive: SpacePrimitive,
  { line, marker, patch, heads, labels = [] }: MarkLook,
  viewport: Viewport,
): Scenery {
  const points = pointsIn(primitive);
  const bodies: Body[] = [];
  if (patch) {
    const rings: Vector[][] = [[]];
    for (let i = 0; 3 * i < points.length; i++) {
      if (isFiniteVector(vectorAt(points, i))) rings[rings.length - 1].push(vectorAt(points, i));
      else rings.push([]);
    }
    if (patch.fill) bodies.push(surfaceOf(rings.flatMap(piecesOf), patch.fill, false));
    const outline = new Float64Array(
      rings.flatMap((ring) => [...ring, ...ring.slice(0, 1), GAP]).flat(),
    );
    if (patch.stroke)
      bodies.push({ type: "line", points: outline, stroke: { ...patch.stroke, join: "round" } });
  }
  if (line)
    bodies.push({
      type: "line",
      points,
      stroke: line,
      heads: heads && { ...heads, length: HEAD_GROWTH * heads.length },
    });
  if (marker)
    bodies.push(...markerItems(marker, [0, 0], viewport).flatMap((item) => signOf(item, points)));

  const last = points.length / 3 - 1;
  const onLine = heads
    ? vectorAt(points, last)
    : partWay(vectorAt(points, last >> 1), vectorAt(points, (last + 1) >> 1), 0.5);
  const place = (i: number): Omit<SpaceLabel, "text"> =>
    line
      ? { at: onLine, color: line.color, radius: line.width }
      : { at: vectorAt(points, i), radius: (marker?.diameter ?? 0) / 2 };
  return { bodies, labels: labels.flatMap((text, i) => (text ? [{ text, ...place(i) }] : [])) };
}

function drawnScenery(
  primitive: SpacePrimitive,
  viewport: Viewport,
  hidden: readonly number[],
): Scenery {
  const z = primitive.heights?.[0] ?? 0;
  const placeOf = ({ x, y }: XY): Vector => [viewport.x.toValue(x), viewport.y.toValue(y), z];
  const placesOf = (pixels: readonly number[]): Vector[] =>
    Array.from({ length: pixels.length / 2 }, (_, i) =>
      placeOf({ x: pixels[2 * i], y: pixels[2 * i + 1] }),
    );
  const words = (items: readonly SceneItem[], at: XY, extent: Rect): Body => ({
    type: "sign",
    points: new Float64Array(placeOf(at)),
    items: items.map((item) => movedItem(item, [1, 0, 0, 1, -at.x, -at.y])),
    extent,
  });

  function bodiesOf(item: SceneItem): Body[] {
    if (item.type === "image")
      throw new PlotError(
        "unsupported",
        `A ${primitive.kind} is an image, which cannot be lifted into space. Use contourPlot, or plot3d with a cmap.`,
      );
    if (item.type === "markers")
      return signOf({ ...item, points: [] }, new Float64Array(placesOf(item.points).flat()));
    if (item.type === "text") return [words([item], item, WORD)];
    if (item.type === "group") {
      const { transform, items } = item;
      if (!transform || items[0]?.type === "image") return items.flatMap(bodiesOf);
      return [words([item], { x: transform[4], y: transform[5] }, WORD)];
    }
    const { fill, stroke } = item;
    const lines = roughPolylines(item.path, CHORDS_PER_CURVE);
    // A fill's hairline in its own colour only closes seams.
    const hasOutline = stroke && !(fill && stroke.width < 1 && toHex(fill) === toHex(stroke.color));
    return [
      ...(fill
        ? [
            surfaceOf(
              trapezoidsOf(lines).map((piece) => piece.map(placeOf)),
              fill,
              true,
            ),
          ]
        : []),
      ...(hasOutline
        ? [
            {
              type: "line" as const,
              points: new Float64Array(lines.flatMap((line) => [...placesOf(line), GAP]).flat()),
              stroke,
            },
          ]
        : []),
    ];
  }

  const layers = primitive
    .draw(viewport)
    .filter(({ series = 0 }) => !hidden.includes(series))
    .sort((a, b) => a.zorder - b.zorder);
  const items = layers.flatMap((layer) => layer.items);
  if (primitive.xdata?.length === 1 && primitive.overflow && items.length > 0) {
    const at = toPixel({ x: primitive.xdata[0], y: primitive.ydata?.[0] ?? 0 }, viewport);
    const extent = primitive.overflow(viewport);
    return {
      bodies: [words(items, at, widthOf(extent) > 0 ? shift(extent, -at.x, -at.y) : WORD)],
      labels: [],
    };
  }
  const labels = layers.flatMap((layer) =>
    (layer.labels ?? []).flatMap(({ text, color, at, radius = 0, toward }) => {
      const line = layer.items.flatMap((item) =>
        item.type === "path" && item.stroke ? placesOf(item.path.coords) : [],
      );
      const place =
        typeof at === "string"
          ? line[Math.floor((at === "end" ? 0.9 : 0.5) * line.length)]
          : placeOf(
              toward
                ? {
                    x: at.x + (radius + LABEL_REACH) * toward.x,
                    y: at.y + (radius + LABEL_REACH) * toward.y,
                  }
                : at,
            );
      return place
        ? [{ text, color, radius: toward ? 0 : radius, at: place, isUnclipped: layer.isUnclipped }]
        : [];
    }),
  );
  const bodies = layers.flatMap(({ items: own, isUnclipped }) =>
    own.flatMap(bodiesOf).map((body) => (body.type === "line" ? { ...body, isUnclipped } : body)),
  );
  return { bodies, labels };
}

/** `hidden` are the series that a reader has switched off. */
export function liftedScenery(
  primitive: SpacePrimitive,
  viewport: Viewport,
  hidden: readonly number[],
): Scenery {
  return primitive.look
    ? markScenery(primitive, primitive.look(viewport), viewport)
    : drawnScenery(primitive, viewport, hidden);
}
