// Turns surfaces, arrow heads and signs into lit faces on the page.
import {
  type Affine,
  AXES,
  type Box,
  clamp,
  cross,
  direction,
  dotProduct,
  followedBy,
  FULL_TURN,
  holdsPoint,
  interpolate,
  isInBox,
  type Lens,
  mapped,
  minus,
  norm,
  onPage,
  ORIGIN,
  partWay,
  plus,
  projected,
  type Rect,
  type Rgba,
  type Steps,
  unit,
  UNMOVED,
  type Vector,
  vectorAt,
} from "@claryplot/core";
import type { SignBody, SurfaceBody } from "./bodies.ts";
import { Face, partAbove, type Ramp } from "./faces.ts";
import { GAP } from "./mesh.ts";

export interface Stage {
  readonly lens: Lens;
  /** What lies outside this is cut off. */
  readonly box: Box;
  readonly page: Rect;
  /** Whether it stands in for a finer picture, so that each face may have one colour. */
  readonly isRough: boolean;
}

interface Corner {
  readonly data: Vector;
  readonly normal: Vector;
  readonly share: number;
}

/** Towards the light, in the eye's frame: above the reader's left shoulder. */
const LIGHT = /* @__PURE__ */ unit([-0.38, -0.55, 0.74]);
/** The cosine of the largest angle between a face and the surface at its corner. A larger one is a crease. */
const CREASE = 0.75;
/** In square pixels. */
const LEAST_AREA = 1e-5;
/** The cosine below which a surface counts as seen edge on, and the light that it then has. */
const [EDGE_ON, EDGE_LIGHT] = [0.3, 0.55];
const CONE = { sides: 12, slimness: 0.32 };
const DISC_SIDES = 12;

function rampThrough(
  [a, b, c]: readonly Vector[],
  [first, second, third]: readonly number[],
  area: number,
): Ramp {
  const x = ((second - first) * (c[1] - a[1]) - (third - first) * (b[1] - a[1])) / area;
  const y = ((third - first) * (b[0] - a[0]) - (second - first) * (c[0] - a[0])) / area;
  return [x, y, first - x * a[0] - y * a[1]];
}

function towardsEye([x, y, z]: Vector, { nearness }: Lens): Vector {
  return [-nearness * x, -nearness * y, 1 - nearness * z];
}

/** From 0 to 1. Both sides of a surface that is seen edge on are lit alike, or its faces would flicker between them. */
function lightOn(normal: Vector, point: Vector, lens: Lens): number {
  const facing = clamp(dotProduct(normal, towardsEye(point, lens)) / EDGE_ON, 0, 1);
  return interpolate(EDGE_LIGHT, (1 + dotProduct(normal, LIGHT)) / 2, facing * (2 - facing));
}

/** `eye` and `normals` are in the eye's frame. */
function faceOf(
  eye: readonly Vector[],
  normals: readonly Vector[],
  shares: readonly number[],
  look: Pick<SurfaceBody, "colors" | "isUnlit">,
  body: number,
  { lens, page, isRough }: Stage,
): Face | undefined {
  const corners = eye.map((point) => onPage(point, lens));
  const [a, b, c] = corners;
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  if (!(Math.abs(area) > LEAST_AREA)) return undefined;
  let outline =
    area > 0 ? [a[0], a[1], b[0], b[1], c[0], c[1]] : [a[0], a[1], c[0], c[1], b[0], b[1]];
  if (corners.some(([x, y]) => !holdsPoint(page, x, y))) {
    const sides: Ramp[] = [
      [1, 0, -page.left],
      [0, 1, -page.top],
      [-1, 0, page.right],
      [0, -1, page.bottom],
    ];
    outline = sides.reduce(partAbove, outline);
    if (outline.length < 6) return undefined;
  }

  const own = plus(
    ORIGIN,
    unit(cross(minus(eye[1], eye[0]), minus(eye[2], eye[0]))),
    Math.sign(area),
  );
  const facing = normals.map((normal) => {
    const agreement = dotProduct(normal, own);
    return Math.abs(agreement) > CREASE ? plus(ORIGIN, normal, Math.sign(agreement)) : own;
  });
  // An arc leaves its chord by an eighth of its length times its turn.
  let sag = 0;
  for (const i of AXES)
    sag = Math.max(
      sag,
      Math.abs(dotProduct(minus(facing[i], facing[(i + 1) % 3]), minus(eye[i], eye[(i + 1) % 3]))) /
        8,
    );
  const height = rampThrough(corners, [a[2], b[2], c[2]], area);
  const rampOf = (values: readonly number[]): Ramp =>
    isRough ? [0, 0, (values[0] + values[1] + values[2]) / 3] : rampThrough(corners, values, area);
  const { colors, isUnlit } = look;
  return new Face(outline, {
    body,
    height,
    slack: sag > 1e-7 ? sag * lens.scale * steepnessOf(height) : 0,
    isOpaque: colors[0].a === 1,
    paint: {
      colors,
      light: isUnlit ? undefined : rampOf(facing.map((normal, i) => lightOn(normal, eye[i], lens))),
      share: rampOf(shares),
    },
  });
}

/** The height that stands for a pixel of distance from a plane. */
export function steepnessOf([x, y]: Ramp): number {
  return Math.sqrt(1 + x * x + y * y);
}

function clipToBox(corners: Corner[], box: Box): Corner[] {
  for (const axis of AXES) {
    for (const side of [0, 1]) {
      const inside = ({ data }: Corner): number => (1 - 2 * side) * (data[axis] - box[side][axis]);
      corners = corners.flatMap((from, i, all) => {
        const to = all[(i + 1) % all.length];
        const kept = inside(from) >= 0 ? [from] : [];
        if (inside(from) >= 0 === inside(to) >= 0) return kept;
        const part = inside(from) / (inside(from) - inside(to));
        const [data, normal] = [
          partWay(from.data, to.data, part),
          partWay(from.normal, to.normal, part),
        ];
        return [...kept, { data, normal, share: interpolate(from.share, to.share, part) }];
      });
    }
  }
  return corners;
}

export function* addSurface(
  faces: Face[],
  surface: SurfaceBody,
  body: number,
  stage: Stage,
): Steps<void> {
  const { points, triangles, normals, shares, motion = UNMOVED } = surface;
  const { view } = stage.lens;
  const [x, y, z] = followedBy(motion, view).map((image, _, [first]) =>
    plus(ORIGIN, image, 1 / (norm(first) || 1)),
  );
  const normalMap: Affine = [cross(y, z), cross(z, x), cross(x, y), ORIGIN];
  const corners = Array.from({ length: points.length / 3 }, (_, i): Corner => ({
    data: mapped(vectorAt(points, i), motion),
    normal: normals ? unit(mapped(vectorAt(normals, i), normalMap)) : GAP,
    share: shares?.[i] ?? 0,
  }));
  const inside = corners.map(({ data }) => isInBox(data, stage.box));

  for (let i = 0; i < triangles.length; i += 3) {
    const whole = [corners[triangles[i]], corners[triangles[i + 1]], corners[triangles[i + 2]]];
    const isWhole = inside[triangles[i]] && inside[triangles[i + 1]] && inside[triangles[i + 2]];
    const part = isWhole ? whole : clipToBox(whole, stage.box);
    for (let k = 2; k < part.length; k++) {
      const three = [part[0], part[k - 1], part[k]];
      const face = faceOf(
        three.map(({ data }) => mapped(data, view)),
        three.map(({ normal }) => normal),
        three.map(({ share }) => share),
        surface,
        body,
        stage,
      );
      if (face) faces.push(face);
    }
    if (i % 1536 === 0) yield;
  }
}

/** From its base to its tip, in the eye's frame. */
export function addCone(
  faces: Face[],
  base: Vector,
  tip: Vector,
  colors: readonly Rgba[],
  body: number,
  stage: Stage,
): void {
  const axis = unit(minus(tip, base));
  const first = unit(cross(axis, Math.abs(axis[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]));
  const second = cross(axis, first);
  const radius = CONE.slimness * norm(minus(tip, base));
  const sides = stage.isRough ? CONE.sides / 3 : CONE.sides;
  const rim = Array.from({ length: sides }, (_, i) => {
    const { x, y } = direction((FULL_TURN * i) / sides);
    return plus(plus(base, first, radius * x), second, radius * y);
  });

  rim.forEach((point, i) => {
    const next = rim[(i + 1) % sides];
    for (const eye of [
      [point, next, tip],
      [next, point, base],
    ]) {
      const toEye = towardsEye(point, stage.lens);
      if (dotProduct(cross(minus(eye[1], eye[0]), minus(eye[2], eye[0])), toEye) <= 0) continue;
      const face = faceOf(eye, [GAP, GAP, GAP], [0, 0, 0], { colors }, body, stage);
      if (face) faces.push(face);
    }
  });
}

/** A sign stands out by its own radius, as a ball would, so that one on a surface shows whole. */
export function addSigns(
  faces: Face[],
  { points, items, extent, motion = UNMOVED }: SignBody,
  body: number,
  { lens, box, page }: Stage,
): void {
  const { left, top, right, bottom } = extent;
  const [first] = items;
  const disc =
    first?.type === "markers" && first.radius && first.fill?.a === 1 ? first.radius : undefined;
  const shape = disc
    ? Array.from({ length: DISC_SIDES }, (_, i) => direction((FULL_TURN * i) / DISC_SIDES)).flatMap(
        ({ x, y }) => [disc * x, disc * y],
      )
    : [left, top, right, top, right, bottom, left, bottom];
  const reach = Math.hypot(Math.max(-left, right), Math.max(-top, bottom));
  for (let i = 0; 3 * i < points.length; i++) {
    const data = mapped(vectorAt(points, i), motion);
    const [x, y, height] = projected(data, lens);
    if (!isInBox(data, box) || !holdsPoint(page, x, y)) continue;
    const outline = shape.map((offset, k) => offset + (k % 2 === 0 ? x : y));
    faces.push(
      new Face(outline, {
        body,
        height: [0, 0, height + 1.5 * reach],
        slack: 0,
        isOpaque: disc !== undefined,
        sign: { x, y },
      }),
    );
  }
}
