// The places where a function has given values.
import type { Steps } from "@claryplot/core";
import type { FieldSource } from "@claryplot/formula";
import type { Kernel } from "../../kernel.ts";
import type { Polylines } from "../polylines.ts";
import { Effort } from "./effort.ts";
import { type ImplicitSampling, Lattice } from "./lattice.ts";
import type { Rules } from "./nodes.ts";
import { traceOutline } from "./outline.ts";
import { traceRegion } from "./region.ts";
import { signedDifference } from "./signed.ts";
import { type ImplicitStrokes, StrokeJoiner } from "./strokes.ts";
import { returnTables } from "./tables.ts";

export interface ImplicitInput extends ImplicitSampling {
  readonly source: FieldSource;
  readonly levels: readonly number[];
}

export interface ImplicitLevel extends ImplicitStrokes {
  /** Rings round whole areas on which the function has the level's value, as floor(x) may. */
  readonly plateaus?: Polylines;
}

export interface ImplicitCurves {
  readonly levels: readonly ImplicitLevel[];
  readonly hasValue: boolean;
  readonly isCapped: boolean;
  readonly isNoisy: boolean;
}

const RULES: Rules = {
  needsZeros: true,
  hasValue: (value) => !Number.isNaN(value),
  countsTouch: () => true,
};

function* traceLevels(input: ImplicitInput): Steps<ImplicitCurves> {
  const { source } = input;
  const levels: ImplicitLevel[] = [];
  let hasValue = input.isRough ?? false;
  let isCapped = false;
  let isNoisy = false;
  for (const level of input.levels) {
    const effort = new Effort(input.levels.length);
    const signed = signedDifference(source, input.patch, level);
    const lattice = new Lattice(signed, input, effort, true);
    const joiner = new StrokeJoiner(lattice);
    const { specks, hasPlateau } = yield* traceOutline(lattice, RULES, (path) => {
      if (path[0].isZero && path[path.length - 1].isZero) joiner.add(path);
    });
    returnTables(lattice.tables);
    const strokes = yield* joiner.finish(specks);
    const condition = { type: "==", difference: source, level } as const;
    const plateaus = hasPlateau
      ? yield* traceRegion({ ...input, condition, hasBorder: false }, effort)
      : undefined;
    levels.push({ ...strokes, plateaus: plateaus?.rings });
    hasValue ||= signed.hasValue();
    isCapped ||= effort.isCapped;
    isNoisy ||= signed.isNoisy();
  }
  return { levels, hasValue, isCapped, isNoisy };
}

export const implicitKernel: Kernel<ImplicitInput, ImplicitCurves> = {
  name: "implicit",
  run: traceLevels,
};
