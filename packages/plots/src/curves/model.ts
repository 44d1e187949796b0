import {
  type AxisScale,
  type Bounds,
  constantFunction,
  type Curve,
  graphOf,
  interpolate,
  keepsLines,
  LINEAR_AXES,
  type Mappings,
  NO_BOUNDS,
  parameterMapping,
  type Span,
  unionOfBounds,
} from "@claryplot/core";
import { overflowsAt, reasonForGap } from "@claryplot/formula";
import type { BoundFunction, CurveFunction } from "../shared/functions.ts";
import { showableSpan } from "../shared/range.ts";
import { brief } from "../shared/wording.ts";
import type { Form } from "./form.ts";
import type { CurveSettings, FillTarget } from "./options.ts";
import { measureCurve } from "./sample.ts";

/** One curve of a plot, as it was asked for. */
export interface CurveSpec {
  readonly form: Form;
  readonly functions: readonly CurveFunction[];
  /** The curve in words, for its description and for warnings. */
  readonly phrase: string;
  /** The same for the same formulas, whatever their range. */
  readonly subject: string | undefined;
  readonly variable: string;
  readonly span: Span;
  readonly fill: CurveFunction | Extract<FillTarget, string> | undefined;
  /** The excluded values of the variable within a span, in order. */
  readonly excluded: (span: Span) => number[];
  readonly options: CurveSettings;
}

const GAP_CHECKS = 32;

/** A curve on one pair of axes. It keeps what does not depend on the window. */
export class CurveModel {
  readonly curve: Curve;
  /** The range, less what a log axis cannot show. Undefined if nothing is left. */
  readonly range: Span | undefined;

  readonly functions: readonly BoundFunction[];
  private curveBounds: Bounds | undefined;
  private allBounds: Bounds | undefined;

  constructor(
    private readonly spec: CurveSpec,
    readonly mappings: Mappings,
  ) {
    this.functions = spec.functions.map((f) => f.bind());
    this.curve = spec.form.curve(this.functions);
    this.range = showableSpan(spec.span, parameterMapping(this.curve, mappings.x));
  }

  /** Of the curve and its fill. */
  bounds(): Bounds {
    if (!this.allBounds) {
      const edge = this.fillEdge();
      const isAxisOnLog = this.spec.fill === "axis" && this.mappings.y.floor >= 0;
      const fillBounds =
        edge && this.range && !isAxisOnLog
          ? measureCurve(edge, this.range, this.spec.options, this.mappings)
          : NO_BOUNDS;
      const own = this.ownBounds();
      // A fill lies only where the curve does.
      this.allBounds = unionOfBounds([
        own,
        this.curve.isGraph ? { ...fillBounds, xmin: own.xmin, xmax: own.xmax } : fillBounds,
      ]);
    }
    return this.allBounds;
  }

  /** The curve on the far side of the fill. A parametric curve has none, since it fills its own inside. */
  fillEdge(): Curve | undefined {
    const { fill, form } = this.spec;
    if (fill === undefined || form.name === "parametric") return undefined;
    if (typeof fill === "object") return form.curve([fill.bind()]);
    return form.curve([constantFunction(fill === "axis" ? 0 : this.extreme(fill))]);
  }

  /** What a user should know about the parts of the range where nothing is drawn. */
  warnings(isBlank: boolean, { min, max }: AxisScale): string[] {
    const { phrase, span } = this.spec;
    const checks = Array.from({ length: GAP_CHECKS + 1 }, (_, i) =>
      interpolate(...span, i / GAP_CHECKS),
    );
    // A window that stops short of the curve's own extent is not misled by what lies beyond doubles.
    const mayMislead = (value: number): boolean =>
      Number.isNaN(value) || (Math.abs(value) === Infinity && Math.max(-min, max) > 1e300);
    for (const { formula, at } of this.functions) {
      for (const t of formula ? checks.filter((check) => mayMislead(at(check))) : []) {
        const overflow = `an overflow near ${brief(t)} leaves a gap. Narrow the range, or plot its logarithm.`;
        const reason =
          formula && (reasonForGap(formula, [t]) ?? (overflowsAt(formula, t) && overflow));
        if (reason) return [`${phrase}: ${reason}`];
      }
    }
    const warnings =
      this.range === span
        ? []
        : [`${phrase}: a logarithmic axis shows only the part of the range above 0.`];
    if (!isBlank || !this.range || this.ownBounds().ymin <= this.ownBounds().ymax) return warnings;
    const fault = this.functions.map((f) => f.fault?.()).find(Boolean);
    const wanted = keepsLines(this.mappings) ? "real value" : "value that the axes can show";
    return [
      ...warnings,
      `${phrase}: there is no ${wanted} from ${brief(span[0])} to ${brief(span[1])}. ${fault ?? "Check the formula and the range."}`,
    ];
  }

  private ownBounds(): Bounds {
    this.curveBounds ??= this.range
      ? measureCurve(this.curve, this.range, this.spec.options, this.mappings)
      : NO_BOUNDS;
    return this.curveBounds;
  }

  private extreme(which: "min" | "max"): number {
    const bounds = this.curve.isGraph
      ? this.ownBounds()
      : measureCurve(graphOf(this.functions[0]), this.spec.span, this.spec.options, LINEAR_AXES);
    return bounds[`y${which}`];
  }
}
