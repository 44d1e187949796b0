// Traces the levels that a grid may have got wrong again, as implicit curves and regions.
import type { Patch, Steps } from "@claryplot/core";
import { call, type FormulaSource } from "@claryplot/formula";
import { implicitKernel } from "../implicit/curves.ts";
import { Effort } from "../implicit/effort.ts";
import { traceRegion } from "../implicit/region.ts";
import type { Condition } from "../implicit/signed.ts";
import type { Polylines } from "../polylines.ts";

export interface Contours {
  /** For each level. */
  readonly lines: readonly Polylines[];
  /** The values below the first level, between each two, and from the last up. */
  readonly bands: readonly Polylines[];
  /** Whether there was too much detail, so that fewer points were used. */
  readonly isCoarsened: boolean;
}

export function* retrace(
  traced: Contours,
  source: FormulaSource,
  doubted: ReadonlySet<number>,
  { patch, levels, bands: joint }: { patch: Patch; levels: readonly number[]; bands: string },
): Steps<Contours> {
  const lines = [...traced.lines];
  const bands = [...traced.bands];
  const indices = [...doubted];
  const curves = yield* implicitKernel.run({
    patch,
    source,
    levels: indices.map((i) => levels[i]),
  });
  indices.forEach((index, i) => (lines[index] = curves.levels[i].lines));
  let { isCapped } = curves;

  const negated = { ...source, expression: call("neg", source.expression) };
  // An overlapping band runs on beneath all later ones, so only its lower edge counts.
  const overlaps = joint === "overlapping";
  const redone = [...bands.keys()].filter(
    (band) => doubted.has(band - 1) || doubted.has(overlaps ? band + 1 : band),
  );
  for (const band of redone) {
    const parts: Condition[] = [];
    if (band > 0) parts.push({ type: "<=", difference: negated, level: -levels[band - 1] });
    if (!overlaps && band < levels.length)
      parts.push({ type: "<", difference: source, level: levels[band] });
    if (parts.length === 0) parts.push({ type: "<", difference: source, level: Number.MAX_VALUE });
    const condition = parts.length === 1 ? parts[0] : ({ type: "and", parts } as const);
    const region = yield* traceRegion(
      { patch, condition, hasBorder: false },
      new Effort(redone.length),
    );
    bands[band] = region.rings;
    isCapped ||= region.isCapped;
  }
  return { lines, bands, isCoarsened: isCapped };
}
