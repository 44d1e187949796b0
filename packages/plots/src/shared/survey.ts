// The values that a surface takes over its whole ranges, which fix its levels or its colours.
import { hash, interpolate, intervals, type Patch, patchOver, scaleOf } from "@claryplot/core";
import { type FieldSource, toField } from "@claryplot/formula";
import type { DataContext, Viewport } from "@claryplot/figure";
import {
  type ContourSurface,
  type ContourSurvey,
  contourSurveyKernel,
  taskOf,
} from "@claryplot/compute";
import type { Plane } from "./plane.ts";

const SURVEY_POINTS = 100;
const surveyTask = /* @__PURE__ */ taskOf(contourSurveyKernel);
const ROUGH_SURVEY_POINTS = 12;
/** A formula that costs no more sines than this is surveyed at once, which saves a trip to a worker. */
const CHEAP = 25;

/** The time of one value, in sines. Undefined if there is no telling. */
export function surfaceCost({ source, region }: ContourSurface): number | undefined {
  const costOfField = (field: FieldSource): number =>
    typeof field === "function" ? NaN : toField(field).cost;
  if (source.type !== "function") return undefined;
  return costOfField(source.field) + (region ? costOfField(region) : 0) || undefined;
}

/**
 * Undefined if they are not known yet, or the axes can show none of the ranges. With a `grid`, only
 * its points count. Without, a formula is also searched for peaks between them.
 */
export function surveySurface(
  surface: ContourSurface,
  plane: Plane,
  { mappings, compute, remember }: DataContext,
  grid?: readonly number[],
): ContourSurvey | undefined {
  const bounds = plane.bounds({ mappings });
  if (bounds.xmin > bounds.xmax || bounds.ymin > bounds.ymax) return undefined;
  return remember(plane, mappings, () => {
    const [patch, roughPatch] = [SURVEY_POINTS, ROUGH_SURVEY_POINTS].map((most) => {
      const [across, up] = (grid ?? [most, most]).map((count) => Math.min(count, most) - 1);
      return patchOver(bounds, mappings, [across, up]);
    });
    const rough =
      surface.source.type === "function"
        ? { ...surface, patch: roughPatch, isRough: true }
        : undefined;
    const isCheap = (surfaceCost(surface) ?? Infinity) <= CHEAP;
    return compute(surveyTask, { ...surface, patch, seeksPeaks: !grid }, isCheap ? "now" : rough);
  });
}

const ROUNDING_CHECKS = 6;
/** A slower formula is not checked, in sines. */
const SLOWEST_CHECKED = 500;

/** Warns if a formula's rounding errors are a fifth of its size over much of a patch. */
export function warnOfRounding(
  source: FieldSource,
  phrase: string,
  patch: Patch,
  { warn }: Viewport,
): void {
  const { at, over, cost } = toField(source);
  if (!over || cost > SLOWEST_CHECKED) return;
  const [xs, ys] = [patch.x, patch.y].map((axis, side) =>
    Array.from({ length: ROUNDING_CHECKS }, (_, i) => {
      const value = scaleOf(axis).toValue(
        interpolate(axis.start, axis.end, (i + hash(side, i)) / ROUNDING_CHECKS),
      );
      return intervals.between(value, value, intervals.GENTLE);
    }),
  );
  const size = Math.max(...xs.flatMap((x) => ys.map((y) => Math.abs(at(x.lo, y.lo)) || 0)));
  const noisy = xs
    .flatMap((x) => ys.map((y) => over(x, y)))
    .filter(
      ({ lo, hi, grade }) => grade >= intervals.CONTINUOUS && hi - lo > Math.max(size / 5, 1e-12),
    );
  if (noisy.length > ROUNDING_CHECKS)
    warn(
      `${phrase}: rounding errors hide it in places. Zoom out, or rewrite the formula so that less cancels.`,
    );
}
