// What a primitive has if it stands in space. This much is in every bundle, since any plane figure can be lifted.
import {
  type Affine,
  AXES,
  type Bounds,
  type Bounds3d,
  boundsOf,
  type Box,
  boxAround,
  boxOfBounds,
  cornersOf,
  followedBy,
  LINEAR_AXES,
  NO_BOUNDS,
  type Stroke,
  UNMOVED,
} from "@claryplot/core";
import {
  type DataContext,
  dataContext,
  invalid,
  type LegendEntry,
  Pass,
  type Primitive,
  type PrimitiveBody,
  type Styling,
  type Viewport,
  widened,
} from "@claryplot/figure";
import type { Body, LineBody } from "@claryplot/compute";

export interface SpaceContext extends DataContext {
  /** The ends of the window that were given, and NaN for the others. */
  readonly wanted: Box;
  /** How the primitive has been moved. */
  readonly motion?: Affine;
}

export interface Solid {
  /** Whether its heights are values, which need not share a unit with x and y. */
  readonly isGraph?: boolean;
  /** Points whose box is its own, as x, y, z, x, y, z, … */
  reach(context: SpaceContext): ArrayLike<number>;
  /** A rough body is quick to make and to draw. A fine one may still be on its way. */
  bodies(context: SpaceContext & Viewport, isRough: boolean): readonly Body[];
  /** A label for the middle of its line. */
  readonly label?: string;
}

/** How a mark of points looks, so that it can be drawn with a height for each. */
export interface MarkLook extends Pick<LegendEntry, "line" | "marker" | "patch"> {
  readonly heads?: LineBody["heads"];
  /** For each of its points, or one for the whole of a line. */
  readonly labels?: readonly (string | undefined)[];
}

export interface SpaceFields {
  /** Without this it is a plane primitive, which is lifted. */
  readonly solid?: Solid;
  /** One for the whole of a lifted primitive, or one for each of its points. Defaults to 0. */
  readonly heights?: ArrayLike<number>;
  /** Its true bounds, where those of the plane are wider. */
  readonly floor?: Bounds;
  readonly look?: (styling: Styling) => MarkLook;
  readonly motion?: Affine;
}

export type SpacePrimitive = Primitive & SpaceFields;
export type SpaceBody = PrimitiveBody & SpaceFields;

export const NO_ENDS: Box = [
  [NaN, NaN, NaN],
  [NaN, NaN, NaN],
];

/** Its points, if each has a height of its own. */
export function pointsIn({ xdata = [], ydata = [], heights = [0] }: SpacePrimitive): Float64Array {
  const points = new Float64Array(3 * xdata.length);
  for (let i = 0; i < xdata.length; i++)
    points.set([xdata[i], ydata[i], heights[i] ?? heights[0]], 3 * i);
  return points;
}

function reachOf(primitive: SpacePrimitive, context: SpaceContext): ArrayLike<number> {
  const { solid, look, motion, heights = [0] } = primitive;
  if (solid) return solid.reach(motion ? { ...context, wanted: NO_ENDS } : context);
  if (look) return pointsIn(primitive);
  return cornersOf(
    boxOfBounds({
      ...(primitive.floor ?? primitive.bounds(context)),
      zmin: heights[0],
      zmax: heights[0],
    }),
  ).flat();
}

/** Inside out if there is nothing. */
export function boxOfAll(primitives: readonly SpacePrimitive[], context: SpaceContext): Box {
  const boxes = primitives.map((primitive) =>
    context.remember(primitive, context.wanted, () =>
      boxAround(reachOf(primitive, context), primitive.motion),
    ),
  );
  return boxAround(boxes.flat(2));
}

/** The extent of a figure's data, whatever its window. */
export function spaceBounds(primitives: readonly Primitive[]): Bounds3d {
  const [min, max] = boxOfAll(primitives, {
    ...dataContext(LINEAR_AXES, new Pass()),
    wanted: NO_ENDS,
  });
  const extents = AXES.map((axis) => widened([min[axis], max[axis]]));
  return { ...boundsOf(extents[0], extents[1]), zmin: extents[2][0], zmax: extents[2][1] };
}

export function lifted(primitive: SpacePrimitive, heights: readonly number[]): SpacePrimitive {
  const count = primitive.look ? primitive.xdata?.length : 1;
  if (heights.length === 1 || heights.length === count || primitive.isHidden || primitive.isWaiting)
    return { ...primitive, heights };
  throw invalid(
    "z",
    heights,
    count === 1 ? `one height for a ${primitive.kind}` : `one height, or ${count} for its points`,
  );
}

export function moved(primitive: SpacePrimitive, map: Affine): SpacePrimitive {
  return { ...primitive, motion: followedBy(primitive.motion ?? UNMOVED, map) };
}

/** What the option `arrows` asks for. */
export function headsAlong(
  arrows: boolean | number | undefined,
  stroke: Stroke | undefined,
): LineBody["heads"] {
  return arrows && stroke ? { at: Number(arrows), length: 6 + 3 * stroke.width } : undefined;
}

/** A solid has nothing to show in the plane. */
export const NOT_FLAT = {
  bounds: () => NO_BOUNDS,
  draw: () => [],
} satisfies Partial<PrimitiveBody>;
