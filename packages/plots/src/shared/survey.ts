// The values that a surface takes over its whole ranges, which fix its levels or its colours.
import {
  type ContourSurface,
  type ContourSurvey,
  contourSurveyKernel,
  taskOf,
} from "@claryplot/compute";
import { patchOver } from "@claryplot/core";
import type { DataContext } from "@claryplot/figure";
import { type FieldSource, toField } from "@claryplot/formula";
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
