// From a camera and a box to a lens that fits them on the page.
import {
  type Affine,
  type Box,
  type Camera,
  direction,
  followedBy,
  heightOf,
  hullOf,
  interpolate,
  type Lens,
  ORIGIN,
  projected,
  type Rect,
  scaling,
  type Vector,
  vectorOf,
  widthOf,
} from "@claryplot/core";
import type { Settings } from "@claryplot/figure";

/** The eye's distance, in half diagonals of the box. */
const DISTANCE = 6;

/** It has a scale of 1, and the middle of the box at the page's origin. */
export function lensOf(
  { azimuth, elevation }: Camera,
  [min, max]: Box,
  sides: Vector,
  { projection }: Settings,
): Lens {
  const [round, up] = [azimuth, elevation].map((degrees) =>
    direction(((degrees % 360) * Math.PI) / 180),
  );
  const turn: Affine = [
    [-round.y, up.y * round.x, up.x * round.x],
    [round.x, up.y * round.y, up.x * round.y],
    [0, -up.x, up.y],
    ORIGIN,
  ];
  const factors = vectorOf((axis) => sides[axis] / (max[axis] - min[axis]));
  const centred = scaling(
    factors,
    vectorOf((axis) => -factors[axis] * interpolate(min[axis], max[axis], 0.5)),
  );
  return {
    view: followedBy(centred, turn),
    nearness: projection === "orthographic" ? 0 : 1 / DISTANCE,
    scale: 1,
    center: { x: 0, y: 0 },
  };
}

export function extentThrough(points: readonly Vector[], lens: Lens): Rect {
  return hullOf({
    verbs: "",
    coords: points.flatMap((point) => projected(point, lens).slice(0, 2)),
  });
}

/** Puts what covers `reach` through a plain lens in the middle of a room, as large as fits. */
export function fitted(lens: Lens, reach: Rect, room: Rect, mostScale = Infinity): Lens {
  const scale = Math.max(
    1,
    Math.min(mostScale, widthOf(room) / widthOf(reach), heightOf(room) / heightOf(reach)),
  );
  const x = (room.left + room.right - scale * (reach.left + reach.right)) / 2;
  const y = (room.top + room.bottom - scale * (reach.top + reach.bottom)) / 2;
  return { ...lens, scale, center: { x, y } };
}

/** About the middle of a room. */
export function zoomed(lens: Lens, zoom: number, { left, top, right, bottom }: Rect): Lens {
  const x = interpolate((left + right) / 2, lens.center.x, zoom);
  const y = interpolate((top + bottom) / 2, lens.center.y, zoom);
  return { ...lens, scale: zoom * lens.scale, center: { x, y } };
}
