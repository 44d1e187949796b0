// Chooses the box that a figure in space shows, and how long its sides are drawn.
import {
  AXES,
  type Bounds3d,
  boundsOfBox,
  type Box,
  boxAround,
  type Extent,
  LINEAR,
  LINEAR_AXES,
  minus,
  ORIGIN,
  PlotError,
  plus,
  unit,
  type Vector,
  vectorOf,
} from "@claryplot/core";
import {
  checkExtent,
  dataContext,
  LINEAR_AXIS,
  type PanelSpec,
  type Pass,
  type Settings,
  spanningAtLeast,
  type Theme,
  themeOf,
  widened,
  withGivenEnds,
} from "@claryplot/figure";
import { boxOfAll, type SpacePrimitive } from "./solid.ts";

/** With no aspectRatio, units are equal unless that makes one side so many times another. */
const MOST_LOPSIDED = 8;
/** A graph's box is so high, for a floor of 1 by 1. */
const GRAPH_HEIGHT = 0.72;
/** A flat figure's box is so deep, as a share of its longest side. */
const FLAT_DEPTH = 0.4;
/** With equal units, the box grows so that no side is less than this share of the longest. */
const SLIMMEST = 0.15;

/** Enough for a tick at a round value that the samples only just miss. */
const PAD = 0.01;

export function wantedEnds({ xmin, xmax, ymin, ymax, zmin, zmax }: Settings): Box {
  const [min, max] = [
    [xmin, ymin, zmin],
    [xmax, ymax, zmax],
  ].map((ends) => vectorOf((axis) => ends[axis] ?? NaN));
  return [min, max];
}

export function showsAxes(settings: Settings, { isTextbook = false }: Theme): boolean {
  return settings.axes?.some(Boolean) ?? isTextbook;
}

/** The length on the page of a unit along each axis, or undefined where each side has a length of its own. */
function unitsOf(
  { primitives, settings }: PanelSpec,
  spans: readonly number[],
): Vector | undefined {
  const ratio = settings.aspectRatio;
  if (ratio !== undefined) return typeof ratio === "number" ? [1, 1, ratio] : ratio;
  const all: readonly SpacePrimitive[] = primitives;
  const hasSphere = all.some(({ kind }) => kind === "sphere");
  const hasGraph = !hasSphere && all.some(({ solid }) => solid?.isGraph);
  if ("aspectRatio" in settings || hasGraph) return undefined;
  if (hasSphere) return [1, 1, 1];
  const isSolid = all.some(({ solid }) => solid);
  const middle = spans.toSorted((a, b) => a - b)[1];
  const least = isSolid ? middle : Math.min(...spans.filter((span) => span > 0));
  return Math.max(...spans) > MOST_LOPSIDED * (least || Infinity) ? undefined : [1, 1, 1];
}

/** The box before any slider has moved. */
export function spaceWindow(spec: PanelSpec, pass: Pass): Bounds3d {
  const { primitives, settings } = spec;
  const wanted = wantedEnds(settings);
  const data = boxOfAll(primitives, { ...dataContext(LINEAR_AXES, pass), wanted });
  const [min, max] =
    showsAxes(settings, themeOf(settings, pass)) && settings.axes
      ? boxAround([data, ORIGIN].flat(2))
      : data;
  const scale = Math.max(...[min, max].flat().map(Math.abs));
  // A flat figure that has been turned is as deep as rounding.
  const spans = AXES.map((axis) =>
    max[axis] - min[axis] > 1e-13 * (Math.abs(min[axis]) || scale * 1e-3)
      ? max[axis] - min[axis]
      : 0,
  );
  const units = unitsOf(spec, spans);
  const longest = Math.max(...spans.map((span, axis) => span * (units?.[axis] ?? 1)));

  const extents = AXES.map((axis) => {
    const share = spans[axis] === 0 ? FLAT_DEPTH : SLIMMEST;
    const extent: Extent =
      spans[axis] === 0 && min[axis] <= max[axis] ? [min[axis], min[axis]] : [min[axis], max[axis]];
    const own = widened(
      units && longest > 0 ? spanningAtLeast(extent, (share * longest) / units[axis]) : extent,
    );
    const [from, to] = wanted.map((ends) => (Number.isNaN(ends[axis]) ? undefined : ends[axis]));
    const roomy = LINEAR_AXIS.padded(own, settings.axesPad ?? PAD);
    const padded = withGivenEnds(roomy, LINEAR_AXIS, from, to);
    checkExtent(AXIS_NAMES[axis], padded, LINEAR);
    return padded;
  });
  return boundsOfBox([vectorOf((axis) => extents[axis][0]), vectorOf((axis) => extents[axis][1])]);
}

/** The lengths of the box's sides, for a diagonal of 2. */
export function sidesOfBox(spec: PanelSpec, [min, max]: Box): Vector {
  const spans = minus(max, min);
  const units = unitsOf(spec, spans);
  const floor = spans[1] / spans[0];
  // A floor keeps its shape unless that is extreme.
  const depth = floor > 1 / 2.5 && floor < 2.5 && !("aspectRatio" in spec.settings) ? floor : 1;
  const sides: Vector = units
    ? vectorOf((axis) => spans[axis] * units[axis])
    : [1, depth, GRAPH_HEIGHT * Math.sqrt(depth)];
  const longest = Math.max(...sides);
  if (!(longest < Infinity && longest > 0))
    throw new PlotError(
      "invalid-option",
      "aspectRatio makes a side of the box too long or too short to draw. Give one nearer to 1.",
    );
  return plus(ORIGIN, unit(vectorOf((axis) => sides[axis] / longest)), 2);
}

export const AXIS_NAMES = ["x", "y", "z"] as const;
